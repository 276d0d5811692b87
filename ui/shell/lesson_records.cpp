#include "ui/shell/lesson_records.h"

#include <QCryptographicHash>
#include <QDir>
#include <QStandardPaths>

#include "core/base/failure.h"
#include "ui/kit/files/safe_file.h"

namespace trophic {
namespace {

QString recordOf(const Lesson& lesson) {
    const QByteArray hash = QCryptographicHash::hash(QByteArray::fromStdString(lesson.source),
                                                     QCryptographicHash::Sha256);
    return QDir(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation))
        .filePath("lessons/" + hash.toHex().left(24) + ".json");
}

}  // namespace

LessonRecords::LessonRecords(Course& course, const Document& document, FileQueue& files,
                             Notices& notices, QObject* parent)
    : QObject(parent), course_(course), files_(files), notices_(notices) {
    timer_.setSingleShot(true);
    timer_.setInterval(1000);
    const auto soon = [this] {
        if (course_.lesson() && !timer_.isActive()) timer_.start();
    };
    connect(&timer_, &QTimer::timeout, this, &LessonRecords::write);
    connect(&document, &Document::changed, this, soon);
    connect(&document, &Document::draftChanged, this, soon);
    connect(&course, &Course::sketched, this, soon);
    connect(&course, &Course::answerShown, this, soon);
    connect(&course, &Course::predicted, this, soon);
    connect(&course, &Course::responded, this, soon);
    connect(&course, &Course::leaving, this, &LessonRecords::write);
    connect(&course, &Course::ended, this, &LessonRecords::offerTheWayBack);
}

void LessonRecords::begin(const QString& source, const QString& news) {
    write();
    files_.read([this, source, news, request = ++requests_] {
        return [this, news, request, lesson = openLesson(source.toStdString())] {
            const QString path = recordOf(lesson);
            files_.inOrder(path, [this, news, request, lesson, path] {
                QFile file(path);
                const QByteArray json =
                    file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
                return [this, news, request, lesson, progress = readProgress(json, lesson)] {
                    if (request != requests_) return;
                    course_.begin(lesson, progress);
                    if (progress == LessonProgress() && news.isEmpty()) return;
                    notices_.post({news.isEmpty() ? tr("This lesson is as you left it.") : news,
                                   Tone::Plain, tr("Start over"), [this] { startOver(); }});
                };
            });
        };
    });
}

void LessonRecords::startOver() {
    if (!course_.lesson()) return;
    const Lesson lesson = *course_.lesson();
    const LessonProgress progress = course_.progress();
    course_.begin(lesson);
    notices_.post({tr("The lesson begins afresh."), Tone::Plain, tr("Undo"),
                   [this, lesson, progress] { course_.begin(lesson, progress); }});
}

void LessonRecords::write() {
    timer_.stop();
    if (!course_.lesson() || course_.lesson()->source.empty()) return;
    const QString path = recordOf(*course_.lesson());
    files_.inOrder(
        path,
        [this, path, lesson = *course_.lesson(),
         progress = course_.progress()]() -> FileQueue::Continuation {
            QDir().mkpath(QFileInfo(path).path());
            const auto failure =
                failureOf([&] { writeFileSafely(path, writeProgress(progress, lesson)); });
            if (!failure) return {};
            return [this, failure] {
                if (!std::exchange(hasWarned_, true))
                    notices_.warn(tr("What you do in lessons cannot be kept for another time. %1")
                                      .arg(QString::fromStdString(*failure)));
            };
        });
}

void LessonRecords::offerTheWayBack(const Lesson& lesson, const LessonProgress& progress) {
    notices_.post({tr("Your own work is back. What you did in the lesson is kept."), Tone::Plain,
                   tr("Back to the lesson"),
                   [this, lesson, progress] { course_.begin(lesson, progress); }});
}

}  // namespace trophic
