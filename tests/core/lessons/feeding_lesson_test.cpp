// The numbers that the lesson on Holling's discs states, which are SciPy's.
#include "core/analysis/cycles/fate.h"
#include "core/base/numbers.h"
#include "core/data/feeding/type_comparison.h"
#include "core/lessons/lesson.h"
#include "core/solve/simulation.h"
#include "tests/support/models.h"

namespace trophic::testing {
namespace {

const LessonStep& discStep(std::size_t number) {
    return std::ranges::find(builtInLessons(), "Holling’s discs", &Lesson::title)
        ->steps.at(number - 1);
}

void expectStated(const LessonStep& step, const std::string& before, double value, int digits) {
    EXPECT_THAT(step.text + step.question + step.answer,
                ::testing::HasSubstr(before + ' ' + formatRounded(value, digits)));
}

TEST(DiscLesson, BeginsWithTrialsThatFitEveryType) {
    const TypeComparison found = compareTypes(discStep(1).scenario.feeding);
    for (const RankedFit& fit : found.fits) {
        EXPECT_TRUE(fit.isPlausible);
        expectStated(discStep(1), ' ' + hollingTypeNames.name(fit.response.type) + " gives",
                     eatenInTrial(fit.response, found.design, 160), 2);
    }
}

TEST(DiscLesson, StatesTheHandlingTime) {
    const TypeComparison found = compareTypes(discStep(2).scenario.feeding);
    ASSERT_EQ(found.best, HollingType::II);
    const double handling = found.of(found.best).response.handlingTime;
    expectStated(discStep(2), "time is", handling, 2);
    expectStated(discStep(2), "or", 60 * handling, 2);
    expectStated(discStep(2), "about", 1 / handling, 2);
}

TEST(DiscLesson, StatesWhatDepletionDoesToTheAttackRate) {
    FeedingExperiment experiment = discStep(3).scenario.feeding;
    for (const char* word : {"from", "to"}) {
        const TypeComparison found = compareTypes(experiment);
        expectStated(discStep(3), word, found.of(found.best).response.attackRate, 2);
        experiment.preyReplaced = false;
    }
}

TEST(DiscLesson, FollowsSingleTrialsWithTheFittedValues) {
    for (const std::size_t number : {1U, 2U, 3U}) {
        const Scenario& scenario = discStep(number).scenario;
        const TypeComparison found = compareTypes(scenario.feeding);
        const FunctionalResponse fitted = found.of(found.best).response;
        const auto value = [&](const char* name) {
            return scenario.run.value(scenario.model().require(name));
        };
        EXPECT_EQ(value("a"), roundToDigits(fitted.attackRate, 4));
        if (number == 1) continue;
        EXPECT_EQ(value("h"), roundToDigits(fitted.handlingTime, 4));
    }
    const double left = simulate(discStep(3).scenario.run).trajectory.at(1, 0);
    expectStated(discStep(3), "leave", left, 2);
    for (const FeedingTrial& trial : discStep(3).scenario.feeding.trials)
        EXPECT_TRUE(trial.offered != 10.0 || 10 - *trial.eaten < left);
}

TEST(DiscLesson, EndsWithTheFittedPredatorAndItsHopfPoint) {
    RunSetup run = discStep(4).scenario.run;
    const auto value = [&](const char* name) { return run.value(run.model->require(name)); };
    const FunctionalResponse fitted =
        compareTypes(discStep(4).scenario.feeding).of(HollingType::II).response;
    const double a = value("a");
    const double h = value("h");
    EXPECT_EQ(a, roundToDigits(fitted.attackRate, 4));
    EXPECT_EQ(h, roundToDigits(fitted.handlingTime, 4));
    const double preyAtRest = value("m") / (a * (value("e") - value("m") * h));
    expectStated(discStep(4), "K =", 2 * preyAtRest + 1 / (a * h), 4);

    run.set(run.model->require("K"), 300);
    run.set(run.model->require("h"), 0);
    EXPECT_EQ(findFate(run).kind, Fate::Kind::Rest);
}

}  // namespace
}  // namespace trophic::testing
