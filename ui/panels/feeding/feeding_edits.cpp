#include "ui/panels/feeding/feeding_edits.h"

#include "core/data/feeding/population_model.h"
#include "core/data/feeding/trial_groups.h"
#include "core/study/plot_table.h"

namespace trophic {

void setTrials(Scenario& scenario, std::vector<FeedingTrial> trials) {
    FeedingExperiment& experiment = scenario.feeding;
    ViewSettings& view = scenario.view;
    if (experiment.trials.empty() && !trials.empty()) view.plots = {trialsPlot};
    experiment.trials = std::move(trials);
    if (!experiment.trials.empty()) return;
    experiment.title.clear();
    view.zoom.erase(trialsPlot);
    view.plots.erase(trialsPlot);
    if (view.plots.empty()) view.plots = Scenario(scenario.run.model).view.plots;
}

void bringInTrials(Scenario& scenario, std::vector<FeedingTrial> trials, std::string title) {
    scenario.feeding.title = std::move(title);
    scenario.view.zoom.erase(trialsPlot);
    scenario.view.plots.insert(trialsPlot);
    setTrials(scenario, std::move(trials));
}

void carryIntoModel(Scenario& scenario, const FunctionalResponse& response) {
    const double mostOffered = groupTrials(scenario.feeding.trials).back().offered;
    Scenario next{ModelRef(populationModelWith(response, mostOffered))};
    next.feeding = scenario.feeding;
    next.view.plots = {timePlot, trialsPlot};
    scenario = std::move(next);
}

}  // namespace trophic
