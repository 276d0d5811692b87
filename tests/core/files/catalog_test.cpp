#include "core/solve/simulation.h"
#include "tests/support/models.h"

namespace trophic::testing {
namespace {

State settledState(RunSetup setup, double time = 3000) {
    setup.until = time;
    return simulate(setup).trajectory.at(time);
}

TEST(Catalog, GivesEveryModelItsWordsAndRanges) {
    for (const ModelDefinition& definition : builtInModels()) {
        SCOPED_TRACE(definition.id);
        EXPECT_THAT((std::array{definition.title, definition.topic, definition.description,
                                definition.source}),
                    ::testing::Each(::testing::Not(::testing::IsEmpty())));
        const Model model(definition);
        for (const QuantityId id : model.quantities()) {
            const Quantity& quantity = model.quantity(id);
            EXPECT_NE(quantity.label, "") << quantity.name;
            EXPECT_TRUE(quantity.range.low <= quantity.value &&
                        quantity.value <= quantity.range.high)
                << quantity.name;
        }
    }
}

TEST(Catalog, RunsEveryModelAtBothEndsOfEverySlider) {
    for (const ModelDefinition& definition : builtInModels()) {
        const ModelRef model(definition);
        for (const QuantityId id : model->quantities()) {
            for (const double value :
                 {model->quantity(id).range.low, model->quantity(id).range.high}) {
                SCOPED_TRACE(definition.id + ": " + model->quantity(id).name + " = " +
                             std::to_string(value));
                RunSetup setup(model);
                setup.set(id, value);
                const auto run = simulate(setup);
                if (run.trouble) {
                    EXPECT_THAT(run.trouble->kind,
                                ::testing::AnyOf(Trouble::Kind::Unbounded, Trouble::Kind::Overflow))
                        << *describeTrouble(run);
                    continue;
                }
                for (std::size_t i = 0; i < model->dimension(); ++i) {
                    const Interval values = run.trajectory.extent(i, run.trajectory.span());
                    EXPECT_TRUE(std::isfinite(values.width()));
                    EXPECT_TRUE(values.low >= 0 || !model->variables()[i].population) << values.low;
                }
            }
        }
    }
}

TEST(Catalog, LogisticFollowsVerhulstsCurve) {
    EXPECT_THAT(simulate(builtIn("logistic")).trajectory.at(7, 0),
                closeTo(100 / (1 + 9 * std::exp(-3.5))));
}

TEST(Catalog, LogisticPreySpiralsIntoItsFocus) {
    EXPECT_THAT(settledState(builtIn("logistic-prey")),
                ::testing::ElementsAre(closeTo(50), closeTo(47.5)));
}

TEST(Catalog, OnlyASwitchingPredatorLeavesBothPreyAlive) {
    EXPECT_LT(settledState(builtIn("two-prey-switching", {{"n", 0}}))[1], 1e-20);
    EXPECT_THAT(settledState(builtIn("two-prey-switching")), ::testing::Each(::testing::Gt(1)));
}

TEST(Catalog, PredatorsInvadeOnlyAboveACapacityOfOne) {
    EXPECT_LT(settledState(builtIn("rosenzweig-macarthur", {{"K", 0.9}}))[1], 1e-15);
    EXPECT_THAT(settledState(builtIn("rosenzweig-macarthur", {{"K", 2}})),
                ::testing::Each(closeTo(1)));
}

TEST(Catalog, CompetitionReachesAllFourOutcomes) {
    using ::testing::ElementsAre;
    const auto gone = ::testing::Lt(1e-9);
    EXPECT_THAT(settledState(builtIn("competition")),
                ElementsAre(closeTo(520.0 / 7), closeTo(300.0 / 7)));
    EXPECT_THAT(settledState(builtIn("competition", {{"b21", 2}})),
                ElementsAre(closeTo(100), gone));
    EXPECT_THAT(settledState(builtIn("competition", {{"b12", 2}})), ElementsAre(gone, closeTo(80)));
    EXPECT_THAT(settledState(builtIn("competition", {{"b12", 2}, {"b21", 2}, {"N1", 90}})),
                ElementsAre(closeTo(100), gone));
    EXPECT_THAT(settledState(builtIn("competition", {{"b12", 2}, {"b21", 2}, {"N2", 90}})),
                ElementsAre(gone, closeTo(80)));
}

TEST(Catalog, RickersTwoCycleHasTheCapacityAsItsMean) {
    const Trajectory path = simulate(builtIn("ricker")).trajectory;
    EXPECT_GT(std::abs(path.at(50, 0) - path.at(49, 0)), 100);
    EXPECT_THAT(settledState(builtIn("ricker"), 300)[0] + settledState(builtIn("ricker"), 301)[0],
                closeTo(200));
}

TEST(Catalog, BudwormsStayRareOrBreakOutByTheirStart) {
    // With A = 0.5 and K = 10, the equilibria are the roots of (x - 2)(x^2 - 8x + 5).
    EXPECT_THAT(settledState(builtIn("budworm", {{"x", 1.99}}))[0], closeTo(4 - std::sqrt(11)));
    EXPECT_THAT(settledState(builtIn("budworm", {{"x", 2.01}}))[0], closeTo(4 + std::sqrt(11)));
}

TEST(Catalog, StrongMutualismBlowsUp) {
    const auto run = simulate(builtIn("mutualism", {{"b12", 1.5}, {"b21", 1.5}}));
    EXPECT_THAT(describeTrouble(run), ::testing::Optional(::testing::HasSubstr("without bound")));
}

TEST(Catalog, AnEpidemicObeysTheFinalSizeRelation) {
    const double left = settledState(builtIn("epidemic"))[0];
    EXPECT_THAT(300 * std::log(990 / left), closeTo(1000 - left));
}

TEST(Catalog, VanDerPolWithoutNonlinearityIsACircle) {
    EXPECT_THAT(simulate(builtIn("van-der-pol", {{"mu", 0}})).trajectory.at(50),
                ::testing::ElementsAre(closeTo(0.5 * std::cos(50)), closeTo(0.5 * std::sin(50))));
}

}  // namespace
}  // namespace trophic::testing
