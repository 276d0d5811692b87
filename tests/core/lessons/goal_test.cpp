#include "core/lessons/lesson.h"
#include "core/study/study.h"
#include "tests/support/models.h"

namespace trophic::testing {
namespace {

using ::testing::HasSubstr;

const LessonStep& builtInStep(int lesson, int step) {
    return builtInLessons().at(lesson - 1).steps.at(step - 1);
}

Attempt attemptAt(const LessonStep& step, const std::function<void(Scenario&)>& change) {
    Scenario scenario = step.scenario;
    change(scenario);
    return *Study().answer(GoalQuestion(step.goal.value(), scenario, step.scenario));
}

Attempt attemptWith(const LessonStep& step, const std::map<std::string, double>& values) {
    return attemptAt(step, [&](Scenario& scenario) {
        for (const auto& [name, value] : values)
            scenario.set(scenario.model().require(name), value);
    });
}

/// Values of one slider, among which are both of its ends. Which are right follows from the
/// thresholds that the lessons state.
struct SliderTrials {
    int lesson = 0;
    int step = 0;
    std::string slider;
    std::vector<double> right;
    std::vector<double> wrong;
};

void PrintTo(const SliderTrials& trials, std::ostream* out) {
    *out << trials.lesson << '.' << trials.step << ' ' << trials.slider;
}

const std::vector<SliderTrials> sliderTrials{
    {1, 3, "K", {148, 150}, {10, 140, 160, 200}},
    {1, 3, "x", {}, {0, 150, 200}},
    {1, 3, "A", {}, {0, 2}},
    {2, 3, "x", {}, {0, 1, 8}},
    {2, 3, "y", {}, {0, 1, 6}},
    {5, 3, "L", {95, 100, 105}, {0, 85, 120, 135}},
    {5, 4, "L", {1, 10, 12}, {0, 15, 135}},
    {6, 3, "H", {2.05, 3}, {0, 1.95, 2}},
    {7, 2, "K", {1.1, 2.9}, {0.2, 0.95, 3.1, 12}},
    {8, 2, "n", {1, 5}, {0}},
    {9, 1, "mu", {0.02, 0.14, 10}, {0}},
    {10, 2, "N2", {40, 200}, {0, 5}},
    {10, 2, "N1", {1}, {0, 200}},
    // At 2 the nullclines are parallel, and both species grow exponentially.
    {10, 3, "b12", {2}, {0, 1.9}},
    {13, 1, "A", {0.55}, {0, 1.5}},
    {13, 2, "A", {}, {0, 0.55, 5}},
    {14, 2, "A", {0.1, 0.8}, {0, 0.9, 2}},
    {14, 2, "tau", {}, {0, 1, 3}},
    {14, 4, "tau", {1.7, 4}, {0, 1.4}},
    {15, 3, "z", {1, 60}, {0}},
    {15, 4, "K", {2000, 3000}, {100, 1800}},
    {15, 5, "H", {0.43, 0.46}, {0, 0.41, 0.47, 1}},
    {16, 3, "K", {3}, {0.5, 20}},
    {17, 2, "r", {2.05, 2.6}, {1, 1.95, 3, 3.5}},
    {17, 3, "r", {2.54, 2.65}, {1, 2.52, 2.66, 3.15, 3.5}},
    {17, 5, "r", {2.8, 3, 3.5}, {1, 2.68, 3.15}},
    {17, 7, "r", {3.11, 3.15}, {1, 2.6, 3.05, 3.5}},
    {18, 2, "x", {2.1, 12}, {0, 1.9}},
    {18, 3, "A", {0.57, 0.8}, {0.1, 0.55}},
    {18, 6, "A", {0.1, 0.35}, {0.39, 0.8}},
    {18, 7, "K", {1, 5.1}, {5.3, 20}},
};

class EveryGoal : public ::testing::TestWithParam<SliderTrials> {};
INSTANTIATE_TEST_SUITE_P(BuiltIn, EveryGoal, ::testing::ValuesIn(sliderTrials));

TEST_P(EveryGoal, TakesRightAnswersAndGivesWrongOnesAHint) {
    const SliderTrials& trials = GetParam();
    const LessonStep& step = builtInStep(trials.lesson, trials.step);
    const QuantityId slider = step.scenario.model().require(trials.slider);
    std::set<double> untried{step.scenario.range(slider).low, step.scenario.range(slider).high};
    for (const double value : trials.right) {
        EXPECT_TRUE(attemptWith(step, {{trials.slider, value}}).reached) << value;
        untried.erase(value);
    }
    for (const double value : trials.wrong) {
        const Attempt attempt = attemptWith(step, {{trials.slider, value}});
        EXPECT_FALSE(attempt.reached) << value;
        EXPECT_EQ(attempt.hint.empty(), value == step.scenario.run.value(slider)) << value;
        untried.erase(value);
    }
    EXPECT_THAT(untried, ::testing::IsEmpty());
}

TEST(Goals, AreNotMetWhereNothingSettles) {
    for (const double start : {10.0, 150.0}) {
        const Attempt still = attemptWith(builtInStep(1, 3), {{"K", 150}, {"A", 0}, {"x", start}});
        EXPECT_FALSE(still.reached);
        EXPECT_THAT(still.hint, HasSubstr("no growth"));
    }
    EXPECT_FALSE(attemptWith(builtInStep(1, 3), {{"K", 150}, {"x", 0}}).reached);
    // Far from settled at the end time.
    EXPECT_TRUE(attemptWith(builtInStep(1, 3), {{"K", 150}, {"A", 0.02}}).reached);
}

TEST(Goals, CountAStartThatAClickHasPlaced) {
    const auto clickAt = [](const State& start) {
        return attemptAt(builtInStep(2, 3), [&](Scenario& scenario) {
            scenario.extraStarts = {{2, 2}, start};
        });
    };
    EXPECT_TRUE(clickAt({1.03, 0.98}).reached);
    EXPECT_FALSE(clickAt({0, 0}).reached);
    EXPECT_THAT(clickAt({1.5, 1}).hint, HasSubstr("smaller the orbit"));
}

TEST(Goals, DoNotTakeEqualClosedOrbitsForOneCycle) {
    EXPECT_FALSE(attemptAt(builtInStep(9, 1), [](Scenario& scenario) {
                     scenario.run.start = {2, 0};
                     scenario.extraStarts = {{0, 2}, {-2, 0}};
                 }).reached);
}

TEST(Goals, MeasureTheErrorAsTheStepDoes) {
    const LessonStep& step = builtInStep(13, 1);
    const Attempt switched = attemptAt(
        step, [](Scenario& scenario) { scenario.observations->error = ErrorKind::Logarithmic; });
    EXPECT_FALSE(switched.reached);
    EXPECT_EQ(switched.error, attemptWith(step, {}).error);
    const Attempt shortened =
        attemptAt(step, [](Scenario& scenario) { scenario.run.until = scenario.run.from + 1; });
    EXPECT_FALSE(shortened.reached);
    EXPECT_THAT(shortened.hint, HasSubstr("as long as the data"));
}

TEST(Goals, HoldTheStudentToWhatMayChange) {
    const LessonStep& step = builtInStep(18, 3);
    EXPECT_THAT(attemptWith(step, {{"A", 0.51}, {"x", 8}}).hint, HasSubstr("Change only A"));
    EXPECT_FALSE(attemptAt(step, [](Scenario& scenario) {
                     scenario.run.events = {parseEvent("5: x = 8")};
                 }).reached);
    EXPECT_TRUE(attemptAt(builtInStep(18, 6), [](Scenario& scenario) {
                    scenario.run.events = {parseEvent("5: A = 0.2"), parseEvent("100: A = 0.5")};
                }).reached);
}

TEST(Goals, AreNotMetByARunThatBreaksOff) {
    const Lesson lesson = readLesson(
        "trophic_lesson = 2\ntitle = 'A'\n[[steps]]\ntext = 'B'\nmodel = { equations = \"x' = x^2; "
        "x(0) = 1; until 5\" }\ngoal = { text = 'C', condition = 'x > 5' }");
    EXPECT_FALSE(attemptWith(lesson.steps.at(0), {}).reached);
    EXPECT_TRUE(attemptWith(lesson.steps[0], {{"x", 0.195}}).reached);
}

}  // namespace
}  // namespace trophic::testing
