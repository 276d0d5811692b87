#include "ui/panels/lesson/step_view.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>
#include <QToolButton>

#include "ui/kit/math/symbols.h"
#include "ui/kit/widgets/parts.h"
#include "ui/panels/common/report.h"
#include "ui/panels/lesson/prompt_view.h"
#include "ui/views/common/naming.h"

namespace trophic {
namespace {

class GoalView final : public AnswerSection {
public:
    GoalView(Course& course, Document& document, Results& results, QLabel* hint)
        : AnswerSection(results),
          course_(course),
          document_(document),
          task_(add(heading({}))),
          verdict_(mutedLabel()),
          solve_(quietButton(StepView::tr("Show me"))),
          hint_(hint) {
        add(rowOf({verdict_, solve_}));
        QSizePolicy steady = solve_->sizePolicy();
        steady.setRetainSizeWhenHidden(true);
        solve_->setSizePolicy(steady);

        connect(solve_, &QToolButton::clicked, this, [&document, &course] {
            if (!course.lesson() || !course.step().goal) return;
            course.noteGoal(GoalProgress::Shown);
            document.edit([&](Scenario& scenario) {
                // Whatever else the student has changed could keep the solution from working.
                const Scenario& opening = course.step().scenario;
                if (scenario.run.model == opening.run.model) scenario.run = opening.run;
                applySolution(scenario, *course.step().goal);
            });
        });
        const auto follow = [this, &course] {
            const bool hasGoal = course.lesson() && course.step().goal && !course.isPredicting();
            setHidden(!hasGoal);
            showText(*hint_, {});
            if (!hasGoal) return;
            showText(
                *task_,
                StepView::tr("Goal: %1").arg(QString::fromStdString(course.step().goal->text)));
            showAttempt({});
            refreshSoon();
        };
        connect(&course, &Course::changed, this, follow);
        connect(&course, &Course::predicted, this, follow);
        QTimer::singleShot(0, this, follow);
    }

protected:
    Questions questions(const Snapshot& now) const override {
        if (!course_.lesson() || !course_.step().goal) return {};
        return Questions().add(questionOn(now.scenario));
    }

    void refresh(const Snapshot& /*now*/, const Answers& answers) override {
        if (!course_.lesson() || !course_.step().goal) return;
        const auto attempt = answers.to<GoalQuestion>();
        // An answer that only stands in is no evidence about the present values.
        if (!attempt || *answers.asked<GoalQuestion>() != questionOn(document_.scenario())) {
            verdict_->setText(StepView::tr("Checking…"));
            verdict_->setForegroundRole(QPalette::PlaceholderText);
            return;
        }
        showAttempt(*attempt);
        if (attempt->reached) course_.noteGoal(GoalProgress::Reached);
    }

private:
    GoalQuestion questionOn(const Scenario& scenario) const {
        return {course_.step().goal.value(), scenario, course_.step().scenario};
    }

    QString verdictOn(const Attempt& attempt) const {
        if (attempt.reached) return StepView::tr("✓ Reached");
        if (attempt.error) return StepView::tr("Now %1").arg(displayNumber(*attempt.error, 4));
        return course_.goalProgress() == GoalProgress::Reached ? StepView::tr("Reached earlier")
                                                               : StepView::tr("Not reached yet");
    }

    void showAttempt(const Attempt& attempt) {
        const bool reached = attempt.reached;
        verdict_->setText(verdictOn(attempt));
        verdict_->setForegroundRole(reached ? QPalette::Link : QPalette::PlaceholderText);
        solve_->setVisible(!reached && !course_.step().goal->solution.empty());
        showText(*hint_, attempt.hint.empty() || course_.goalProgress() == GoalProgress::Reached
                             ? QString()
                             : StepView::tr("Hint: %1").arg(QString::fromStdString(attempt.hint)));
    }

    Course& course_;
    const Document& document_;
    QLabel* task_;
    QLabel* verdict_;
    QToolButton* solve_;
    QLabel* hint_;
};

void stackIn(QWidget& owner, std::initializer_list<QWidget*> parts) {
    auto* column = new QVBoxLayout(&owner);
    column->setContentsMargins({});
    column->setSpacing(6);
    for (QWidget* part : parts) column->addWidget(part);
}

bool hasSomethingToReveal(const LessonStep& step) {
    return !step.answer.empty() || (step.predict && canBeMarked(*step.predict)) ||
           (step.find && canBeMarked(*step.find));
}

}  // namespace

StepView::StepView(Course& course, Document& document, Results& results)
    : course_(course),
      title_(heading({})),
      progress_(mutedLabel()),
      text_(plainLabel()),
      sketchTask_(heading({})),
      reveal_(textButton(tr("Show the true curve"))),
      commit_(textButton(tr("Now find out"))),
      showAnswer_(textButton(tr("Show the answer"))),
      answer_(plainLabel()),
      handIn_(textButton(tr("Hand in…"))),
      back_(textButton(tr("Back"))),
      next_(textButton({})),
      followUp_(new QWidget),
      navigation_(new QWidget) {
    QToolButton* leave = quietButton(tr("End the lesson"));
    leave->setToolTip(tr("Leave the lesson, and go back to your own work"));
    QLabel* hint = plainLabel();
    stackIn(*this, {title_, rowOf({progress_, leave}), text_, sketchTask_,
                    new PromptView(course, StepPart::Predict), reveal_, commit_,
                    new GoalView(course, document, results, hint), divider(Qt::Horizontal)});
    stackIn(*followUp_, {hint, new PromptView(course, StepPart::Find),
                         new PromptView(course, StepPart::Explain), showAnswer_, answer_});
    auto* buttons = new QHBoxLayout(navigation_);
    buttons->setContentsMargins({});
    for (QPushButton* button : {back_, handIn_, next_}) buttons->addWidget(button);

    connect(leave, &QToolButton::clicked, &course_, &Course::leave);
    connect(reveal_, &QPushButton::clicked, &course_, &Course::reveal);
    connect(commit_, &QPushButton::clicked, &course_, &Course::commitPrediction);
    connect(handIn_, &QPushButton::clicked, &course_, &Course::wantsToHandIn);
    connect(&course_, &Course::predicted, this, &StepView::follow);
    connect(showAnswer_, &QPushButton::clicked, &course_, &Course::showAnswer);
    connect(back_, &QPushButton::clicked, this, [this] { course_.goTo(course_.stepNumber() - 1); });
    connect(next_, &QPushButton::clicked, this, [this] {
        if (!course_.lesson()) return;
        course_.stepNumber() + 1 < course_.lesson()->steps.size()
            ? course_.goTo(course_.stepNumber() + 1)
            : course_.leave();
    });
    connect(&course_, &Course::changed, this, &StepView::follow);
    connect(&course_, &Course::answerShown, this, &StepView::follow);
    follow();
}

void StepView::follow() {
    const auto setShown = [](QWidget& widget, bool isShown) {
        // Until it is placed, it would open as a window.
        if (widget.parentWidget() != nullptr || !isShown) widget.setHidden(!isShown);
    };
    setShown(*this, course_.lesson().has_value());
    setShown(*followUp_, course_.lesson() && !course_.isPredicting());
    setShown(*navigation_, course_.lesson().has_value());
    if (!course_.lesson()) return;
    const LessonStep& step = course_.step();
    const std::size_t count = course_.lesson()->steps.size();
    const bool sketching = course_.isSketching();
    showText(*title_, QString::fromStdString(course_.lesson()->title));
    progress_->setText(tr("Step %1 of %2").arg(course_.stepNumber() + 1).arg(count));
    showText(*text_, QString::fromStdString(step.text));
    showText(*sketchTask_, sketching
                               ? tr("Predict: drag across the plot to draw the curve of “%1”.")
                                     .arg(titleOf(step.scenario.model().variables()[*step.sketch]))
                               : QString());
    reveal_->setVisible(sketching);
    commit_->setVisible(course_.isPredicting() && !sketching);
    showAnswer_->setVisible(!course_.isPredicting() && hasSomethingToReveal(step) &&
                            !course_.isAnswerShown());
    handIn_->setVisible(course_.stepNumber() + 1 == count);
    showText(*answer_, course_.isAnswerShown() ? QString::fromStdString(step.answer) : QString());
    back_->setEnabled(course_.stepNumber() > 0);
    next_->setText(course_.stepNumber() + 1 < count ? tr("Next") : tr("Finish"));
    next_->setAccessibleName(next_->text());
}

}  // namespace trophic
