#include "ui/state/course.h"

namespace trophic {

Course::Course(Document& document) : document_(document) {
    connect(&document, &Document::visitEnded, this, [this] {
        lesson_.reset();
        sketch_.reset();
        Q_EMIT changed();
    });
}

void Course::begin(Lesson lesson) {
    lesson_ = std::move(lesson);
    goTo(0);
}

void Course::goTo(std::size_t step) {
    if (!lesson_ || step >= lesson_->steps.size()) return;
    step_ = step;
    Scenario scenario = this->step().scenario;
    sketch_.reset();
    if (const auto variable = this->step().sketch) {
        sketch_ = Sketch{*variable};
        // The other plots would give the answer away.
        scenario.view.plots = {PlotKind::Time};
    }
    document_.visit(scenario);
    Q_EMIT changed();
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
    document_.edit(
        [this](Scenario& scenario) { scenario.view.plots = step().scenario.view.plots; });
    Q_EMIT changed();
}

}  // namespace trophic
