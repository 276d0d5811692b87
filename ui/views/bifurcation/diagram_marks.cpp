#include <algorithm>

#include "ui/views/bifurcation/diagram.h"

namespace trophic {
namespace {

QString bifurcationName(const Bifurcation& found) {
    switch (found.type) {
    case Bifurcation::Type::Hopf:
        if (found.onset == Bifurcation::Onset::Gradual) return PlotView::tr("gentle Hopf");
        return found.onset == Bifurcation::Onset::Abrupt ? PlotView::tr("abrupt Hopf")
                                                         : PlotView::tr("Hopf");
    case Bifurcation::Type::Fold: return PlotView::tr("fold");
    case Bifurcation::Type::Transcritical: return PlotView::tr("transcritical");
    case Bifurcation::Type::Pitchfork: return PlotView::tr("pitchfork");
    case Bifurcation::Type::PeriodDoubling: break;
    }
    return PlotView::tr("flip");
}

/// Empty where the headline says it all.
QString bifurcationName(const CycleBifurcation& found) {
    switch (found.type) {
    case CycleBifurcation::Type::Fold: return PlotView::tr("fold of cycles");
    case CycleBifurcation::Type::Torus: return PlotView::tr("torus");
    case CycleBifurcation::Type::Homoclinic: return PlotView::tr("homoclinic");
    case CycleBifurcation::Type::Heteroclinic: return PlotView::tr("heteroclinic");
    case CycleBifurcation::Type::PeriodDoubling:
    case CycleBifurcation::Type::Branching: break;
    }
    return {};
}

}  // namespace

std::vector<DiagramMark> Diagram::marks(const Viewport& viewport) const {
    std::vector<DiagramMark> result;
    const auto markOf = [&](const auto& found, double height) {
        return DiagramMark{found.value, height, QString::fromStdString(headline(found, model)),
                           bifurcationName(found),
                           QString::fromStdString(describe(found, model, parameter))};
    };
    for (const Bifurcation& found : sweep.bifurcations) {
        if (!showsPeriod || found.type == Bifurcation::Type::Hopf)
            result.push_back(markOf(found, showsPeriod ? found.period : found.state[variable]));
    }

    // In chaos there are dozens. Those of the shortest cycles matter most.
    std::vector<const CycleBifurcation*> ofCycles(sweep.cycleBifurcations.size());
    std::ranges::transform(sweep.cycleBifurcations, ofCycles.begin(),
                           [](const CycleBifurcation& found) { return &found; });
    std::ranges::stable_sort(ofCycles, {}, [](const CycleBifurcation* found) {
        return found->endsCycle() ? 0 : found->cycle.period;
    });
    const std::size_t most = result.size() + 8;
    for (const CycleBifurcation* found : ofCycles) {
        DiagramMark mark = markOf(*found, heightsOf(found->cycle).high);
        if (showsPeriod && found->endsCycle())
            mark.height = std::min(mark.height, viewport.window().y.high);
        const auto isOn = [&](const DiagramMark& other) {
            return (viewport.toPixel(other.value, other.height) -
                    viewport.toPixel(mark.value, mark.height))
                       .manhattanLength() < 11;
        };
        if (result.size() == most || std::ranges::any_of(result, isOn)) continue;
        const auto namesakes = std::ranges::count(result, mark.headline, &DiagramMark::headline);
        if (namesakes > (found->endsCycle() ? 1 : 0) ||
            !(found->touchesAttractor || found->endsCycle()))
            mark.headline.clear();
        result.push_back(std::move(mark));
    }
    for (const CycleBranch& branch : sweep.cycleBranches) {
        if (branch.obstacle == CycleBranch::Obstacle::None) continue;
        const CyclePoint& end = branch.points.back();
        result.push_back(
            {.value = end.value,
             .height = heightsOf(end.cycle).high,
             .meaning = QString::fromStdString(describeObstacle(branch, model, parameter)),
             .marker = Marker::Cross});
    }
    return result;
}

}  // namespace trophic
