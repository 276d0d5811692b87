#include "ui/shell/classwork.h"

#include <QDir>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QTableWidget>

#include "tests/app/commands.h"
#include "tests/ui/window_fixture.h"
#include "ui/kit/files/safe_file.h"

namespace trophic::testing {
namespace {

class StudentWork : public WindowTest {
protected:
    static constexpr const char* sample = TROPHIC_SAMPLES "/answers.lesson";

    void open(const QString& file) {
        window->filing().open(file);
        waitUntil([&] { return bench().course.lesson().has_value(); });
        settle();
    }

    void answerTheFirstStep(const QString& explanation) {
        click("K");
        click("Now find out");
        type("Carrying capacity K", "150");
        waitForText("✓ Reached");
        type("Carrying capacity K", "160");
        waitForText("Reached earlier");
        type("What you found", "76");
        find<QPlainTextEdit>("Your explanation").insertPlainText(explanation);
    }

    void handIn(const QString& student, const QString& file) {
        bench().course.setStudent(student);
        window->filing().classwork().save(LessonPaper::Kind::HandIn, path(file));
        waitUntil([&] { return QFile::exists(path(file)); });
    }

    bool shows(const char* words) { return shownText().find(words) != std::string::npos; }
};

TEST_F(StudentWork, BeginsWithAPredictionThatThenStands) {
    open(sample);
    EXPECT_FALSE(shows("Goal:") || shows("Why there?"));
    click("A");
    click("Now find out");
    EXPECT_FALSE(shows("It turns out"));
    bench().course.respond(StepPart::Predict, {"K"});
    EXPECT_EQ(bench().course.response(StepPart::Predict).text, "A");

    type("Growth rate A", "0");
    waitForText("Nothing grows.");
    click("Show me");
    waitForText("✓ Reached");
    EXPECT_EQ(bench().course.progress().steps.at(0).goal, GoalProgress::Shown);
    type("What you found", "many");
    EXPECT_TRUE(shows("not a number"));
    type("What you found", "78");
    EXPECT_TRUE(shows("Not quite"));
    click("Show the answer");
    EXPECT_TRUE(shows("It turns out: K") && shows("75 ± 2.5"));
    type("What you found", "150/2");
    EXPECT_EQ(bench().course.response(StepPart::Find), (Response{"150/2", 75, true}));
}

TEST_F(StudentWork, CanBeDoneByKeysFromTopToBottom) {
    open(sample);
    const auto tabToTheNext = [&] {
        press(Qt::Key_Tab);
        return QApplication::focusWidget()->accessibleName();
    };
    find<QAbstractButton>("End the lesson").setFocus();
    EXPECT_EQ(tabToTheNext(), "A");
    EXPECT_EQ(tabToTheNext(), "K");
    press(Qt::Key_Space);
    EXPECT_EQ(tabToTheNext(), "Now find out");
    press(Qt::Key_Space);
    EXPECT_EQ(bench().course.response(StepPart::Predict).text, "K");
    find<QLineEdit>("What you found").setFocus();
    EXPECT_EQ(tabToTheNext(), "Your explanation");
    EXPECT_EQ(tabToTheNext(), "Show the answer");
}

TEST_F(StudentWork, OnAMeadowBeginsBeforeAnythingHasHappened) {
    bench().course.begin(builtInLessons().at(15), {.step = 4});
    settle();
    EXPECT_EQ(bench().playback.time(), 0);
}

TEST_F(StudentWork, IsKeptAcrossARestart) {
    open(sample);
    answerTheFirstStep("Two\nlines");
    const LessonProgress done = bench().course.progress();
    click("End the lesson");
    start("gause");
    open(sample);
    EXPECT_EQ(bench().course.progress(), done);
    EXPECT_EQ(find<QLineEdit>("What you found").text(), "76");
    EXPECT_EQ(find<QPlainTextEdit>("Your explanation").toPlainText(), "Two\nlines");
    click("Next");
    click("Back");
    EXPECT_EQ(bench().course.progress(), done);
}

TEST_F(StudentWork, IsHandedInAsAPdfThatOpensAgain) {
    open(sample);
    answerTheFirstStep("</trophic:work> <b>%%EOF</b> ) endstream");
    click("Next");
    drag(plot(timePlot), plot(timePlot).rect().center(),
         plot(timePlot).rect().center() + QPoint(60, 20));
    click("Back");
    click("Next");
    click("Hand in…");
    EXPECT_FALSE(find<QAbstractButton>("Save the PDF…").isEnabled());
    click("Cancel");
    click("Back");
    handIn("Zoë", "zoe.pdf");
    const LessonProgress done = bench().course.progress();
    ASSERT_TRUE(done.steps.at(1).sketch);

    start("gause");
    open(path("zoe.pdf"));
    EXPECT_EQ(bench().course.progress(), done);
    EXPECT_EQ(bench().course.lesson()->source, "");
    EXPECT_FALSE(bench().course.lesson()->steps.at(1).scenario.run.events.empty());
}

TEST_F(StudentWork, OfAClassMakesOneTableAndNamesDamagedFiles) {
    open(sample);
    handIn("=1+1", "idle.pdf");
    answerTheFirstStep(" @SUM(A1), \"so\"");
    QDir(folder.path()).mkdir("below");
    handIn("Zoë", "below/zoe.PDF");
    const QByteArray whole = contentsOf(path("idle.pdf"));
    writeFileSafely(path("cut.pdf"), whole.left(whole.size() / 2));
    QByteArray flipped = whole;
    flipped[flipped.indexOf("<trophic:work>") + 200] ^= 1;
    writeFileSafely(path("flipped.pdf"), flipped);
    writeFileSafely(path("empty.pdf"), QByteArray());
    writeFileSafely(path("other.pdf"), "%PDF-1.4\n%%EOF");

    const Outcome outcome = runWords({"class", folder.path().toStdString()});
    EXPECT_EQ(outcome.status, ExitStatus::Failure);
    EXPECT_EQ(outcome.out,
              "Name,Lesson,Solved,Out of,1. Predict: What sets the limit?,1. Predict (mark),"
              "1. Goal: Make it settle at 150.,1. Find: Where is growth fastest?,1. Find (mark),"
              "1. Explain: Why there?,2. Sketch: Draw the curve of “Rabbits”.,File\n"
              "'=1+1,Room to grow,0,2,,,,,,,,idle.pdf\n"
              "Zoë,Room to grow,2,2,K,right,Reached,76,right,\"'@SUM(A1), \"\"so\"\"\",,"
              "below/zoe.PDF\n");
    for (const char* words :
         {"cut.pdf: The file is cut short", "empty.pdf: This is not a PDF",
          "flipped.pdf: The answers in this file are damaged", "other.pdf: This PDF carries no"})
        EXPECT_THAT(outcome.err, ::testing::HasSubstr(words));

    window->filing().open(folder.path());
    waitForText("cut.pdf");
    auto& table = find<QTableWidget>();
    EXPECT_EQ(table.verticalHeaderItem(1)->text(), "Zoë");
    Q_EMIT table.cellActivated(0, 0);
    waitUntil([&] { return bench().course.progress().student == "=1+1"; });
    settle();
    click("Back to the class");
    waitForText("cut.pdf");
}

TEST_F(StudentWork, OfTheSavedSamplesIsRead) {
    const LessonProgress progress =
        readProgress(contentsOf(TROPHIC_SAMPLES "/answers.json"), openLesson(sample));
    EXPECT_EQ(progress.student, "Zoë Ng");
    const std::vector<WorkItem> items = workOn({openLesson(sample), progress}, 0);
    ASSERT_EQ(items.size(), 4);
    EXPECT_EQ(items[0].remark(), "wrong");
    EXPECT_EQ(items[1].response, "Reached");
    EXPECT_EQ(items[2].remark(), "right");
    EXPECT_EQ(items[3].remark(), "after seeing the answer");

    const HandIn work = openHandIn(TROPHIC_SAMPLES "/hand-in.pdf");
    EXPECT_EQ(work.progress.student, "Zoë Ng");
    EXPECT_EQ(work.progress.steps.at(0).responses.at(StepPart::Find).number, 74.5);
}

TEST_F(StudentWork, IsHiddenOnAWorksheetAndShownInTheKey) {
    const HandIn work{builtInLessons().at(0)};
    const LessonPaper worksheet = prepareLessonPaper(LessonPaper::Kind::Worksheet, work);
    const LessonPaper key = prepareLessonPaper(LessonPaper::Kind::AnswerKey, work);
    EXPECT_TRUE(worksheet.figures.at(1).input.hides(0));
    EXPECT_FALSE(key.figures.at(1).input.hides(0));
    EXPECT_EQ(key.figures.at(2).input.scenario.run.parameters.at(1), 150);
    // A hand-in's metadata holds the lesson's answers.
    EXPECT_FALSE(asPdf(worksheet).contains("trophic:work"));

    const std::string file = path("key.pdf").toStdString();
    EXPECT_EQ(runWords({"worksheet", "1", "--key", "-o", file}).status, ExitStatus::Success);
    EXPECT_TRUE(contentsOf(path("key.pdf")).startsWith("%PDF"));
    EXPECT_EQ(runWords({"worksheet", "1"}).status, ExitStatus::WrongInput);
}

}  // namespace
}  // namespace trophic::testing
