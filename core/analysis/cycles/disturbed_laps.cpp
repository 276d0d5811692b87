#include "core/analysis/cycles/disturbed_laps.h"

#include <algorithm>

#include "core/analysis/totals_chart.h"

namespace trophic {

Drift followDisturbance(RunSetup setup, const Totals& totals, const NearReturn& near,
                        std::size_t& steps, const std::stop_token& stop) {
    constexpr double nudge = 1e-3;
    const SolveOptions options{.tolerance = 1e-9, .smoothErrors = true};
    const State onCycle = stateAtPosition(setup, near.position);
    setup.start = onCycle;
    setup.until = setup.from + near.period;
    const Trajectory lap = simulate(setup, stop, options).trajectory;
    const Vector scales = differenceScales(coordinateRanges(lap), near.units);

    Vector nudged = near.position;
    // In a direction that no symmetry of a model is likely to share.
    for (std::size_t i = 0; i < nudged.size(); ++i) {
        if (std::isfinite(nudged[i]))
            nudged[i] += nudge * scales[i] * std::cos(static_cast<double>(i + 1));
    }
    setup.start =
        chartAround(onCycle, takenAt(onCycle, totals)).completed(stateAtPosition(setup, nudged));

    Simulation disturbed(setup, options);
    const Trajectory& path = disturbed.run().trajectory;
    while (steps > 0 && !disturbed.run().trouble && !stop.stop_requested()) {
        disturbed.forgetBefore(disturbed.time());
        disturbed.advance(disturbed.time() + 2 * near.period, steps, stop);
        steps -= std::min(steps, path.stepCount() + 1);
        const auto isBack = [&](const Passage& passage) {
            return scaledGap(near.position, passage.position, scales) < 1e-3 * nudge;
        };
        if (std::ranges::any_of(passagesThrough(path, near.section), isBack))
            return {Drift::End::LimitCycle, onCycle, near.period};
    }
    return {};
}

}  // namespace trophic
