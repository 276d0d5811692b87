// The fields and words that scripts read. None of them may ever go away.
#include <QTemporaryDir>

#include <fstream>
#include <numbers>

#include "tests/app/commands.h"
#include "tests/support/models.h"

namespace trophic::testing {
namespace {

using ::testing::HasSubstr;
using ::testing::IsSupersetOf;

std::vector<std::string> keysOf(const QJsonValue& object) {
    std::vector<std::string> keys;
    for (const QString& key : object.toObject().keys()) keys.push_back(key.toStdString());
    return keys;
}

TEST(AnalyzeCommand, GivesVolterrasCenterAndMeans) {
    const QJsonObject report = jsonOf({"analyze", "lotka-volterra", "--set", "C=3"});
    EXPECT_EQ(report["fate"], "cycle");
    EXPECT_EQ(report["interaction"], "predator-prey");
    EXPECT_EQ(report["exhaustive"], true);
    EXPECT_EQ(report["equilibrium_sets"], QJsonArray());
    ASSERT_EQ(report["equilibria"].toArray().size(), 2);
    EXPECT_EQ(report["equilibria"][0]["type"], "saddle");
    EXPECT_EQ(report["equilibria"][0]["stable"], false);

    const QJsonValue center = report["equilibria"][1];
    EXPECT_EQ(center["type"], "center");
    EXPECT_EQ(center["stability"], "neutral");
    EXPECT_THAT(center["state"]["x"].toDouble(), closeTo(3));
    EXPECT_THAT(center["jacobian"][0][1].toDouble(), closeTo(-6));
    EXPECT_EQ(center["eigenvalues"][0]["re"], 0);
    EXPECT_THAT(std::abs(center["eigenvalues"][0]["im"].toDouble()), closeTo(std::sqrt(6)));

    EXPECT_EQ(report["cycle"]["kind"], "closed orbit");
    EXPECT_THAT(report["cycle"]["mean"]["x"].toDouble(), closeTo(3));
    EXPECT_THAT(report["cycle"]["max"]["y"].toDouble(), closeTo(2));
    EXPECT_THAT(keysOf(report["cycle"]), IsSupersetOf({"period", "min", "lag"}));
}

TEST(AnalyzeCommand, ListsALineOfRestAndNoCycle) {
    const QJsonObject report = jsonOf({"analyze", "epidemic"});
    EXPECT_EQ(report["cycle"], QJsonValue());
    EXPECT_EQ(report["equilibrium_sets"][0]["dimension"], 1);
    EXPECT_EQ(report["equilibrium_sets"][0]["zero"], QJsonArray{"I"});
    EXPECT_EQ(report["equilibrium_sets"][0]["points"][0]["I"], 0);
}

TEST(AnalyzeCommand, GivesTheVariablesAndTheExponent) {
    const QJsonObject report = jsonOf({"analyze", "logistic"});
    EXPECT_EQ(report["variables"], QJsonArray{"x"});
    EXPECT_EQ(report["totals"], QJsonArray());
    EXPECT_EQ(report["equilibria"][1]["biological"], true);
    EXPECT_EQ(report["lyapunov"], -0.5);
    EXPECT_EQ(report["lyapunov_error"], 0);
    EXPECT_EQ(report["chaos"], false);
    EXPECT_GT(report["followed_until"].toDouble(), 0);
}

TEST(AnalyzeCommand, SpeaksInWordsAndKeepsToAWindow) {
    const std::string text = runWords({"analyze", "logistic", "--window", "x=50:200"}).out;
    EXPECT_THAT(text, HasSubstr("Equilibria\n  x = 100: stable node\n    Eigenvalues: -0.5\n"));
    EXPECT_THAT(text, ::testing::Not(HasSubstr("x = 0")));
    EXPECT_THAT(runWords({"analyze", "beddington"}).out, HasSubstr("Fixed points\n"));
}

TEST(SweepCommand, FindsInvasionAndTheParadoxOfEnrichment) {
    const std::vector<std::string> words{
        "sweep", "rosenzweig-macarthur", "--vary", "K=0.5:6", "--samples", "3"};
    const QJsonObject report = jsonOf(words);
    EXPECT_EQ(report["parameter"], "K");
    ASSERT_EQ(report["bifurcations"].toArray().size(), 2);
    EXPECT_EQ(report["bifurcations"][0]["type"], "transcritical");
    EXPECT_THAT(report["bifurcations"][0]["value"].toDouble(), closeTo(1));
    EXPECT_EQ(report["bifurcations"][1]["type"], "hopf");
    EXPECT_THAT(report["bifurcations"][1]["value"].toDouble(), closeTo(3));
    EXPECT_THAT(keysOf(report["bifurcations"][1]), IsSupersetOf({"state", "meaning"}));
    EXPECT_THAT(keysOf(report["branches"][0]), IsSupersetOf({"stable", "stability", "points"}));
    EXPECT_THAT(keysOf(report["branches"][0]["points"][0]), IsSupersetOf({"value", "state"}));
    EXPECT_EQ(report["samples"][0]["fate"], "rest");
    EXPECT_EQ(report["samples"][2]["value"], 6);
    EXPECT_EQ(report["samples"][2]["cycle"]["kind"], "limit cycle");
    EXPECT_THAT(keysOf(report["samples"][2]["cycle"]), IsSupersetOf({"period", "min", "max"}));
    EXPECT_EQ(report["samples"][2]["visits"]["x"].toArray().size(), 1);
    EXPECT_THAT(runWords(words).out, HasSubstr("K = 3 (x = 1, y = 1.33333): hopf"));
}

class TableCommands : public ::testing::Test {
protected:
    /// Doubling in each unit of time, as a German spreadsheet saves it.
    TableCommands() { std::ofstream(file) << "Tag;Zellen\n0;1,5\n1;3\n2;6\n3;12\n4;24\n"; }

    QTemporaryDir folder;
    std::string file = folder.filePath("cells.csv").toStdString();
};

TEST_F(TableCommands, DataPrintsTheTableAsUnderstood) {
    EXPECT_EQ(runWords({"data", file}).out, "t,Zellen\n0,1.5\n1,3\n2,6\n3,12\n4,24\n");
}

TEST_F(TableCommands, FitFindsTheRateOfDoubling) {
    const QJsonObject report = jsonOf({"fit", "exponential", file, "--error", "log"});
    EXPECT_THAT(report["values"]["A"].toDouble(), closeTo(std::numbers::ln2, 1e-5));
    EXPECT_THAT(report["values"]["x"].toDouble(), closeTo(1.5, 1e-5));
    EXPECT_LT(report["sse"].toDouble(1), 1e-8);
    EXPECT_EQ(report["error"], "log");
    EXPECT_EQ(report["observations"], 5);
    EXPECT_EQ(report["columns"]["x"], "Zellen");
    EXPECT_EQ(report["from"], 0);
    EXPECT_THAT(keysOf(report),
                IsSupersetOf({"standard_errors", "data_cycle", "model_cycle", "warnings"}));
    EXPECT_THAT(runWords({"fit", "exponential", file, "--hold", "x", "--set", "x=1.5"}).out,
                ::testing::ContainsRegex("A +0.693147 .*\nx\\(0\\) +1.5 +held"));
}

TEST(SweepCommand, SaysWhereABranchTurnsBack) {
    const QTemporaryDir folder;
    const std::string file = folder.filePath("pitchfork.txt").toStdString();
    std::ofstream(file) << "x' = r*x - x^3; r = 1; x(0) = -0.5";
    EXPECT_THAT(runWords({"sweep", file, "--vary", "r=-1:1"}).out,
                HasSubstr("It turns back at r = "));
}

TEST(SweepCommand, FollowsCyclesAndMapsTwoParameters) {
    const QJsonObject sweep = jsonOf(
        {"sweep", "holling-tanner", "--set", "k=1.5", "--vary", "s=0.2:0.3", "--samples", "0"});
    EXPECT_EQ(sweep["bifurcations"][0]["onset"], "abrupt");
    EXPECT_EQ(sweep["cycle_bifurcations"][0]["type"], "fold of cycles");
    EXPECT_THAT(keysOf(sweep["cycle_branches"][0]), IsSupersetOf({"stable", "finished", "points"}));
    EXPECT_THAT(keysOf(sweep["cycle_branches"][0]["points"][0]),
                IsSupersetOf({"value", "period", "min", "max", "multipliers"}));

    const QJsonObject cycles =
        jsonOf({"analyze", "holling-tanner", "--set", "k=1.5", "--set", "s=0.229"});
    EXPECT_EQ(cycles["cycles"][0]["stable"], false);
    EXPECT_EQ(cycles["cycles"][1]["stable"], true);

    const QJsonObject map = jsonOf({"sweep", "budworm", "--vary", "A=0.1:0.8", "--vary", "K=2:20"});
    EXPECT_EQ(map["points"][0]["type"], "cusp");
    EXPECT_THAT(map["points"][0]["values"]["K"].toDouble(), closeTo(std::sqrt(27.0)));
    EXPECT_EQ(map["curves"][0]["type"], "fold");
    EXPECT_EQ(map["outcomes"][1]["outcome"], "Depends on the start");
}

}  // namespace
}  // namespace trophic::testing
