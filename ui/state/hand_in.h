// A student's work on a lesson, as the PDF that is handed in carries it.
#pragma once

#include "ui/state/lesson_progress.h"

namespace trophic {

struct HandIn {
    Lesson lesson;
    LessonProgress progress;
};

/// The PDF's metadata, which holds the lesson too, so that no other file is needed to read it.
QByteArray metadataOf(const HandIn& work);

/// The lesson has no source, so that it never takes the place of the reader's own progress. Throws
/// an InputError that starts with the path.
HandIn openHandIn(const QString& path);

/// One thing that a step asks for, and what the student made of it.
struct WorkItem {
    enum class Kind { Sketch, Prediction, Goal, Finding, Explanation };

    Kind kind = Kind::Explanation;
    QString task;
    std::optional<Prompt> prompt;
    QString response;  ///< empty if there is none
    std::optional<double> number;
    Marking marking = Marking::None;
    bool isLate = false;

    QString title() const;
    bool canBeRight() const { return kind == Kind::Goal || (prompt && canBeMarked(*prompt)); }
    /// Such as "right, after seeing the answer".
    QString remark() const;
};

/// In the order in which they are asked.
std::vector<WorkItem> workOn(const HandIn& work, std::size_t stepNumber);

}  // namespace trophic
