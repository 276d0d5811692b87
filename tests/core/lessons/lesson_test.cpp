#include "core/lessons/lesson.h"

#include <fstream>

#include "core/analysis/plane/streaks.h"
#include "core/study/study.h"
#include "tests/support/models.h"
#include "tests/support/scratch_folder.h"

namespace trophic::testing {
namespace {

std::string lessonWith(const std::string& step) {
    return "trophic_lesson = 1\ntitle = 'Mine'\n[[steps]]\ntext = 'Look.'\n" + step;
}

TEST(Lessons, EveryGoalBeginsUnreachedAndItsSolutionReachesIt) {
    ASSERT_EQ(builtInLessons().size(), 19);
    Study study;
    for (const Lesson& lesson : builtInLessons()) {
        for (const LessonStep& step : lesson.steps) {
            if (!step.goal) continue;
            SCOPED_TRACE(step.goal->text);
            Scenario scenario = step.scenario;
            EXPECT_FALSE(study.answer(GoalQuestion(*step.goal, scenario))->reached);
            applySolution(scenario, *step.goal);
            EXPECT_TRUE(study.answer(GoalQuestion(*step.goal, scenario, step.scenario))->reached);
            EXPECT_EQ(scenario.ranges, step.scenario.ranges)
                << "the sliders do not reach the solution";
        }
    }
}

TEST(Lessons, BeginEveryStepWithAPredictionAndEndItWithAnExplanation) {
    for (const Lesson& lesson : builtInLessons()) {
        for (const LessonStep& step : lesson.steps) {
            EXPECT_TRUE(step.predict || step.sketch) << step.text;
            EXPECT_TRUE(step.prompt(StepPart::Explain)) << step.text;
        }
    }
}

TEST(Lessons, ComeOutOfTheirPackingUnchanged) {
    std::vector<Lesson> lessons = builtInLessons();
    lessons.push_back(openLesson(TROPHIC_SAMPLES "/answers.lesson"));
    const auto partsOf = [](const LessonStep& step) {
        return std::tie(step.scenario, step.text, step.question, step.answer, step.sketch,
                        step.goal, step.predict, step.find);
    };
    for (const Lesson& lesson : lessons) {
        EXPECT_TRUE(std::ranges::equal(unpackLesson(lesson.packed).steps, lesson.steps, {}, partsOf,
                                       partsOf))
            << lesson.title;
    }
    const PackedLesson withoutItsFiles{lessons.back().packed.text};
    EXPECT_THAT([&] { unpackLesson(withoutItsFiles); }, refusedWith("hunting.trophic"));
}

TEST(Prompts, MarkChoicesAndNumbersButNotSentences) {
    const Prompt number{.number = 1.39, .within = 0.1};
    for (const double right : {1.29, 1.39, 1.49})
        EXPECT_EQ(markingOf({"typed", right}, number), Marking::Right);
    for (const double wrong : {1.2899, -1.39, 1.4901})
        EXPECT_EQ(markingOf({"typed", wrong}, number), Marking::Wrong);
    EXPECT_EQ(markingOf({"soon"}, number), Marking::Wrong);
    EXPECT_EQ(markingOf({}, number), Marking::None);
    const Prompt choice{.choices = {"Up", "Down"}, .correct = 2};
    EXPECT_EQ(markingOf({"Down"}, choice), Marking::Right);
    EXPECT_EQ(markingOf({"Up"}, choice), Marking::Wrong);
    EXPECT_EQ(markingOf({"Because."}, Prompt()), Marking::None);
}

TEST(Lessons, ReadsATeachersStep) {
    const Lesson lesson =
        readLesson(lessonWith("built_in = 'logistic'\nsketch = 'x'\nrun = { values = { K = 50 } "
                              "}\ngoal = { text = 'Up', condition = 'x > 60' }"));
    EXPECT_EQ(lesson.steps.at(0).scenario.run.parameters.at(1), 50);
    EXPECT_EQ(lesson.steps[0].sketch, 0);
    EXPECT_EQ(lesson.steps[0].goal->condition, "x > 60");
}

TEST(Lessons, OpensTheSavedSampleWithItsScenarioFile) {
    const Lesson lesson = openLesson(TROPHIC_SAMPLES "/hunting.lesson");
    ASSERT_EQ(lesson.steps.size(), 2);
    EXPECT_FALSE(lesson.steps[0].scenario.run.events.empty());
    EXPECT_EQ(lesson.steps[1].goal->ends, Fate::Kind::Rest);
}

TEST(Lessons, OfTheSecondFormatStateTheirLevel) {
    const Lesson lesson = openLesson(TROPHIC_SAMPLES "/chance.lesson");
    EXPECT_EQ(lesson.steps.at(0).scenario.level, asIndividuals);
    EXPECT_EQ(lesson.steps.at(1).scenario.level, alongALine);
}

TEST(Lessons, ReadOnlyFilesInTheirOwnFolder) {
    namespace fs = std::filesystem;
    const ScratchFolder scratch;
    const fs::path own = scratch.path() / "lesson";
    fs::create_directories(own / "models");
    fs::create_directories(scratch.path() / "lesson 2");
    for (const fs::path& file : {scratch.path() / "diary.txt",
                                 scratch.path() / "lesson 2/diary.txt", own / "models/mine.txt"})
        std::ofstream(file) << "x' = -x; x(0) = 1";
    fs::create_symlink(scratch.path() / "diary.txt", own / "link.txt");
    fs::create_directory_symlink(scratch.path(), own / "up");
    const auto reading = [&](const std::string& name) {
        return [=] { readLesson(lessonWith("file = '" + name + "'"), own); };
    };

    for (const std::string& inside :
         {std::string("models/mine.txt"), std::string("models/../models/mine.txt"),
          (own / "models/mine.txt").string()})
        EXPECT_NO_THROW(reading(inside)()) << inside;
    for (const char* outside : {"../diary.txt", "../missing.txt", "../lesson 2/diary.txt",
                                "link.txt", "up/diary.txt", "missing/../link.txt", "/dev/zero"})
        EXPECT_THAT(reading(outside), refusedWith("outside the lesson’s folder")) << outside;
    EXPECT_THAT(reading((scratch.path() / "diary.txt").string()), refusedWith("outside"));
}

TEST(Lessons, NamesWhatIsWrong) {
    for (const auto& [step, words] : std::initializer_list<std::pair<std::string, std::string>>{
             {"", "needs “built_in”"},
             {"built_in = 'logistik'", "Did you mean logistic"},
             {"built_in = 'logistic'\nsketch = 'K'", "parameter"},
             {"built_in = 'logistic'\nanser = 'x'", "anser"},
             {"built_in = 'logistic'\nview = { chosen_sliders = ['Q'] }", "Q"},
             {"built_in = 'logistic'\ngoal = { text = 'Go' }", "needs “ends”"},
             {"built_in = 'logistic'\ngoal = { text = 'Go', error_below = 1 }", "needs data"},
             {"built_in = 'logistic'\ngoal = { text = 'Go', long_run = 'K_max > 1' }", "K_max"},
             {"built_in = 'logistic'\ngoal = { text = 'Go', ends = 'rest', only = ['Q'] }", "Q"},
             {"built_in = 'logistic'\ngoal = { text = 'Go', ends = 'rest', only = ['A'], solution "
              "= { K = 1 } }",
              "does not name"},
             {"built_in = 'logistic'\nfind = { text = '?', choices = ['a', 'b'], correct = 0 }",
              "counted from 1"},
             {"built_in = 'logistic'\nfind = { text = '?', choices = ['a', 'a'] }", "of its own"},
             {"built_in = 'logistic'\npredict = { text = '?', within = 1 }", "“within”"},
             {"file = 'no-such.trophic'", "no-such.trophic"}}) {
        const std::string text = lessonWith(step);
        EXPECT_THAT([&] { readLesson(text); }, refusedWith(words));
    }
    EXPECT_THAT([] { readLesson("trophic_lesson = 3"); }, refusedWith("newer version"));
}

TEST(Streaks, FollowTheFlow) {
    const Streaks streaks =
        traceStreaks(builtIn("van-der-pol", {{"mu", 0}}), {{0, 1}, {{-2, 2}, {-2, 2}}, {0, 0}}, 50);
    ASSERT_EQ(streaks.count(), 50);
    const double angle = 47 * streaks.timeStep;
    for (std::size_t path = 0; path < streaks.count(); ++path) {
        const auto [x, y] = streaks.at(path, 0);
        EXPECT_NEAR(streaks.at(path, 47).x, x * std::cos(angle) - y * std::sin(angle), 1e-4);
        EXPECT_NEAR(streaks.at(path, 47).y, x * std::sin(angle) + y * std::cos(angle), 1e-4);
    }
}

}  // namespace
}  // namespace trophic::testing
