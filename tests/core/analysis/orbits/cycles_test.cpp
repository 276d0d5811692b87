#include <numbers>

#include "core/analysis/orbits/cycle_search.h"
#include "core/analysis/sweep/sweep.h"
#include "tests/support/models.h"

namespace trophic::testing {
namespace {

using ::testing::HasSubstr;
using ::testing::IsEmpty;
using ::testing::Optional;

constexpr double fullTurn = 2 * std::numbers::pi;

/// Turns once in 2π, while the radius grows at a rate that is a formula of its square q.
std::string ringsWith(const std::string& growth, const std::string& rest = "m = 0") {
    return "q = x^2 + y^2; g = " + growth +
           "; x' = g*x - y; y' = g*y + x; x(0) = 0.05; y(0) = 0; " + rest;
}

std::vector<FoundCycle> allCyclesOf(const RunSetup& setup) {
    return findCycles(setup, findEquilibria(setup), findFate(setup));
}

Sweep cycleSweepOf(const RunSetup& setup, const std::string& name, Interval range) {
    return sweepParameter(setup, {setup.model->require(name).index, range, {}, 0});
}

TEST(CycleSearch, FindsEveryRingThoughTheRunRests) {
    const auto cycles = allCyclesOf(typed(ringsWith("-0.1*(q - 1)*(q - 2)*(q - 3)*(q - 4) + m")));
    // The multiplier is exp(2π · 2q g'(q)).
    const Vector slopes{0.6, -0.2, 0.2, -0.6};
    ASSERT_EQ(cycles.size(), 4U);
    for (std::size_t k = 0; k < cycles.size(); ++k) {
        const PeriodicOrbit& orbit = cycles[k].orbit;
        const auto square = static_cast<double>(k + 1);
        EXPECT_THAT(orbit.max[0], closeTo(std::sqrt(square)));
        EXPECT_THAT(orbit.period, closeTo(fullTurn));
        EXPECT_THAT(orbit.exponents.at(0).real(), closeTo(2 * fullTurn * square * slopes[k], 1e-5));
        EXPECT_EQ(orbit.isStable(), k % 2 == 1);
    }
}

TEST(CycleSearch, TellsApartTwoRingsThatAreAboutToMerge) {
    const auto cycles = allCyclesOf(typed(ringsWith("m - (q - 1)^2", "m = 0.0001")));
    ASSERT_EQ(cycles.size(), 2U);
    EXPECT_THAT(cycles[0].orbit.max[0], closeTo(std::sqrt(0.99)));
    EXPECT_THAT(cycles[1].orbit.max[0], closeTo(std::sqrt(1.01)));
    EXPECT_THAT(allCyclesOf(typed(ringsWith("m - (q - 1)^2", "m = -0.0001"))), IsEmpty());
}

TEST(CycleSearch, GivesTheMultipliersOfASaddleCycle) {
    const auto cycles = allCyclesOf(typed(ringsWith("0.2*(q - 1)", "z' = -0.5*z + q; z(0) = 1")));
    ASSERT_EQ(cycles.size(), 1U);
    ASSERT_EQ(cycles[0].orbit.exponents.size(), 2U);
    EXPECT_THAT(cycles[0].orbit.exponents[0].real(), closeTo(0.4 * fullTurn));
    EXPECT_THAT(cycles[0].orbit.exponents[1].real(), closeTo(-0.5 * fullTurn));
    EXPECT_THAT(cycles[0].orbit.min[2], closeTo(2));
}

TEST(CycleSearch, InventsNoneAroundCentersAndFoci) {
    for (const char* id :
         {"lotka-volterra", "logistic-prey", "competition", "self-limiting", "epidemic"})
        EXPECT_THAT(allCyclesOf(builtIn(id)), IsEmpty()) << id;
}

TEST(CycleBranches, HaveTheRadiiAndStabilityOfTheNormalForm) {
    const Sweep sweep = cycleSweepOf(typed(ringsWith("m + q - q^2")), "m", {-0.5, 0.5});
    EXPECT_EQ(sweep.bifurcations.at(0).onset, Bifurcation::Onset::Abrupt);
    ASSERT_EQ(sweep.cycleBranches.size(), 2U);
    for (const CycleBranch& branch : sweep.cycleBranches) {
        EXPECT_EQ(branch.isStable, std::pow(branch.points[1].cycle.max[0], 2) > 0.5);
        for (const auto& [value, cycle] : branch.points)
            EXPECT_NEAR(value + std::pow(cycle.max[0], 2) - std::pow(cycle.max[0], 4), 0, 2e-6);
    }
    EXPECT_FALSE(sweep.cycleBifurcations.at(0).isLostAbove);
    EXPECT_THAT(describe(sweep.cycleBifurcations[0], *typed(ringsWith("m")).model, 0),
                HasSubstr("Below it both are gone"));
}

TEST(CycleBranches, CloseAnIslandThatOnlyARunFinds) {
    RunSetup setup = typed(ringsWith("0.25 - m^2 - (q - 1)^2"));
    setup.start[0] = 2;
    const Sweep sweep = cycleSweepOf(setup, "m", {-1, 1});
    EXPECT_THAT(sweep.bifurcations, IsEmpty());
    ASSERT_EQ(sweep.cycleBifurcations.size(), 2U);
    EXPECT_THAT(sweep.cycleBifurcations[0].value, closeTo(-0.5));
    EXPECT_THAT(sweep.cycleBifurcations[1].value, closeTo(0.5));
    EXPECT_FALSE(sweep.unfinished);
}

TEST(CycleBranches, DoNotDependOnUnits) {
    // Holling and Tanner's model with prey in billions and time in seconds. The value is AUTO's.
    const Sweep sweep =
        cycleSweepOf(typed("N' = 1e-7*N*(1 - N/7e9 - 1.5e12*P/(N + 1e9)); P' = s*P*(1 - "
                           "0.5e12*P/N); s = 2e-8; N(0) = 3e9; P(0) = 0.001; until 1e9"),
                     "s", {0.5e-8, 4e-8});
    ASSERT_EQ(sweep.cycleBifurcations.size(), 1U);
    EXPECT_THAT(sweep.cycleBifurcations[0].value, closeTo(0.230674153e-7));
}

TEST(CycleBranches, KeepAConservedTotal) {
    // The third variable only takes up what the second loses.
    const Sweep sweep = cycleSweepOf(
        typed(ringsWith("m + q - q^2", "z' = -g*y - x; z(0) = 5; m = 0")), "m", {-0.5, 0.5});
    ASSERT_EQ(sweep.cycleBifurcations.size(), 1U);
    EXPECT_THAT(sweep.cycleBifurcations[0].value, closeTo(-0.25));
    EXPECT_THAT(sweep.cycleBifurcations[0].cycle.max[2], closeTo(5 + std::sqrt(0.5), 1e-5));
}

TEST(CycleBranches, GoOnWherePreyAreRarerThanRounding) {
    const Sweep sweep = cycleSweepOf(typed("f = 1 - exp(-x); x' = x*(1 - x/K) - f*y; y' = y*(0.5*f "
                                           "- 0.2); K = 3; x(0) = 1; y(0) = 1"),
                                     "K", {1, 30});
    EXPECT_FALSE(sweep.unfinished);
    EXPECT_THAT(sweep.cycleBranches.at(0).points.back().value, closeTo(30));
}

TEST(CycleBranches, BreakOnAnOriginThatHasNoEigenvalues) {
    const Sweep sweep = cycleSweepOf(typed("f = x*y/(x + y); x' = x*(1 - x) - a*f; y' = 0.8*f - "
                                           "0.5*y; a = 1.2; x(0) = 0.5; y(0) = 0.3"),
                                     "a", {1.5, 2.5});
    ASSERT_EQ(sweep.cycleBifurcations.size(), 1U);
    EXPECT_EQ(sweep.cycleBifurcations[0].type, CycleBifurcation::Type::Heteroclinic);
}

TEST(CycleBranches, KeepPopulationsFromTurningNegative) {
    const Sweep sweep = cycleSweepOf(builtIn("beddington", {{"r", 2.8}}), "a", {0.01, 0.2});
    ASSERT_FALSE(sweep.cycleBranches.empty());
    for (const CycleBranch& branch : sweep.cycleBranches) {
        for (const CyclePoint& point : branch.points) EXPECT_GE(point.cycle.min[1], 0);
    }
}

TEST(CycleBranches, SayWhereTheyAreUnfinished) {
    const Sweep sweep = cycleSweepOf(typed(ringsWith("m - q - max(x - 0.5, 0)")), "m", {-1, 1});
    ASSERT_THAT(sweep.unfinished, Optional(HasSubstr("meets a switch")));
    // The radius is √m, so that is at m = 0.25.
    EXPECT_NEAR(sweep.cycleBranches.at(0).points.back().value, 0.25, 2e-3);
}

TEST(CycleBranches, TellTheOnsetInThreeVariablesAndInMaps) {
    const auto onsetOf = [](const std::string& equations, Interval range) {
        return cycleSweepOf(typed(equations), "m", range).bifurcations.back().onset;
    };
    // On the center manifold z = q, so the cubic term is -1 + 2 or -1 + 0.5.
    EXPECT_EQ(onsetOf(ringsWith("m - q + 2*z", "z' = q - z; z(0) = 0; m = 0"), {-0.1, 0.1}),
              Bifurcation::Onset::Abrupt);
    EXPECT_EQ(onsetOf(ringsWith("m - q + 0.5*z", "z' = q - z; z(0) = 0; m = 0"), {-0.1, 0.1}),
              Bifurcation::Onset::Gradual);
    // The delayed logistic map, whose invariant circle grows out of the fixed point.
    EXPECT_EQ(
        onsetOf("x(t+1) = m*x*(1 - y); y(t+1) = x; m = 2; x(0) = 0.2; y(0) = 0.2", {1.5, 2.2}),
        Bifurcation::Onset::Gradual);
}

TEST(CycleBranches, FindTheWindowOfPeriodThree) {
    const Sweep sweep =
        cycleSweepOf(typed("x(t+1) = r*x*(1 - x); r = 3; x(0) = 0.2"), "r", {3.8, 3.845});
    ASSERT_EQ(sweep.cycleBifurcations.size(), 2U);
    EXPECT_EQ(sweep.cycleBifurcations[0].type, CycleBifurcation::Type::Fold);
    EXPECT_THAT(sweep.cycleBifurcations[0].value, closeTo(1 + std::sqrt(8.0), 1e-9));
    EXPECT_EQ(sweep.cycleBifurcations[1].type, CycleBifurcation::Type::PeriodDoubling);
}

TEST(CycleBranches, LeaveNothingForAPictureToSample) {
    const RunSetup setup = builtIn("rosenzweig-macarthur");
    const Sweep sweep =
        sweepParameter(setup, {.parameter = 1, .range = {0.5, 10}, .isForPicture = true});
    EXPECT_LE(std::ranges::count(sweep.samples, false, &LongRunSample::isOnBranch), 1);
}

}  // namespace
}  // namespace trophic::testing
