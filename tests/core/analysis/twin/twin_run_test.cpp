#include "core/analysis/twin/twin_run.h"

#include <numbers>

#include "core/analysis/twin/twin_trend.h"
#include "core/solve/simulation.h"
#include "tests/support/models.h"

namespace trophic::testing {
namespace {

using ::testing::ElementsAre;

/// Returns how many distances were resolved.
std::size_t expectDistances(const TwinRun& twin, const std::function<double(double)>& exact,
                            double tolerance) {
    std::size_t resolved = 0;
    for (std::size_t k = 0; k < twin.times.size() && !::testing::Test::HasFailure(); ++k) {
        if (std::isnan(twin.distances[k])) continue;
        EXPECT_THAT(twin.distances[k], closeTo(exact(twin.times[k]), tolerance)) << twin.times[k];
        ++resolved;
    }
    return resolved;
}

LyapunovExponent exponentForTwins(const RunSetup& setup) {
    return largestLyapunovExponent(setup, findFate(setup)).value();
}

TEST(TwinRun, GrowsAndFallsAtTheRateOfALinearFlow) {
    for (const double rate : {0.5, -2.0}) {
        RunSetup setup = typed("x' = a*x; a = 1; x(0) = 3; until 20");
        setup.parameters = {rate};
        const TwinRun twin = followTwin(setup);
        EXPECT_EQ(expectDistances(
                      twin, [&](double t) { return 3e-6 * std::exp(rate * t); }, 1e-5),
                  twin.times.size());
        EXPECT_FALSE(twin.partsAt);
    }
}

TEST(TwinRun, EndsWhereTheSolverNoLongerResolvesIt) {
    const RunSetup setup = builtIn("logistic");
    RunSetup longer = setup;
    longer.until = 100;
    const TwinRun twin = followTwin(longer);
    // The slope of Verhulst's curve by its start, times the shift of 10^-5.
    expectDistances(
        twin,
        [](double t) { return 1e-3 * std::exp(-t / 2) / std::pow(1 + 9 * std::exp(-t / 2), 2); },
        0.02);
    EXPECT_THAT(twin.unresolvedFrom.value(),
                ::testing::AllOf(::testing::Gt(20), ::testing::Lt(28)));

    const LyapunovExponent exponent = exponentForTwins(longer);
    EXPECT_THAT(trendOf(twin, exponent).value().at(20), closeTo(1e-3 * std::exp(-10), 0.05));
    EXPECT_THAT(describeForTwins(exponent, *setup.model).value(),
                ::testing::HasSubstr("halves in a time of 1.4."));
}

TEST(TwinRun, OfTheFullLogisticMapDoublesEachGeneration) {
    const RunSetup setup = typed("x(t+1) = 4*x*(1 - x); x(0) = 0.3; until 30");
    const TwinRun twin = followTwin(setup);
    const auto orbit = [](double start, double t) {
        return std::pow(std::sin(std::exp2(t) * std::asin(std::sqrt(start))), 2);
    };
    EXPECT_EQ(
        expectDistances(
            twin, [&](double t) { return std::abs(orbit(0.3000003, t) - orbit(0.3, t)); }, 1e-4),
        31);
    // The angles differ by 3.27e-7 times 2^t, which passes 0.02 at t = 15.9.
    EXPECT_THAT(twin.partsAt.value(), ::testing::AnyOf(16, 17, 18));
    const LyapunovExponent exponent = exponentForTwins(setup);
    EXPECT_NEAR(trendOf(twin, exponent).value().rate, std::numbers::ln2, 0.01);
    EXPECT_THAT(describeForTwins(exponent, *setup.model).value(), ::testing::StartsWith("Chaos"));
}

TEST(TwinRun, FollowsADelay) {
    // By the method of steps, x = 1 - t + (t - 1)^2/2 between 1 and 2.
    const TwinRun twin = followTwin(typed("x' = -x(t - 1); x(0) = 1; until 2"));
    const auto exact = [](double t) {
        return 1e-6 * std::abs(1 - t + std::pow(std::max(t - 1, 0.0), 2) / 2);
    };
    EXPECT_GT(expectDistances(twin, exact, 1e-3), 0.99 * static_cast<double>(twin.times.size()));
}

TEST(TwinRun, HasTheEventsOfItsRunAndIgnoresTheMethod) {
    RunSetup setup = typed("x' = a*x; a = 1; x(0) = 1; until 4");
    setup.method = Method::Euler;
    setup.step = 0.5;
    setup.events = {parseEvent("1.0001: x = x/2"), parseEvent("2: a = -1"),
                    parseEvent("3.0001: x = 5")};
    const TwinRun twin = followTwin(setup);
    expectDistances(
        twin, [](double t) { return (t < 1.0001 ? 1e-6 : 5e-7) * std::exp(2 - std::abs(t - 2)); },
        1e-5);
    EXPECT_NEAR(twin.unresolvedFrom.value(), 3, 0.01);
}

TEST(TwinRun, DoesNotPassOffMagnifiedRoundingAsDistance) {
    // The twins meet within rounding, and then the rule turns chaotic.
    RunSetup map = builtIn("ricker", {{"r", 1.5}});
    map.until = 400;
    map.events = {parseEvent("100: r = 3"), parseEvent("101: K = 90")};
    RunSetup flow = typed(
        "x' = 10*(y - x); y' = x*(r - z) - y; z' = x*y - 8/3*z; r = 5\n"
        "x(0) = 1; y(0) = 2; z(0) = 3; until 200");
    flow.events = {parseEvent("60: r = 28")};
    for (const RunSetup& setup : {map, flow}) {
        const TwinRun twin = followTwin(setup);
        EXPECT_LT(twin.unresolvedFrom.value(), 60);
        EXPECT_FALSE(twin.partsAt);
    }
}

TEST(TwinRun, OfLorenzsFlowPartsAndIsTheRunThatOtherPlotsShow) {
    const RunSetup setup = typed(
        "x' = 10*(y - x); y' = x*(28 - z) - y; z' = x*y - 8/3*z\n"
        "x(0) = -5; y(0) = -7; z(0) = 20; until 60");
    const TwinRun twin = followTwin(setup);
    EXPECT_TRUE(twin.partsAt);
    EXPECT_FALSE(twin.unresolvedFrom);
    EXPECT_EQ(twin.first.trajectory.at(60), simulate(setup).trajectory.at(60));
    // SciPy's DOP853 at a tolerance of 1e-13.
    EXPECT_THAT(addScaled(twin.second.trajectory.at(10), -1, twin.first.trajectory.at(10)),
                ElementsAre(closeTo(0.1629, 1e-2), closeTo(0.1646, 1e-2), closeTo(-0.1759, 1e-2)));
}

TEST(TwinRun, GoesOnPastTheEnd) {
    const TwinRun twin = followTwin(typed("x' = x/10; x(0) = 1; until 5"), 5);
    EXPECT_NEAR(twin.times.front(), 15, 0.01);
    EXPECT_EQ(twin.times.back(), 30);
    EXPECT_EQ(expectDistances(
                  twin, [](double t) { return 1e-6 * std::exp(t / 10); }, 1e-5),
              twin.times.size());
}

TEST(TwinStart, KeepsTotalsAndLeavesAbsentSpeciesOut) {
    const auto startOf = [](const RunSetup& setup) { return followTwin(setup).second.setup.start; };
    const State sir =
        startOf(typed("S' = -S*I/500; I' = S*I/500 - I; R' = I; S(0) = 990; I(0) = 10; R(0) = 0"));
    EXPECT_THAT(sir[0] + sir[1] + sir[2], closeTo(1000, 1e-15));
    EXPECT_THAT(sir[1], closeTo(10 - 1e-5, 1e-15));
    EXPECT_GT(sir[2], 0);

    RunSetup released = builtIn("lotka-volterra", {{"x", 2}, {"y", 0}});
    released.events = {parseEvent("1: y = 1")};
    EXPECT_THAT(startOf(released), ElementsAre(closeTo(2.000002, 1e-15), 0));
    EXPECT_FALSE(followTwin(builtIn("logistic", {{"x", 0}})).hasOwnStart());
}

TEST(TwinStart, MovesAZeroByAMillionthOfItsSwing) {
    const TwinRun circle = followTwin(typed("x' = y; y' = -x; x(0) = 0; y(0) = 5; until 20"));
    expectDistances(
        circle, [](double) { return 5e-6 * std::numbers::sqrt2; }, 1e-3);
    EXPECT_FALSE(circle.unresolvedFrom);
    // At rest there is no swing, and the twin shows that the rest is unstable.
    EXPECT_TRUE(followTwin(builtIn("van-der-pol", {{"x", 0}, {"y", 0}})).partsAt);
}

}  // namespace
}  // namespace trophic::testing
