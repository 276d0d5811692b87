#include "ui/shell/filing.h"

#include <QClipboard>
#include <QFileInfo>
#include <QGuiApplication>

#include "core/base/failure.h"
#include "core/data/feeding/feeding_table.h"
#include "core/data/fitting/bringing_in.h"
#include "core/data/table_reader.h"
#include "core/files/catalog.h"
#include "core/files/open_model.h"
#include "core/model/model_checks.h"
#include "core/model/model_editing.h"
#include "core/web/web_editing.h"
#include "ui/kit/widgets/file_dialogs.h"
#include "ui/kit/widgets/parts.h"
#include "ui/panels/data/import_dialog.h"
#include "ui/panels/feeding/feeding_edits.h"
#include "ui/shell/classwork.h"
#include "ui/shell/recent_files.h"
#include "ui/state/unsaved_parts.h"

namespace trophic {
namespace {

/// Equations and tables both come as .txt.
bool holdsTable(const QString& path) {
    try {
        readTableFile(path.toStdString());
    } catch (const InputError& error) {
        return dynamic_cast<const TableQuestion*>(&error) != nullptr;
    }
    return true;
}

}  // namespace

std::pair<Scenario, Origin> readWork(const QString& idOrPath) {
    const QFileInfo file(idOrPath);
    const bool isScenario = file.suffix().toLower() == scenarioEnding;
    // First, so that a change in between is noticed.
    const QByteArray stamp = isScenario ? stampOfFile(idOrPath) : QByteArray();
    const Scenario scenario = openModel(idOrPath.toStdString());
    return {scenario, {isScenario ? file.absoluteFilePath() : QString(), scenario, stamp}};
}

Filing::Filing(Workbench& workbench, Saving& saving, LessonRecords& lessons, QWidget* window)
    : QObject(window),
      workbench_(workbench),
      saving_(saving),
      lessons_(lessons),
      window_(window),
      classwork_(new Classwork(workbench.course, workbench.scheduler(), workbench.files,
                               workbench.notices, window)),
      jobs_(workbench.scheduler(), Priority::Verdict) {
    connect(&jobs_, &Jobs::failed, &workbench.notices, &Notices::warn);
    connect(classwork_, &Classwork::wantsFile, this, &Filing::open);
    connect(&saving, &Saving::wantsFile, this, &Filing::open);
    connect(&workbench.document, &Document::travelledFrom, this,
            [this](const Document::Step& left, bool byUndo) {
                tellWhatWasLeft(left, byUndo ? Way::Redo : Way::Undo);
            });
    slowOpening_.setSingleShot(true);
    slowOpening_.setInterval(1500);
    connect(&slowOpening_, &QTimer::timeout, this, [this] {
        workbench_.notices.post({tr("Still opening “%1”…").arg(opening_), Tone::Plain,
                                 tr("Give up"), [this] { ++requests_; }});
    });
}

bool Filing::tellWhatWasLeft(const Document::Step& left, Way back, const QString& more) {
    Document& document = workbench_.document;
    const QStringList parts = unsavedParts(left.scenario, left.origin->saved, document.scenario());
    if (parts.isEmpty() || left.origin->isGivenUp) return false;
    const QString sentence =
        tr("Left behind with “%1”: %2.").arg(nameOf(left), joinedInWords(parts));
    workbench_.notices.post({(more + ' ' + sentence).trimmed(), Tone::Plain,
                             back == Way::Undo ? tr("Undo") : tr("Redo"), [&document, back] {
                                 back == Way::Undo ? document.undo() : document.redo();
                             }});
    return true;
}

void Filing::replace(const Scenario& scenario, const Origin& origin) {
    slowOpening_.stop();
    Document& document = workbench_.document;
    const auto proceed = [this, &document, scenario, origin] {
        const bool wasInLesson = document.isVisiting();
        const Document::Step left = document.ownWork();
        document.replace(scenario, origin);

        const QString lesson = wasInLesson
                                   ? tr("You have left the lesson, and what you did in it is kept.")
                                   : QString();
        if (!tellWhatWasLeft(left, Way::Undo, lesson) && wasInLesson)
            workbench_.notices.tell(lesson);
    };

    // Browsing the built-ins should not nag, and undo brings all back.
    const Document::Step& own = document.ownWork();
    const auto& data = own.scenario.observations;
    const bool keepsData =
        !data || (scenario.observations && scenario.observations->series == data->series);
    const auto& trials = own.scenario.feeding.trials;
    const bool keepsTrials = trials.empty() || trials == scenario.feeding.trials;
    const bool browsing =
        keepsData && keepsTrials && own.origin->path.isEmpty() && !document.ownDraft() &&
        std::ranges::count(builtInModels(), own.scenario.model().definition()) > 0;
    browsing ? proceed() : saving_.confirmLeaving(proceed);
}

void Filing::newModel() {
    ++requests_;
    const Scenario blank = blankScenario();
    replace(blank, {{}, blank});
    workbench_.pages.open(Page::Equations);
}

void Filing::newFoodWeb() {
    ++requests_;
    const Scenario empty = emptyWebScenario();
    replace(empty, {{}, empty});
    workbench_.pages.open(Page::Web);
}

void Filing::chooseBuiltIn(const std::string& id) {
    const auto request = ++requests_;
    const Scenario& present = workbench_.document.scenario();
    Scenario next(builtInModel(id));
    // What the user switched on goes along; what the last model brought stays behind.
    next.view.overlays = next.model().definition().overlays;
    for (const Overlay overlay : present.view.overlays) {
        if (!present.model().definition().overlays.contains(overlay))
            next.view.overlays.insert(overlay);
    }
    const auto agreeIn = [&](auto member) {
        return std::ranges::equal(next.model().variables(), present.model().variables(), {}, member,
                                  member);
    };
    const bool carriesData = present.observations && !workbench_.document.isVisiting() &&
                             agreeIn(&Variable::name) && agreeIn(&Variable::population);
    // Pinned runs and data go along where they can, which is how two models are compared. They are
    // still unsaved there.
    const Scenario unmodified = next;
    if (!workbench_.document.isVisiting()) next.feeding = present.feeding;
    if (!present.pinned.empty() && agreeIn(&Variable::name)) {
        next.pinned = present.pinned;
        next.view.plots = present.view.plots;
        next.level = present.level;
    }
    if (!carriesData || !next.view.plots.contains(timePlot)) return replace(next, {{}, unmodified});
    // Finding the pace of a large table takes a while.
    jobs_.run([this, request, bare = next, unmodified, data = *present.observations] {
        Scenario scaled = bare;
        passes([&] { bringIn(scaled, data); });
        return [this, request, scaled, unmodified] {
            if (request == requests_) replace(scaled, {{}, unmodified});
        };
    });
}

void Filing::askToOpen() {
    askWhatToOpen(window_, tr("Open"),
                  {{tr("Everything that Trophic opens"),
                    "trophic lesson pdf txt toml ode png svg csv tsv xlsx"},
                   {tr("Scenarios"), scenarioEnding},
                   {tr("Equations"), "txt toml"},
                   {tr("XPPAUT models"), "ode"},
                   {tr("Pictures exported by Trophic"), "png svg"}},
                  [this](const QString& path) { open(path); });
}

void Filing::askToOpenLesson() {
    askWhatToOpen(window_, tr("Open a lesson"), {{tr("Lessons and hand-ins"), "lesson pdf"}},
                  [this](const QString& path) { open(path); });
}

void Filing::askToOpenTable() {
    askWhatToOpen(window_, tr("Open a table"), {{tr("Tables"), "csv tsv txt dat tab xlsx"}},
                  [this](const QString& path) { importTable({path}); });
}

void Filing::pasteTable() {
    const QString text = QGuiApplication::clipboard()->text();
    if (text.trimmed().isEmpty())
        return workbench_.notices.warn(
            tr("There is no text on the clipboard. Copy the cells of a table first."));
    importTable({{}, text});
}

void Filing::importTrials(const TableSource& source) {
    workbench_.files.read([this, request = ++requests_, source] {
        FeedingTable table;
        const auto failure = failureOf([&] {
            table = readFeedingTable(source.pasted
                                         ? source.pasted->toStdString()
                                         : readUserFile(source.path.toStdString(), maxTableBytes),
                                     source.title().toStdString());
        });
        return [this, request, table, failure, title = QFileInfo(source.path).fileName()] {
            if (request != requests_) return;
            if (failure) return workbench_.notices.warn(QString::fromStdString(*failure));
            workbench_.document.edit([&](Scenario& scenario) {
                bringInTrials(scenario, table.trials, title.toStdString());
            });
            QStringList sentences{tr("Trials read: %L1.").arg(table.trials.size())};
            for (const std::string& note : table.notes) sentences << QString::fromStdString(note);
            workbench_.notices.tell(sentences.join(' '));
        };
    });
}

void Filing::importTable(const TableSource& source) {
    if (workbench_.pages.current() == Page::Feeding) return importTrials(source);
    auto* dialog = new ImportDialog(workbench_.document, workbench_.scheduler(), source, window_);
    connect(dialog, &QDialog::accepted, this, [this] { workbench_.pages.open(Page::Data); });
    openOnce(dialog);
}

void Filing::open(const QString& path) {
    const QFileInfo file(path);
    const QString ending = file.suffix().toLower();
    const auto request = ++requests_;
    if (ending == "lesson") return lessons_.begin(file.absoluteFilePath());
    if (QStringList{"csv", "tsv", "tab", "xlsx", "xls"}.contains(ending))
        return importTable({file.absoluteFilePath()});

    opening_ = file.fileName();
    slowOpening_.start();
    workbench_.files.read([this, request, name = file.absoluteFilePath()] {
        FileQueue::Continuation show;
        const auto failure = failureOf([&] {
            if (QFileInfo(name).isDir()) {
                show = [this, table = readClass(name)] { classwork_->show(table); };
                return;
            }
            if (name.endsWith(".pdf", Qt::CaseInsensitive)) {
                show = [this, work = openHandIn(name)] { classwork_->show(work); };
                return;
            }
            try {
                show = [this, name, work = readWork(name)] {
                    noteRecentFile(name);
                    replace(work.first, work.second);
                };
            } catch (const InputError&) {
                if (!QFileInfo(name).isFile() || !holdsTable(name)) throw;
                show = [this, name] { importTable({name}); };
            }
        });
        return [this, request, show, failure] {
            if (request != requests_) return;
            slowOpening_.stop();
            workbench_.notices.tell({});
            failure ? workbench_.notices.warn(QString::fromStdString(*failure)) : show();
        };
    });
}

}  // namespace trophic
