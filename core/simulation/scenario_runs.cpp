#include "core/simulation/scenario_runs.h"

#include <algorithm>

#include "core/base/wording.h"

namespace trophic {

std::vector<std::string> warningsOf(const ScenarioRuns& runs) {
    std::vector<std::string> sentences;
    const auto add = [&](const std::optional<std::string>& sentence,
                         const std::string& prefix = "") {
        if (sentence) sentences.push_back(prefix + *sentence);
    };
    add(describeNegative(*runs.main));
    add(describeTrouble(*runs.main));
    if (runs.comparison) {
        add(describeNegative(*runs.comparison));
        if (!runs.comparison->wentNegative && !runs.main->trouble)
            add(describeTrouble(*runs.comparison));
    }
    for (const RunPtr& run : runs.extras) {
        if (sentences.empty()) add(describeTrouble(*run), say("An extra trajectory ends early. "));
    }
    for (const RunPtr& run : runs.pinned) {
        if (sentences.empty()) add(describeTrouble(*run), say("A pinned run ends early. "));
    }
    return sentences;
}

RunPtr ScenarioSolver::runOf(const RunSetup& setup, std::size_t laps, std::size_t maxSteps,
                             const std::stop_token& stop) {
    auto entry = std::ranges::find_if(entries_, [&](const Entry& candidate) {
        return candidate.lap <= laps && candidate.simulation->run().setup == setup;
    });
    if (entry == entries_.end())
        entry = entries_.insert(entry, {std::make_unique<Simulation>(setup)});
    entry->wanted = true;
    if (entry->finished && entry->lap == laps) return entry->finished;

    entry->finished = nullptr;
    Simulation& simulation = *entry->simulation;
    const double length = setup.until - setup.from;
    for (;; ++entry->lap) {
        double end = setup.until + static_cast<double>(entry->lap) * length;
        if (const auto step = setup.fixedStep(); step && entry->lap > 0) {
            const TimeGrid grid(setup.from, *step);
            end = grid[grid.countBefore(end)];
        }
        simulation.advanceOrGiveUp(end, maxSteps, stop);
        if (stop.stop_requested()) return nullptr;
        if (!simulation.run().trouble) simulation.forgetBefore(end - 3 * length);
        if (entry->lap == laps) break;
    }
    return entry->finished = std::make_shared<const Run>(simulation.run());
}

std::optional<ScenarioRuns> ScenarioSolver::solve(const Scenario& scenario, std::size_t laps,
                                                  const std::stop_token& stop) {
    for (Entry& entry : entries_) entry.wanted = false;
    const auto solveWhole = [&](const RunSetup& setup) {
        return runOf(setup, laps, stepLimit(setup), stop);
    };
    ScenarioRuns runs{solveWhole(scenario.run)};
    for (std::size_t i = 0; i < scenario.extraStarts.size(); ++i) {
        // The extra trajectories share one run's allowance between them, four times over.
        const std::size_t share =
            stepLimit(scenario.run) * 4 / std::max<std::size_t>(scenario.extraStarts.size(), 4);
        runs.extras.push_back(runOf(scenario.extraRun(i), laps, share, stop));
    }
    for (const RunSetup& pinned : scenario.pinned) runs.pinned.push_back(solveWhole(pinned));
    if (const auto compared = scenario.comparisonRun()) runs.comparison = solveWhole(*compared);
    std::erase_if(entries_, [](const Entry& entry) { return !entry.wanted; });
    if (stop.stop_requested()) return {};
    return runs;
}

}  // namespace trophic
