#include "ui/animation/film.h"

#include <QBuffer>
#include <QDir>
#include <QPointer>

#include "core/model/slider_range.h"
#include "ui/animation/gif_writer.h"
#include "ui/export/figure_file.h"
#include "ui/export/safe_file.h"

namespace trophic {

Film::Film(FigureDraft& draft, FilmPlan plan, QObject* parent)
    : QObject(parent), draft_(draft), original_(draft.figure().input), plan_(std::move(plan)) {
    if (plan_.path.endsWith(".gif", Qt::CaseInsensitive))
        gif_ = std::make_shared<GifWriter>(draft.figure().size, filmFramesPerSecond);
    connect(&chores_, &Chores::failed, this, &Film::failed);
    // The axes hold still throughout, as they do during a drag.
    draft.whenComplete([self = QPointer(this)](const Figure& figure) {
        if (!self) return;
        PlotInput& input = self->draft_.figure().input;
        for (const PlotKind kind : figure.plots)
            input.scenario.view.zoom.insert_or_assign(kind, windowFor(kind, self->original_));
        input.restingRuns = input.runs;
        self->prepareFrame();
    });
}

Film::~Film() {
    stop_.request_stop();
    draft_.whenComplete({});
    draft_.figure().input = std::move(original_);
}

void Film::prepareFrame() {
    const double share = frame_ / std::max(plan_.frameCount - 1.0, 1.0);
    PlotInput& input = draft_.figure().input;
    const auto recordWhenComplete = [this] {
        draft_.whenComplete([this](const Figure& figure) { record(figure); });
    };
    input.clock = static_cast<double>(frame_) / filmFramesPerSecond;
    if (!plan_.swept) {
        input.playhead = input.times.at(share);
        return recordWhenComplete();
    }
    Scenario scenario = input.scenario;
    scenario.run.set(*plan_.swept, valueAt(original_.scenario.range(*plan_.swept), share));
    chores_.run([=, &input, stop = stop_.get_token()]() -> Chores::Sequel {
        validate(scenario);
        const auto runs = ScenarioSolver().solve(scenario, 0, stop);
        if (!runs) return {};
        return [=, &input] {
            input.scenario = scenario;
            input.runs = *runs;
            input.times = {scenario.run.from, scenario.run.until};
            input.playhead.reset();
            recordWhenComplete();
        };
    });
}

QString Film::pathOfFrame(int frame) const {
    const QFileInfo file(plan_.path);
    return file.dir().filePath(file.completeBaseName() +
                               QString("-%1.png").arg(frame + 1, 4, 10, QChar('0')));
}

void Film::record(const Figure& figure) {
    Figure still = figure;
    if (gif_ && still.style == FigureStyle::Transparent) still.style = FigureStyle::Light;
    // Nothing else would tell what is changing.
    still.caption = still.caption || plan_.swept;
    chores_.run(
        [this, gif = gif_, image = figureImage(still, still.size), path = pathOfFrame(frame_)] {
            if (gif) {
                gif->add(image);
            } else {
                writeFileSafely(path, compressedImage(image, FigureFormat::Png));
            }
            return [this] {
                Q_EMIT progressed(++frame_);
                frame_ < plan_.frameCount ? prepareFrame() : finish();
            };
        });
}

void Film::finish() {
    if (!gif_) {
        Q_EMIT finished(tr("Saved %1 frames, from “%2” on.")
                            .arg(frame_)
                            .arg(QDir::toNativeSeparators(pathOfFrame(0))));
        return;
    }
    chores_.run([this, gif = gif_, path = plan_.path] {
        writeFileSafely(path, gif->finish());
        return [this, path] {
            Q_EMIT finished(tr("Saved “%1”.").arg(QDir::toNativeSeparators(path)));
        };
    });
}

}  // namespace trophic
