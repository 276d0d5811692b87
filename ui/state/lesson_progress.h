#pragma once

#include <QByteArray>
#include <QString>

#include "core/lessons/lesson.h"
#include "ui/state/sketch.h"

namespace trophic {

enum class GoalProgress { Open, Reached, Shown };

/// What a student has done in one step.
struct StepProgress {
    std::optional<Scenario> edited;
    std::optional<Sketch> sketch;
    bool isAnswerShown = false;
    std::optional<QString> draft;  ///< equations with a mistake
    std::map<StepPart, Response> responses;
    bool isPredicted = false;  ///< from then on, the prediction cannot be changed
    /// Whichever came first, and however the student went on from there.
    GoalProgress goal = GoalProgress::Open;

    bool operator==(const StepProgress&) const = default;
};

struct LessonProgress {
    std::size_t step = 0;
    std::map<std::size_t, StepProgress> steps;  ///< only those in which something was done
    QString student;                            ///< the name that was last handed in

    bool operator==(const LessonProgress&) const = default;
};

/// As JSON, which docs/lessons.md describes.
QByteArray writeProgress(const LessonProgress& progress, const Lesson& lesson);
/// Leaves out whatever is damaged, or belongs to a step that the lesson no longer has.
LessonProgress readProgress(const QByteArray& json, const Lesson& lesson);

}  // namespace trophic
