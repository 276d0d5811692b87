// Bifurcation diagrams and outcome maps, as the window asks for them.
#include <benchmark/benchmark.h>

#include <chrono>

#include "core/analysis/outcomes/outcome_map.h"
#include "core/analysis/sweep/sweep.h"
#include "core/files/catalog.h"
#include "core/study/view_choices.h"

namespace trophic {
namespace {

using DiagramClock = std::chrono::steady_clock;

double secondsFrom(DiagramClock::time_point began) {
    return std::chrono::duration<double>(DiagramClock::now() - began).count();
}

Interval wholeSlider(const Scenario& scenario, QuantityId id) {
    return {scenario.range(id).low, scenario.range(id).high};
}

/// A counter for each built-in, named by its number of variables and its id.
void diagramsOfBuiltIns(benchmark::State& state) {
    while (state.KeepRunning()) {
        for (const ModelDefinition& definition : builtInModels()) {
            const ModelRef model(definition);
            const Scenario scenario(model);
            const QuantityId swept = sweptParameter(scenario);
            const auto began = DiagramClock::now();
            sweepParameter(scenario.run, {.parameter = swept.index,
                                          .range = wholeSlider(scenario, swept),
                                          .isForPicture = true});
            state.counters[std::to_string(model->dimension()) + ':' + model->definition().id] =
                secondsFrom(began);
        }
    }
}

void outcomeMapOf(benchmark::State& state, std::string_view id) {
    const Scenario scenario(builtInModel(id));
    const QuantityId across = sweptParameter(scenario);
    const QuantityId up = secondParameter(scenario);
    while (state.KeepRunning()) {
        const auto began = DiagramClock::now();
        mapOutcomes(scenario.run,
                    {{{across.index, up.index},
                      {wholeSlider(scenario, across), wholeSlider(scenario, up)}}},
                    {}, [&](const OutcomeMap&) {
                        state.counters.try_emplace("first", secondsFrom(began));
                    });
    }
}

BENCHMARK(diagramsOfBuiltIns)->Iterations(1);
BENCHMARK_CAPTURE(outcomeMapOf, enrichment, "rosenzweig-macarthur")->Iterations(1);
BENCHMARK_CAPTURE(outcomeMapOf, competition, "competition")->Iterations(1);
BENCHMARK_CAPTURE(outcomeMapOf, budworm, "budworm")->Iterations(1);
BENCHMARK_CAPTURE(outcomeMapOf, tanner, "holling-tanner")->Iterations(1);
BENCHMARK_CAPTURE(outcomeMapOf, beddington, "beddington")->Iterations(1);
BENCHMARK_CAPTURE(outcomeMapOf, chain, "food-chain")->Iterations(1);

}  // namespace
}  // namespace trophic
