#include "core/analysis/large_models.h"

#include "core/base/text.h"
#include "core/study/model_questions.h"
#include "core/study/study.h"
#include "tests/support/models.h"

namespace trophic::testing {
namespace {

/// A line for each species from `first` up to 100, with its number in place of each #.
std::string linesForSpecies(std::string_view pattern, int first = 1) {
    std::string text;
    for (int i = first; i <= 100; ++i) text += replaceAll(pattern, "#", std::to_string(i)) + '\n';
    return text;
}

/// At rest, each species that is present has x = r - s/2, where s is the sum of all.
RunSetup rankedCompetitors(std::string_view rule = "x#' = x#*(#/100 - x# - s/2)") {
    return typed(linesForSpecies(rule) + linesForSpecies("x#(0) = 0.01") + "until 50\ns = 0" +
                 replaceAll(linesForSpecies(" + x#"), "\n", ""));
}

/// The m best of those up to `best` have s = (sum of their r)/(1 + m/2).
State restOfCompetitors(int best, int m) {
    const double total = m * (2 * best - m + 1) / 200.0 / (1 + m / 2.0);
    State state(100);
    for (int i = best - m + 1; i <= best; ++i) state[i - 1] = i / 100.0 - total / 2;
    return state;
}

auto hasState(const State& state) {
    return ::testing::Field(&Equilibrium::state,
                            ::testing::Pointwise(::testing::DoubleNear(1e-12), state));
}

TEST(LargeModels, ListWhereTheRunRestsAndSayWhatWasLeftOut) {
    for (const RunSetup& setup :
         {rankedCompetitors(), rankedCompetitors("x#(t+1) = x#*exp(#/100 - x# - s/2)")}) {
        Study study;
        EXPECT_EQ(study.answer(FateQuestion(setup))->kind, Fate::Kind::Rest);
        for (const Equilibria& found :
             {*study.answer(EquilibriaQuestion(setup)), findEquilibria(setup)}) {
            EXPECT_THAT(found.points, ::testing::Contains(hasState(State(100))));
            EXPECT_THAT(found.points,
                        ::testing::Contains(::testing::AllOf(
                            hasState(restOfCompetitors(100, 18)),
                            ::testing::Field(&Equilibrium::stability, Stability::Attracting))));
            EXPECT_FALSE(found.exhaustive);
            EXPECT_THAT(found.remark.value(), ::testing::HasSubstr("were not searched"));
        }
    }
}

TEST(LargeModels, ListWhereTheRunRestsThoughARemovedSpeciesCouldInvade) {
    RunSetup setup = rankedCompetitors();
    setup.events = {parseEvent("1: x100 = 0")};
    Study study;
    EXPECT_EQ(study.answer(FateQuestion(setup))->kind, Fate::Kind::Rest);
    EXPECT_THAT(study.answer(EquilibriaQuestion(setup))->points,
                ::testing::Contains(hasState(restOfCompetitors(99, 18))));
}

TEST(LargeModels, DoNotRestWhereTheyOnlyLinger) {
    const Fate fate = findFate(typed("x1' = (x1 - 1)*(2 - x1)/100; x1(0) = 1.00000001; until 5\n" +
                                     linesForSpecies("x#' = x#*(1 - x#); x#(0) = 1", 2)));
    EXPECT_EQ(fate.kind, Fate::Kind::Rest);
    EXPECT_THAT(fate.last[0], closeTo(2, 1e-4));
}

TEST(LargeModels, TellALimitCycleFromAClosedOrbit) {
    const std::string others =
        linesForSpecies("x#' = x#*(1 - x# - x1/10); x#(0) = 1", 3) + "x1(0) = 2; x2(0) = 1\n";
    const Fate limit = findFate(
        typed("x1' = x1*(1 - x1/4) - x1*x2/(1 + x1); x2' = x1*x2/(1 + x1) - x2/2\n" + others));
    EXPECT_EQ(limit.cycle.value().kind, Cycle::Kind::LimitCycle);
    EXPECT_THAT(limit.cycle.value().period, closeTo(18.4362940));  // SciPy, for the pair alone

    const Fate neutral = findFate(typed("x1' = x1*(1 - x2); x2' = x2*(x1 - 1)\n" + others));
    EXPECT_TRUE(!neutral.cycle || neutral.cycle->kind == Cycle::Kind::ClosedOrbit);
    EXPECT_NE(neutral.kind, Fate::Kind::Rest);
}

TEST(LargeModels, LeaveSmallOnesAllTheirSteps) {
    EXPECT_EQ(affordableSteps(*builtInModel("food-chain"), defaultFateSteps), defaultFateSteps);
}

}  // namespace
}  // namespace trophic::testing
