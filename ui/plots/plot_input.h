#pragma once

#include <optional>

#include "core/model/scenario.h"
#include "core/simulation/scenario_runs.h"
#include "ui/findings/findings.h"

namespace trophic {

/// All that a plot is drawn from.
struct PlotInput {
    Scenario scenario;
    ScenarioRuns runs;
    /// The stretch of time on show. It is the run's own until playback goes on past the end.
    Interval times;
    /// Where to ask for slower work. It must outlive this.
    Findings* findings = nullptr;
    /// Without one, the whole run is drawn alike and has no moving point.
    std::optional<double> playhead;
    std::optional<std::size_t> selectedEquilibrium;

    const Model& model() const { return scenario.model(); }
    const Run& run() const { return *runs.main; }
    bool shows(Overlay overlay) const { return scenario.view.overlays.contains(overlay); }

    /// The time for which fields and slices are drawn.
    double now() const {
        const Interval solved = run().trajectory.span();
        return std::clamp(playhead.value_or(times.low), solved.low, solved.high);
    }
};

}  // namespace trophic
