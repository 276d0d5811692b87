#include "core/analysis/sweep/long_run_sample.h"

#include "core/analysis/measures/orbit_measures.h"
#include "core/solve/simulation.h"

namespace trophic {
namespace {

constexpr std::size_t maxVisits = 200;

std::vector<Vector> visitsOf(const Run& run) {
    const Trajectory& trajectory = run.trajectory;
    std::vector<Vector> visits(trajectory.dimension());
    for (std::size_t i = 0; i < visits.size(); ++i) {
        if (run.setup.model->has().continuousTime) {
            for (const Peak peak : localPeaks(trajectory, i)) visits[i].push_back(peak.value);
        } else {
            for (std::size_t step = 0; step < trajectory.stepCount(); ++step)
                visits[i].push_back(trajectory.valueInStep(step, 0, i));
        }
        visits[i].resize(std::min(visits[i].size(), maxVisits));
    }
    return visits;
}

/// Goes on from where an unsettled run was left.
Run continued(RunSetup setup, const Fate& fate, const std::stop_token& stop, bool isRough) {
    const double duration = setup.until - setup.from;
    setup.method = Method::Automatic;
    setup.start = fate.last;
    setup.from = fate.lastTime;
    setup.until = setup.from + duration;
    Simulation simulation(setup, {.tolerance = 1e-7, .past = fate.past});
    const std::size_t steps = setup.model->has().continuousTime ? 12'000 : 2'000;
    if (isRough) {
        // The search for its fate has left some of the approach.
        simulation.advance(maxTime, steps / 3, stop);
        simulation.forgetBefore(simulation.time());
    }
    simulation.advance(maxTime, isRough ? steps / 3 : steps, stop);
    return std::move(simulation).takeRun();
}

/// Whether the swings of every variable shrink from each quarter of a run to the next.
bool isDyingDown(const Trajectory& trajectory) {
    const Interval whole = trajectory.span();
    for (std::size_t i = 0; i < trajectory.dimension(); ++i) {
        double before = Interval::infinity;
        for (const double share : {0.0, 0.25, 0.5, 0.75}) {
            const double swing =
                trajectory.extent(i, {whole.at(share), whole.at(share + 0.25)}).width();
            if (swing > 0.998 * before) return false;
            before = swing;
        }
    }
    return true;
}

}  // namespace

bool keepsItsSwings(const RunSetup& setup, const Fate& fate, const std::stop_token& stop) {
    const Run later = continued(setup, fate, stop, false);
    const Trajectory& trajectory = later.trajectory;
    const Interval whole = trajectory.span();
    for (std::size_t i = 0; i < trajectory.dimension(); ++i) {
        const Interval first = trajectory.extent(i, {whole.low, whole.at(0.5)});
        const Interval second = trajectory.extent(i, {whole.at(0.5), whole.high});
        const double shift = std::abs(first.low - second.low) + std::abs(first.high - second.high);
        if (!(shift <= 0.1 * first.width() + 1e-100)) return false;
        // Towards a heteroclinic cycle the ranges stay, but the troughs deepen.
        if (setup.model->variables()[i].population && first.high > 1e-100 &&
            !(std::abs(std::log(first.low / second.low)) <
                  0.02 * std::log(first.high / first.low) + 0.02 &&
              first.low > 0))
            return false;
    }
    return !later.trouble && !isDyingDown(trajectory);
}

LongRunSample sampleLongRun(const RunSetup& setup, std::size_t parameter,
                            const std::stop_token& stop, Thoroughness thoroughness) {
    // A flow in a plane has no chaos. If it has not settled it is only slow, and shows nothing yet.
    const Model& model = *setup.model;
    const bool mustSettle =
        model.has().vectorField && model.dimension() <= 2 && !model.dependsOnTime();
    // With delays there is no skipping ahead to a cycle.
    const std::size_t steps = model.has().memory && model.has().continuousTime ? 80'000 : 30'000;
    const bool isRough =
        thoroughness == Thoroughness::Rough && !model.has().memory && model.has().equilibria;
    const std::size_t fewer = model.has().continuousTime ? 2'000 : 8'000;
    const Fate fate = findFate(setup, stop, mustSettle ? 150'000 : isRough ? fewer : steps);
    LongRunSample sample{setup.parameters.at(parameter), fate.kind};
    if (const auto& cycle = fate.cycle) {
        sample.cycle = {cycle->kind, cycle->period, cycle->min, cycle->max};
        sample.visits = visitsOf(*cycle->lap);
        for (std::size_t i = 0; i < sample.visits.size(); ++i) {
            // The one peak may lie right at the seam of the lap.
            if (sample.visits[i].empty()) sample.visits[i].push_back(cycle->max[i]);
        }
    } else if (fate.kind == Fate::Kind::Unsettled && !mustSettle &&
               (fate.past || !model.has().memory)) {
        const Run later = continued(setup, fate, stop, isRough);
        if (!isDyingDown(later.trajectory)) sample.visits = visitsOf(later);
    }
    return sample;
}

}  // namespace trophic
