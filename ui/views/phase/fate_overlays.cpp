// The overlays that show where runs end up: the cycle, separatrices and basins.
#include "ui/kit/math/symbols.h"
#include "ui/render/curve_sampling.h"
#include "ui/views/common/equilibrium_marks.h"
#include "ui/views/common/naming.h"
#include "ui/views/phase/plane_overlays.h"

namespace trophic {
namespace {

Stroke cycleStroke(const Theme& theme) {
    return {withOpacity(theme.color(Hue::Amber), 0.5), 8};
}

Stroke unstableCycleStroke(const Theme& theme) {
    return {theme.color(Hue::Amber), 3, Dash::Short};
}

/// The cycles of the equations, apart from the one that the run ends on.
std::vector<FoundCycle> otherCycles(const PlotInput& input, bool isStable) {
    const auto found = input.answers.to<CyclesQuestion>();
    const auto fate = input.answers.to<FateQuestion>();
    std::vector<FoundCycle> cycles = found ? *found : std::vector<FoundCycle>();
    // One that stands in from other values would be drawn beside its own successor.
    const bool isStale = found && input.answers.asked<CyclesQuestion>()->setup.parameters !=
                                      input.equationsNow().parameters;
    std::erase_if(cycles, [&](const FoundCycle& cycle) {
        if (cycle.orbit.isStable() != isStable) return true;
        if (!fate || !fate->cycle) return false;
        return (isStale && isStable) || isSameCycle(*fate->cycle, cycle.orbit);
    });
    return cycles;
}

void drawLap(Canvas& canvas, const PlotInput& input, const Run& lap, const Stroke& stroke) {
    const auto [across, up] = input.scenario.view.phaseAxes;
    canvas.stroke(sampleRun(lap, lap.trajectory.span(), {across, up}, canvas.viewport()), stroke);
}

void drawUnstableCycles(Canvas& canvas, const PlotInput& input) {
    for (const FoundCycle& cycle : otherCycles(input, false))
        drawLap(canvas, input, *cycle.lap, unstableCycleStroke(canvas.theme()));
}

void explainUnstableCycles(std::vector<LegendEntry>& legend, const PlotInput& input,
                           const Theme& theme) {
    if (!otherCycles(input, false).empty())
        legend.push_back({unstableCycleStroke(theme), PlotView::tr("Unstable cycle")});
}

void drawCycle(Canvas& canvas, const PlotInput& input) {
    drawUnstableCycles(canvas, input);
    for (const FoundCycle& cycle : otherCycles(input, true))
        drawLap(canvas, input, *cycle.lap, cycleStroke(canvas.theme()));
    const auto fate = input.answers.to<FateQuestion>();
    if (fate && fate->cycle) drawLap(canvas, input, *fate->cycle->lap, cycleStroke(canvas.theme()));
}

void explainCycle(std::vector<LegendEntry>& legend, const PlotInput& input, const Theme& theme) {
    const auto fate = input.answers.to<FateQuestion>();
    if (!fate) return;
    if (fate->cycle) {
        const QString name = fate->cause == Fate::Cause::Unstable
                                 ? PlotView::tr("Unstable cycle, period %1")
                             : fate->cycle->kind == Cycle::Kind::LimitCycle
                                 ? PlotView::tr("Limit cycle, period %1")
                                 : PlotView::tr("Closed orbit, period %1");
        legend.push_back({cycleStroke(theme), name.arg(displayNumber(fate->cycle->period, 3))});
    } else if (!otherCycles(input, true).empty()) {
        legend.push_back({cycleStroke(theme), PlotView::tr("Limit cycle of other starts")});
    } else if (otherCycles(input, false).empty()) {
        legend.push_back({Stroke{Qt::transparent}, fate->kind == Fate::Kind::Unsettled
                                                       ? PlotView::tr("Not settled")
                                                       : PlotView::tr("No cycle")});
    }
    explainUnstableCycles(legend, input, theme);
}

Stroke separatrixStroke(bool incoming, const Theme& theme) {
    return {theme.color(Hue::Purple), incoming ? 2.2 : 1.8, incoming ? Dash::Solid : Dash::Dotted};
}

void drawSeparatrices(Canvas& canvas, const PlotInput& input) {
    const auto found = input.answers.to<SeparatricesQuestion>();
    if (!found) return;
    for (const Separatrix& separatrix : *found)
        canvas.stroke(toPixels({separatrix.curve}, canvas.viewport()),
                      separatrixStroke(separatrix.incoming, canvas.theme()));
}

void explainSeparatrices(std::vector<LegendEntry>& legend, const PlotInput& /*input*/,
                         const Theme& theme) {
    legend.push_back({separatrixStroke(true, theme), PlotView::tr("Into a saddle")});
    legend.push_back({separatrixStroke(false, theme), PlotView::tr("Out of a saddle")});
}

/// The only one of several populations that is left at an attractor, if so.
std::optional<Variable> soleSurvivor(const Attractor& attractor, const Model& model) {
    const State& state = attractor.state;
    if (attractor.cycle || state.size() != model.dimension() || state.size() < 2 ||
        !std::ranges::all_of(model.variables(), &Variable::population) ||
        std::ranges::count(state, 0.0) + 1 != std::ssize(state))
        return {};
    return model.variables()[std::ranges::max_element(state) - state.begin()];
}

void shadeBasins(Canvas& canvas, const PlotInput& input) {
    constexpr std::array hues{Hue::Green, Hue::Amber, Hue::Sky, Hue::Purple, Hue::Brown};
    const auto found = input.answers.to<BasinsQuestion>();
    for (std::size_t i = 0; found && i < found->size(); ++i) {
        const auto winner = soleSurvivor((*found)[i].attractor, input.model());
        const QColor color = winner ? canvas.theme().color(winner->hue)
                                    : canvas.theme().color(hues[i % hues.size()]);
        canvas.fill(shapeOf((*found)[i].outline, canvas.viewport()),
                    withOpacity(color, i % 2 == 0 ? 0.11 : 0.19));
    }
    if (!input.shows(Overlay::Cycle)) drawUnstableCycles(canvas, input);
}

void explainBasins(std::vector<LegendEntry>& legend, const PlotInput& input, const Theme& theme) {
    if (!input.shows(Overlay::Cycle)) explainUnstableCycles(legend, input, theme);
}

/// So that color is not the only clue.
void labelBasins(Canvas& canvas, const PlotInput& input) {
    const auto found = input.answers.to<BasinsQuestion>();
    if (!found) return;
    if (found->empty())
        canvas.label(
            canvas.area().topRight(),
            wrappedText(PlotView::tr("No basins: no one state or cycle was found to attract"),
                        textFont(12), canvas.theme().muted,
                        std::min(canvas.area().width() - 14, 170.0)));

    for (const auto& [attractor, outline] : *found) {
        const QPainterPath shape = shapeOf(outline, canvas.viewport());
        const auto winner = soleSurvivor(attractor, input.model());
        const Formula text(attractor.cycle ? PlotView::tr("To the cycle")
                           : winner        ? PlotView::tr("%1 alone").arg(titleOf(*winner))
                                    : PlotView::tr("To %1").arg(stateText(attractor.state, 3)),
                           textFont(12, QFont::DemiBold), canvas.theme().text);
        const QPointF wanted = (shape.controlPointRect() & canvas.area()).center();
        canvas.label({.wordings = {text}, .anchor = wanted, .within = shape});
    }
}

}  // namespace

PlaneOverlay basinsOverlay() {
    return {Overlay::Basins, shadeBasins, explainBasins, labelBasins};
}

PlaneOverlay separatricesOverlay() {
    return {Overlay::Separatrices, drawSeparatrices, explainSeparatrices};
}

PlaneOverlay cycleOverlay() {
    return {Overlay::Cycle, drawCycle, explainCycle};
}

}  // namespace trophic
