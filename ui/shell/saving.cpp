#include "ui/shell/saving.h"

#include <QCryptographicHash>
#include <QDir>
#include <QFileInfo>

#include "core/base/failure.h"
#include "core/files/scenario_file.h"
#include "ui/kit/files/safe_file.h"
#include "ui/kit/widgets/file_dialogs.h"
#include "ui/kit/widgets/prompt.h"
#include "ui/shell/recent_files.h"
#include "ui/state/unsaved_parts.h"
#include "ui/views/common/naming.h"

namespace trophic {

// Not the time of the last change, which some file systems keep only to two seconds.
QByteArray stampOfFile(const QString& path) {
    QFile file(path);
    QCryptographicHash hash(QCryptographicHash::Sha256);
    const bool isRead =
        QFileInfo(path).isFile() && file.open(QIODevice::ReadOnly) && hash.addData(&file);
    return isRead ? hash.result() : QByteArray();
}

QString nameOf(const Document::Step& work) {
    const QString& path = work.origin->path;
    return path.isEmpty() ? titleOf(work.scenario.model().definition()).left(100)
                          : QFileInfo(path).fileName();
}

Saving::Saving(Document& document, FileQueue& files, Notices& notices, QWidget* window)
    : QObject(window), document_(document), files_(files), notices_(notices), window_(window) {}

void Saving::save(const Document::Step& work, const Then& then) {
    const QString path = work.origin->path;
    path.isEmpty() ? askToSaveAs(work, then) : write(work, path, Clash::Ask, then);
}

void Saving::askToSaveAs(const Document::Step& work, const Then& then) {
    const QString& path = work.origin->path;
    askWhereToSave(window_, tr("Save the scenario"),
                   path.isEmpty() ? suggestPath(fileNameFor(work), scenarioEnding) : path,
                   {{tr("Scenarios"), scenarioEnding}}, [this, work, then](const QString& chosen) {
                       write(work, chosen, Clash::Replace, then);
                   });
}

void Saving::write(const Document::Step& work, const QString& path, Clash clash, const Then& then) {
    const std::uint64_t number = latestSave_[work.origin] = ++savesBegun_;
    const auto isLatest = [this, origin = work.origin, number] {
        return latestSave_.contains(origin) && latestSave_.at(origin) == number;
    };
    QTimer::singleShot(std::chrono::seconds(2), this, [this, isLatest, path] {
        if (isLatest())
            notices_.warn(
                tr("Still saving “%1”. If that place does not answer, save somewhere else.")
                    .arg(QFileInfo(path).fileName()));
    });

    files_.inOrder(path, [=, this, known = work.origin->stamp] {
        const QByteArray found = clash == Clash::Ask ? stampOfFile(path) : QByteArray();
        const bool clashes = !found.isEmpty() && found != known;
        QByteArray stamp;
        const auto failure = failureOf([&] {
            if (clashes) return;
            const QByteArray bytes = QByteArray::fromStdString(writeScenario(work.scenario));
            writeFileSafely(path, bytes);
            stamp = QCryptographicHash::hash(bytes, QCryptographicHash::Sha256);
        });
        return [=, this] {
            const bool wasLatest = isLatest();
            if (wasLatest) latestSave_.erase(work.origin);
            if (failure) return notices_.warn(QString::fromStdString(*failure));
            // The change may be an earlier save of this window's, which had not finished.
            if (clashes)
                return work.origin->stamp != known ? save(work, then) : askAboutClash(work, then);
            // A save that hung must not take the name back from a later one.
            if (wasLatest || path == work.origin->path)
                finish(work, {path, work.scenario, stamp}, then);
        };
    });
}

void Saving::finish(const Document::Step& work, const Origin& saved, const Then& then) {
    *work.origin = saved;
    noteRecentFile(saved.path);
    Q_EMIT document_.saved();
    const bool isOwn = work.origin == document_.ownWork().origin;
    if (isOwn ? document_.ownDraft().has_value()
              : work.origin == document_.origin() && document_.draft()) {
        return notices_.warn(
            tr("Saved with the last equations that had no mistake. What you are typing is "
               "not in the file yet."));
    }
    notices_.tell(tr("Saved “%1”.").arg(QDir::toNativeSeparators(saved.path)));
    if (then) then();
}

void Saving::askAboutClash(const Document::Step& work, const Then& then) {
    ask(window_, tr("The file has changed"),
        tr("Another window or program has changed “%1” since you opened it. Saving over it would "
           "lose those changes.")
            .arg(nameOf(work)),
        {{tr("Save as…"), QMessageBox::AcceptRole, [this, work, then] { askToSaveAs(work, then); }},
         {tr("Save over it"), QMessageBox::DestructiveRole,
          [this, work, then] { write(work, work.origin->path, Clash::Replace, then); }}});
}

void Saving::lookForChanges() {
    const std::shared_ptr<Origin> origin = document_.origin();
    // A save that is under way would look like someone else's.
    if (origin->path.isEmpty() || !files_.isIdle()) return;
    files_.read([this, origin, path = origin->path, saves = savesBegun_] {
        return [this, origin, path, saves, found = stampOfFile(path)] {
            if (saves != savesBegun_ || origin != document_.origin() || found.isEmpty() ||
                found == origin->stamp || std::exchange(toldStamp_, found) == found)
                return;
            notices_.post(
                {tr("Another window or program has changed “%1”.").arg(QFileInfo(path).fileName()),
                 Tone::Warning, tr("Open it again"), [this, path] { Q_EMIT wantsFile(path); }});
        };
    });
}

void Saving::offerToSave(const Document::Step& work, const QString& question, const Then& ifSaved,
                         const Then& ifNot) {
    ask(window_, tr("Unsaved changes"), question,
        {{tr("Save"), QMessageBox::AcceptRole, [this, work, ifSaved] { save(work, ifSaved); }},
         {tr("Don’t save"), QMessageBox::DestructiveRole, ifNot}});
}

void Saving::confirmLeaving(const Then& then) {
    if (!document_.hasUnsavedWork()) return then();
    const Document::Step& work = document_.ownWork();
    offerToSave(work, tr("Save your changes to “%1”?").arg(nameOf(work)), then,
                [origin = work.origin, then] {
                    origin->isGivenUp = true;
                    then();
                });
}

// Sliders that were moved while browsing the models are not worth a question.
std::optional<Document::Step> Saving::experimentSetAside(const Origins& declined) const {
    for (const Document::Step& work : document_.setAside()) {
        if (declined.contains(work.origin)) continue;
        const auto& pinned = work.scenario.pinned;
        const auto& trials = work.scenario.feeding.trials;
        // Undo can also leave behind a model or a file of the user's own.
        const bool isOwnMaking =
            !work.origin->path.isEmpty() || work.scenario.model().definition().id.empty() ||
            work.scenario.observations ||
            (!trials.empty() && trials != document_.ownWork().scenario.feeding.trials);
        if (isOwnMaking || !work.scenario.view.notes.empty() || !work.scenario.run.events.empty() ||
            (!pinned.empty() && pinned != document_.ownWork().scenario.pinned))
            return work;
    }
    return {};
}

bool Saving::needsNoConfirmingToClose() const {
    return !document_.hasUnsavedWork() && !experimentSetAside({});
}

void Saving::confirmClosing(const Origins& declined, const Then& then) {
    const auto work = experimentSetAside(declined);
    if (!work) return confirmLeaving(then);
    const QStringList parts =
        unsavedParts(work->scenario, work->origin->saved, document_.ownWork().scenario);
    Origins asked = declined;
    asked.insert(work->origin);
    const auto goOn = [this, asked, then] { confirmClosing(asked, then); };
    offerToSave(*work,
                tr("Earlier you left “%1” without saving %2. Save it now?")
                    .arg(nameOf(*work), joinedInWords(parts)),
                goOn, goOn);
}

}  // namespace trophic
