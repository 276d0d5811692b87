// Every number in the built-in lessons' words is either one that the step itself sets, or is
// listed here with the way to compute it. The lessons' figures come from closed forms and SciPy.
#include <numbers>
#include <regex>

#include "core/analysis/cycles/lyapunov.h"
#include "core/analysis/equilibria/equilibria.h"
#include "core/analysis/measures/orbit_measures.h"
#include "core/analysis/measures/run_quantities.h"
#include "core/analysis/sweep/sweep.h"
#include "core/base/numbers.h"
#include "core/data/fitting/fit.h"
#include "core/data/fitting/rhythm.h"
#include "core/lessons/lesson.h"
#include "core/solve/simulation.h"
#include "tests/support/models.h"

namespace trophic::testing {
namespace {

using Claims = std::vector<std::pair<std::string, double>>;

RunSetup changed(RunSetup setup, Values values) {
    for (const auto& [name, value] : values) setup.set(setup.model->require(name), value);
    return setup;
}

/// The equilibrium with every species present.
State coexistence(const RunSetup& setup) {
    for (const Equilibrium& point : findEquilibria(setup).points) {
        if (std::ranges::count(point.state, 0.0) == 0) return point.state;
    }
    return State(setup.start.size(), std::nan(""));
}

double formulaAt(const RunSetup& setup, const std::string& formula, const State& state) {
    const Tape tape = setup.model->compile(formula);
    return Evaluator(tape, setup.parameters).value(0, state);
}

double startRate(const RunSetup& setup, std::size_t variable, const State& state) {
    State rates(state.size());
    Evaluator(setup.model->rates(), setup.parameters).evaluate(0, state, rates);
    return rates[variable];
}

/// The value at which something first holds, between one where it does not and one where it does.
double thresholdOf(Interval range, const std::function<bool(double)>& holds) {
    for (int i = 0; i < 22; ++i) (holds(range.at(0.5)) ? range.high : range.low) = range.at(0.5);
    return range.at(0.5);
}

Claims claimsOfCascade(int step, const RunSetup& setup) {
    const auto settled = [&](Values values, std::size_t variable) {
        RunSetup run = changed(setup, values);
        run.until = 3000;
        return simulate(run).trajectory.at(run.until, variable);
    };
    switch (step) {
    case 1: return {{"160", settled({}, 1)}, {"200", settled({}, 0)}};
    case 2: return {{"1000", settled({{"y", 0}}, 0)}};
    case 3: return {{"500", settled({{"z", 1}}, 0)}, {"450", 0.9 * settled({{"z", 50}}, 0)}};
    case 4: return {{"100", settled({{"K", 2200}}, 1)}, {"50", settled({{"K", 1900}}, 2)}};
    case 5:
        return {{"0.48", thresholdOf({0.3, 1},
                                     [&](double h) {
                                         return settled({{"H", h}}, 2) < 1e-3;
                                     })},
                {"300", settled({{"H", 0.42}}, 0)},
                {"2", settled({{"H", 0.462}}, 2)}};
    default: return {{"350", settled({}, 0)}};
    }
}

double doublingTime(const RunSetup& setup) {
    return std::numbers::ln2 / largestLyapunovExponent(setup, findFate(setup)).value().value;
}

/// SciPy's fsolve has the multipliers pass -1 at r = 2.526468, 2.656353, 2.684623 and 2.690709, and
/// the cycle of three appear at 3.102440. A million generations give the exponent 0.3863 at r = 3.
Claims claimsOfChaos(int step, const RunSetup& setup) {
    const auto periodAt = [&](double r) {
        const Fate fate = findFate(changed(setup, {{"r", r}}), {}, 200'000);
        if (fate.kind == Fate::Kind::Rest) return 1.0;
        return fate.cycle ? fate.cycle->period : Interval::infinity;
    };
    const auto endOf = [&](double period) {
        return thresholdOf({1.9, 2.692}, [&](double r) { return periodAt(r) > period; });
    };
    switch (step) {
    case 2: return {{"2", endOf(1)}};
    case 3: return {{"2.5265", endOf(2)}};
    case 4: {
        constexpr double feigenbaum = 4.6692;
        const std::array forks{endOf(1), endOf(2), endOf(4), endOf(8), endOf(16)};
        for (std::size_t i = 2; i < forks.size(); ++i)
            EXPECT_LT(forks.at(i) - forks.at(i - 1), (forks.at(i - 1) - forks.at(i - 2)) / 4);
        return {{"2.656", forks[2]},
                {"2.685", forks[3]},
                {"2.6924", forks[4] + (forks[4] - forks[3]) / (feigenbaum - 1)}};
    }
    case 5: return {{"1.8", doublingTime(changed(setup, {{"r", 3}}))}};
    case 6: return {{"18", std::log2(1000) * doublingTime(setup)}};
    case 7:
        return {{"3.102", thresholdOf({3.09, 3.15}, [&](double r) { return periodAt(r) == 3; })},
                {"3", periodAt(3.11)}};
    default: return {};
    }
}

/// The equilibria are the roots of A (1 - x/K) (1 + x^2) = x, and the folds have K = 2x^3/(x^2 -
/// 1).
Claims claimsOfTipping(int step, const RunSetup& setup) {
    const auto restAt = [&](Values values, std::size_t index) {
        return findEquilibria(changed(setup, values)).points.at(index).state[0];
    };
    const auto foldsAt = [&](double capacity) {
        const SweepRequest request{setup.model->require("A").index, {0.1, 0.8}, {}, 0};
        return sweepParameter(changed(setup, {{"K", capacity}}), request).bifurcations;
    };
    const auto rateAt = [&](double time) { return simulate(setup).parametersAt(time).at(0); };
    switch (step) {
    case 1: return {{"0.68", simulate(setup).trajectory.at(setup.until, 0)}};
    case 2: return {{"2", restAt({}, 2)}, {"7.3", restAt({}, 3)}};
    case 3: {
        const double fold = foldsAt(10).at(1).value;
        return {{"0.56", fold},
                {"1.1", restAt({{"A", fold - 1e-6}}, 1)},
                {"7.7", restAt({{"A", fold + 1e-6}}, 1)}};
    }
    case 4:
        return {{"3.4", -doublingTime(setup)},
                {"0.55", 0.55},
                {"8", -doublingTime(changed(setup, {{"A", 0.55}}))}};
    case 5: return {{"0.65", rateAt(30)}, {"7.3", simulate(setup).trajectory.at(setup.until, 0)}};
    case 6: return {{"0.38", foldsAt(10).at(0).value}, {"0.56", foldsAt(10).at(1).value}};
    default:
        return {{"5.2", thresholdOf({5, 6}, [&](double k) { return !foldsAt(k).empty(); })},
                {"0.65", foldsAt(5.21).at(0).value}};
    }
}

Claims claimsOf(int lesson, int step, const Scenario& scenario) {
    const RunSetup& setup = scenario.run;
    if (lesson == 17) return claimsOfChaos(step, setup);
    if (lesson == 18) return claimsOfTipping(step, setup);
    const Trajectory path = simulate(setup).trajectory;
    const auto cycleOf = [](const RunSetup& run) { return findFate(run).cycle.value(); };
    const auto rest = [&](std::size_t variable) { return coexistence(setup)[variable]; };
    switch (10 * lesson + step) {
    case 11:
        return {{"1.39", thresholdOf({0, 5}, [&](double t) { return path.at(t, 0) > 20; })},
                {"1484", path.at(10, 0)},
                {"2", path.at(2 * std::log(2), 0) / 10}};
    case 12: {
        const double fastest = thresholdOf({0, 100}, [&](double x) {
            return startRate(setup, 0, {x + 1e-6}) < startRate(setup, 0, {x});
        });
        return {{"50", fastest}, {"12.5", startRate(setup, 0, {fastest})}};
    }
    case 13: return {{"150", coexistence(changed(setup, {{"K", 150}}))[0]}};
    case 21: return {{"0.63", cycleOf(setup).lag(0, 1)}, {"5.32", cycleOf(setup).period}};
    case 22:
    case 23: return {{"1", rest(0)}, {"1", rest(1)}};
    case 32:
        return {{"-4.515", checkConservation(simulate(setup))->end},
                {"-3", formulaAt(setup, setup.model->definition().conserved, coexistence(setup))}};
    case 41:
        return {{"-6", startRate(setup, 0, setup.start)},
                {"4", startRate(setup, 1, setup.start)},
                {"2.4", path.at(0.1, 0)},
                {"2.4", path.at(0.1, 1)}};
    case 42:
        return {
            {"14", path.stepSpan(13).low}, {"937.39", path.at(14, 0)}, {"126.44", path.at(14, 1)}};
    case 51:
        return {{"138", path.at(27 - 1e-9, 1)}, {"67", path.at(27, 1)}, {"66.9", path.at(28, 1)}};
    // SciPy has the peaks at 1032.19, 814.99 and 2153.28.
    case 52: return {{"800", rest(0)}, {"100", rest(1)}, {"1032", cycleOf(setup).max[0]}};
    case 53: return {{"815", cycleOf(changed(setup, {{"L", 100}})).max[0]}};
    case 54: return {{"2153", cycleOf(changed(setup, {{"L", 10}})).max[0]}};
    case 61:
        return {{"1", cycleOf(scenario.pinned[0].run).mean[0]},
                {"1", cycleOf(scenario.pinned[0].run).mean[1]},
                {"1.5", cycleOf(setup).mean[0]},
                {"0.75", cycleOf(setup).mean[1]}};
    case 63:
        return {{"2", thresholdOf({0, 3}, [&](double harvest) {
                     return startRate(changed(setup, {{"H", harvest}}), 0, {1, 0}) < 0;
                 })}};
    case 71: return {{"50", rest(0)}, {"47.5", rest(1)}};
    case 73: {
        const Sweep sweep =
            sweepParameter(setup, {setup.model->require("K").index, {0.2, 12}, {}, 0});
        return {{"1", sweep.bifurcations.at(0).value}, {"3", sweep.bifurcations.at(1).value}};
    }
    case 91: return {{"2.0", cycleOf(changed(setup, {{"mu", 0.5}})).max[0]}};
    case 92: {
        const double radius = cycleOf(changed(setup, {{"mu", 0.1}})).max[0];
        const RunSetup strong = changed(setup, {{"mu", 5}});
        return {{"2", radius},
                {"4", radius * radius},
                {"1", 2 * 3.14159265 / cycleOf(changed(setup, {{"mu", 0.1}})).period},
                {"5", strong.parameters[0]},
                {"2.02", cycleOf(strong).max[0]}};
    }
    case 101: return {{"74.3", rest(0)}, {"42.9", rest(1)}};
    case 103:
        return {{"1", std::pow(thresholdOf({0.5, 1.5},
                                           [&](double b) {
                                               return std::isnan(coexistence(
                                                   changed(setup, {{"b12", b}, {"b21", b}}))[0]);
                                           }),
                               2)}};
    case 111: return {{"2.07", simulate(setup).extinctions.at(0).time}};
    case 121:
        return {{"300", path.at(highestPoint(path, 1).time, 0)},
                {"342", highestPoint(path, 1).value},
                {"40", findFate(setup).last[0]}};
    case 123:
        return {{"0.7", cycleOf(setup).mean[1]},
                {"0.7", cycleOf(changed(setup, {{"rho", 1.2}})).mean[1]}};
    case 131: return {{"10", rhythmOf(scenario.observations->series)->period}};
    case 132: return {{"595", fitModel(scenario)->misfit.sumOfSquares}};
    case 143:
    case 144: {
        const Sweep sweep =
            sweepParameter(setup, {setup.model->require("tau").index, {0, 3}, {}, 0});
        const Bifurcation& hopf = sweep.bifurcations.at(0);
        if (step == 4) return {{"1.54", hopf.value}};
        return {{"1.57", hopf.value}, {"6.28", hopf.period}, {"4", hopf.period / hopf.value}};
    }
    case 142: return {{"0", scenario.range(setup.model->require("tau")).low}};
    default: return lesson == 15 ? claimsOfCascade(step, setup) : Claims{};
    }
}

std::set<double> numbersSetBy(const LessonStep& step) {
    const RunSetup& run = step.scenario.run;
    std::set<double> numbers{run.until, run.step};
    for (const QuantityId id : run.model->quantities()) numbers.insert(run.value(id));
    for (const Event& event : run.events) numbers.insert(event.time);
    if (step.goal && step.goal->errorBelow) numbers.insert(*step.goal->errorBelow);
    if (!step.goal) return numbers;
    for (const auto& [name, value] : step.goal->solution) numbers.insert(value);
    const std::regex bound(R"([<>] (\d+))");
    for (const std::string& comparison : {step.goal->condition, step.goal->longRun}) {
        if (std::smatch match; std::regex_search(comparison, match, bound))
            numbers.insert(parseNumber(match.str(1)));
    }
    return numbers;
}

std::string allWordsOf(const LessonStep& step) {
    std::string words = step.text + ' ' + step.question + ' ' + step.answer;
    for (const auto& prompt : {step.predict, step.find}) {
        if (!prompt) continue;
        words += ' ' + prompt->text;
        for (const std::string& choice : prompt->choices) words += ' ' + choice;
    }
    if (step.goal) {
        words += ' ' + step.goal->text;
        for (const Hint& hint : step.goal->hints) words += ' ' + hint.text;
    }
    return replaceAll(words, "−", "-");
}

class EveryLesson : public ::testing::TestWithParam<int> {};
INSTANTIATE_TEST_SUITE_P(BuiltIn, EveryLesson, ::testing::Range(1, 19));

TEST_P(EveryLesson, StatesOnlyNumbersThatTheEngineComputes) {
    const std::regex number(R"((?:^|[^\w.])(-?\d+(?:\.\d+)?))");
    int stepNumber = 0;
    for (const LessonStep& step : builtInLessons().at(GetParam() - 1).steps) {
        SCOPED_TRACE(step.text);
        const Claims claims = claimsOf(GetParam(), ++stepNumber, step.scenario);
        const std::string words = allWordsOf(step);
        for (const auto& prompt : {step.predict, step.find}) {
            if (!prompt || !prompt->number) continue;
            EXPECT_TRUE(std::ranges::any_of(
                claims,
                [&](const auto& claim) { return parseNumber(claim.first) == *prompt->number; }))
                << *prompt->number << " is not checked";
        }
        for (const auto& [stated, computed] : claims) {
            const auto point = stated.find('.');
            const double decimals =
                point == std::string::npos ? 0 : static_cast<double>(stated.size() - point - 1);
            EXPECT_NEAR(computed, parseNumber(stated), 0.5 * std::pow(10, -decimals));
            EXPECT_THAT(words, ::testing::HasSubstr(stated));
        }
        for (std::sregex_iterator match(words.begin(), words.end(), number);
             match != std::sregex_iterator(); ++match) {
            const std::string stated = (*match)[1];
            const bool claimed = std::ranges::count(claims, stated, &Claims::value_type::first) > 0;
            EXPECT_TRUE(claimed || numbersSetBy(step).contains(*parsePlainNumber(stated)))
                << stated << " is not checked";
        }
    }
}

}  // namespace
}  // namespace trophic::testing
