#include "ui/panels/lesson/lesson_paper.h"

#include <QBuffer>
#include <QCoreApplication>
#include <QDate>
#include <QLocale>

#include "core/base/failure.h"
#include "core/base/numbers.h"
#include "core/study/study.h"
#include "ui/kit/text/showable.h"
#include "ui/panels/lesson/paper_flow.h"

namespace trophic {
namespace {

using PaperKind = LessonPaper::Kind;

struct PaperWords {
    Q_DECLARE_TR_FUNCTIONS(PaperWords)
};

constexpr double responseIndent = 16;
constexpr int captionRoom = 220;
constexpr PaperFlow::Type paperRemark{
    .size = 12, .color = QColor(0x55, 0x55, 0x55), .indent = responseIndent};
constexpr PaperFlow::Type paperResponse{.color = QColor(0x14, 0x45, 0x8f),
                                        .indent = responseIndent};

Figure figureOfStep(PaperKind kind, const LessonStep& step, const StepProgress& done,
                    const std::stop_token& stop) {
    Scenario scenario = done.edited.value_or(step.scenario);
    if (kind == PaperKind::AnswerKey && step.goal) applySolution(scenario, *step.goal);
    std::optional<Sketch> sketch;
    if (kind != PaperKind::AnswerKey && step.sketch &&
        *step.sketch < scenario.model().dimension()) {
        sketch = done.sketch.value_or(Sketch{*step.sketch});
        // A sketch is always shown over the true curve, which stays hidden until there is one.
        sketch->revealed = sketch->revealed || sketch->points.size() > 1;
        if (!sketch->revealed) scenario.view.plots.clear();
        scenario.view.plots.insert(timePlot);
    }
    Study study;
    Figure figure{{snapshotOf(scenario, study, stop)}, shownPlots(scenario)};
    if (sketch && (!sketch->revealed || !sketch->points.empty())) figure.input.sketch = sketch;
    // A meadow at its end would give the prediction away.
    if (kind == PaperKind::Worksheet && step.predict && runsOnPlane(scenario))
        figure.input.playhead = scenario.run.from;
    const bool isDrawnInByHand = sketch && kind == PaperKind::Worksheet;
    figure.size = {1920, figure.plots.size() > 2 || isDrawnInByHand ? 1200 : 800};
    figure.style = kind == PaperKind::Worksheet ? FigureStyle::BlackAndWhite : FigureStyle::Light;
    if (!stop.stop_requested()) gatherAnswers(figure, study, stop);
    return figure;
}

/// "K = 150" for each value that is not the step's own.
QString changedValues(const RunSetup& run, const RunSetup& given) {
    QStringList changes;
    for (const QuantityId id : run.model->quantities()) {
        const std::string& name = run.model->quantity(id).name;
        const auto own = given.model->find(name);
        if (!own || given.value(*own) != run.value(id))
            changes << QString::fromStdString(name + " = " + formatRounded(run.value(id)));
    }
    return changes.join(QString::fromStdString(numberSeparator()));
}

void writeChoices(PaperFlow& flow, const Prompt& prompt, bool ticksTheRightOne) {
    for (std::size_t i = 0; i < prompt.choices.size(); ++i) {
        const bool isTicked = ticksTheRightOne && prompt.correct == i + 1;
        flow.writeBeside(isTicked, QString::fromStdString(prompt.choices[i]),
                         isTicked ? paperResponse : PaperFlow::Type{.indent = responseIndent});
    }
}

int linesToWriteOn(const WorkItem& item) {
    if (item.kind == WorkItem::Kind::Sketch || (item.prompt && !item.prompt->choices.empty()))
        return 0;
    return item.prompt && !item.prompt->number ? 3 : 1;
}

void writeKey(PaperFlow& flow, const WorkItem& item, const LessonStep& step) {
    if (item.kind == WorkItem::Kind::Goal && step.goal && !step.goal->solution.empty()) {
        Scenario solved = step.scenario;
        applySolution(solved, *step.goal);
        flow.write(
            PaperWords::tr("For example, %1").arg(changedValues(solved.run, step.scenario.run)),
            paperResponse);
    }
    if (!item.prompt) return;
    writeChoices(flow, *item.prompt, true);
    if (item.prompt->number)
        flow.write(QString::fromStdString(rightResponse(*item.prompt)), paperResponse);
}

void writeResponse(PaperFlow& flow, const WorkItem& item) {
    if (item.response.isEmpty()) {
        flow.write(item.kind == WorkItem::Kind::Goal ? PaperWords::tr("Not reached")
                                                     : PaperWords::tr("No answer"),
                   paperRemark);
    } else if (item.kind != WorkItem::Kind::Sketch) {
        flow.write(item.response, paperResponse);
    }
    if (const QString remark = item.remark(); !remark.isEmpty())
        flow.write('(' + remark + ')', paperRemark);
}

void writeItem(PaperFlow& flow, PaperKind kind, const WorkItem& item, const LessonStep& step) {
    const auto choices = static_cast<double>(item.prompt ? item.prompt->choices.size() : 0);
    flow.skip(8);
    flow.needRoom(60 + 20 * choices +
                  (kind == PaperKind::Worksheet ? 28 * linesToWriteOn(item) : 0));
    flow.write(PaperWords::tr("%1: %2").arg(item.title(), item.task), {.isBold = true});
    if (kind == PaperKind::HandIn) return writeResponse(flow, item);
    if (kind == PaperKind::AnswerKey) return writeKey(flow, item, step);
    if (item.prompt) writeChoices(flow, *item.prompt, false);
    flow.rule(linesToWriteOn(item), responseIndent);
}

void writeStep(PaperFlow& flow, const LessonPaper& paper, std::size_t index) {
    const LessonStep& step = paper.work.lesson.steps[index];
    const auto figure = paper.figures.find(index);
    const bool hasFigure = figure != paper.figures.end();
    flow.skip(20);
    flow.needRoom(130 + (hasFigure ? flow.heightOf(figure->second) : 0));
    flow.write(PaperWords::tr("Step %1").arg(index + 1), {.size = 17, .isBold = true});
    flow.write(QString::fromStdString(step.text), {});
    if (hasFigure) {
        flow.skip(6);
        flow.draw(figure->second);
        const RunSetup& run = figure->second.input.scenario.run;
        if (const QString changes = changedValues(run, step.scenario.run); !changes.isEmpty())
            flow.write(PaperWords::tr("Drawn with %1").arg(changes), paperRemark);
        if (run.model->definition().equations != step.scenario.model().definition().equations)
            flow.write(PaperWords::tr("The equations were changed."), paperRemark);
    }
    if (const auto failure = paper.failures.find(index); failure != paper.failures.end())
        flow.write(PaperWords::tr("The figure is missing. %1")
                       .arg(QString::fromStdString(failure->second)),
                   paperRemark);
    for (const WorkItem& item : workOn(paper.work, index)) writeItem(flow, paper.kind, item, step);
    if (paper.kind == PaperKind::AnswerKey && !step.answer.empty())
        flow.write(QString::fromStdString(step.answer), paperResponse);
}

void writePaper(QPdfWriter& writer, const LessonPaper& paper) {
    const QString title = QString::fromStdString(paper.work.lesson.title);
    const QString whose = paper.kind == PaperKind::HandIn      ? paper.work.progress.student
                          : paper.kind == PaperKind::Worksheet ? PaperWords::tr("Worksheet")
                                                               : PaperWords::tr("Answer key");
    const QString name = title + " – " + whose;
    writer.setTitle(showable(name));
    PaperFlow flow(writer, name);
    flow.write(title, {.size = 24, .isBold = true});
    if (paper.kind == PaperKind::Worksheet) {
        flow.skip(10);
        flow.write(PaperWords::tr("Name:"), {});
        flow.skip(-28);
        flow.rule(1, 56);
    } else {
        flow.write(whose, {.size = 17, .color = paperResponse.color});
    }
    if (paper.kind == PaperKind::HandIn)
        flow.write(QDate::currentDate().toString(Qt::ISODate),
                   {.size = paperRemark.size, .color = paperRemark.color});
    for (std::size_t i = 0; i < paper.work.lesson.steps.size(); ++i) writeStep(flow, paper, i);
}

}  // namespace

LessonPaper prepareLessonPaper(LessonPaper::Kind kind, HandIn work, const std::stop_token& stop) {
    if (kind != PaperKind::HandIn) work.progress = {};
    LessonPaper paper{kind, std::move(work)};
    const auto& steps = paper.work.lesson.steps;
    const auto& progress = paper.work.progress.steps;
    std::optional<ModelRef> captioned;
    for (std::size_t i = 0; i < steps.size() && !stop.stop_requested(); ++i) {
        const auto done = progress.find(i);
        const bool isUntouched = done == progress.end();
        if (isUntouched && kind == PaperKind::HandIn) continue;
        const auto failure = failureOf([&] {
            Figure figure =
                figureOfStep(kind, steps[i], isUntouched ? StepProgress() : done->second, stop);
            // On paper there is no other place to read the equations.
            const ModelRef& model = figure.input.scenario.run.model;
            figure.caption = std::exchange(captioned, model) != model;
            if (figure.caption) figure.size.rheight() += captionRoom;
            paper.figures.emplace(i, std::move(figure));
        });
        if (failure) paper.failures[i] = *failure;
    }
    return paper;
}

QByteArray asPdf(const LessonPaper& paper) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setCreator("Trophic");
    const QLocale::Territory where = QLocale::system().territory();
    const bool usesLetter = where == QLocale::UnitedStates || where == QLocale::Canada;
    writer.setPageSize(QPageSize(usesLetter ? QPageSize::Letter : QPageSize::A4));
    writer.setPageMargins({18, 16, 18, 12}, QPageLayout::Millimeter);
    if (paper.kind == PaperKind::HandIn) writer.setDocumentXmpMetadata(metadataOf(paper.work));
    writePaper(writer, paper);
    return buffer.data();
}

}  // namespace trophic
