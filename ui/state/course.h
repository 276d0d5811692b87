#pragma once

#include <QPointF>

#include "core/lessons/lesson.h"
#include "ui/state/document.h"
#include "ui/state/lesson_progress.h"
#include "ui/state/sketch.h"

namespace trophic {

/// The lesson that is being taken, if any, and how far.
class Course : public QObject {
    Q_OBJECT

public:
    explicit Course(Document& document);

    const std::optional<Lesson>& lesson() const { return lesson_; }
    std::size_t stepNumber() const { return step_; }
    /// There must be a lesson.
    const LessonStep& step() const { return lesson_->steps[step_]; }

    void begin(Lesson lesson, LessonProgress progress = {});
    /// The step is as the student last left it.
    void goTo(std::size_t step);
    /// There must be a lesson.
    LessonProgress progress() const;
    /// Brings the student's own work back.
    void leave();

    const std::optional<Sketch>& sketch() const { return sketch_; }
    bool isSketching() const { return sketch_ && !sketch_->revealed; }
    /// Draws from one point to another, in place of whatever was drawn between their times.
    void draw(QPointF from, QPointF to);
    /// For keys: the sketch's end goes on or back by a step, or else up or down.
    void steer(QPointF step);
    void reveal();

    /// Until a prediction is given or passed over, the rest of the step is hidden.
    bool isPredicting() const;
    void commitPrediction();
    /// Empty if none was given.
    Response response(StepPart part) const;
    void respond(StepPart part, Response response);
    GoalProgress goalProgress() const { return done_.goal; }
    void noteGoal(GoalProgress goal);
    void setStudent(const QString& name);

    bool isAnswerShown() const { return done_.isAnswerShown; }
    void showAnswer();

Q_SIGNALS:
    void changed();
    void sketched();
    void answerShown();
    void predicted();
    /// A response, a goal or the name is new.
    void responded();
    void wantsToHandIn();
    /// The lesson and its progress are still there.
    void leaving();
    /// After leave(), with own work back in place.
    void ended(const trophic::Lesson& lesson, const trophic::LessonProgress& progress);

private:
    /// As the step opens, before the student has changed anything.
    Scenario opening() const;
    void open(std::size_t step);

    Document& document_;
    std::optional<Lesson> lesson_;
    std::size_t step_ = 0;
    std::optional<Sketch> sketch_;
    /// Of the present step, but for what the document and the sketch hold.
    StepProgress done_;
    QString student_;
    std::map<std::size_t, StepProgress> otherSteps_;
};

}  // namespace trophic
