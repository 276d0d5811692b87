#include <QApplication>
#include <QClipboard>

#include "core/files/scenario_file.h"
#include "tests/ui/layout/layout_faults.h"
#include "tests/ui/window_fixture.h"
#include "ui/panels/feeding/trial_table.h"

namespace trophic::testing {
namespace {

class FeedingLab : public WindowTest {
protected:
    FeedingLab() {
        click("Data");
        click("Feeding lab");
    }

    const std::vector<FeedingTrial>& trials() { return scenario().feeding.trials; }

    TrialTable& tableAt(int row, int column) {
        auto& table = find<TrialTable>();
        table.setFocus();
        table.selectionModel()->setCurrentIndex(table.model()->index(row, column),
                                                QItemSelectionModel::ClearAndSelect);
        return table;
    }

    void enter(const QString& count) {
        for (const QChar digit : count)
            QTest::keyClick(QApplication::focusWidget(), digit.toLatin1());
        QTest::keyClick(QApplication::focusWidget(), Qt::Key_Return);
        settle();
    }

    void pasteInto(QWidget& widget, const QString& text) {
        QApplication::clipboard()->setText(text);
        QTest::keyClick(&widget, Qt::Key_V, Qt::ControlModifier);
        settle();
    }
};

TEST_F(FeedingLab, TakesTypedCountsAndUndoesThem) {
    const Scenario before = scenario();
    tableAt(0, 0);
    for (const char* count : {"10", "4", "20", "-3"}) enter(count);
    EXPECT_EQ(trials(), (std::vector<FeedingTrial>{{10, 4}, {20, {}}}));
    EXPECT_THAT(status().toStdString(), ::testing::HasSubstr("negative"));
    waitForText("at least 5 trials");
    EXPECT_TRUE(plot(trialsPlot).isVisible());
    EXPECT_EQ(readScenario(writeScenario(scenario())), scenario());
    for (int step = 0; step < 3; ++step) bench().document.undo();
    EXPECT_EQ(scenario(), before);
}

TEST_F(FeedingLab, PastesNumbersAtTheCellAndATableInPlaceOfAll) {
    pasteInto(tableAt(0, 0), "5\n10\n");
    pasteInto(tableAt(0, 1), "2\r\n4\r\n");
    pasteInto(tableAt(2, 0), "20\t7\n");
    EXPECT_EQ(trials(), (std::vector<FeedingTrial>{{5, 2}, {10, 4}, {20, 7}}));
    for (const int column : {0, 1}) QTest::keyClick(&tableAt(1, column), Qt::Key_Delete);
    EXPECT_EQ(trials(), (std::vector<FeedingTrial>{{5, 2}, {20, 7}}));
    pasteInto(tableAt(0, 0), "killed,density\n1,3\n2,6\n4,9\n");
    waitUntil([&] { return trials() == std::vector<FeedingTrial>{{3, 1}, {6, 2}, {9, 4}}; });
}

TEST_F(FeedingLab, CarriesTheFitIntoAModelInOneStep) {
    window->resize(1280, 720);
    click("Example");
    waitForText("Type II fits clearly best");
    settle();
    EXPECT_THAT(faultsOfControls(*window), ::testing::IsEmpty());
    EXPECT_THAT(faultsOfPlot(plot(trialsPlot)), ::testing::IsEmpty());
    const Scenario before = scenario();
    click("Use type II in a population model");
    // SciPy's least_squares, to four digits
    EXPECT_EQ(value("a"), 0.6535);
    EXPECT_EQ(value("h"), 0.03318);
    EXPECT_EQ(scenario().feeding, before.feeding);
    EXPECT_EQ(readScenario(writeScenario(scenario())), scenario());
    bench().document.undo();
    EXPECT_EQ(scenario(), before);
}

TEST_F(FeedingLab, KeepsTheCountsWhenAnotherModelIsPicked) {
    click("Example");
    window->findChild<Filing*>()->chooseBuiltIn("logistic");
    settle();
    EXPECT_EQ(scenario().model().definition().id, "logistic");
    EXPECT_EQ(trials().size(), 18);
    EXPECT_TRUE(bench().document.hasUnsavedWork());
    click("Show the plot");
    EXPECT_TRUE(plot(trialsPlot).isVisible());
}

}  // namespace
}  // namespace trophic::testing
