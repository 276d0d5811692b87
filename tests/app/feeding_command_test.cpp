#include <fstream>

#include "tests/app/commands.h"
#include "tests/support/models.h"
#include "tests/support/scratch_folder.h"

namespace trophic::testing {
namespace {

class FeedingCommand : public ::testing::Test {
protected:
    std::string fileWith(const std::string& table) const {
        std::string path = (folder_.path() / "trials.csv").string();
        std::ofstream(path) << table;
        return path;
    }

private:
    ScratchFolder folder_;
};

TEST_F(FeedingCommand, PrintsTheFitsAsJsonAndAsText) {
    const std::string path =
        fileWith("eaten,offered\n0,2\n2,4\n5,8\n10,12\n13,16\n18,24\n21,32\n24,64\n");
    const QJsonObject json = jsonOf({"feeding", path, "--duration", "2"});
    EXPECT_EQ(json["best"].toString().toStdString(), "III");
    // SciPy's least_squares
    EXPECT_THAT(json["fits"]["III"]["values"]["a"].toDouble(), closeTo(0.1072260387 / 2));
    EXPECT_THAT(json["fits"]["II"]["values"]["h"].toDouble(), closeTo(0.0251495525 * 2));
    EXPECT_EQ(json["fits"]["III"]["intervals"]["h"].toArray().size(), 2);
    EXPECT_THAT(runWords({"feeding", path}).out, ::testing::HasSubstr("Type III fits clearly"));
}

TEST_F(FeedingCommand, GivesNullForWhatHasNoLimit) {
    const QJsonObject json =
        jsonOf({"feeding", fileWith("2,2\n2,2\n4,4\n4,4\n8,8\n8,8\n"), "--not-replaced"});
    EXPECT_TRUE(json["fits"]["I"]["values"]["a"].isNull());
    EXPECT_TRUE(json["fits"]["I"]["intervals"]["a"][1].isNull());
}

TEST_F(FeedingCommand, RefusesWrongInput) {
    const std::string path = fileWith("offered,eaten\n2,3\n4,4\n");
    for (const auto& [option, words] : {std::pair{"--not-replaced", ":2:3: Of 2 prey offered"},
                                        {"--json", "at least 5 trials"}}) {
        const Outcome outcome = runWords({"feeding", path, option});
        EXPECT_EQ(outcome.status, ExitStatus::WrongInput);
        EXPECT_THAT(outcome.err, ::testing::HasSubstr(words));
    }
}

}  // namespace
}  // namespace trophic::testing
