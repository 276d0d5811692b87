#include "core/study/meadow_question.h"
#include "tests/ui/window_fixture.h"
#include "ui/panels/plots/plot_widget.h"

namespace trophic::testing {
namespace {

class MeadowWindow : public WindowTest {
protected:
    MeadowWindow() { start("nicholson-bailey"); }

    MeadowState shown() { return *plot(meadowPlot).input().answers.to<MeadowQuestion>()->state; }

    void goTo(double time) {
        bench().playback.seek(time);
        settle();
    }
};

TEST_F(MeadowWindow, PaintsFromThePlayheadOnAndUndoesTheWholeStroke) {
    edit([](Scenario& edited) { edited.view.brush = {Paint::Refuge, "P", 0.1}; });
    goTo(10);
    const Scenario before = scenario();
    PlotWidget& meadow = plot(meadowPlot);
    const QPoint middle = meadow.viewport().area().center().toPoint();
    drag(meadow, middle - QPoint(30, 0), middle + QPoint(30, 0));
    ASSERT_EQ(scenario().space.strokes.size(), 1);
    goTo(9);
    EXPECT_GT(shown().densities[1].row(15)[15], 0);
    goTo(12);
    EXPECT_EQ(shown().densities[1].row(15)[15], 0);
    press(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_EQ(scenario(), before);
    EXPECT_GT(shown().densities[1].row(15)[15], 0);
}

TEST_F(MeadowWindow, NamesTheBrushEvenInANarrowHeader) {
    window->resize(1280, 720);
    bench().pages.open(Page::Experiments);
    edit([](Scenario& edited) { edited.view.brush = {Paint::Refuge, "P", 0.1}; });
    const auto buttons = plot(meadowPlot).findChildren<QAbstractButton*>();
    EXPECT_TRUE(std::ranges::any_of(buttons, [](const QAbstractButton* button) {
        return button->isVisible() && button->text().contains("Brush: Refuge");
    }));
}

TEST_F(MeadowWindow, SaysThatTheTableIsWellMixed) {
    bench().pages.open(Page::Table);
    EXPECT_THAT(shownText(), ::testing::HasSubstr("numbers of the well-mixed equations"));
}

TEST_F(MeadowWindow, GoesOnPastTheEndTimeAndStopsWhenThePlaneIsLeft) {
    bench().playback.setSpeed(8);
    bench().playback.play();
    waitUntil([&] { return shown().time > scenario().run.until; });
    edit([](Scenario& edited) { leaveLevel(edited, onAPlane); });
    EXPECT_FALSE(bench().playback.isPlaying());
    EXPECT_FALSE(scenario().view.plots.contains(meadowPlot));
}

}  // namespace
}  // namespace trophic::testing
