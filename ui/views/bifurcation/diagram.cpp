#include "ui/views/bifurcation/diagram.h"

#include "ui/kit/math/symbols.h"
#include "ui/views/bifurcation/smooth_line.h"

namespace trophic {
namespace {

QColor cycleColor(const Theme& theme) {
    return theme.color(Hue::Amber);
}

Stroke cycleBranchStroke(bool isStable, const Theme& theme) {
    return isStable ? Stroke{cycleColor(theme), 2.4} : Stroke{cycleColor(theme), 1.6, Dash::Short};
}

void shadeBetween(Canvas& canvas, const Polyline& highs, const Polyline& lows) {
    QPainterPath band;
    band.addPolygon(QList<QPointF>(highs.begin(), highs.end()) +
                    QList<QPointF>(lows.rbegin(), lows.rend()));
    canvas.fill(band, withOpacity(cycleColor(canvas.theme()), 0.12));
}

}  // namespace

Interval Diagram::heightsOf(double period, const State& min, const State& max) const {
    return showsPeriod ? Interval{period, period} : Interval{min[variable], max[variable]};
}

/// A period may grow without end, so the longest ones are left out.
Interval Diagram::periodExtent() const {
    Interval whole = Interval::empty();
    std::vector<std::pair<double, double>> periodsAndWidths;
    for (const CycleBranch& branch : sweep.cycleBranches) {
        for (std::size_t i = 1; i < branch.points.size() && isShown(branch); ++i)
            periodsAndWidths.emplace_back(
                branch.points[i].cycle.period,
                std::abs(branch.points[i].value - branch.points[i - 1].value));
    }
    for (std::size_t i = 1; i < sweep.samples.size(); ++i) {
        if (const auto& cycle = sweep.samples[i].cycle)
            periodsAndWidths.emplace_back(cycle->period,
                                          sweep.samples[i].value - sweep.samples[i - 1].value);
    }
    std::ranges::sort(periodsAndWidths);
    double widthLeft = 0;
    for (const auto& [period, width] : periodsAndWidths) widthLeft += 0.8 * width;
    double usual = 0;
    for (const auto& [period, width] : periodsAndWidths) {
        if (widthLeft >= 0) usual = period;
        widthLeft -= width;
        whole.include(std::min(period, 2.5 * usual));
    }
    return {0, whole.isEmpty() ? 10 : whole.high};
}

Interval Diagram::extent() const {
    if (showsPeriod) return periodExtent();
    Interval values = Interval::empty();
    for (const CycleBranch& branch : sweep.cycleBranches) {
        if (branch.obstacle == CycleBranch::Obstacle::Unbounded || !isShown(branch)) continue;
        for (const CyclePoint& point : branch.points) {
            values.include(point.cycle.min[variable]);
            values.include(point.cycle.max[variable]);
        }
    }
    for (const LongRunSample& sample : sweep.samples) {
        if (sample.cycle) values.include(sample.cycle->min[variable]);
        if (sample.cycle) values.include(sample.cycle->max[variable]);
        for (std::size_t i = 0; isScattered(sample) && i < sample.visits[variable].size(); ++i)
            values.include(sample.visits[variable][i]);
    }
    // A branch may run off to infinity at one end of the range, and would flatten all else.
    std::vector<double> heights;
    for (const Branch& branch : sweep.branches) {
        for (std::size_t i = 1; i < branch.points.size(); ++i) {
            heights.push_back(branch.points[i].state[variable]);
        }
    }
    std::ranges::sort(heights, {}, [](double height) { return std::abs(height); });
    const double usual = heights.empty() ? 0 : std::abs(heights[heights.size() * 3 / 4]);
    for (const double height : heights) {
        if (std::abs(height) <= 4 * usual || usual == 0) values.include(height);
    }
    for (const Bifurcation& bifurcation : sweep.bifurcations)
        values.include(bifurcation.state[variable]);
    return values;
}

bool Diagram::isScattered(const LongRunSample& sample) const {
    if (sample.isOnBranch || (showsPeriod && !sample.cycle)) return false;
    return variable < sample.visits.size() &&
           (!model.has().continuousTime || !sample.cycle || sample.visits[variable].size() > 1);
}

bool Diagram::isOutlined(const LongRunSample& sample) const {
    return sample.cycle && !sample.isOnBranch && !isScattered(sample);
}

/// The stubs of doubled cycles that are no longer stable would only blur a cascade.
bool Diagram::isShown(const CycleBranch& branch) const {
    return branch.isStable || branch.doublings <= (model.has().continuousTime ? 0U : 1U);
}

Stroke Diagram::branchStroke(Stability stability, const Theme& theme) const {
    const QColor color = theme.color(model.variables()[variable].hue);
    if (stability == Stability::Attracting) return {color, 3};
    return {color, 1.7, stability == Stability::Unstable ? Dash::Long : Dash::Dotted};
}

void Diagram::drawSampledCycles(Canvas& canvas) const {
    Polyline highs;
    Polyline lows;
    const auto finishBand = [&] {
        if (highs.empty()) return;
        highs = smoothLine(highs);
        lows = smoothLine(lows);
        shadeBetween(canvas, highs, lows);
        canvas.stroke({std::exchange(highs, {}), std::exchange(lows, {})},
                      cycleBranchStroke(true, canvas.theme()));
    };
    for (const LongRunSample& sample : sweep.samples) {
        if (const auto& cycle = sample.cycle; cycle && isOutlined(sample)) {
            const Interval heights = heightsOf(cycle->period, cycle->min, cycle->max);
            highs.push_back(canvas.viewport().toPixel(sample.value, heights.high));
            lows.push_back(canvas.viewport().toPixel(sample.value, heights.low));
        } else {
            finishBand();
        }
    }
    finishBand();
}

/// One line for each peak or generation, for as long as their number stays the same.
Polylines Diagram::visitLines(const CycleBranch& branch, const Viewport& viewport) const {
    Polylines lines;
    std::size_t count = 0;
    for (const CyclePoint& point : branch.points) {
        const Vector& visits = point.cycle.visits[variable];
        if (visits.size() != std::exchange(count, visits.size()))
            lines.resize(lines.size() + count);
        for (std::size_t k = 0; k < count; ++k)
            lines[lines.size() - count + k].push_back(viewport.toPixel(point.value, visits[k]));
    }
    for (Polyline& line : lines) line = smoothLine(line);
    return lines;
}

void Diagram::drawCycleBranch(Canvas& canvas, const CycleBranch& branch) const {
    const Viewport& viewport = canvas.viewport();
    Stroke stroke = cycleBranchStroke(branch.isStable, canvas.theme());
    if (branch.doublings > 1 && !showsPeriod) stroke.width = 1.4;
    if (!model.has().continuousTime && !showsPeriod)
        return canvas.stroke(visitLines(branch, viewport), stroke);
    Polyline highs;
    Polyline lows;
    for (const CyclePoint& point : branch.points) {
        highs.push_back(viewport.toPixel(point.value, heightsOf(point.cycle).high));
        lows.push_back(viewport.toPixel(point.value, heightsOf(point.cycle).low));
    }
    highs = smoothLine(highs);
    if (showsPeriod) return canvas.stroke({highs}, stroke);
    lows = smoothLine(lows);
    if (branch.isStable) {
        shadeBetween(canvas, highs, lows);
        canvas.stroke(visitLines(branch, viewport), {stroke.color, 1.3});
    }
    canvas.stroke({highs, lows}, stroke);
}

void Diagram::drawLabels(Canvas& canvas) const {
    const Theme& theme = canvas.theme();
    for (const DiagramMark& mark : marks(canvas.viewport())) {
        const QPointF pixel = canvas.viewport().toPixel(mark.value, mark.height);
        canvas.mark(pixel, mark.marker, theme.text, mark.headline.isEmpty() ? 4 : 5.5);
        if (mark.headline.isEmpty()) continue;
        const Formula meaning(mark.headline, textFont(12), theme.text);
        Label label{.wordings = {meaning},
                    .anchor = pixel,
                    .rank = Label::Rank::Decoration,
                    .tie = Label::Tie::Line,
                    .reach = 70};
        if (!mark.name.isEmpty()) {
            const Formula name('(' + mark.name + ')', textFont(12), theme.muted);
            label.wordings = {Formula(meaning).appendSpace(4).append(name),
                              Formula(meaning).stack(name, 3),
                              Formula(mark.name, textFont(12), theme.text)};
        }
        canvas.label(std::move(label));
    }
}

void Diagram::draw(Canvas& canvas) const {
    const Viewport& viewport = canvas.viewport();
    drawSampledCycles(canvas);
    Polyline dots;
    for (const LongRunSample& sample : sweep.samples) {
        if (!isScattered(sample)) continue;
        for (const double height :
             sample.cycle&& showsPeriod ? Vector{sample.cycle->period} : sample.visits[variable]) {
            const QPointF pixel = viewport.toPixel(sample.value, height);
            dots.insert(dots.end(), {pixel, pixel + QPointF(0.001, 0)});
        }
    }
    canvas.strokeSegments(dots, {withOpacity(canvas.theme().text, 0.6),
                                 model.has().continuousTime || showsPeriod ? 2.2 : 1.2});
    for (const CycleBranch& branch : sweep.cycleBranches) {
        if (isShown(branch)) drawCycleBranch(canvas, branch);
    }
    for (const Branch& branch : sweep.branches) {
        if (showsPeriod) break;
        Polyline line;
        for (const BranchPoint& point : branch.points)
            line.push_back(viewport.toPixel(point.value, point.state[variable]));
        canvas.stroke({line}, branchStroke(branch.stability, canvas.theme()));
    }
    drawLabels(canvas);
}

void Diagram::explain(std::vector<LegendEntry>& legend, const Theme& theme) const {
    const std::initializer_list<std::pair<Stability, QString>> kinds{
        {Stability::Attracting, PlotView::tr("Stable")},
        {Stability::Unstable, PlotView::tr("Unstable")},
        {Stability::Neutral, PlotView::tr("Neutral")},
        {Stability::Undecided, PlotView::tr("Undecided")}};
    for (const auto& [stability, name] : kinds) {
        if (!showsPeriod && std::ranges::count(sweep.branches, stability, &Branch::stability) > 0)
            legend.push_back({branchStroke(stability, theme), name});
    }
    const auto hasBranch = [this](bool isStable) {
        return std::ranges::any_of(sweep.cycleBranches, [&](const CycleBranch& branch) {
            return branch.isStable == isStable && isShown(branch) && branch.points.size() > 1;
        });
    };
    if (hasBranch(true)) {
        legend.push_back({cycleBranchStroke(true, theme), PlotView::tr("Stable cycle")});
    } else if (std::ranges::any_of(sweep.samples, [this](const LongRunSample& sample) {
                   return isOutlined(sample);
               })) {
        legend.push_back(
            {cycleBranchStroke(true, theme), showsPeriod ? PlotView::tr("Cycle of this run")
                                                         : PlotView::tr("Extremes of the cycle")});
    }
    if (hasBranch(false))
        legend.push_back({cycleBranchStroke(false, theme), PlotView::tr("Unstable cycle")});
    if (std::ranges::any_of(sweep.samples,
                            [this](const LongRunSample& sample) { return isScattered(sample); })) {
        legend.push_back({Stroke{theme.text, 2, Dash::Dotted},
                          showsPeriod                  ? PlotView::tr("Cycles that runs end on")
                          : model.has().continuousTime ? PlotView::tr("Peaks in the long run")
                                                       : PlotView::tr("Values in the long run")});
    }
    if (std::ranges::any_of(sweep.cycleBranches, [](const CycleBranch& branch) {
            return branch.obstacle != CycleBranch::Obstacle::None;
        }))
        legend.push_back({Marker::Cross, PlotView::tr("Unfinished branch")});
    if (showsPeriod && legend.empty() && sweep.progress == 1)
        legend.push_back({Stroke{Qt::transparent}, PlotView::tr("No cycle in this range")});
}

}  // namespace trophic
