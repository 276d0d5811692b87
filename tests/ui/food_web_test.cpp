#include <QComboBox>
#include <QLineEdit>
#include <QTest>

#include "tests/core/web/webs.h"
#include "tests/ui/layout/layout_faults.h"
#include "tests/ui/window_fixture.h"
#include "ui/panels/web/web_canvas.h"

namespace trophic::testing {
namespace {

class FoodWebPage : public WindowTest {
protected:
    void startWithSpecies() {
        start("lotka-volterra");
        click("Food web");
        click("Start a new food web");
        for (const char* name : {"Grass", "Rabbits", "Foxes"}) type("Name of a new species", name);
    }
    WebCanvas& canvas() { return find<WebCanvas>(); }
    std::vector<WebLink> links() { return readFoodWeb(scenario().model()).links; }
    void keys(std::initializer_list<Qt::Key> keys) {
        for (const Qt::Key key : keys) QTest::keyClick(&canvas(), key);
        settle();
    }
};

TEST_F(FoodWebPage, DrawsAChainThatLives) {
    startWithSpecies();
    drag(canvas(), canvas().centerOf(0), canvas().centerOf(1));
    drag(canvas(), canvas().centerOf(1), canvas().centerOf(2));
    EXPECT_THAT(links(), ::testing::ElementsAre(WebLink{0, 1}, WebLink{1, 2}));
    EXPECT_THAT(drawnPath().at(60), ::testing::Each(::testing::Gt(10)));
    EXPECT_THAT(shownText(), ::testing::HasSubstr("Rabbits → Foxes: attack rate"));

    choose("Kind of link", "Feeding, gets full (type II)");
    EXPECT_EQ(links().at(1).kind, LinkKind::FeedingII);
    bench().document.undo();
    EXPECT_EQ(find<QComboBox>("Kind of link").currentText(), "Feeding, never full (type I)");
    click("Delete this link");
    EXPECT_EQ(links().size(), 1);
}

TEST_F(FoodWebPage, LeavesUnfinishedEquationsAlone) {
    startWithSpecies();
    bench().document.setDraft("dG/dt = (");
    type("Name of a new species", "Hawks");
    EXPECT_EQ(bench().document.draft(), "dG/dt = (");
    EXPECT_THAT(status().toStdString(), ::testing::HasSubstr("has a mistake"));
}

TEST_F(FoodWebPage, WorksFromTheKeyboard) {
    startWithSpecies();
    keys({Qt::Key_Home, Qt::Key_Return, Qt::Key_Return});
    EXPECT_THAT(canvas().accessibleDescription().toStdString(),
                ::testing::StartsWith("Grass eaten by Rabbits."));
    keys({Qt::Key_Home, Qt::Key_Up, Qt::Key_Return, Qt::Key_Return});
    keys({Qt::Key_Home, Qt::Key_Return, Qt::Key_Up, Qt::Key_Escape});
    EXPECT_THAT(links(), ::testing::ElementsAre(WebLink{0, 1}, WebLink{1, 2}));
    choose("Figure", "Wolf");
    type("Name of the species", "Dingoes");
    EXPECT_EQ(scenario().model().variables()[2].figure, Silhouette::Wolf);
    EXPECT_EQ(scenario().model().variables()[2].label, "Dingoes");
    keys({Qt::Key_Delete});
    EXPECT_EQ(scenario().model().dimension(), 2);
}

TEST_F(FoodWebPage, ShowsTypedEquationsAndWhatIsNoLink) {
    start(Scenario(ModelRef({.equations = "x' = x - x y - H; y' = x y - y; H = 0.01"})));
    click("Food web");
    click(canvas(), canvas().centerOf(0));
    EXPECT_THAT(shownText(), ::testing::HasSubstr("are kept:\n− H"));
    choose("Growth", "Limited: up to a capacity");
    EXPECT_THAT(ratesAt(scenario().run, {value("K_x"), 0})[0], closeTo(-0.01));
    edit([](Scenario& edited) { edited = Scenario(ModelRef({.equations = "x(t+1) = x/2"})); });
    EXPECT_THAT(shownText(), ::testing::HasSubstr("counts generations"));
}

TEST_F(FoodWebPage, FitsASmallScreen) {
    start(meadowWeb());
    window->resize(960, 540);
    click("Food web");
    click(canvas(), canvas().centerOf(1));
    EXPECT_THAT(faultsOfControls(*window), ::testing::IsEmpty());
}

TEST_F(FoodWebPage, ItsPlotRemovesASpeciesAtAClickAndBringsItBack) {
    start("cascade");
    bench().playback.seek(20);
    settle();
    PlotWidget& web = plot(webPlot);
    const auto clickPredators = [&] {
        click(web,
              (web.view()->handles(web.input(), web.viewport()).at(2).pixel * web.magnification())
                  .toPoint());
    };
    clickPredators();
    EXPECT_EQ(drawnPath().at(20, 2), 0);
    EXPECT_NEAR(drawnPath().at(60, 0), 200, 10);
    clickPredators();
    EXPECT_TRUE(scenario().run.events.empty());
    bench().document.undo();
    EXPECT_EQ(scenario().run.events.size(), 1);
}

TEST_F(FoodWebPage, ItsPlotsHintFollowsAClickWhileTheMouseHoldsStill) {
    start("cascade");
    bench().playback.seek(20);
    settle();
    QString hint;
    const QObject listener;
    QObject::connect(&bench().notices, &Notices::hinted, &listener,
                     [&](const QString& text) { hint = text; });
    PlotWidget& web = plot(webPlot);
    const QPoint predators =
        (web.view()->handles(web.input(), web.viewport()).at(2).pixel * web.magnification())
            .toPoint();
    moveMouse(web, predators, Qt::NoButton);
    EXPECT_TRUE(hint.startsWith("Click: Remove"));
    click(web, predators);
    waitUntil([&] { return hint.startsWith("Click: Bring back"); });
}

}  // namespace
}  // namespace trophic::testing
