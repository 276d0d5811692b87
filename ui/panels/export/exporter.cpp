#include "ui/panels/export/exporter.h"

#include <QClipboard>
#include <QDir>
#include <QFileInfo>
#include <QGuiApplication>
#include <QPointer>
#include <QPrintDialog>
#include <QPrinter>
#include <QPrinterInfo>

#include "core/base/failure.h"
#include "core/files/run_table.h"
#include "core/files/scripts/script.h"
#include "core/files/spreadsheet.h"
#include "ui/kit/files/safe_file.h"
#include "ui/kit/math/symbols.h"
#include "ui/kit/text/local_numbers.h"
#include "ui/kit/widgets/file_dialogs.h"
#include "ui/kit/widgets/parts.h"
#include "ui/panels/export/export_dialog.h"
#include "ui/panels/export/figure_draft.h"
#include "ui/panels/export/film_dialog.h"
#include "ui/views/figure/figure_file.h"

namespace trophic {
namespace {

QString savedNews(const QString& path) {
    return Exporter::tr("Saved “%1”.").arg(QDir::toNativeSeparators(path));
}

/// A notice has room for one.
std::vector<std::string> caveatsOf(const Script& script) {
    if (script.caveats.size() < 2) return script.caveats;
    return {script.caveats.front() + ' ' +
            Exporter::tr("Its first lines have more notes.").toStdString()};
}

}  // namespace

Exporter::Exporter(const PlotSources& sources, QWidget* window)
    : QObject(window), sources_(sources), window_(window) {
    connect(&files_, &FileQueue::failed, this, &Exporter::failed);
    connect(this, &Exporter::failed, &sources.notices, &Notices::warn);
}

QString Exporter::suggestedPath(const QString& ending) const {
    return suggestPath(fileNameFor(sources_.document.present()), ending);
}

FigureDraft* Exporter::newDraft() {
    auto input = plotInputOf(sources_.results, sources_.course);
    return input ? new FigureDraft(std::move(*input), sources_.results.bridge(), this) : nullptr;
}

void Exporter::openDialog() {
    FigureDraft* draft = newDraft();
    if (draft == nullptr) return;
    connect(draft, &FigureDraft::failed, this, &Exporter::failed);
    const Playback& playback = sources_.playback;
    openOnce(new ExportDialog(draft,
                              playback.isUnderWay() ? std::optional(playback.time()) : std::nullopt,
                              *this, window_));
}

void Exporter::openFilmDialog() {
    FigureDraft* draft = newDraft();
    if (draft == nullptr) return;
    auto* dialog = new FilmDialog(draft, sources_.results.bridge(),
                                  fileNameFor(sources_.document.present()), window_);
    connect(dialog, &FilmDialog::succeeded, &sources_.notices, &Notices::tell);
    openOnce(dialog);
}

void Exporter::withFigure(const std::function<void(const Figure&)>& use) {
    FigureDraft* draft = newDraft();
    if (draft == nullptr) return;
    connect(draft, &FigureDraft::failed, this, &Exporter::failed);
    connect(draft, &FigureDraft::failed, draft, &QObject::deleteLater);
    draft->whenComplete([draft, use](const Figure& figure) {
        use(figure);
        draft->deleteLater();
    });
}

void Exporter::copyFigure() {
    withFigure([this](const Figure& figure) { copy(figure); });
}

void Exporter::askToPrint() {
    withFigure([this](Figure figure) {
        figure.caption = true;
        print(figure, window_);
    });
}

void Exporter::reportingFailure(const std::function<void()>& work) {
    if (const auto failure = failureOf(work)) Q_EMIT failed(QString::fromStdString(*failure));
}

void Exporter::report(const QString& news, const std::vector<std::string>& caveats) {
    if (caveats.empty()) {
        sources_.notices.tell(news);
    } else {
        sources_.notices.warn(news + ' ' + QString::fromStdString(caveats.front()));
    }
    Q_EMIT succeeded();
}

void Exporter::save(const Figure& figure, const QString& path) {
    reportingFailure([&] {
        files_.inOrder(path, [this, path, bytes = prepareFigureFile(figure, formatOfFile(path)),
                              caveats = warningsOf(figure.input.runs)] {
            writeFileSafely(path, bytes());
            return [this, path, caveats] { report(savedNews(path), caveats); };
        });
    });
}

void Exporter::copy(const Figure& figure) {
    reportingFailure([&] {
        ++copies_;
        QGuiApplication::clipboard()->setImage(figureImage(figure, figure.size));
        report(tr("The figure is on the clipboard."), warningsOf(figure.input.runs));
    });
}

void Exporter::print(const Figure& figure, QWidget* parent) {
    sources_.notices.tell(tr("Looking for printers…"));
    // Both asking for the printers and sending a page may wait on the network.
    files_.read([this, figure, owner = QPointer(parent)] {
        QPrinterInfo::availablePrinters();
        return
            [this, figure, owner, printer = std::make_shared<QPrinter>(QPrinter::HighResolution)] {
                sources_.notices.tell({});
                if (owner) askHowToPrint(figure, printer, *owner);
            };
    });
}

void Exporter::askHowToPrint(const Figure& figure, const std::shared_ptr<QPrinter>& printer,
                             QWidget& parent) {
    printer->setDocName(QFileInfo(suggestedPath("pdf")).completeBaseName());
    printer->setPageOrientation(figure.size.width() > figure.size.height() ? QPageLayout::Landscape
                                                                           : QPageLayout::Portrait);
    auto* dialog = new QPrintDialog(printer.get(), &parent);
    // The dialog uses the printer until it is gone, and only then may another thread.
    auto isAccepted = std::make_shared<bool>(false);
    connect(dialog, &QDialog::accepted, this, [isAccepted] { *isAccepted = true; });
    connect(
        dialog, &QObject::destroyed, this,
        [this, figure, printer, isAccepted] {
            if (*isAccepted) sendToPrinter(figure, printer);
        },
        Qt::QueuedConnection);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->QDialog::open();
}

void Exporter::sendToPrinter(const Figure& figure, const std::shared_ptr<QPrinter>& printer) {
    reportingFailure([&] {
        const QString path = printer->outputFileName();
        files_.inOrder(path, [this, path, printer, send = preparePrinting(figure),
                              caveats = warningsOf(figure.input.runs)] {
            send(*printer);
            return [this, path, caveats] {
                report(path.isEmpty() ? tr("The figure was sent to the printer.") : savedNews(path),
                       caveats);
            };
        });
    });
}

void Exporter::askToSaveNumbers() {
    askWhereToSave(window_, tr("Export the numbers"), suggestedPath("csv"),
                   {{tr("Table for a spreadsheet"), "csv"}},
                   [this](const QString& path) { saveNumbers(path); });
}

void Exporter::saveNumbers(const QString& path) {
    files_.inOrder(path, [this, path, scenario = sources_.document.scenario(),
                          hasComma = numberHabitsOf(QLocale()).decimalMark == ','] {
        const RunSetup& setup = scenario.run;
        const RowTimes rows({setup.from, setup.until}, rowSpacing(scenario));
        RunPtr run;
        writeFileSafely(path, [&](std::ostream& out) {
            run = std::make_shared<Run>(writeSpreadsheet(
                out, scenario, hasComma ? DecimalMark::Comma : DecimalMark::Point));
        });

        std::vector<std::string> caveats = warningsOf(ScenarioRuns{run});
        if (const auto trouble = describeTrouble(*run)) {
            const double last = rows[rows.rowAt(run->trajectory.span().high)];
            caveats = {tr("The numbers stop at t = %1.").arg(displayNumber(last, 6)).toStdString() +
                       ' ' + *trouble};
        }
        if (scenario.level != Level()) {
            // A notice shows only the first caveat, so this one joins it.
            const std::string mixed =
                tr("These are the numbers of the well-mixed equations.").toStdString();
            caveats = {caveats.empty() ? mixed : caveats.front() + ' ' + mixed};
        }
        return [this, path, caveats] { report(savedNews(path), caveats); };
    });
}

void Exporter::askToSaveScript(const ScriptLanguage& language) {
    const QString ending = QString::fromUtf8(language.ending);
    askWhereToSave(window_, tr("Export the model"), suggestedPath(ending),
                   {{QString::fromUtf8(language.title), ending}},
                   [this, &language](const QString& path) { saveScript(language, path); });
}

void Exporter::saveScript(const ScriptLanguage& language, const QString& path) {
    files_.inOrder(path, [this, path, language, scenario = sources_.document.scenario()] {
        const Script script = language.write({scenario, rowSpacing(scenario)});
        writeFileSafely(path, [&](std::ostream& out) { out << script.text; });
        return [this, path, caveats = caveatsOf(script)] { report(savedNews(path), caveats); };
    });
}

void Exporter::copyScript(const ScriptLanguage& language) {
    files_.read([this, language, scenario = sources_.document.scenario(), copy = ++copies_] {
        return [this, language, copy, script = language.write({scenario, rowSpacing(scenario)})] {
            // A long run may be ready only after something else was copied.
            if (copy != copies_) return;
            QGuiApplication::clipboard()->setText(
                QString::fromStdString(script.excerpt.empty() ? script.text : script.excerpt));
            report(
                tr("The model is on the clipboard, for %1.").arg(QString::fromUtf8(language.title)),
                caveatsOf(script));
        };
    });
}

}  // namespace trophic
