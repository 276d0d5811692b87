#include <QListWidget>

#include "tests/ui/window_fixture.h"
#include "ui/render/curve_sampling.h"
#include "ui/views/common/direction_field.h"

namespace trophic::testing {
namespace {

using ::testing::HasSubstr;
using Plots = WindowTest;

TEST_F(Plots, MoveTheSlidersWithTheStartPoint) {
    drag(plot(phasePlot), pixel(phasePlot, 3, 2), pixel(phasePlot, 2, 1.5));
    EXPECT_NEAR(find<ValueSlider>("Prey x").value(), 2, 0.03);
    EXPECT_NEAR(find<ValueSlider>("Predators y").value(), 1.5, 0.03);
}

TEST_F(Plots, AddATrajectoryWithAClickAndRemoveItWithAnother) {
    click(plot(phasePlot), pixel(phasePlot, 2, 1));
    ASSERT_EQ(plot(phasePlot).input().runs.extras.size(), 1);
    EXPECT_NEAR(scenario().extraStarts[0][0], 2, 0.02);
    click(plot(phasePlot), pixel(phasePlot, 2, 1));
    EXPECT_TRUE(scenario().extraStarts.empty());
}

TEST_F(Plots, KeepAZoomUntilAskedToFit) {
    const Window whole = plot(phasePlot).viewport().window();
    turnWheel(plot(phasePlot), pixel(phasePlot, 1, 1), 3);
    settle();
    const Window zoomed = plot(phasePlot).viewport().window();
    EXPECT_THAT(zoomed.x.width(), closeTo(whole.x.width() * std::pow(0.85, 3)));
    type("Prey x", "8");
    EXPECT_EQ(plot(phasePlot).viewport().window(), zoomed);
    click("Fit");
    EXPECT_GT(plot(phasePlot).viewport().window().x.high, 8);
}

TEST_F(Plots, ReadOutTheValuesOnALogScaleToo) {
    start("exponential");
    click("Log scale");
    const PlotWidget& time = plot(timePlot);
    EXPECT_TRUE(time.viewport().isLogarithmic());
    const Readout readout = time.view()->readout(time.input(), time.viewport(),
                                                 time.viewport().toPixel(4, 50), Theme::light());
    EXPECT_THAT(readout.lines.at(1).first.toStdString(), HasSubstr("73.89"));
    EXPECT_THAT(time.accessibleDescription().toStdString(), HasSubstr("between 10 and 1480"));
}

TEST_F(Plots, ExplainAnEquilibriumThatIsClicked) {
    click("Analysis");
    click("Equilibria");
    click(plot(phasePlot), pixel(phasePlot, 1, 1));
    waitUntil([&] { return shownText().find("±1.414i") != std::string::npos; });
    waitUntil([&] { return shownText().find("period 5.317") != std::string::npos; });
    EXPECT_EQ(find<QListWidget>("Equilibria").currentItem()->text(), "Center at (1, 1)");
    EXPECT_TRUE(scenario().extraStarts.empty());
}

TEST_F(Plots, MoveASliderWithTheBifurcationDiagramsLine) {
    start("rosenzweig-macarthur");
    edit([](Scenario& edited) {
        edited.view.plots = {bifurcationPlot};
        edited.view.sweptParameter = "K";
    });
    drag(plot(bifurcationPlot), pixel(bifurcationPlot, 4, 6), pixel(bifurcationPlot, 8, 6));
    EXPECT_NEAR(find<ValueSlider>("Carrying capacity K").value(), 8, 0.03);
    click(plot(bifurcationPlot), pixel(bifurcationPlot, 3, 1));
    EXPECT_THAT(value("K"), closeTo(3));
}

TEST_F(Plots, MoveBothSlidersWithTheOutcomeMapsDot) {
    start("competition");
    edit([](Scenario& edited) { edited.view.plots = {outcomesPlot}; });
    drag(plot(outcomesPlot), pixel(outcomesPlot, 0.5, 0.6), pixel(outcomesPlot, 2, 1.5));
    EXPECT_NEAR(value("b21"), 2, 0.02);
    EXPECT_NEAR(value("b12"), 1.5, 0.02);
}

TEST_F(Plots, TurnInThreeDimensionsByMouseAndKeys) {
    start("two-prey");
    edit([](Scenario& edited) { edited.view.plots = {solidPlot}; });
    drag(plot(solidPlot), {300, 300}, {240, 320});
    EXPECT_EQ(scenario().view.camera, (Camera{-25, 34}));
    press(Qt::Key_Left);
    EXPECT_EQ(scenario().view.camera.azimuth, -19);
}

TEST(Curves, StayWithinHalfAPixelOfTheTrueOnes) {
    RunSetup setup = typed("dx/dt = -y; dy/dt = x; x(0) = 1; y(0) = 0; until 200");
    const auto run = simulate(setup);
    for (const Window& shown : {Window{{0, 200}, {-1, 1}}, Window{{6, 6.6}, {0.97, 1.001}}}) {
        const Viewport viewport(shown, {0, 0, 900, 800}, false);
        const Polyline line = sampleRun(run, shown.x, {{}, 0}, viewport).at(0);
        double worst = 0;
        for (const double time : evenlySpaced(shown.x, 20'000)) {
            const QPointF truth = viewport.toPixel(time, std::cos(time));
            const auto after =
                std::clamp(std::ranges::lower_bound(line, truth.x(), {}, &QPointF::x),
                           line.begin() + 1, line.end() - 1);
            if (viewport.area().contains(truth))
                worst = std::max(worst, distanceToSegment(truth, after[-1], *after));
        }
        EXPECT_LT(worst, 0.5);
        EXPECT_LT(line.size(), 3000);
    }
}

/// How far the spiral e^(-decay t)·(cos t, sin t) strays from its curve, and the curve's points.
std::pair<double, std::size_t> strayOfSpiral(double decay) {
    RunSetup setup = typed("x' = -d*x - y; y' = x - d*y; d = 0; x(0) = 1; y(0) = 0; until 200");
    setup.parameters[0] = decay;
    const Viewport viewport({{-1, 1}, {-1, 1}}, {0, 0, 800, 800}, false);
    const Polyline line = sampleRun(simulate(setup), {0, 200}, {0, 1}, viewport).at(0);
    double worst = 0;
    for (const double time : evenlySpaced({0, 200}, 400)) {
        const double radius = std::exp(-decay * time);
        const QPointF truth = viewport.toPixel(radius * std::cos(time), radius * std::sin(time));
        double nearest = Interval::infinity;
        for (std::size_t i = 1; i < line.size(); ++i)
            nearest = std::min(nearest, distanceToSegment(truth, line[i - 1], line[i]));
        worst = std::max(worst, nearest);
    }
    return {worst, line.size()};
}

TEST(Curves, DrawAClosedOrbitOnceButLoseNothingOfASlowSpiral) {
    for (const double decay : {0.0, 1e-5, 1e-4, 1e-2}) EXPECT_LT(strayOfSpiral(decay).first, 0.5);
    EXPECT_LT(10 * strayOfSpiral(0).second, strayOfSpiral(1e-4).second);
}

TEST(Curves, HaveArrowsTangentToThemAtAnyScales) {
    // The curves y = c·x², on axes that differ a thousandfold.
    const Viewport viewport({{1, 3}, {100, 9000}}, {0, 0, 700, 300}, false);
    const auto arrows = fieldArrows(viewport, [](double x, double y) { return QPointF(x, 2 * y); });
    ASSERT_GT(arrows.size(), 50);
    for (const Arrow& arrow : arrows) {
        const QPointF at = viewport.toValue(arrow.center);
        const QPointF chord =
            viewport.toPixel(at.x() * 1.000001, at.y() * 1.000001 * 1.000001) - arrow.center;
        EXPECT_LT(lengthOf(chord / lengthOf(chord) - arrow.direction), 1e-4);
    }
}

}  // namespace
}  // namespace trophic::testing
