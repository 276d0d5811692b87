// Expected values are SciPy's: least_squares on solve_ivp, and brentq on the profiles.
#include <random>

#include "core/data/feeding/feeding_table.h"
#include "core/data/feeding/feeding_words.h"
#include "core/data/feeding/population_model.h"
#include "core/solve/simulation.h"
#include "tests/support/models.h"

namespace trophic::testing {
namespace {

using ::testing::Contains;
using ::testing::HasSubstr;
using ::testing::IsEmpty;

/// The trials are shared out evenly among the numbers offered.
FeedingExperiment trialsOf(const std::vector<double>& offered, const std::vector<double>& eaten,
                           bool replaced = true) {
    FeedingExperiment experiment{.preyReplaced = replaced};
    experiment.trials.reserve(eaten.size());
    for (std::size_t i = 0; i < eaten.size(); ++i)
        experiment.trials.push_back({offered[i * offered.size() / eaten.size()], eaten[i]});
    return experiment;
}

auto spans(double low, double high) {
    return ::testing::FieldsAre(closeTo(low, 1e-4), closeTo(high, 1e-4));
}

TEST(FeedingCurve, WithoutReplacementSolvesTheDepletion) {
    const auto eaten = [](FunctionalResponse response, double duration, double offered) {
        return eatenInTrial(response, {duration, false}, offered);
    };
    EXPECT_THAT(eaten({HollingType::I, 0.7}, 2, 30), closeTo(22.602091081751187, 1e-10));
    EXPECT_THAT(eaten({HollingType::II, 0.7, 0.05}, 2, 30), closeTo(16.7187466857944, 1e-10));
    EXPECT_THAT(eaten({HollingType::II, 0.01, 0.05}, 2, 30), closeTo(0.5854309611174848, 1e-10));
    EXPECT_THAT(eaten({HollingType::III, 0.03, 0.05}, 2, 30), closeTo(15.67700905599226, 1e-10));
    EXPECT_THAT(eaten({HollingType::III, 0.03, 0}, 2, 30), closeTo(135.0 / 7, 1e-10));
    // The argument of Lambert's function would be exp(8809).
    EXPECT_THAT(eaten({HollingType::II, 50, 0.5}, 24, 400), closeTo(47.99488724613013, 1e-10));
    EXPECT_EQ(eaten({HollingType::II, 1e6, 0.01}, 1, 5), 5);
    EXPECT_EQ(eaten({HollingType::II, 1, 1}, 1, 0), 0);
}

TEST(TypeComparison, FitsADiscExperiment) {
    const TypeComparison found = compareTypes(exampleFeedingExperiment());
    EXPECT_EQ(found.best, HollingType::II);
    const auto& [first, second, third] = found.fits;
    EXPECT_THAT(first.response.attackRate, closeTo(0.1773382173));
    EXPECT_THAT(first.attackRates, spans(0.132308149, 0.222368286));
    EXPECT_THAT(second.response.attackRate, closeTo(0.6535354726));
    EXPECT_THAT(second.response.handlingTime, closeTo(0.0331765596));
    EXPECT_THAT(second.attackRates, spans(0.529946531, 0.810020583));
    EXPECT_THAT(*second.handlingTimes, spans(0.0281265695, 0.0384310831));
    EXPECT_THAT(third.response.attackRate, closeTo(0.0344084966));
    EXPECT_THAT(first.aicc, closeTo(65.00768333));
    EXPECT_THAT(second.aicc, closeTo(22.57732260));
    EXPECT_THAT(third.aicc, closeTo(32.12124067));
    EXPECT_THAT(verdictOn(found), HasSubstr("Type II fits clearly best"));
    EXPECT_THAT(warningsOn(found), IsEmpty());
}

TEST(TypeComparison, UsesRogersEquationWherePreyRanDown) {
    const TypeComparison found = compareTypes(
        trialsOf({5, 10, 20, 40, 60, 100},
                 {4, 4, 4, 8, 8, 7, 13, 14, 12, 18, 17, 18, 18, 20, 20, 22, 20, 21}, false));
    const auto& [first, second, third] = found.fits;
    EXPECT_THAT(first.response.attackRate, closeTo(0.321492259));
    EXPECT_THAT(second.response.attackRate, closeTo(2.2867506497));
    EXPECT_THAT(second.response.handlingTime, closeTo(0.0426514261));
    EXPECT_THAT(second.attackRates, spans(1.90314041, 2.79917188));
    EXPECT_THAT(third.response.attackRate, closeTo(0.3337842109));
    EXPECT_THAT(*third.handlingTimes, spans(0.0473577091, 0.0528294554));
}

TEST(TypeComparison, GivesItsValuesInTheUnitOfTheTrialsLength) {
    FeedingExperiment experiment = exampleFeedingExperiment();
    experiment.duration = 60;
    const FunctionalResponse found = compareTypes(experiment).of(HollingType::II).response;
    EXPECT_THAT(found.attackRate, closeTo(0.6535354726 / 60));
    EXPECT_THAT(found.handlingTime, closeTo(0.0331765596 * 60));
}

TEST(TypeComparison, FindsASigmoidResponse) {
    const TypeComparison found =
        compareTypes(trialsOf({2, 4, 8, 12, 16, 24, 32, 64}, {0, 2, 5, 10, 13, 18, 21, 24}));
    EXPECT_EQ(found.best, HollingType::III);
    EXPECT_THAT(found.of(found.best).response.attackRate, closeTo(0.1072260387));
    EXPECT_THAT(found.of(found.best).response.handlingTime, closeTo(0.0391514893));
}

TEST(TypeComparison, StopsTheHandlingTimeAtZeroAndStillBoundsIt) {
    const TypeComparison found =
        compareTypes(trialsOf({5, 10, 20, 30, 40, 50, 60, 80}, {2, 3, 6, 10, 13, 17, 20, 28}));
    EXPECT_EQ(found.best, HollingType::I);
    EXPECT_EQ(found.of(HollingType::II).response.handlingTime, 0);
    EXPECT_THAT(*found.of(HollingType::II).handlingTimes, spans(0, 0.00937456742));
    EXPECT_THAT(verdictOn(found), HasSubstr("handling time of up to 0.0094"));
}

TEST(TypeComparison, SaysWhenTheTypesCannotBeToldApart) {
    EXPECT_THAT(verdictOn(compareTypes(trialsOf({5, 10, 20}, {2, 2, 3, 5, 6, 5, 8, 8, 10}))),
                HasSubstr("cannot tell types I, II and III apart"));
    // Five trials give type I a long lead in AICc, however plainly they bend.
    const TypeComparison few = compareTypes(trialsOf({5, 10, 20, 40, 80}, {4, 5, 11, 12, 19}));
    ASSERT_GT(few.of(HollingType::II).behindBest, 4);
    EXPECT_THAT(verdictOn(few), HasSubstr("cannot tell"));
    EXPECT_THAT(warningsOn(few), Contains(HasSubstr("So few trials")));
}

TEST(TypeComparison, PrefersTheSimplerOfTwoExactFits) {
    const TypeComparison found = compareTypes(trialsOf({2, 4, 6, 8, 10, 12}, {1, 2, 3, 4, 5, 6}));
    EXPECT_EQ(found.best, HollingType::I);
    EXPECT_THAT(found.of(found.best).response.attackRate, closeTo(0.5));
}

TEST(TypeComparison, GivesNoAttackRateThatTheCountsDoNotBound) {
    const TypeComparison full = compareTypes(trialsOf({20, 40, 80}, {11, 10, 10, 10, 9, 10}));
    EXPECT_TRUE(full.of(HollingType::II).attackRateIsEndless);
    EXPECT_THAT(full.of(HollingType::II).response.handlingTime, closeTo(0.1));
    EXPECT_THAT(warningsOn(full), Contains(HasSubstr("no upper limit")));
    const TypeComparison bare = compareTypes(trialsOf({2, 4, 8}, {2, 2, 4, 4, 8, 8}, false));
    EXPECT_TRUE(bare.of(bare.best).attackRateIsEndless);
    EXPECT_THAT(warningsOn(bare), Contains(HasSubstr("ran out")));
}

TEST(TypeComparison, WarnsOfAShapeThatNoTypeHas) {
    EXPECT_THAT(
        warningsOn(compareTypes(trialsOf({5, 10, 20, 40, 80}, {3, 4, 9, 8, 16, 15, 9, 10, 3, 4}))),
        Contains(HasSubstr("None of the three")));
}

TEST(TypeComparison, HasIntervalsThatHoldForPoissonCounts) {
    constexpr int experiments = 400;
    std::mt19937 random(1959);
    for (const FunctionalResponse truth :
         {FunctionalResponse{HollingType::II, 0.6, 0.03}, {HollingType::II, 0.3, 0}}) {
        int attackHeld = 0;
        int handlingHeld = 0;
        for (int i = 0; i < experiments; ++i) {
            std::vector<FeedingTrial> trials(18);
            for (std::size_t k = 0; k < trials.size(); ++k) {
                const double offered = 5 << (k / 3);
                trials[k] = {offered, std::poisson_distribution(truth.rateAmong(offered))(random)};
            }
            const ResponseFit fit = fitResponse(truth.type, groupTrials(trials), {});
            attackHeld += fit.attackRates.contains(truth.attackRate) ? 1 : 0;
            handlingHeld += fit.handlingTimes->contains(truth.handlingTime) ? 1 : 0;
        }
        EXPECT_GE(std::min(attackHeld, handlingHeld), 0.88 * experiments);
    }
}

TEST(TypeComparison, NamesWhatStandsInTheWay) {
    const auto comparing = [](const FeedingExperiment& experiment) {
        return [experiment] { compareTypes(experiment); };
    };
    EXPECT_THAT(comparing(trialsOf({0, 2, 4, 8, 16}, {0, 1, 2, 3, 4})),
                refusedWith("at least 5 trials"));
    EXPECT_THAT(comparing(trialsOf({4, 8}, {1, 2, 2, 3, 4, 4})), refusedWith("3 different"));
    EXPECT_THAT(comparing(trialsOf({2, 4, 8}, {0, 0, 0, 0, 0, 0})), refusedWith("Nothing was"));
    EXPECT_THAT(comparing(trialsOf({2, 4, 8}, {1, -1, 2, 2, 3, 3})), refusedWith("negative"));
    EXPECT_THAT(comparing(trialsOf({2, 4, 8}, {1, 3, 2, 2, 3, 3}, false)),
                refusedWith("Trial 2: Of 2 prey offered, 3 were"));
    EXPECT_NO_THROW(comparing(trialsOf({2, 4, 8}, {1, 3, 2, 2, 3, 3}))());
}

TEST(FeedingModel, FeedsAsFittedAndSettlesWithBothSpecies) {
    for (const FunctionalResponse response : {FunctionalResponse{HollingType::I, 0.25},
                                              {HollingType::II, 0.6535, 0.03318},
                                              {HollingType::II, 2e-5, 0},
                                              {HollingType::II, 400, 3},
                                              {HollingType::III, 0.0344, 0.0448}}) {
        const RunSetup setup{ModelRef(populationModelWith(response, 160))};
        const auto value = [&](const char* name) {
            return setup.value(setup.model->require(name));
        };
        EXPECT_EQ(value("a"), response.attackRate);
        // At rest the predators' gain just meets their deaths.
        const State end = simulate(setup).trajectory.at(setup.until);
        EXPECT_THAT(value("e") * response.rateAmong(end[0]), closeTo(value("m"), 0.01));
    }
}

}  // namespace
}  // namespace trophic::testing
