#include "core/lessons/goal.h"

#include <algorithm>
#include <cmath>

#include "core/base/numbers.h"
#include "core/base/text.h"
#include "core/base/wording.h"
#include "core/data/fitting/misfit.h"
#include "core/lessons/comparison.h"
#include "core/solve/simulation.h"
#include "core/study/model_questions.h"
#include "core/study/run_questions.h"
#include "core/study/study.h"

namespace trophic {
namespace {

bool asksForTheFate(const Goal& goal) {
    return goal.ends || !goal.longRun.empty() || goal.starts == Goal::Starts::Together;
}

bool changesOnly(const std::vector<std::string>& names, RunSetup run, RunSetup given) {
    if (run.model->definition().equations != given.model->definition().equations) return false;
    // Starts that are formulas of a named value follow it.
    for (const std::string& name : names) {
        const QuantityId id = given.model->require(name);
        given.set(id, run.value(id));
    }
    for (RunSetup* setup : {&run, &given}) {
        eraseNames(setup->events);
        std::erase_if(setup->events, [&](const Event& event) {
            return std::ranges::count(names, event.target) > 0;
        });
    }
    return run.parameters == given.parameters && run.start == given.start &&
           run.events == given.events && run.extinctBelow == given.extinctBelow &&
           run.from == given.from && run.until >= given.until &&
           run.fixedStep() == given.fixedStep();
}

/// Closed orbits are not one attractor, however alike: none draws in the others.
bool endOnOneAttractor(const Fate& first, const Fate& second, const State& start) {
    if (first.cause == Fate::Cause::Unstable || second.cause == Fate::Cause::Unstable) return false;
    const auto agree = [&](const State& a, const State& b) {
        for (std::size_t i = 0; i < a.size(); ++i) {
            const double size =
                std::max({std::abs(a[i]), std::abs(b[i]), std::abs(start[i]), 1e-3});
            if (!(std::abs(a[i] - b[i]) <= 1e-3 * size)) return false;
        }
        return true;
    };
    if (first.cycle && second.cycle) {
        return first.cycle->kind == Cycle::Kind::LimitCycle &&
               second.cycle->kind == Cycle::Kind::LimitCycle &&
               agree(first.cycle->min, second.cycle->min) &&
               agree(first.cycle->max, second.cycle->max);
    }
    return first.kind == Fate::Kind::Rest && second.kind == Fate::Kind::Rest &&
           agree(first.last, second.last);
}

/// Gathers the evidence on one attempt from the study.
class GoalJudge {
public:
    GoalJudge(const GoalQuestion& question, const Effort<Attempt>& effort)
        : question_(question), goal_(question.goal), study_(effort.study), stop_(effort.stop) {}

    std::optional<Misfit> misfit() const {
        if (!goal_.errorBelow || !question_.observations) return {};
        const RunPtr run = solve(question_.run);
        const auto isInModel = [&](const auto& series) {
            return run->setup.model->find(series.variable).has_value();
        };
        if (stop_.stop_requested() ||
            !std::ranges::all_of(question_.observations->series, isInModel))
            return {};
        return *study_.answer(MisfitQuestion{{run}, *question_.observations});
    }

    bool isMetByTheStarts() const {
        std::vector<RunSetup> setups(1 + question_.extraStarts.size(), question_.run);
        for (std::size_t i = 1; i < setups.size(); ++i)
            setups[i].start = question_.extraStarts[i - 1];
        if (goal_.starts != Goal::Starts::Together)
            return std::ranges::any_of(setups, [&](const RunSetup& run) { return isMetBy(run); });
        const auto first = fateOf(question_.run);
        return std::ranges::all_of(setups, [&](const RunSetup& run) {
            return isMetBy(run) && endOnOneAttractor(*first, *fateOf(run), question_.run.start);
        });
    }

    std::string hint() const {
        const auto suiting = std::ranges::find_if(goal_.hints, [&](const Hint& hint) {
            return !hint.when.empty() && holdsAtTheEnd(hint.when, question_.run);
        });
        if (suiting != goal_.hints.end()) return suiting->text;
        std::string sentences;
        if (asksForTheFate(goal_)) {
            const auto fate = fateOf(question_.run);
            if (fate->kind == Fate::Kind::Unsettled && goal_.ends != fate->kind)
                sentences =
                    say("The run has not settled by t = %1.", formatRounded(fate->lastTime));
        }
        const auto general = std::ranges::find(goal_.hints, std::string(), &Hint::when);
        if (general != goal_.hints.end()) sentences += ' ' + general->text;
        return std::string(trim(sentences));
    }

private:
    RunPtr solve(const RunSetup& setup) const {
        Scenario alone(setup.model);
        alone.run = setup;
        return study_.answer(RunsQuestion(alone), stop_)->main;
    }

    Found<Fate> fateOf(const RunSetup& setup) const {
        return study_.answer(FateQuestion(setup), stop_);
    }

    bool holdsAtTheEnd(const std::string& comparison, const RunSetup& setup) const {
        if (question_.meadow) {
            const auto meadow = study_.answer(*question_.meadow, stop_);
            if (stop_.stop_requested() || meadow->state->hasEnded()) return false;
            const MeadowState& state = *meadow->state;
            const auto& census = state.census();
            State means;
            means.reserve(census.variables.size());
            for (const GridSummary& summary : census.variables) means.push_back(summary.mean);
            return holdsAt(comparison, *setup.model, state.parameters, state.time, means);
        }
        const RunPtr run = solve(setup);
        // A run that broke off has no values at the end time.
        if (stop_.stop_requested() || (run->trouble && goal_.ends != Fate::Kind::Trouble))
            return false;
        const double end = run->trajectory.span().high;
        return holdsAt(comparison, *setup.model, run->parametersAt(end), end,
                       run->trajectory.at(end));
    }

    bool isMetBy(const RunSetup& setup) const {
        if (!goal_.condition.empty() && !holdsAtTheEnd(goal_.condition, setup)) return false;
        if (asksForTheFate(goal_)) {
            const auto fate = fateOf(setup);
            if (stop_.stop_requested() || (goal_.ends && fate->kind != *goal_.ends)) return false;
            if (!goal_.longRun.empty() && !holdsInTheLongRun(goal_.longRun, setup, *fate))
                return false;
        }
        if (!goal_.chaos) return true;
        const auto exponent = *study_.answer(LyapunovQuestion(setup), stop_);
        return exponent && exponent->showsChaos;
    }

    const GoalQuestion& question_;
    const Goal& goal_;
    Study& study_;
    std::stop_token stop_;
};

}  // namespace

void applySolution(Scenario& scenario, const Goal& goal) {
    for (const auto& [name, value] : goal.solution)
        scenario.set(scenario.model().require(name), value);
}

void validate(const Goal& goal, const Scenario& scenario) {
    const Model& model = scenario.model();
    if (!asksForTheFate(goal) && !goal.chaos && goal.condition.empty() && !goal.errorBelow) {
        throw InputError(
            say("A goal needs “ends”, “long_run”, “chaos”, “condition” or “error_below”."));
    }
    if (goal.errorBelow && !scenario.observations)
        throw InputError(say("“error_below” needs data to compare with."));
    if (runsOnPlane(scenario) &&
        (!goal.longRun.empty() || goal.chaos || goal.starts != Goal::Starts::Main))
        throw InputError(say("“long_run”, “chaos” and “starts” do not apply on a plane."));
    if (!goal.condition.empty()) validateComparison(goal.condition, model);
    if (!goal.longRun.empty()) validateLongRunComparison(goal.longRun, model);
    for (const Hint& hint : goal.hints) {
        if (!hint.when.empty()) validateComparison(hint.when, model);
    }
    for (const std::string& name : goal.only) model.require(name);
    Scenario solved = scenario;
    applySolution(solved, goal);
    validate(solved);
    if (!goal.only.empty() && !changesOnly(goal.only, solved.run, scenario.run))
        throw InputError(say("The solution changes a value that “only” does not name."));
}

GoalQuestion::GoalQuestion(Goal wanted, const Scenario& scenario, const Scenario& opening)
    : goal(std::move(wanted)),
      run(scenario.run),
      extraStarts(goal.starts == Goal::Starts::Main ? std::vector<State>() : scenario.extraStarts),
      observations(opening.observations),
      isTried(scenario.run != opening.run || scenario.extraStarts != opening.extraStarts),
      keepsTheRules(goal.only.empty() || (changesOnly(goal.only, scenario.run, opening.run) &&
                                          runsOnPlane(scenario) == runsOnPlane(opening))) {
    if (runsOnPlane(scenario)) meadow.emplace(scenario, scenario.run.until);
}

Attempt GoalQuestion::answer(const Effort<Answer>& effort) const {
    if (!keepsTheRules) {
        return {.hint =
                    say("Change only %1 here. Undo or reset the rest.", listInWords(goal.only))};
    }
    const GoalJudge judge(*this, effort);
    const auto misfit = judge.misfit();
    const bool fits = !goal.errorBelow ||
                      (misfit && misfit->beyondRun == 0 && misfit->sumOfSquares < *goal.errorBelow);
    Attempt attempt{.reached = fits && judge.isMetByTheStarts()};
    if (effort.stop.stop_requested()) return {};
    if (misfit) attempt.error = misfit->sumOfSquares;
    if (misfit && misfit->beyondRun > 0) {
        attempt.hint = say("The run must last as long as the data.");
    } else if (!attempt.reached && isTried) {
        attempt.hint = judge.hint();
    }
    return attempt;
}

}  // namespace trophic
