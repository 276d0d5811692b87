#include "ui/views/common/equilibrium_marks.h"

#include "core/base/numbers.h"
#include "ui/kit/math/symbols.h"

namespace trophic {
namespace {

Stroke restLineStroke(const Theme& theme, bool unstable) {
    return {withOpacity(theme.text, 0.75), 4.5, unstable ? Dash::Dotted : Dash::Solid};
}

/// Solid where disturbances do not grow, and dotted where they do.
void drawRestLine(Canvas& canvas, const EquilibriumSet& set, const StatePixel& pixelOf) {
    Polyline line;
    for (std::size_t i = 0; i < set.points.size(); ++i) {
        line.push_back(pixelOf(set.points[i].state));
        const bool unstable = set.points[i].stability == Stability::Unstable;
        if (i + 1 < set.points.size() &&
            unstable == (set.points[i + 1].stability == Stability::Unstable))
            continue;
        if (i + 1 < set.points.size())
            line.push_back((line.back() + pixelOf(set.points[i + 1].state)) / 2);
        canvas.stroke({line}, restLineStroke(canvas.theme(), unstable));
        line = {line.back()};
    }
}

}  // namespace

Marker markerOf(EquilibriumType type) {
    switch (type) {
    case EquilibriumType::Saddle: return Marker::HalfDot;
    case EquilibriumType::Center: return Marker::RingedDot;
    case EquilibriumType::StableNode: return Marker::Square;
    case EquilibriumType::UnstableNode: return Marker::OpenSquare;
    case EquilibriumType::StableFocus: return Marker::Bullseye;
    case EquilibriumType::UnstableFocus: return Marker::Ring;
    case EquilibriumType::NonHyperbolic: break;
    }
    return Marker::Triangle;
}

QString typeName(EquilibriumType type) {
    switch (type) {
    case EquilibriumType::Saddle: return PlotView::tr("Saddle");
    case EquilibriumType::Center: return PlotView::tr("Center");
    case EquilibriumType::StableNode: return PlotView::tr("Stable node");
    case EquilibriumType::UnstableNode: return PlotView::tr("Unstable node");
    case EquilibriumType::StableFocus: return PlotView::tr("Stable focus");
    case EquilibriumType::UnstableFocus: return PlotView::tr("Unstable focus");
    case EquilibriumType::NonHyperbolic: break;
    }
    return PlotView::tr("Non-hyperbolic");
}

QString setName(const EquilibriumSet& set) {
    return set.dimension == 1 ? PlotView::tr("Line of equilibria")
                              : PlotView::tr("Surface of equilibria");
}

QString stateText(const State& state, int digits) {
    QStringList values;
    for (const double value : state) values << displayNumber(value, digits);
    return state.size() == 1 ? values.front()
                             : '(' + values.join(QString::fromStdString(numberSeparator())) + ')';
}

void drawEquilibria(Canvas& canvas, const PlotInput& input, const StatePixel& pixelOf) {
    const auto found = input.answers.to<EquilibriaQuestion>();
    if (!found) return;
    for (const EquilibriumSet& set : found->sets) {
        if (set.dimension == 1) drawRestLine(canvas, set, pixelOf);
    }
    for (std::size_t i = 0; i < found->points.size(); ++i) {
        const QPointF pixel = pixelOf(found->points[i].state);
        if (i == input.selectedEquilibrium) canvas.halo(pixel, 12);
        canvas.mark(pixel, markerOf(found->points[i].type), canvas.theme().text, 7);
    }
}

void addEquilibriumHandles(std::vector<Handle>& handles, const PlotInput& input,
                           const StatePixel& pixelOf) {
    const auto found = input.answers.to<EquilibriaQuestion>();
    for (std::size_t i = 0; found && i < found->points.size(); ++i) {
        const Equilibrium& point = found->points[i];
        handles.push_back({.pixel = pixelOf(point.state),
                           .hint = PlotView::tr("%1 at %2. Click to see what that means.")
                                       .arg(typeName(point.type), stateText(point.state)),
                           .selects = i});
    }
}

void addEquilibriaToLegend(std::vector<LegendEntry>& legend, const PlotInput& input,
                           const Theme& theme) {
    const auto found = input.answers.to<EquilibriaQuestion>();
    if (!found) return;
    std::set<EquilibriumType> types;
    for (const Equilibrium& point : found->points) types.insert(point.type);
    for (const EquilibriumType type : types) legend.push_back({markerOf(type), typeName(type)});
    std::set<bool> kinds;
    for (const EquilibriumSet& set : found->sets) {
        for (const Equilibrium& point : set.points) {
            if (set.dimension == 1) kinds.insert(point.stability == Stability::Unstable);
        }
    }
    for (const bool unstable : kinds)
        legend.push_back(
            {restLineStroke(theme, unstable),
             unstable ? PlotView::tr("Unstable equilibria") : PlotView::tr("Line of equilibria")});
}

void includeNearEquilibria(const PlotInput& input, std::span<const std::size_t> variables,
                           std::span<Interval> extents) {
    const auto found = input.answers.to<EquilibriaQuestion>();
    if (!found) return;
    const std::vector<Interval> reached(extents.begin(), extents.end());
    for (const Equilibrium& point : found->points) {
        // Where else the run might have gone matters more than what it steers clear of.
        const double reach = point.stability == Stability::Attracting ? 10 : 2.5;
        bool near = true;
        for (std::size_t i = 0; i < variables.size(); ++i) {
            near =
                near && std::abs(point.state[variables[i]]) <=
                            reach * std::max(std::abs(reached[i].low), std::abs(reached[i].high));
        }
        // With one variable, those that the start's slider can reach are the whole story.
        if (!near && point.state.size() == 1) {
            const auto range = input.scenario.range({QuantityId::Kind::Variable, 0});
            near = range.low <= point.state[0] && point.state[0] <= range.high;
        }
        for (std::size_t i = 0; near && i < variables.size(); ++i)
            extents[i].include(point.state[variables[i]]);
    }
}

}  // namespace trophic
