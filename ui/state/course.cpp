#include "ui/state/course.h"

namespace trophic {

Course::Course(Document& document) : document_(document) {
    connect(&document, &Document::visitEnding, this, [this] {
        Q_EMIT leaving();
        lesson_.reset();
        sketch_.reset();
        Q_EMIT changed();
    });
}

void Course::begin(Lesson lesson, LessonProgress progress) {
    if (lesson_) Q_EMIT leaving();
    lesson_ = std::move(lesson);
    otherSteps_ = std::move(progress.steps);
    student_ = progress.student;
    open(progress.step);
}

void Course::leave() {
    if (!lesson_) return;
    const Lesson lesson = *lesson_;
    const LessonProgress done = progress();
    document_.endVisit();
    Q_EMIT ended(lesson, done);
}

void Course::goTo(std::size_t step) {
    if (!lesson_ || step >= lesson_->steps.size()) return;
    otherSteps_ = progress().steps;
    open(step);
}

Scenario Course::opening() const {
    Scenario scenario = step().scenario;
    // The other plots would give the answer away.
    if (isSketching()) scenario.view.plots = {timePlot};
    return scenario;
}

void Course::open(std::size_t step) {
    const auto kept = otherSteps_.extract(step);
    const StepProgress done = kept ? kept.mapped() : StepProgress();
    step_ = step;
    done_ = done;
    done_.edited.reset();
    done_.sketch.reset();
    sketch_ = done.sketch;
    if (const auto variable = this->step().sketch; variable && !sketch_)
        sketch_ = Sketch{*variable};
    document_.visit(opening());
    if (done.edited) document_.edit([&](Scenario& scenario) { scenario = *done.edited; });
    document_.setDraft(done.draft);
    Q_EMIT changed();
}

LessonProgress Course::progress() const {
    StepProgress done = done_;
    done.draft = document_.draft();
    if (document_.scenario() != opening()) done.edited = document_.scenario();
    if (sketch_ && *sketch_ != Sketch{sketch_->variable}) done.sketch = sketch_;
    LessonProgress all{step_, otherSteps_, student_};
    if (done != StepProgress()) all.steps[step_] = done;
    return all;
}

bool Course::isPredicting() const {
    return lesson_ && (isSketching() || (step().predict && !done_.isPredicted && !isAnswerShown()));
}

void Course::commitPrediction() {
    done_.isPredicted = true;
    Q_EMIT predicted();
}

Response Course::response(StepPart part) const {
    const auto given = done_.responses.find(part);
    return given == done_.responses.end() ? Response() : given->second;
}

void Course::respond(StepPart part, Response response) {
    if (!lesson_ || (part == StepPart::Predict && !isPredicting()) ||
        response.text == this->response(part).text)
        return;
    response.isLate = isAnswerShown();
    if (response.text.empty()) {
        done_.responses.erase(part);
    } else {
        done_.responses[part] = std::move(response);
    }
    Q_EMIT responded();
}

void Course::noteGoal(GoalProgress goal) {
    if (done_.goal != GoalProgress::Open) return;
    done_.goal = goal;
    Q_EMIT responded();
}

void Course::setStudent(const QString& name) {
    student_ = name;
    Q_EMIT responded();
}

void Course::showAnswer() {
    done_.isAnswerShown = true;
    Q_EMIT answerShown();
}

void Course::draw(QPointF from, QPointF to) {
    if (!isSketching()) return;
    auto& points = sketch_->points;
    const auto [earlier, later] = std::minmax({from.x(), to.x()});
    points.erase(points.lower_bound(earlier), points.upper_bound(later));
    points[from.x()] = from.y();
    points[to.x()] = to.y();
    Q_EMIT sketched();
}

void Course::steer(QPointF step) {
    if (!isSketching()) return;
    auto& points = sketch_->points;
    const RunSetup& run = document_.scenario().run;
    if (sketch_->variable >= run.start.size()) return;
    if (points.empty()) points[run.from] = run.start[sketch_->variable];
    const auto last = std::prev(points.end());
    if (step.x() < 0) {
        points.erase(last);
    } else {
        points[std::min(last->first + step.x(), run.until)] = last->second + step.y();
    }
    Q_EMIT sketched();
}

void Course::reveal() {
    if (!isSketching()) return;
    sketch_->revealed = true;
    done_.isPredicted = step().predict.has_value();
    document_.edit(
        [this](Scenario& scenario) { scenario.view.plots = step().scenario.view.plots; });
    Q_EMIT changed();
}

}  // namespace trophic
