#include "core/data/column_choice.h"
#include "core/data/example_tables.h"
#include "core/files/scenario_file.h"
#include "tests/support/models.h"
#include "tests/support/tables.h"

namespace trophic::testing {
namespace {

using ::testing::ElementsAre;

std::vector<std::string> guessedNames(std::string_view text, std::string_view model) {
    const Table table = tableOf(text);
    std::vector<std::string> names;
    for (const auto& choice : guessColumns(table, *builtInModel(model))) {
        names.push_back(choice ? table.columns[choice->values].name : "");
    }
    return names;
}

Scenario observing(std::string_view text) {
    Scenario scenario(builtInModel("lotka-volterra"));
    const Table table = tableOf(text);
    const Model& model = scenario.model();
    observe(scenario, {seriesFrom(table, guessColumns(table, model), model), "d.csv"});
    return scenario;
}

TEST(ColumnGuess, KnowsWhoEatsWhom) {
    EXPECT_THAT(guessedNames("year,rain,Wolves,Moose\n0,1,2,3\n", "lotka-volterra"),
                ElementsAre("Moose", "Wolves"));
    EXPECT_THAT(guessedNames("t,y,x\n0,1,2\n", "lotka-volterra"), ElementsAre("x", "y"));
    EXPECT_THAT(guessedNames("t,a,b,c\n0,1,2,3\n", "lotka-volterra"), ElementsAre("a", "b"));
    EXPECT_THAT(guessedNames("year,lynx\n0,1\n", "lotka-volterra"), ElementsAre("", "lynx"));
    EXPECT_THAT(guessedNames("year,lynx\n0,1\n", "logistic"), ElementsAre("lynx"));
}

TEST(Observations, MoveTheRunToTheirTimes) {
    const Scenario scenario = observing("year,hare,lynx\n1902,70,9\n1900,30,0\n1901,NA,6\n");
    EXPECT_EQ(scenario.run.from, 1900);
    EXPECT_EQ(scenario.run.until, 1902);
    EXPECT_THAT(scenario.run.start, ElementsAre(30, 6));
    EXPECT_THAT(scenario.observations->series[0].points,
                ElementsAre(Observation{1900, 30}, Observation{1902, 70}));
}

TEST(Observations, AreSharedByCopiesAndCompareByContent) {
    const Scenario scenario = observing("t,x\n0,1\n1,2\n");
    Scenario copy = scenario;
    EXPECT_EQ(&copy.observations->series[0], &scenario.observations->series[0]);
    EXPECT_EQ(scenario, observing("t,x\n0,1\n1,2\n"));
    EXPECT_NE(scenario, observing("t,x\n0,1\n1,3\n"));
    copy.observations->held = {"A"};
    EXPECT_NE(scenario, copy);
}

TEST(Observations, MustSuitTheModel) {
    EXPECT_THAT([] { observing("t,x\n0,1\n1,-999\n"); }, refusedWith("-999 at t = 1"));
    EXPECT_THAT([] { observing("t,x\n0,1\n0,2\n"); }, refusedWith("same time"));
}

TEST(Observations, SurviveSaving) {
    Scenario scenario =
        observing("t,\"a \"\"b\"\"\",c\n0.1,1e-7,3\n0.1,0.30000000000000004,\n2,5,6\n");
    scenario.observations->error = ErrorKind::Logarithmic;
    scenario.observations->held = {"A", "x"};
    scenario.observations->credit = "Ann & Bo";
    const std::string text = writeScenario(scenario);
    EXPECT_EQ(readScenario(text), scenario);
    EXPECT_THAT([&] { readScenario(replaceAll(text, "\n2 5\n", "\n2 five\n")); },
                refusedWith("“2 five” is not a time and a value"));
    EXPECT_THAT([&] { readScenario(replaceAll(text, "variable = \"y\"", "variable = \"A\"")); },
                refusedWith("is a parameter"));
}

TEST(Observations, OfLynxAndHareComeWithTheirCredit) {
    const Observations pelts =
        findExampleTable("lynx-and-hare")->observationsFor(*builtInModel("lotka-volterra"));
    EXPECT_THAT(pelts.credit, ::testing::HasSubstr("Hudson’s Bay Company"));
    EXPECT_EQ(pelts.series.pointCount(), 42);
    EXPECT_EQ(pelts.series.find("x")->points[3], (Observation{1903, 77.4}));
    EXPECT_EQ(pelts.series.find("y")->points[3], (Observation{1903, 35.2}));
}

}  // namespace
}  // namespace trophic::testing
