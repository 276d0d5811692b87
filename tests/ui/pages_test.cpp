#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QListWidget>
#include <QTableView>

#include "core/data/example_tables.h"
#include "core/model/model_editing.h"
#include "tests/ui/window_fixture.h"
#include "ui/panels/data/import_dialog.h"
#include "ui/panels/editor/equation_text.h"
#include "ui/panels/sliders/equations_view.h"

namespace trophic::testing {
namespace {

using ::testing::HasSubstr;

using Pages = WindowTest;

TEST_F(Pages, AddDragAndDeleteAnEvent) {
    start("exponential");
    bench().playback.seek(4);
    click("Experiments");
    click("Add an event now");
    EXPECT_THAT(drawnPath().at(4, 0), closeTo(5 * std::exp(2)));
    drag(plot(timePlot), pixel(timePlot, 4, 400), pixel(timePlot, 7, 400));
    EXPECT_NEAR(scenario().run.events.at(0).time, 7, 0.05);
    type("New value", "x/");
    EXPECT_THAT(status().toStdString(), HasSubstr("In the event"));
    click("Delete this event");
    EXPECT_TRUE(scenario().run.events.empty());
}

TEST_F(Pages, LetSlidersActFromNowOn) {
    start("exponential");
    bench().playback.seek(4);
    click("Experiments");
    click("Sliders act from now on");
    type("Growth rate A", "0");
    EXPECT_EQ(value("A"), 0.5);
    EXPECT_THAT(drawnPath().at(10, 0), closeTo(10 * std::exp(2)));
}

TEST_F(Pages, LabelAPinnedRunByWhatDiffers) {
    click("Experiments");
    click("Pin this run");
    type("Attack rate B", "3");
    EXPECT_THAT(plot(timePlot).accessibleDescription().toStdString(), HasSubstr("Pinned: B = 2"));
}

TEST_F(Pages, TellTheErrorOfAComparedMethod) {
    start("exponential");
    click("Experiments");
    choose("Method to compare", "Euler");
    type("Step", "1");
    // 10 e⁵ − 10 · 1.5¹⁰ = 907.5
    waitForText("907");
    EXPECT_THAT(shownText(), HasSubstr("61%"));
}

TEST_F(Pages, FollowThePlayheadThroughAMillionRowsAndCopyThem) {
    start("exponential");
    click("Table");
    type("Time between rows", "0.00001");
    auto& table = find<QTableView>();
    EXPECT_EQ(table.model()->rowCount(), 1'000'001);
    bench().playback.seek(4);
    settle();
    EXPECT_NEAR(table.rowAt(table.viewport()->height() / 2), 400'000, 2);
    EXPECT_EQ(table.model()->index(400'000, 1).data().toString(), "73.8906");
    type("Time between rows", "5");
    click("Copy all");
    waitUntil([&] { return status().contains("Copied"); });
    EXPECT_THAT(QGuiApplication::clipboard()->text().toStdString(),
                ::testing::StartsWith("t\tx\tΔx\n0\t10\t111.82"));
}

TEST_F(Pages, FollowTypedEquationsAndKeepTheLastGoodOnes) {
    click("Equations");
    write("dN/dt = r N(1 − N/K)\nr = 0,5; N(0) = 2");
    EXPECT_EQ(find<ValueSlider>("r").value(), 0.5);
    EXPECT_GT(find<ValueSlider>("K").range().high, value("K"));
    const Scenario good = scenario();
    write("dN/dt = r N(1 − N/K)\nr = 0,5; N(0) = 2; K = 1,000");
    EXPECT_EQ(scenario(), good);
    EXPECT_EQ(find<EquationText>().extraSelections().at(0).cursor.selectedText(), "1,000");
    click("Write 1000");
    waitUntil([&] { return !bench().document.draft(); });
    EXPECT_EQ(value("K"), 1000);
    while (bench().document.canUndo()) bench().document.undo();
    EXPECT_THAT(find<EquationText>().typed().toStdString(), HasSubstr("A*x - B*x*y"));
}

TEST_F(Pages, TakeAPastedTableWithOtherColumnsThanGuessed) {
    QGuiApplication::clipboard()->setText(
        "Jahr;Hase;Luchs\n1900;30,5;4\n1901;47,2;6,1\n1902;70,2;9,8\n");
    press(Qt::Key_V, Qt::ControlModifier);
    waitForText("3 rows.");
    settle();
    EXPECT_EQ(find<QComboBox>("Prey").currentText(), "Hase");
    choose("Predators", "Not observed");
    click("Use these data");
    ASSERT_TRUE(scenario().observations);
    EXPECT_EQ(scenario().observations->series.size(), 1);
    EXPECT_EQ(value("x"), 30.5);
    EXPECT_EQ(plot(timePlot).viewport().window().x.low, 1900);
}

TEST_F(Pages, ShowATableAsItIsWrittenWhileTheyAskAboutIt) {
    QGuiApplication::clipboard()->setText("t\tx\n0\t1,500\n1\t2,250\n");
    press(Qt::Key_V, Qt::ControlModifier);
    waitForText("Until you answer");
    settle();
    const QAbstractItemModel& cells = *find<QTableView>("The table as understood").model();
    EXPECT_EQ(cells.index(2, 1).data().toString(), "2,250");
    choose("Decimal mark", "Comma");
    waitForText("2 rows.");
    EXPECT_EQ(cells.index(1, 1).data().toString(), "2.25");
}

TEST_F(Pages, FitLynxAndHareAsOneUndoStep) {
    click("Data");
    click("Lynx and hare, 1900–1920");
    const Scenario before = scenario();
    click("Fit");
    waitForText("Standard error");
    // SciPy's least_squares
    EXPECT_THAT(value("A"), closeTo(0.481199, 2e-3));
    waitForText("594.7");
    press(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_EQ(scenario(), before);
}

TEST_F(Pages, TakeALessonAndComeBackToOwnWork) {
    type("Prey growth A", "3");
    const Scenario own = scenario();
    click("Lessons");
    auto& list = find<QListWidget>("Lessons");
    click(*list.viewport(), list.visualItemRect(list.item(0)).center());
    click("Now find out");
    EXPECT_THAT(shownText(), ::testing::Not(HasSubstr("1484")));
    click("Show the answer");
    EXPECT_THAT(shownText(), HasSubstr("1484"));
    click("Next");
    EXPECT_TRUE(plot(timePlot).input().hides(0));
    drag(plot(timePlot), pixel(timePlot, 2, 20), pixel(timePlot, 10, 90));
    EXPECT_NEAR(bench().course.sketch()->points.rbegin()->second, 90, 1);
    click("Show the true curve");
    EXPECT_FALSE(plot(timePlot).input().hides(0));
    click("Next");
    click("Now find out");
    waitForText("Not reached yet");
    type("Carrying capacity K", "150");
    waitForText("✓ Reached");
    click("Finish");
    EXPECT_EQ(scenario(), own);
    press(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_EQ(value("A"), 2);
}

TEST_F(Pages, SketchAPredictionByKeys) {
    bench().course.begin(builtInLessons().at(1));
    const double height = plot(timePlot).viewport().window().y.width();
    plot(timePlot).setFocus();
    for (const Qt::Key key : {Qt::Key_Right, Qt::Key_Up, Qt::Key_Right, Qt::Key_Left}) press(key);
    // From the predators' start of 2, a 25th of the time on and a 20th of the height up.
    const auto& points = bench().course.sketch()->points;
    ASSERT_EQ(points.size(), 2);
    EXPECT_EQ(points.at(0), 2);
    EXPECT_DOUBLE_EQ(points.rbegin()->first, 0.8);
    EXPECT_DOUBLE_EQ(points.rbegin()->second, 2 + height / 20);
}

TEST_F(Pages, ResetToTheLessonsValuesAndHideWhatWouldTellTheAnswer) {
    bench().course.begin(builtInLessons().at(7));
    click("Next");
    EXPECT_THAT(shownText(), ::testing::Not(HasSubstr("both stay")));
    type("Strength of switching n", "1");
    click("Reset all");
    EXPECT_EQ(value("n"), 0);
}

TEST_F(Pages, SettleAtEveryHeightThoughTheEquationsShrinkBesideAScrollBar) {
    bench().course.begin(builtInLessons().at(7));
    click("Next");
    auto& equations = find<EquationsView>("Equations");
    window->resize(1024, 500);
    QApplication::processEvents();
    const int width = equations.width();
    for (int height = 500; height < 800; height += 7) {
        window->resize(1024, height);
        QApplication::processEvents();
        EXPECT_EQ(equations.width(), width);
    }
    EXPECT_EQ(equations.width(), equations.parentWidget()->parentWidget()->width());
}

TEST_F(Pages, ScaleTheModelToDataAndKeepThemForAnotherModel) {
    click("Data");
    click(QString::fromStdString(exampleTables().front().title));
    // Volterra's means: about 35 hares is C/D, and about 20 lynx is A/B.
    EXPECT_NEAR(value("C") / value("D"), 35, 15);
    EXPECT_NEAR(value("A") / value("B"), 20, 10);
    const Observations data = scenario().observations.value();
    window->filing().chooseBuiltIn("rosenzweig-macarthur");
    waitUntil([&] { return scenario().model().definition().id != "lotka-volterra"; });
    EXPECT_EQ(scenario().model().definition().id, "rosenzweig-macarthur");
    EXPECT_EQ(scenario().observations, data);
    EXPECT_TRUE(bench().document.hasUnsavedWork());

    const Scenario renamed = withEquations(scenario(), "N' = N - N*P; P' = N*P - P; until 30");
    EXPECT_EQ(renamed.observations.value().series[0].variable, "N");
    EXPECT_EQ(renamed.run.until, 1930);
}

TEST_F(Pages, PresentWithOnlyTheChosenSliders) {
    edit([](Scenario& edited) { edited.view.chosenSliders = {"B"}; });
    press(Qt::Key_F5);
    EXPECT_TRUE(window->isFullScreen());
    EXPECT_EQ(find<ValueSlider>("Attack rate B").value(), 2);
    EXPECT_THROW(find<ValueSlider>("Prey growth A"), std::runtime_error);
    press(Qt::Key_Escape);
    EXPECT_FALSE(window->isFullScreen());
    EXPECT_EQ(find<ValueSlider>("Prey growth A").value(), 2);
}

}  // namespace
}  // namespace trophic::testing
