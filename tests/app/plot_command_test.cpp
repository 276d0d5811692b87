#include <QImage>
#include <QTemporaryDir>

#include "tests/app/commands.h"

namespace trophic::testing {
namespace {

struct PlotCase {
    std::string view;
    std::string model;
    std::string change;  ///< of a value that the picture must depend on
    std::vector<std::string> options;
};

class EveryPlot : public ::testing::TestWithParam<PlotCase> {
protected:
    /// The middle of the figure, without its axes and legend.
    QImage drawn(const std::vector<std::string>& more) const {
        const PlotCase& plot = GetParam();
        const QString file = folder_.filePath("figure.png");
        std::vector<std::string> words{"plot",   plot.model, "--view", plot.view,
                                       "--size", "600x450",  "-o",     file.toStdString()};
        words.insert(words.end(), plot.options.begin(), plot.options.end());
        words.insert(words.end(), more.begin(), more.end());
        const Outcome outcome = runWords(words);
        EXPECT_EQ(outcome.status, ExitStatus::Success) << outcome.err;
        return QImage(file).copy(90, 50, 480, 290);
    }

private:
    QTemporaryDir folder_;
};

TEST_P(EveryPlot, IsTheSameEachTimeAndFollowsItsModel) {
    const QImage usual = drawn({});
    EXPECT_TRUE(usual == drawn({}));
    EXPECT_FALSE(usual == drawn({"--set", GetParam().change}));
}

INSTANTIATE_TEST_SUITE_P(Drawn, EveryPlot,
                         ::testing::ValuesIn(std::vector<PlotCase>{
                             {"time", "lotka-volterra", "A=1"},
                             {"phase", "lotka-volterra", "A=1"},
                             {"phase", "logistic", "K=70"},
                             {"feeding", "rosenzweig-macarthur", "h=3"},
                             {"derived", "van-der-pol", "mu=0.1"},
                             {"cobweb", TROPHIC_SAMPLES "/generations.txt", "r=2.6"},
                             {"bifurcation", "logistic", "K=70", {"--vary", "A"}},
                             {"twin", "ricker", "r=3"},
                             {"twin", "hutchinson", "tau=1"},
                             {"3d", "two-prey", "A1=2"},
                             {"surface", "lotka-volterra", "C=3"},
                             {"animals", "lotka-volterra", "x=1"},
                             {"web", "cascade", "z=1"},
                             {"meadow", "nicholson-bailey", "R=3"},
                             {"meadow", "patches", "E=0.1", {"--until", "5", "--cells", "32"}},
                             {"meadow", "oranges", "A=2", {"--until", "1"}},
                             {"tubes", "refuge", "y=1", {"--runs", "30"}},
                             {"runs", "logistic", "A=1", {"--runs", "5"}},
                             {"extinct", "lotka-volterra", "x=9", {"--runs", "30", "--until", "3"}},
                             {"distribution", "logistic", "A=0.1", {"--runs", "30"}},
                             {"profile", "invasion", "C=0.5", {"--until", "20"}},
                             {"spacetime", "invasion", "C=0.5", {"--until", "20"}}}),
                         [](const auto& about) {
                             return about.param.view + std::to_string(about.index);
                         });

}  // namespace
}  // namespace trophic::testing
