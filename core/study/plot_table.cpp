#include "core/study/plot_table.h"

#include "core/study/feeding_question.h"
#include "core/study/meadow_question.h"
#include "core/study/model_questions.h"
#include "core/study/plane_questions.h"
#include "core/study/run_questions.h"
#include "core/study/twin_question.h"
#include "core/study/view_choices.h"
#include "core/study/web_question.h"

namespace trophic {
namespace {

bool anyModel(const Model& /*model*/) {
    return true;
}

bool hasTwoVariables(const Model& model) {
    return model.dimension() > 1;
}

bool hasRuleForOne(const Model& model) {
    return model.dimension() == 1 && model.has().nextState;
}

bool hasProcesses(const Model& model) {
    return model.has().processes;
}

bool diffuses(const Model& model) {
    return model.has().diffusion;
}

bool hasFeeding(const ModelRef& model) {
    return !feedingLinks(RunSetup(model)).empty();
}

void askEquilibria(Questions& questions, const Snapshot& now) {
    if (now.shows(Overlay::Equilibria)) questions.add(EquilibriaQuestion(now.setupNow()));
}

void askMeadow(Questions& questions, const Snapshot& now) {
    if (runsOnPlane(now.scenario)) questions.add(MeadowQuestion(now));
}

void askPhase(Questions& questions, const Snapshot& now) {
    askMeadow(questions, now);
    askEquilibria(questions, now);
    if (now.shows(Overlay::Cycle)) questions.add(FateQuestion(now.scenario.run));
    if (now.shows(Overlay::Cycle) || now.shows(Overlay::Basins))
        questions.add(CyclesQuestion(now.setupNow()));
}

void askOverlays(Questions& questions, const Snapshot& now, const Window& window) {
    const AboutPlane rates{now.equationsNow(), now.planeIn(window)};
    const AboutPlane runs{now.setupNow(), rates.plane};
    if (now.shows(Overlay::Nullclines)) questions.add(NullclinesQuestion{rates});
    if (now.shows(Overlay::Regions)) questions.add(RegionsQuestion{rates});

    if (now.shows(Overlay::Separatrices)) questions.add(SeparatricesQuestion{rates});
    // A formula may use the start values.
    if (now.shows(Overlay::Contours)) questions.add(ContoursQuestion{runs});
    if (now.shows(Overlay::HeatMap)) questions.add(HeatMapQuestion{runs});
    if (now.shows(Overlay::Curves)) questions.add(ReferenceCurvesQuestion{runs});
    AboutPlane anyStart = rates;
    anyStart.setup.extinctBelow = runs.setup.extinctBelow;
    if (now.shows(Overlay::Particles)) questions.add(StreaksQuestion{anyStart});
    if (now.shows(Overlay::Basins)) questions.add(BasinsQuestion{anyStart});
}

void askFeedingLinks(Questions& questions, const Snapshot& now) {
    questions.add(FeedingLinksQuestion{{now.equationsNow()}});
}

void askDerived(Questions& questions, const Snapshot& now) {
    questions.add(
        DerivedQuestion{{now.runs.main}, now.runs.comparison, shownQuantity(now.scenario)});
}

/// A slider's range, or as much of that as a plot's zoom shows.
Interval seenRange(const Scenario& scenario, QuantityId id, PlotName plot, Interval Window::*axis) {
    const Interval range{scenario.range(id).low, scenario.range(id).high};
    const auto zoom = scenario.view.zoom.find(plot);
    if (zoom == scenario.view.zoom.end()) return range;
    const Interval seen{std::max(range.low, (zoom->second.*axis).low),
                        std::min(range.high, (zoom->second.*axis).high)};
    return seen.width() > 0 ? seen : range;
}

void askSweep(Questions& questions, const Snapshot& now) {
    const QuantityId swept = sweptParameter(now.scenario);
    questions.add(SweepQuestion(
        now.scenario.run, {.parameter = swept.index,
                           .range = seenRange(now.scenario, swept, bifurcationPlot, &Window::x),
                           .isForPicture = true}));
}

void askOutcomes(Questions& questions, const Snapshot& now) {
    const QuantityId across = sweptParameter(now.scenario);
    const QuantityId up = secondParameter(now.scenario);
    const Window window{seenRange(now.scenario, across, outcomesPlot, &Window::x),
                        seenRange(now.scenario, up, outcomesPlot, &Window::y)};
    questions.add(OutcomeMapQuestion(now.scenario.run, {{{across.index, up.index}, window}}));
}

void askTwin(Questions& questions, const Snapshot& now) {
    questions.add(TwinQuestion(now)).add(LyapunovQuestion(now.scenario.run));
}

void askEnsemble(Questions& questions, const Snapshot& now) {
    questions.add(EnsembleQuestion{{now.scenario.run}, now.scenario.chance});
}

void askLine(Questions& questions, const Snapshot& now) {
    questions.add(LineQuestion{{now.scenario.run, now.scenario.space}});
}

constexpr std::array rows{
    Plot{.name = meadowPlot,
         .view = "meadow",
         .suits = [](const Model& model) { return model.has().plane; },
         .ask = askMeadow,
         .level = onAPlane,
         .wantsSquare = true},
    Plot{timePlot, "time", anyModel, askMeadow},
    Plot{phasePlot, "phase", hasTwoVariables, askPhase, askOverlays},
    Plot{phasePlot, "growth", [](const Model& model) { return model.has().vectorField; },
         askEquilibria},
    Plot{phasePlot, "cobweb", hasRuleForOne, askEquilibria},
    Plot{.name = {"feeding"},
         .view = "feeding",
         .suits =
             [](const Model& model) { return model.has().vectorField && model.dimension() > 1; },
         .ask = askFeedingLinks,
         .isWorthOffering = hasFeeding},
    Plot{.name = trialsPlot,
         .view = "trials",
         .suits = anyModel,
         .ask = [](Questions& questions,
                   const Snapshot& now) { questions.add(FeedingQuestion{now.scenario.feeding}); },
         .hasContent = [](const Scenario& scenario) { return !scenario.feeding.trials.empty(); }},
    Plot{derivedPlot, "derived",
         [](const Model& model) {
             return !model.definition().derived.empty() || !model.definition().conserved.empty();
         },
         askDerived},
    Plot{{"cobweb"}, "cobweb", hasRuleForOne, askEquilibria},
    Plot{bifurcationPlot, "bifurcation",
         [](const Model& model) {
             return model.has().equilibria && !sweepableParameters(model).empty();
         },
         askSweep},
    Plot{outcomesPlot, "outcomes",
         [](const Model& model) {
             return model.has().equilibria && sweepableParameters(model).size() > 1;
         },
         askOutcomes},
    Plot{{"twin"}, "twin", anyModel, askTwin},
    Plot{solidPlot, "solid", [](const Model& model) { return model.dimension() > 2; },
         askEquilibria},
    Plot{{"surface"},
         "surface",
         [](const Model& model) {
             return model.dimension() == 2 && !model.definition().conserved.empty();
         }},
    Plot{.name = {"animals"},
         .view = "animals",
         .suits = anyModel,
         .isWorthOffering =
             [](const ModelRef& model) { return model->dimension() <= 4 && hasFeeding(model); }},
    Plot{.name = webPlot,
         .view = "web",
         .suits = canBeWeb,
         .ask = [](Questions& questions,
                   const Snapshot& now) { questions.add(WebQuestion{now.scenario.run.model}); },
         .isWorthOffering =
             [](const ModelRef& model) { return !readFoodWeb(*model).links.empty(); }},
    Plot{tubesPlot, "tubes",
         [](const Model& model) {
             return hasProcesses(model) && !model.definition().chance.outcomes.empty();
         },
         askEnsemble, nullptr, asIndividuals},
    Plot{runsPlot, "runs", hasProcesses, askEnsemble, nullptr, asIndividuals},
    Plot{extinctionPlot, "extinction", hasProcesses, askEnsemble, nullptr, asIndividuals},
    Plot{distributionPlot, "distribution", hasProcesses, askEnsemble, nullptr, asIndividuals},
    Plot{profilePlot, "profile", diffuses, askLine, nullptr, alongALine},
    Plot{{"spacetime"}, "space_time", diffuses, askLine, nullptr, alongALine},
};

}  // namespace

std::span<const Plot> plotTable() {
    return rows;
}

Questions Plot::questions(const Snapshot& snapshot) const {
    Questions list;
    if (ask != nullptr) ask(list, snapshot);
    return list;
}

Questions Plot::questionsWithin(const Snapshot& snapshot, const Window& window) const {
    Questions list;
    if (askWithin != nullptr) askWithin(list, snapshot, window);
    return list;
}

}  // namespace trophic
