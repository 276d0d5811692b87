#include "core/base/numbers.h"
#include "core/study/feeding_question.h"
#include "ui/kit/math/symbols.h"
#include "ui/render/curve_sampling.h"
#include "ui/views/common/axis_ranges.h"
#include "ui/views/common/naming.h"
#include "ui/views/common/plot_view.h"

namespace trophic {
namespace {

/// The counts of a feeding experiment, with the three fitted curves.
class TrialsView final : public PlotView {
    Q_DECLARE_TR_FUNCTIONS(TrialsView)

public:
    QString name() const override { return tr("Feeding trials"); }

    PlotLabels labels(const PlotInput& input, const Theme& theme) const override {
        const FeedingExperiment& experiment = input.scenario.feeding;
        PlotLabels result{name(),
                          axisTitle(experiment.preyReplaced ? tr("Prey offered")
                                                            : tr("Prey offered, not replaced"),
                                    "", theme.text),
                          axisTitle(tr("Prey eaten in a trial"), "", theme.text)};
        if (const auto comparison = comparisonIn(input)) {
            for (const RankedFit& fit : comparison->fits)
                result.legend.push_back({strokeFor(fit, theme), legendText(fit, *comparison)});
        }
        const auto counts = tally(experiment);
        if (counts.empty()) return result;
        const bool hasRings = counts.size() <= mostRings;
        result.legend.push_back(
            {hasRings ? Marker::Ring : Marker::Dot,
             experiment.title.empty() ? tr("Counts") : QString::fromStdString(experiment.title)});
        if (hasRings &&
            std::ranges::any_of(counts, [](const auto& entry) { return entry.second > 1; }))
            result.legend.push_back({Marker::RingedDot, tr("Several alike")});
        return result;
    }

    Window fit(const PlotInput& input) const override {
        Interval offered{0, 0};
        Interval eaten{0, 0};
        for (const FeedingTrial& trial : input.scenario.feeding.trials) {
            offered.include(1.02 * trial.offered.value_or(0));
            eaten.include(1.1 * trial.eaten.value_or(0));
        }
        return {roundedRange(offered.high > 0 ? offered : Interval{0, 9}),
                roundedRange(eaten.high > 0 ? eaten : Interval{0, 9})};
    }

    void draw(Canvas& canvas, const PlotInput& input) const override {
        const Viewport& viewport = canvas.viewport();
        const Theme& theme = canvas.theme();
        if (const auto comparison = comparisonIn(input)) {
            const Interval seen = viewport.window().x;
            const std::vector<double> offered =
                evenlySpaced({std::max(seen.low, 0.0), std::max(seen.high, 0.0)},
                             static_cast<std::size_t>(canvas.area().width()));
            std::vector<double> eaten(offered.size());
            // The solid one first, or it would hide a dashed one that runs along it.
            for (const HollingType type : {HollingType::II, HollingType::III, HollingType::I}) {
                const RankedFit& fit = comparison->of(type);
                std::ranges::transform(offered, eaten.begin(), [&](double prey) {
                    return eatenInTrial(fit.response, comparison->design, prey);
                });
                canvas.stroke({graphOf(offered, eaten, viewport)}, strokeFor(fit, theme));
            }
        }
        const auto counts = tally(input.scenario.feeding);
        drawCounts(canvas, counts);
        const auto obstacle = whyNoComparison(input.scenario.feeding);
        if (!obstacle) return;
        canvas.label(
            canvas.area().center(),
            wrappedText(counts.empty() ? tr("Enter counts under Data ▸ Feeding lab.")
                                       : QString::fromStdString(*obstacle),
                        textFont(14), theme.muted, std::min(canvas.area().width() - 14, 320.0)));
    }

    Readout readout(const PlotInput& input, const Viewport& viewport, QPointF pixel,
                    const Theme& theme) const override {
        const auto comparison = comparisonIn(input);
        if (!comparison) return {};
        const double offered = std::max(viewport.toValue(pixel).x(), 0.0);
        Readout result{.lines = {{tr("%1 offered").arg(displayNumber(offered, 3)), theme.text}},
                       .verticalRule = true};
        for (const RankedFit& fit : comparison->fits) {
            const double eaten = eatenInTrial(fit.response, comparison->design, offered);
            const QColor color = strokeFor(fit, theme).color;
            result.lines.emplace_back(
                tr("Type %1: %2 eaten").arg(numeralOf(fit), displayNumber(eaten, 3)), color);
            result.points.emplace_back(viewport.toPixel(offered, eaten), color);
        }
        return result;
    }

    std::vector<PlotControl> controls(const Scenario& scenario) const override {
        if (scenario.feeding.trials.empty()) return {};
        const bool replaced = scenario.feeding.preyReplaced;
        return {{tr("Prey replaced"),
                 [replaced](Scenario& edited) { edited.feeding.preyReplaced = !replaced; },
                 replaced}};
    }

private:
    /// How often each pair of offered and eaten occurs.
    using Tally = std::map<std::pair<double, double>, int>;

    /// More would hide each other, and take longer than a frame.
    static constexpr std::size_t mostRings = 400;

    static void drawCounts(Canvas& canvas, const Tally& counts) {
        const QColor color = canvas.theme().text;
        Polyline dots;
        for (const auto& [point, times] : counts) {
            const QPointF pixel = canvas.viewport().toPixel(point.first, point.second);
            if (counts.size() > mostRings) {
                dots.insert(dots.end(), {pixel, pixel + QPointF(0.001, 0)});
            } else {
                canvas.mark(pixel, times > 1 ? Marker::RingedDot : Marker::Ring, color, 4.6);
            }
        }
        if (!dots.empty()) canvas.strokeSegments(dots, {withOpacity(color, 0.4), 3});
    }

    static std::optional<TypeComparison> comparisonIn(const PlotInput& input) {
        const auto found = input.answers.to<FeedingQuestion>();
        return found ? *found : std::nullopt;
    }

    static Tally tally(const FeedingExperiment& experiment) {
        Tally counts;
        for (const FeedingTrial& trial : experiment.trials) {
            if (trial.isComplete()) ++counts[{*trial.offered, *trial.eaten}];
        }
        return counts;
    }

    static QString numeralOf(const RankedFit& fit) {
        return QString::fromStdString(hollingTypeNames.name(fit.response.type));
    }

    static QString legendText(const RankedFit& fit, const TypeComparison& comparison) {
        const bool isAlone =
            std::ranges::count(comparison.fits, true, &RankedFit::isPlausible) == 1;
        if (!fit.isPlausible) return tr("Type %1").arg(numeralOf(fit));
        return (isAlone ? tr("Type %1, best") : tr("Type %1, possible")).arg(numeralOf(fit));
    }

    /// Not in the colors of prey and predators, which a plot beside this may show.
    static Stroke strokeFor(const RankedFit& fit, const Theme& theme) {
        constexpr std::array hues{Hue::Amber, Hue::Green, Hue::Purple};
        constexpr std::array dashes{Dash::Short, Dash::Solid, Dash::LongDot};
        const auto type = static_cast<std::size_t>(fit.response.type);
        return {theme.color(hues.at(type)), fit.isPlausible ? 3 : 1.6, dashes.at(type)};
    }
};

}  // namespace

const PlotView& trialsView() {
    static const TrialsView view;
    return view;
}

}  // namespace trophic
