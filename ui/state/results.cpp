#include "ui/state/results.h"

namespace trophic {

Results::Results(const Document& document, const Playback& playback)
    : document_(document), playback_(playback) {
    connect(&document, &Document::changed, this, &Results::request);
    connect(&playback, &Playback::changed, this, [this] {
        if (playback_.laps() != requestedLaps_) request();
    });
    request();
}

void Results::request() {
    const Scenario& scenario = document_.scenario();
    if (requestedScenario_) requestedScenario_->view = scenario.view;
    if (requestedScenario_ != scenario || requestedLaps_ != playback_.laps()) {
        requestedScenario_ = scenario;
        requestedLaps_ = playback_.laps();
        worker_.submit([this, scenario, laps = requestedLaps_,
                        job = ++requested_](const std::stop_token& stop) {
            auto runs = solver_.solve(scenario, laps, stop);
            if (!runs) return;
            QMetaObject::invokeMethod(
                this,
                [this, job, solved = Solved{scenario, std::move(*runs)}] {
                    published_ = job;
                    publish(solved);
                },
                Qt::QueuedConnection);
        });
    }
    // Panning and zooming need not wait for the solver.
    if (latest_ && latest_->scenario.run.model == scenario.run.model &&
        latest_->scenario.view != scenario.view)
        publish(*latest_);
}

void Results::publish(Solved solved) {
    const Scenario& wanted = document_.scenario();
    if (solved.scenario.run.model == wanted.run.model) solved.scenario.view = wanted.view;
    if (latest_ && (latest_->scenario.run.model != solved.scenario.run.model ||
                    latest_->scenario.view.phaseAxes != solved.scenario.view.phaseAxes)) {
        findings_.forget();
    }
    latest_ = std::move(solved);
    Q_EMIT changed();
}

}  // namespace trophic
