#include "core/study/model_questions.h"

#include "core/analysis/large_models.h"
#include "core/study/study.h"

namespace trophic {
namespace {

RunSetup valuesOnly(const RunSetup& run) {
    RunSetup setup(run.model);
    setup.parameters = run.parameters;
    setup.start = run.start;
    return setup;
}

/// The long run is always that of the accurate solution.
RunSetup withoutMethod(RunSetup run) {
    run.method = Method::Automatic;
    run.step = RunSetup(run.model).step;
    eraseNames(run.events);
    return run;
}

/// Whether equilibria are sought where the run ends up, so that all about the run matters.
bool isGuidedByFate(const Model& model) {
    return isLarge(model) && model.has().equilibria;
}

}  // namespace

EquilibriaQuestion::EquilibriaQuestion(const RunSetup& run, Region within)
    : AboutSetup{isGuidedByFate(*run.model) ? withoutMethod(run) : valuesOnly(run)},
      region(std::move(within)) {}

Equilibria EquilibriaQuestion::answer(const Effort<Answer>& effort) const {
    if (!isGuidedByFate(*setup.model)) return findEquilibria(setup, region, effort.stop);
    const auto fate = effort.study.answer(FateQuestion(setup), effort.stop);
    return findLikelyEquilibria(conservedTotals(setup), setup, region,
                                fate->cycle ? fate->cycle->mean : fate->last, effort.stop);
}

FateQuestion::FateQuestion(const RunSetup& run) : AboutSetup{withoutMethod(run)} {}

Fate FateQuestion::answer(const Effort<Answer>& effort) const {
    return findFate(setup, effort.stop);
}

CyclesQuestion::CyclesQuestion(const RunSetup& run) : AboutSetup{withoutMethod(run)} {
    setup.events.clear();
    setup.extinctBelow.reset();
}

CyclesQuestion::Answer CyclesQuestion::answer(const Effort<Answer>& effort) const {
    if (!hasFollowableCycles(*setup.model)) return {};
    const auto equilibria = effort.study.answer(EquilibriaQuestion(setup), effort.stop);
    const auto fate = effort.study.answer(FateQuestion(setup), effort.stop);
    return findCycles(setup, *equilibria, *fate, effort.stop);
}

LyapunovQuestion::LyapunovQuestion(const RunSetup& run) : AboutSetup{withoutMethod(run)} {}

LyapunovQuestion::Answer LyapunovQuestion::answer(const Effort<Answer>& effort) const {
    const auto fate = effort.study.answer(FateQuestion(setup), effort.stop);
    return largestLyapunovExponent(setup, *fate, effort.stop);
}

std::vector<Interaction> FeedingLinksQuestion::answer(const Effort<Answer>& /*effort*/) const {
    return feedingLinks(setup);
}

InteractionQuestion::InteractionQuestion(const RunSetup& run, std::array<std::size_t, 2> species)
    : AboutSetup{valuesOnly(run)}, pair(species) {}

Interaction InteractionQuestion::answer(const Effort<Answer>& /*effort*/) const {
    return interactionOf(setup, pair[0], pair[1]);
}

SweepQuestion::SweepQuestion(const RunSetup& run, SweepRequest wanted)
    : AboutSetup{withoutMethod(run)}, request(std::move(wanted)) {
    setup.events.clear();
    setup.parameters.at(request.parameter) = run.model->parameters()[request.parameter].value;
}

Sweep SweepQuestion::answer(const Effort<Answer>& effort) const {
    return sweepParameter(setup, request, effort.stop,
                          [&](const Sweep& soFar) { effort.report(soFar.progress, soFar); });
}

OutcomeMapQuestion::OutcomeMapQuestion(const RunSetup& run, OutcomeMapRequest wanted)
    : AboutSetup{valuesOnly(run)}, request(std::move(wanted)) {
    for (const std::size_t i : request.plane.parameters)
        setup.set({QuantityId::Kind::Parameter, i}, run.model->parameters().at(i).value);
}

OutcomeMap OutcomeMapQuestion::answer(const Effort<Answer>& effort) const {
    return mapOutcomes(setup, request, effort.stop,
                       [&](const OutcomeMap& soFar) { effort.report(soFar.progress, soFar); });
}

EnsembleQuestion::EnsembleQuestion(AboutSetup about, const ChanceSettings& wanted)
    : AboutSetup(std::move(about)), settings(wanted) {
    eraseNames(setup.events);
}

Ensemble EnsembleQuestion::answer(const Effort<Answer>& effort) const {
    return makeEnsemble(setup, settings, effort.stop, effort.report);
}

LineRun LineQuestion::answer(const Effort<Answer>& effort) const {
    return solveLine(setup, effort.stop, effort.report);
}

}  // namespace trophic
