#include "core/study/reports.h"

#include "core/study/study.h"

namespace trophic {

AnalysisReport::AnalysisReport(Study& study, const RunSetup& setup, const Region& region)
    : model(setup.model),
      equilibria(*study.answer(EquilibriaQuestion(setup, region))),
      fate(*study.answer(FateQuestion(setup))),
      lyapunov(*study.answer(LyapunovQuestion(setup))) {
    const auto sought = study.answer(CyclesQuestion(setup));
    for (const FoundCycle& found : *sought) cycles.push_back(found.orbit);
    if (const auto& reached = fate.cycle) {
        const auto isSame = [&](const PeriodicOrbit& known) {
            return isSameCycle(*reached, known);
        };
        if (std::ranges::none_of(cycles, isSame))
            cycles.push_back({reached->period, reached->min, reached->max});
    }
    if (model->dimension() == 2) interaction = *study.answer(InteractionQuestion(setup, {0, 1}));
}

std::optional<double> AnalysisReport::predatorLag() const {
    if (!fate.cycle || !interaction || interaction->kind != Interaction::Kind::PredatorPrey)
        return {};
    return fate.cycle->lag(interaction->species[0], interaction->species[1]);
}

SweepReport::SweepReport(Study& study, const RunSetup& setup, const SweepRequest& request)
    : model(setup.model),
      parameter(request.parameter),
      sweep(*study.answer(SweepQuestion(setup, request))) {}

OutcomeReport::OutcomeReport(Study& study, const RunSetup& setup, const OutcomeMapRequest& request)
    : model(setup.model),
      plane(request.plane),
      map(*study.answer(OutcomeMapQuestion(setup, request))) {}

FitReport::FitReport(Study& study, const Scenario& scenario)
    : fit(study.answer(FitQuestion(scenario))->value()),
      observedRhythm(*study.answer(DataRhythmQuestion{fit.observations.series})) {
    Scenario fitted(fit.run.model);
    fitted.run = fit.run;
    const RunPtr run = study.answer(RunsQuestion(fitted))->main;
    modeledRhythm = *study.answer(RunRhythmQuestion{{run}, fit.observations.series});
}

}  // namespace trophic
