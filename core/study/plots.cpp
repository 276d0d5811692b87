#include "core/study/plots.h"

#include <algorithm>
#include <utility>

#include "core/base/input_error.h"
#include "core/base/text.h"
#include "core/solve/jump/system_size.h"
#include "core/solve/meadow/meadow_setup.h"

namespace trophic {
namespace {

/// Two names may come to the same view, which is then shown once.
template <typename Wanted>
std::vector<const Plot*> plotsThatRun(const Scenario& scenario, std::vector<const Plot*> plots,
                                      const Wanted& isWanted) {
    for (const Plot& plot : plotTable()) {
        if (scenario.level.includes(plot.level) && plotFor(plot.name, scenario.model()) == &plot &&
            std::ranges::count(plots, plot.view, &Plot::view) == 0 && isWanted(plot))
            plots.push_back(&plot);
    }
    std::ranges::sort(plots);
    return plots;
}

/// Individuals stay individuals there, but it takes more of them to fill it.
void enterPlane(Scenario& scenario, Counting counting) {
    if (!scenario.level.includes(onAPlane)) scenario.view.plots = {meadowPlot, timePlot, phasePlot};
    const Level before = std::exchange(
        scenario.level, {std::max(counting, scenario.level.counting), Habitat::Plane});
    const ModelDefinition& definition = scenario.model().definition();
    if (scenario.level == before || scenario.level.counting == Counting::Densities) return;
    const bool isMeant = definition.level == scenario.level && definition.chance.systemSize;
    scenario.chance.systemSize =
        isMeant ? *definition.chance.systemSize : crowdedSystemSize(scenario.run);
}

}  // namespace

PlotName parsePlotName(std::string_view word) {
    std::vector<std::string> choices;
    for (const Plot& plot : plotTable()) {
        if (plot.name.word == word) return plot.name;
        if (std::ranges::count(choices, plot.name.word) == 0) choices.emplace_back(plot.name.word);
    }
    throw InputError(say("There is no view %1. Choose %2.", quote(word), choiceInWords(choices)));
}

const Plot* plotFor(PlotName name, const Model& model) {
    for (const Plot& plot : plotTable()) {
        if (plot.name == name && plot.suits(model)) return &plot;
    }
    return nullptr;
}

std::vector<const Plot*> shownPlots(const Scenario& scenario) {
    auto plots = plotsThatRun(
        scenario, {}, [&](const Plot& plot) { return scenario.view.plots.contains(plot.name); });
    if (plots.empty()) plots.push_back(plotFor(timePlot, scenario.model()));
    return plots;
}

std::vector<const Plot*> offeredPlots(const Scenario& scenario) {
    return plotsThatRun(scenario, shownPlots(scenario), [&](const Plot& plot) {
        if (plot.hasContent != nullptr && !plot.hasContent(scenario)) return false;
        return plot.isWorthOffering == nullptr || plot.isWorthOffering(scenario.run.model);
    });
}

Level levelNeededBy(const std::set<PlotName>& names) {
    Level level;
    for (const Plot& plot : plotTable()) {
        if (!names.contains(plot.name)) continue;
        level = {std::max(level.counting, plot.level.counting),
                 std::max(level.habitat, plot.level.habitat)};
    }
    return level;
}

bool canRun(const Model& model, Level level) {
    return (level.counting == Counting::Densities || model.has().processes) &&
           (level.habitat != Habitat::Line || model.has().diffusion) &&
           (level.habitat != Habitat::Plane || model.has().plane);
}

void enterLevel(Scenario& scenario, Level level) {
    if (level.habitat == Habitat::Plane ||
        (level == asIndividuals && scenario.level.includes(onAPlane)))
        return enterPlane(scenario, level.counting);
    scenario.level = level;
    scenario.view.plots.clear();
    for (const Plot& plot : plotTable()) {
        if (plot.level == level && plot.suits(scenario.model()))
            scenario.view.plots.insert(plot.name);
    }
    // Three prey and two predators would be over in a moment, unless the model means just that.
    if (level.counting == Counting::Individuals && scenario.chance.systemSize == 1 &&
        scenario.model().definition().chance == ChanceDefinition{})
        scenario.chance.systemSize = comfortableSystemSize(scenario.run);
}

void leaveLevel(Scenario& scenario, Level level) {
    if (level == onAPlane && scenario.level == Level{Counting::Individuals, Habitat::Plane}) {
        scenario.level = {};
        scenario.chance.systemSize = comfortableSystemSize(scenario.run);
        return enterLevel(scenario, asIndividuals);
    }
    if (level.counting != Counting::Densities) scenario.level.counting = Counting::Densities;
    if (level.habitat != Habitat::WellMixed) scenario.level.habitat = Habitat::WellMixed;
    std::erase_if(scenario.view.plots,
                  [&](PlotName name) { return !scenario.level.includes(levelNeededBy({name})); });
    if (scenario.view.plots.empty()) scenario.view.plots = ViewSettings().plots;
}

}  // namespace trophic
