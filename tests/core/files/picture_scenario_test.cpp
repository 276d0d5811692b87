#include "core/files/picture_scenario.h"

#include "core/files/open_model.h"
#include "tests/support/models.h"

namespace trophic::testing {
namespace {

constexpr std::string_view emptySvg = R"(<svg xmlns="http://www.w3.org/2000/svg"></svg>)";

Scenario scenarioWithMarkup() {
    return Scenario(ModelRef({.title = "</svg> &amp; ]]> μ", .equations = "x' = if(x < 2, x, 0)"}));
}

std::string dotPng() {
    return readUserFile(TROPHIC_SAMPLES "/dot.png", megabyte);
}

TEST(PictureScenario, OpensAPngWhoseChecksumZlibComputed) {
    EXPECT_EQ(openModel(TROPHIC_SAMPLES "/hunting.png"),
              openModel(TROPHIC_SAMPLES "/hunting.trophic"));
}

TEST(PictureScenario, ReplacesAnEarlierOne) {
    const Scenario first(builtInModel("gause"));
    const Scenario second = scenarioWithMarkup();
    EXPECT_EQ(openBytes("p.png", embedInPng(embedInPng(dotPng(), first), second)), second);
    EXPECT_EQ(openBytes("p.svg", embedInSvg(embedInSvg(emptySvg, first), second)), second);
}

TEST(PictureScenario, LeavesThePixelsAlone) {
    constexpr std::size_t headerSize = 33;
    const std::string png = embedInPng(dotPng(), scenarioWithMarkup());
    EXPECT_TRUE(png.starts_with(dotPng().substr(0, headerSize)));
    EXPECT_TRUE(png.ends_with(dotPng().substr(headerSize)));
}

TEST(PictureScenario, SurvivesAnEditorsEscapes) {
    const std::string svg = embedInSvg(emptySvg, scenarioWithMarkup());
    const std::string edited = replaceAll(replaceAll(svg, "= \"", "= &quot;"), "μ", "&#x3BC;");
    EXPECT_EQ(openBytes("p.svg", edited), scenarioWithMarkup());
}

TEST(PictureScenario, SaysWhatIsWrongWithOtherPictures) {
    const std::string png = embedInPng(dotPng(), scenarioWithMarkup());
    EXPECT_THAT([] { openBytes("p.png", dotPng()); },
                refusedWith("p.png: This picture carries no scenario"));
    EXPECT_THAT([] { openBytes("p.svg", emptySvg); }, refusedWith("carries no scenario"));
    EXPECT_THAT([&] { openBytes("p.png", png.substr(0, 200)); }, refusedWith("cut short"));
    EXPECT_THAT([&] { openBytes("p.png", replaceAll(png, "x < 2", "x < 3")); },
                refusedWith("damaged"));
}

}  // namespace
}  // namespace trophic::testing
