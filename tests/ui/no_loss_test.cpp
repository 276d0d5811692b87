#include <QFileDialog>
#include <QLineEdit>
#include <QListWidget>
#include <QMessageBox>
#include <fcntl.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>

#include <csignal>

#include "core/files/open_model.h"
#include "core/files/scenario_file.h"
#include "tests/app/commands.h"
#include "tests/ui/window_fixture.h"
#include "ui/kit/files/safe_file.h"
#include "ui/panels/experiments/experiment_edits.h"
#include "ui/panels/export/exporter.h"
#include "ui/shell/recovery.h"

namespace trophic::testing {
namespace {

using ::testing::HasSubstr;

class NoLoss : public WindowTest {
protected:
    Scenario experiment() {
        edit([](Scenario& edited) {
            edited.run.events = {{2, {}, "y", "y/2"}, {4, {}, "x", "7"}};
            pinRun(edited);
        });
        return scenario();
    }
    static void waitForCopy(const QByteArray& words) {
        waitUntil([&] {
            const QFileInfoList copies = QDir(Recovery::folder()).entryInfoList({"*.trophic"});
            return !copies.isEmpty() && contentsOf(copies[0].filePath()).contains(words);
        });
    }
    /// A window that is destroyed without closing leaves just what a crash leaves.
    void crashAndRestart() {
        start("logistic");
        window->recovery().restore();
        waitForText("did not close properly");
        settle();
    }
    void saveThroughTheDialog(const QString& name) {
        auto& dialog = find<QFileDialog>();
        dialog.findChild<QLineEdit*>("fileNameEdit")->setText(path(name));
        static_cast<QDialog&>(dialog).accept();
        settle();
        window->activateWindow();
        settle();
    }
    void beginLesson(std::size_t index) {
        window->lessons().begin(QString::fromStdString(builtInLessons().at(index).source));
        settle();
    }
};

TEST_F(NoLoss, PickingAModelSaysWhatWentAndOffersUndo) {
    const Scenario made = experiment();
    choose("Model", "Mutualism");
    EXPECT_THAT(status().toStdString(), HasSubstr("2 events and 1 pinned run"));
    click("Undo");
    EXPECT_EQ(scenario(), made);
    press(Qt::Key_N, Qt::ControlModifier);
    EXPECT_THAT(status().toStdString(), HasSubstr("2 events and 1 pinned run"));
}

TEST_F(NoLoss, TypingOtherVariablesSaysWhatNoLongerFits) {
    const Scenario made = experiment();
    click("Equations");
    write("x' = -x; z' = x");
    EXPECT_THAT(shownText(), HasSubstr("not fitting these equations: 1 event and 1 pinned run."));
    bench().document.undo();
    EXPECT_EQ(scenario(), made);
}

TEST_F(NoLoss, WorkThatWasLeftBehindOutlivesACrash) {
    const Scenario made = experiment();
    choose("Model", "Mutualism");
    edit([](Scenario& edited) { edited.run.until = 12.25; });
    waitForCopy("12.25");
    crashAndRestart();
    EXPECT_EQ(scenario().run.until, 12.25);
    bench().document.undo();
    EXPECT_EQ(scenario(), made);
}

TEST_F(NoLoss, ClosingOffersToSaveWhatWasLeftBehind) {
    const Scenario made = experiment();
    choose("Model", "Mutualism");
    window->close();
    EXPECT_THAT(find<QMessageBox>().text().toStdString(), HasSubstr("2 events"));
    click("Save");
    saveThroughTheDialog("K=2.5");
    EXPECT_FALSE(window->isVisible());
    EXPECT_EQ(openModel(path("K=2.5.trophic").toStdString()), made);
    window.reset();
    EXPECT_EQ(Recovery::findLostWork(), "");
}

TEST_F(NoLoss, WorkThatOnlyRedoReachesIsKeptToo) {
    window->filing().chooseBuiltIn("logistic-prey");
    const Scenario made = experiment();
    for (int i = 0; i < 2; ++i) bench().document.undo();
    ASSERT_EQ(bench().document.setAside().size(), 1);
    EXPECT_EQ(bench().document.setAside()[0].scenario, made);
    edit([](Scenario& edited) { edited.run.until = 12.25; });
    waitForCopy("12.25");
    crashAndRestart();
    bench().document.undo();
    EXPECT_EQ(scenario(), made);
    EXPECT_THAT(status().toStdString(), HasSubstr("“Lotka–Volterra”: the run’s settings."));
    click("Redo");
    EXPECT_EQ(scenario().run.until, 12.25);
}

TEST_F(NoLoss, CancellingToCloseGivesNothingUp) {
    experiment();
    choose("Model", "Mutualism");
    edit([](Scenario& edited) { edited.run.until = 12.25; });
    window->close();
    click("Don’t save");
    click("Cancel");
    EXPECT_EQ(bench().document.setAside().size(), 1);
}

TEST_F(NoLoss, ASaveThatHungDoesNotTakeTheNameBack) {
    ASSERT_EQ(mkfifo(path("pipe.trophic").toLocal8Bit().constData(), 0600), 0);
    window->saving().saveAs(path("pipe.trophic"));
    waitForText("Still saving");
    window->saving().saveAs(path("mine.trophic"));
    waitForText("Saved");
    EXPECT_TRUE(contentsOf(path("pipe.trophic")).contains("[end]"));
    settle();
    EXPECT_EQ(bench().document.origin()->path, path("mine.trophic"));
}

TEST_F(NoLoss, AnAddedEndingReplacesNoFileUnasked) {
    writeFileSafely(path("K=2.5.trophic"), "earlier");
    window->saving().askToSaveAs();
    saveThroughTheDialog("K=2.5");
    click("Cancel");
    EXPECT_EQ(contentsOf(path("K=2.5.trophic")), "earlier");
}

TEST_F(NoLoss, AFileThatChangedOnDiskIsNotOverwrittenUnasked) {
    window->saving().saveAs(path("shared.trophic"));
    settle();
    type("Attack rate B", "3");
    window->saving().save();
    window->saving().save();
    waitUntil([&] { return !window->isWindowModified(); });
    settle();
    EXPECT_THROW(find<QMessageBox>(), std::runtime_error) << "its own saves are no clash";

    const auto theirs = QByteArray::fromStdString(writeScenario(Scenario(builtInModel("gause"))));
    writeFileSafely(path("shared.trophic"), theirs);
    window->saving().lookForChanges();
    waitForText("has changed “shared.trophic”");
    window->saving().save();
    settle();
    EXPECT_EQ(contentsOf(path("shared.trophic")), theirs);
    click("Save over it");
    EXPECT_EQ(openModel(path("shared.trophic").toStdString()), scenario());
}

TEST_F(NoLoss, ALockFromAnotherComputerGoesStale) {
    const QString copy = Recovery::folder() + "/other.trophic";
    QDir().mkpath(Recovery::folder());
    writeFileSafely(copy, contentsOf(TROPHIC_SAMPLES "/recovery-1.trophic"));
    writeFileSafely(copy + ".lock", "4242\ntrophic\nroom-12-seat-3\n");
    EXPECT_EQ(Recovery::findLostWork(), "") << "that window may be open";

    QFile file(copy);
    ASSERT_TRUE(file.open(QIODevice::ReadWrite));
    file.setFileTime(QDateTime::currentDateTime().addSecs(-300), QFileDevice::FileModificationTime);
    window->recovery().offer();
    waitForText("is waiting");
    click("Open it");
    waitForText("did not close properly");
    EXPECT_EQ(value("K"), 150);
    EXPECT_EQ(bench().document.draft(), "dx/dt = r x (1 -");
    waitUntil([&] { return !QFile::exists(copy); });
    waitForCopy("r x (1 -");
}

TEST_F(NoLoss, AnOpenThatHangsHoldsUpNeitherSavingNorLaterWork) {
    const QByteArray pipe = path("pipe.txt").toLocal8Bit();
    ASSERT_EQ(mkfifo(pipe.constData(), 0600), 0);
    window->filing().open(path("pipe.txt"));
    window->saving().saveAs(path("mine.trophic"));
    waitForText("Saved");
    window->filing().chooseBuiltIn("gause");
    writeFileSafely(path("pipe.txt"), "x' = -x; x(0) = 1");
    settle();
    EXPECT_EQ(scenario().model().definition().id, "gause");
}

TEST_F(NoLoss, AFullDiskLeavesTheOldFileAndTheUserIsTold) {
    window->saving().saveAs(path("mine.trophic"));
    settle();
    const QByteArray old = contentsOf(path("mine.trophic"));
    experiment();

    rlimit usual{};
    getrlimit(RLIMIT_FSIZE, &usual);
    const rlimit tight{200, usual.rlim_max};
    std::signal(SIGXFSZ, SIG_IGN);
    setrlimit(RLIMIT_FSIZE, &tight);
    window->saving().save();
    settle();
    const QString told = status();
    setrlimit(RLIMIT_FSIZE, &usual);

    EXPECT_THAT(told.toStdString(), HasSubstr("Cannot write"));
    EXPECT_EQ(contentsOf(path("mine.trophic")), old);
    EXPECT_TRUE(window->isWindowModified());
    EXPECT_THAT(runWords({"run", "logistic", "-o", "/dev/full"}).err, HasSubstr("Cannot write"));
}

TEST(NoLossDeathTest, AKillInTheMiddleOfASaveLeavesTheOldFileAlone) {
    const QTemporaryDir folder;
    const QString file = folder.filePath("mine.trophic");
    writeFileSafely(file, "old");
    const auto killedHalfway = [](std::ostream& out) {
        out << std::string(1'000'000, 'x');  // more than any buffer holds back
        std::raise(SIGKILL);
    };
    EXPECT_EXIT(writeFileSafely(file, killedHalfway), ::testing::KilledBySignal(SIGKILL), "");
    EXPECT_EQ(contentsOf(file), "old");
}

TEST_F(NoLoss, OutputToAnOpenDescriptorIsAppended) {
    writeFileSafely(path("log"), "earlier\n");
    const int log = ::open(path("log").toLocal8Bit().constData(), O_WRONLY | O_APPEND);
    QFile::link(QString("/dev/fd/%1").arg(log), path("stdout"));
    runWords({"run", "exponential", "--set", "A=0", "--every", "10", "-o",
              path("stdout").toStdString()});
    ::close(log);
    EXPECT_THAT(contentsOf(path("log")).toStdString(),
                ::testing::StartsWith("earlier\nt,x\n0,10\n"));
}

TEST_F(NoLoss, ExportingABlowUpSaysWhereTheNumbersStop) {
    // x = 1/(1.005 − t), with a row every 0.002.
    start(Scenario(ModelRef({.equations = "x' = x^2; x(0) = 1/1.005; until 2"})));
    window->findChild<Exporter*>()->saveNumbers(path("run.csv"));
    waitForText("Saved");
    EXPECT_THAT(status().toStdString(), HasSubstr("The numbers stop at t = 1.004."));
}

TEST_F(NoLoss, ExportingAMeadowsNumbersTellsTheirWarningAndThatTheyAreWellMixed) {
    Scenario falling(ModelRef({.equations = "deer' = 0.2*deer - 10; deer(0) = 10; until 2"}));
    falling.level = onAPlane;
    falling.space.cells = 8;
    start(falling);
    window->findChild<Exporter*>()->saveNumbers(path("run.csv"));
    waitForText("Saved");
    EXPECT_THAT(status().toStdString(),
                ::testing::AllOf(HasSubstr("below zero"), HasSubstr("well-mixed")));
}

TEST_F(NoLoss, TheSpaceBarPressesNoButtonThatTheUserDidNotChoose) {
    click("Lessons");
    auto& list = find<QListWidget>("Lessons");
    click(*list.viewport(), list.visualItemRect(list.item(0)).center());
    click("Now find out");
    find<QAbstractButton>("Show the answer").setFocus();
    for (int i = 0; i < 6; ++i) press(Qt::Key_Space);
    ASSERT_TRUE(bench().course.lesson());
    EXPECT_EQ(bench().course.stepNumber(), 0);
    // The solver's method stands between the step and its buttons.
    for (int i = 0; i < 2; ++i) press(Qt::Key_Tab);
    EXPECT_EQ(QApplication::focusWidget(), &find<QAbstractButton>("Next"));
}

TEST_F(NoLoss, ALessonKeepsSketchesEditsAndThePlace) {
    bench().document.setDraft("x' = (mine");
    beginLesson(0);
    click("Next");
    drag(plot(timePlot), pixel(timePlot, 2, 20), pixel(timePlot, 10, 90));
    const Sketch drawn = bench().course.sketch().value();
    click("Next");
    type("Carrying capacity K", "150");
    bench().document.setDraft("x' = (in the step");
    click("Back");
    EXPECT_EQ(bench().course.sketch(), drawn);
    click("Next");
    EXPECT_EQ(bench().document.draft(), "x' = (in the step");
    click("Finish");
    EXPECT_EQ(bench().document.draft(), "x' = (mine");
    click("Back to the lesson");
    EXPECT_EQ(value("K"), 150);

    click("Back");
    click("End the lesson");
    start("gause");
    beginLesson(0);
    EXPECT_EQ(bench().course.sketch(), drawn);
    click("Start over");
    EXPECT_EQ(bench().course.progress(), LessonProgress());
}

TEST_F(NoLoss, ThePlaceInALessonOutlivesACrash) {
    const Scenario own = experiment();
    beginLesson(0);
    bench().course.goTo(2);
    type("Carrying capacity K", "123.5");
    waitForCopy("malthus");
    waitUntil([] {
        const QFileInfoList records =
            QDir(Recovery::folder() + "/../lessons").entryInfoList({"*.json"});
        return !records.isEmpty() && contentsOf(records[0].filePath()).contains("123.5");
    });
    crashAndRestart();
    waitForText("where you were in the lesson");
    EXPECT_EQ(bench().course.stepNumber(), 2);
    EXPECT_EQ(value("K"), 123.5);
    click("End the lesson");
    EXPECT_EQ(scenario(), own);
}

TEST(LessonProgress, OfTheSavedSampleFollowsItsStepToAnotherPlace) {
    Lesson lesson = builtInLessons().at(0);
    lesson.steps[1].text = "Sketch it.";
    lesson.steps.insert(lesson.steps.begin(), lesson.steps[0]);
    const LessonProgress progress =
        readProgress(contentsOf(TROPHIC_SAMPLES "/progress.json"), lesson);
    EXPECT_EQ(progress.steps.at(2).sketch, (Sketch{0, {{0, 10}, {5, 60.5}}, true}));
    EXPECT_EQ(progress.steps.at(2).edited.value().run.until, 7);
    EXPECT_EQ(readProgress("{ damaged", lesson), LessonProgress());
}

}  // namespace

}  // namespace trophic::testing
