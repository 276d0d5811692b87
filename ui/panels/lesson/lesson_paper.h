// A lesson as a PDF.
#pragma once

#include "ui/state/hand_in.h"
#include "ui/views/figure/figure.h"

namespace trophic {

struct LessonPaper {
    enum class Kind { HandIn, Worksheet, AnswerKey };

    Kind kind = Kind::HandIn;
    HandIn work;
    /// By step. A hand-in has none for a step in which nothing was done.
    std::map<std::size_t, Figure> figures;
    /// Why a figure is missing. That must not keep a student from handing in the answers.
    std::map<std::size_t, std::string> failures;
};

/// Works out the figures, on any thread. Only a hand-in looks at the progress.
LessonPaper prepareLessonPaper(LessonPaper::Kind kind, HandIn work,
                               const std::stop_token& stop = {});

/// On the GUI thread, since it draws figures.
QByteArray asPdf(const LessonPaper& paper);

}  // namespace trophic
