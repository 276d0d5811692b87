#include "core/analysis/outcomes/outcome_map.h"

#include <numbers>

#include "tests/support/models.h"

namespace trophic::testing {
namespace {

using ::testing::ElementsAre;

OutcomeMapRequest mapRequestOf(const RunSetup& setup, const std::string& across,
                               const std::string& up, const Window& window) {
    return {{{setup.model->require(across).index, setup.model->require(up).index}, window}};
}

/// At all places of a lattice that are not within a hundredth of the plane from a border.
void expectOutcomes(const RunSetup& setup, const OutcomeMapRequest& request,
                    const std::function<std::string(double, double)>& expected) {
    const OutcomeMap map = mapOutcomes(setup, request);
    EXPECT_FALSE(map.remark);
    const auto expectedAt = [&](double across, double up) {
        const PlanePoint place = request.plane.at({across, up});
        return expected(place.x, place.y);
    };
    for (int k = 0; k < 40 * 40; ++k) {
        const int row = k / 40;
        const double across = (k % 40 + 0.5) / 40;
        const double up = (row + 0.5) / 40;
        const std::string words = expectedAt(across, up);
        const bool isClear = std::ranges::all_of(std::array{-0.01, 0.01}, [&](double off) {
            return expectedAt(across + off, up) == words && expectedAt(across, up + off) == words;
        });
        if (!isClear) continue;
        const Outcome* found = map.outcomeAt(request.plane.at({across, up}));
        ASSERT_NE(found, nullptr);
        ASSERT_EQ(headline(*found, *setup.model), words) << across << ", " << up;
    }
}

TEST(OutcomeMap, HasTheFourRegionsOfCompetition) {
    const RunSetup setup = builtIn("competition");
    expectOutcomes(setup, mapRequestOf(setup, "b21", "b12", {{0, 2.5}, {0, 2.5}}),
                   [](double b21, double b12) {
                       if (b21 < 0.8)
                           return b12 < 1.25 ? "Steady coexistence" : "Species 1 dies out";
                       return b12 < 1.25 ? "Species 2 dies out" : "Depends on the start";
                   });
}

TEST(OutcomeMap, FollowsTheThresholdsOfEnrichment) {
    const RunSetup setup = builtIn("rosenzweig-macarthur");
    const OutcomeMapRequest request = mapRequestOf(setup, "K", "C", {{0.2, 12}, {0, 1}});
    const auto preyAt = [](double death) { return death / (0.6 - death); };
    expectOutcomes(setup, request, [&](double capacity, double death) {
        if (death >= 0.6 || capacity < preyAt(death)) return "Predators die out";
        return capacity < 1 + 2 * preyAt(death) ? "Steady coexistence" : "Cycles";
    });
    const OutcomeMap map = mapOutcomes(setup, {request.plane, {}, false});
    ASSERT_EQ(map.curves.size(), 2U);
    for (const BifurcationCurve& curve : map.curves) {
        const bool isHopf = curve.type == BifurcationCurve::Type::Hopf;
        for (const auto& [point, attracts, isBorder, state] : curve.points)
            EXPECT_THAT(point.x, closeTo(isHopf ? 1 + 2 * preyAt(point.y) : preyAt(point.y), 1e-4));
    }
}

TEST(OutcomeMap, SeesACycleBesideAStableEquilibrium) {
    const RunSetup setup = typed(
        "q = x^2 + y^2; g = m + a*q - q^2; x' = g*x - y; y' = g*y + x; m = 0; a = 1; x(0) = 0.1; "
        "y(0) = 0");
    expectOutcomes(setup, mapRequestOf(setup, "m", "a", {{-0.5, 0.3}, {-1, 1.2}}),
                   [](double m, double a) {
                       if (m > 0) return "Cycles";
                       return a > 0 && m > -a * a / 4 ? "Depends on the start" : "Steady state";
                   });
}

TEST(OutcomeMap, SeesThatAHarvestedHerdCanCollapse) {
    const RunSetup setup = typed("N' = r*N*(1 - N/1000) - H; r = 0.5; H = 50; N(0) = 900");
    expectOutcomes(setup, mapRequestOf(setup, "H", "r", {{1, 200}, {0.1, 1}}),
                   [](double harvest, double growth) {
                       return harvest < 250 * growth ? "Depends on the start"
                                                     : "N dies out, falling below 0";
                   });
}

TEST(OutcomeMap, LeavesCyclesBetweenTheDoublingsAndChaos) {
    const RunSetup setup = builtIn("ricker");
    const OutcomeMap map = mapOutcomes(setup, mapRequestOf(setup, "r", "K", {{0.1, 3}, {50, 150}}));
    for (const double capacity : {60, 100, 140})
        EXPECT_EQ(headline(*map.outcomeAt({2.62, capacity}), *setup.model), "Cycles");
}

TEST(OutcomeMap, TakesEverLongerReignsForNoCycle) {
    const RunSetup setup = typed(
        "x' = x*(1 - x - a*y - b*z); y' = y*(1 - b*x - y - a*z); z' = z*(1 - a*x - b*y - z); a = "
        "0.135; b = 1.94; x(0) = 0.3; y(0) = 0.2; z(0) = 0.1");
    EXPECT_EQ(headline(findOutcome(setup).outcome, *setup.model), "Not settled");
}

TEST(OutcomeMap, FollowsAHopfCurveWithADelay) {
    const RunSetup setup = builtIn("hutchinson");
    const OutcomeMap map = mapOutcomes(
        setup, {mapRequestOf(setup, "tau", "A", {{0.5, 3}, {0.5, 2}}).plane, {}, false});
    ASSERT_EQ(map.curves.size(), 1U);
    EXPECT_TRUE(map.curves[0].isFinished());
    for (const auto& [point, attracts, isBorder, state] : map.curves[0].points)
        EXPECT_THAT(point.x * point.y, closeTo(std::numbers::pi / 2, 1e-4));
}

TEST(OutcomeMap, NamesChaosAndCountsTheWaysToRest) {
    const auto wordsFor = [](const RunSetup& setup) {
        return alternativesOf(findOutcome(setup).outcome, *setup.model);
    };
    EXPECT_THAT(wordsFor(builtIn("ricker", {{"r", 3}})), ElementsAre("Chaos"));
    EXPECT_THAT(wordsFor(builtIn("ricker", {{"r", 2.6}})), ElementsAre("Cycles"));
    EXPECT_THAT(wordsFor(builtIn("food-chain")), ElementsAre("Chaos"));
    EXPECT_THAT(wordsFor(builtIn("epidemic", {{"C", 0.01}})), ElementsAre("Infected die out"));
    EXPECT_THAT(wordsFor(builtIn("budworm")), ElementsAre("Steady state, in 2 ways"));
    EXPECT_THAT(wordsFor(builtIn("lotka-volterra")), ElementsAre("Cycles of any size"));
    EXPECT_THAT(wordsFor(builtIn("mutualism", {{"b12", 2}, {"b21", 2}})),
                ElementsAre("Unbounded or undefined"));
}

TEST(OutcomeMap, IsColoredBeforeItsCurvesAreKnownAndCanBeStopped) {
    const RunSetup setup = builtIn("competition");
    const OutcomeMapRequest request = mapRequestOf(setup, "b21", "b12", {{0, 2.5}, {0, 2.5}});
    std::stop_source source;
    const OutcomeMap map =
        mapOutcomes(setup, request, source.get_token(), [&](const OutcomeMap& soFar) {
            EXPECT_EQ(soFar.areas.size(), 4U);
            EXPECT_TRUE(soFar.curves.empty());
            source.request_stop();
        });
    EXPECT_LT(map.progress, 1);
    EXPECT_THAT(
        [&] {
            mapOutcomes(setup, mapRequestOf(setup, "K1", "K1", {{1, 2}, {1, 2}}));
        },
        refusedWith("two different"));
}

}  // namespace
}  // namespace trophic::testing
