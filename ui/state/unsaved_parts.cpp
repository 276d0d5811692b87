#include "ui/state/unsaved_parts.h"

#include <QCoreApplication>

#include "core/base/text.h"

namespace trophic {
namespace {

struct UnsavedParts {
    Q_DECLARE_TR_FUNCTIONS(UnsavedParts)

public:
    static QStringList counted(std::size_t events, std::size_t pinned, std::size_t extras) {
        QStringList parts;
        if (events > 0) parts << (events == 1 ? tr("1 event") : tr("%1 events").arg(events));
        if (pinned > 0)
            parts << (pinned == 1 ? tr("1 pinned run") : tr("%1 pinned runs").arg(pinned));
        if (extras > 0)
            parts << (extras == 1 ? tr("1 extra trajectory")
                                  : tr("%1 extra trajectories").arg(extras));
        return parts;
    }
};

}  // namespace

QStringList unsavedParts(const Scenario& work, const std::optional<Scenario>& saved,
                         const Scenario& next) {
    const Scenario before = saved.value_or(Scenario(work.run.model));
    QStringList parts;
    const auto ifChanged = [](const auto& items, const auto& earlier) {
        return items == earlier ? 0 : items.size();
    };
    if (saved ? work.run.model != saved->run.model : work.model().definition().id.empty())
        parts << UnsavedParts::tr("the equations");
    parts << UnsavedParts::counted(
        ifChanged(work.run.events, before.run.events),
        work.pinned == next.pinned ? 0 : ifChanged(work.pinned, before.pinned),
        ifChanged(work.extraStarts, before.extraStarts));
    if (work.observations && work.observations != before.observations &&
        (!next.observations || next.observations->series != work.observations->series))
        parts << UnsavedParts::tr("the data");
    if (!work.feeding.trials.empty() && work.feeding != before.feeding &&
        work.feeding != next.feeding)
        parts << UnsavedParts::tr("the feeding trials");
    if (ifChanged(work.view.notes, before.view.notes) > 0) parts << UnsavedParts::tr("the notes");
    if (ifChanged(work.space.strokes, before.space.strokes) > 0)
        parts << UnsavedParts::tr("the painting");
    if (work.run.parameters != before.run.parameters || work.run.start != before.run.start)
        parts << UnsavedParts::tr("the sliders’ values");

    const auto settings = [](const Scenario& scenario) {
        const RunSetup& run = scenario.run;
        return std::tie(run.from, run.until, run.method, run.extinctBelow, scenario.comparison,
                        scenario.chance, scenario.space.length, scenario.space.diffusion,
                        scenario.space.cells, scenario.space.edges);
    };
    if (settings(work) != settings(before)) parts << UnsavedParts::tr("the run’s settings");
    return parts;
}

QStringList droppedParts(const Scenario& before, const Scenario& edited) {
    const auto fewer = [](const auto& was, const auto& is) {
        return was.size() - std::min(was.size(), is.size());
    };
    QStringList parts = UnsavedParts::counted(fewer(before.run.events, edited.run.events),
                                              fewer(before.pinned, edited.pinned),
                                              fewer(before.extraStarts, edited.extraStarts));
    if (before.observations && (!edited.observations || edited.observations->series.size() <
                                                            before.observations->series.size()))
        parts << UnsavedParts::tr("observations");
    if (fewer(before.space.strokes, edited.space.strokes) > 0)
        parts << UnsavedParts::tr("painting");
    return parts;
}

QString joinedInWords(const QStringList& parts) {
    std::vector<std::string> words;
    for (const QString& part : parts) words.push_back(part.toStdString());
    return QString::fromStdString(listInWords(words));
}

}  // namespace trophic
