#include "ui/views/bifurcation/outcome_picture.h"

#include <algorithm>
#include <map>
#include <numeric>

#include "ui/views/common/plane_shapes.h"

namespace trophic {
namespace {

/// Where one species is left, its own color says so.
Hue usualHue(const Outcome& outcome, const Model& model) {
    if (outcome.endings.size() != 1) return outcome.endings.empty() ? Hue::Gray : Hue::Purple;
    const Ending& ending = outcome.endings[0];
    if (ending.kind == Ending::Kind::Trouble || ending.lost.size() == model.dimension())
        return Hue::Gray;
    if (ending.kind == Ending::Kind::Chaos) return Hue::Vermilion;
    if (ending.lost.empty()) return ending.kind == Ending::Kind::Steady ? Hue::Green : Hue::Amber;
    std::size_t survivor = model.dimension() - 1;
    while (std::ranges::count(ending.lost, survivor) > 0) --survivor;
    return model.variables()[survivor].hue;
}

/// One for each area, all different. They depend on which areas there are, but not on their sizes.
std::vector<QColor> areaColors(const OutcomeMap& map, const Model& model, const Theme& theme) {
    std::vector<std::size_t> order(map.areas.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::sort(order, std::less{}, [&](std::size_t k) {
        const std::vector<Ending>& endings = map.areas[k].outcome.endings;
        return std::pair(endings.size() == 1 ? endings[0].lost.size() : 0, endings);
    });
    std::vector<QColor> colors(order.size());
    // Those come last that mean something already, or are close to the prey's blue.
    constexpr std::array spares{Hue::Brown, Hue::Vermilion, Hue::Gray, Hue::Blue,
                                Hue::Amber, Hue::Green,     Hue::Sky,  Hue::Purple};
    const bool isGrayOnly = theme.color(Hue::Green).saturation() == 0;
    std::map<Hue, int> uses;
    for (std::size_t rank = 0; rank < order.size(); ++rank) {
        const Outcome& outcome = map.areas[order[rank]].outcome;
        Hue hue = usualHue(outcome, model);
        const Hue spare = std::ranges::min(spares, {}, [&](Hue each) { return uses[each]; });
        if (uses[hue] > uses[spare]) hue = spare;
        QColor& color = colors[order[rank]];
        if (isGrayOnly) {
            color = withOpacity(theme.text, 0.04 + 0.6 * static_cast<double>(rank) /
                                                       static_cast<double>(order.size()));
        } else if (outcome.endings.empty()) {
            color = withOpacity(theme.faint, 0.12);
        } else {
            color = withOpacity(
                theme.color(hue),
                uses[hue]++ == 0 && outcome.endings[0].kind != Ending::Kind::Chaos ? 0.27 : 0.55);
        }
    }
    return colors;
}

Stroke borderStroke(const Theme& theme) {
    return {theme.text, 1.7};
}

Stroke otherCurveStroke(const Theme& theme) {
    return {theme.muted, 1.2, Dash::Dotted};
}

/// What concerns no attractor is clutter, unless it leads to a marked point.
bool leadsToPoint(const BifurcationCurve& curve, const OutcomeMap& map) {
    return !map.points.empty() && curve.type != BifurcationCurve::Type::Transcritical &&
           curve.type != BifurcationCurve::Type::BranchingOfCycles;
}

enum class CurveLook { Hidden, Border, Other };

CurveLook lookBefore(std::size_t k, const BifurcationCurve& curve, const OutcomeMap& map) {
    const BifurcationCurve::Point& from = curve.points[k - 1];
    const BifurcationCurve::Point& to = curve.points[k];
    if (from.isBorder && to.isBorder) return CurveLook::Border;
    return (from.touchesAttractor && to.touchesAttractor) || leadsToPoint(curve, map)
               ? CurveLook::Other
               : CurveLook::Hidden;
}

Polylines linesWith(CurveLook look, const OutcomeMap& map, const Viewport& viewport) {
    Polylines lines;
    for (const BifurcationCurve& curve : map.curves) {
        const auto pixel = [&](std::size_t k) {
            return viewport.toPixel(curve.points[k].place.x, curve.points[k].place.y);
        };
        for (std::size_t k = 1; k < curve.points.size(); ++k) {
            if (lookBefore(k, curve, map) != look) continue;
            if (k == 1 || lookBefore(k - 1, curve, map) != look) lines.push_back({pixel(k - 1)});
            lines.back().push_back(pixel(k));
        }
    }
    return lines;
}

}  // namespace

void drawOutcomes(Canvas& canvas, const OutcomeMap& map, const Model& model) {
    const Theme& theme = canvas.theme();
    const Viewport& viewport = canvas.viewport();
    for (const OrganizingPoint& point : map.points) {
        canvas.label({.wordings = {Formula(QString::fromStdString(titleOf(point.type)),
                                           textFont(12), theme.text)},
                      .anchor = viewport.toPixel(point.place.x, point.place.y),
                      .rank = Label::Rank::Decoration,
                      .tie = Label::Tie::Line,
                      .reach = 130});
    }
    const std::vector<QColor> colors = areaColors(map, model, theme);
    for (std::size_t k = 0; k < map.areas.size(); ++k) {
        const OutcomeArea& area = map.areas[k];
        const QPainterPath shape = shapeOf(area.outline, viewport);
        canvas.fill(shape, colors[k]);
        const QString words = QString::fromStdString(headline(area.outcome, model));
        const QFont font = textFont(13, QFont::DemiBold);
        const Formula line(words, font, theme.text);
        double narrow = 0.7 * line.width();
        for (const QString& word : words.split(' '))
            narrow = std::max(narrow, Formula(word, font, theme.text).width() + 2);
        canvas.label({.wordings = {line, wrappedText(words, font, theme.text, narrow)},
                      .anchor = viewport.toPixel(area.example.x, area.example.y),
                      .rank = Label::Rank::Decoration,
                      .within = shape});
    }
    canvas.stroke(linesWith(CurveLook::Other, map, viewport), otherCurveStroke(theme));
    canvas.stroke(linesWith(CurveLook::Border, map, viewport), borderStroke(theme));
    for (const BifurcationCurve& curve : map.curves) {
        for (const PlanePoint end : curve.looseEnds)
            canvas.mark(viewport.toPixel(end.x, end.y), Marker::Cross, theme.muted, 3.5);
    }
    for (const OrganizingPoint& point : map.points)
        canvas.mark(viewport.toPixel(point.place.x, point.place.y), Marker::Ring, theme.text, 5);
}

void explainOutcomes(std::vector<LegendEntry>& legend, const OutcomeMap& map, const Model& model,
                     const Theme& theme) {
    const std::vector<QColor> colors = areaColors(map, model, theme);
    // A large area has room for its own words.
    for (std::size_t k = 0; k < map.areas.size(); ++k)
        legend.push_back({.sample = colors[k],
                          .text = QString::fromStdString(headline(map.areas[k].outcome, model)),
                          .isDecoration = map.areas[k].share > 0.25});
    if (!std::ranges::all_of(map.curves, &BifurcationCurve::isFinished))
        legend.push_back({Marker::Cross, PlotView::tr("Unfinished curve")});
    if (map.remark)
        legend.push_back({Stroke{Qt::transparent}, QString::fromStdString(*map.remark)});
    if (!linesWith(CurveLook::Other, map, {}).empty())
        legend.push_back({.sample = otherCurveStroke(theme),
                          .text = PlotView::tr("Other bifurcations"),
                          .isDecoration = true});
}

const BifurcationCurve* curveAt(const OutcomeMap& map, const Viewport& viewport, QPointF pixel) {
    // With a pixel as the unit of both axes.
    const ParameterPlane screen{.window =
                                    viewport.windowOf({viewport.area().topLeft(), QSizeF(1, 1)})};
    const QPointF value = viewport.toValue(pixel);
    const BifurcationCurve* nearest = nullptr;
    double least = 5;
    for (const BifurcationCurve& curve : map.curves) {
        for (std::size_t k = 1; k < curve.points.size(); ++k) {
            const double distance = screen.distanceToChord(
                {value.x(), value.y()}, curve.points[k - 1].place, curve.points[k].place);
            if (distance >= least || lookBefore(k, curve, map) == CurveLook::Hidden) continue;
            least = distance;
            nearest = &curve;
        }
    }
    return nearest;
}

}  // namespace trophic
