#include "core/analysis/twin/twin_start.h"
#include "core/analysis/twin/twin_trend.h"
#include "core/base/wording.h"
#include "core/study/twin_question.h"
#include "ui/kit/math/symbols.h"
#include "ui/views/common/axis_ranges.h"
#include "ui/views/common/naming.h"
#include "ui/views/common/plot_view.h"
#include "ui/views/common/plot_warnings.h"
#include "ui/views/common/run_drawing.h"
#include "ui/views/common/shown_variable.h"

namespace trophic {
namespace {

/// One variable in two runs from nearly the same start, above the distance between those runs.
class TwinView final : public PlotView {
    Q_DECLARE_TR_FUNCTIONS(TwinView)

public:
    QString name() const override { return tr("Twin run"); }
    bool runsAlongTime() const override { return true; }

    PlotLabels labels(const PlotInput& input, const Theme& theme) const override {
        const Variable& variable = input.model().variables()[shownVariable(input.scenario)];
        const QColor color = theme.color(variable.hue);
        const bool isStepped =
            input.model().has().continuousTime && hasFixedStep(input.scenario.run.method);
        PlotLabels result{
            tr("Twin run"),
            timeAxisTitle(input.model(), theme),
            axisTitle(tr("Distance between the runs"), "", theme.text),
            {{Stroke{color}, isStepped ? tr("The accurate run") : tr("The run")},
             {twinStroke(theme), tr("Started a millionth away")}},
            {{axisTitle(variable, theme), axisTitle("", variable.name, color)},
             {axisTitle(tr("Distance between them"), "", theme.text),
              axisTitle(tr("Distance"), "", theme.text), axisTitle(tr("Gap"), "", theme.text)}}};
        if (const auto trend = trendIn(input)) {
            result.legend.push_back(
                {trendStroke(theme),
                 tr("Lyapunov exponent %1").arg(displayNumber(trend->rate, 2))});
        }
        return result;
    }

    std::string subject(const Scenario& scenario) const override {
        return scenario.model().variables()[shownVariable(scenario)].name;
    }

    Window fit(const PlotInput& input) const override { return {input.times, {0, 1}}; }

    /// The distance gets the same decades whether it climbs or falls, so that the two compare.
    std::vector<Lane> lanes(const PlotInput& input) const override {
        const PlotInput resting = input.beforeGesture();
        const std::size_t shown = shownVariable(input.scenario);
        const auto twin = input.restingRuns ? nullptr : input.answers.to<TwinQuestion>();
        Interval shownValues;
        double startSize = 0;
        double fullSize = 0;
        for (std::size_t i = 0; i < input.model().dimension(); ++i) {
            Interval values = extentOf(resting, i);
            if (twin && twin->partsAt && !twin->second.trouble) {
                const Interval own = twin->second.trajectory.extent(i, input.times);
                const Interval room = roundedRange(values);
                if (own.low < room.low) values.include(own.low);
                if (own.high > room.high) values.include(own.high);
            }
            if (i == shown) shownValues = roundedRange(values);
            startSize = std::hypot(startSize, resting.scenario.run.start[i]);
            if (!values.isEmpty())
                fullSize =
                    std::hypot(fullSize, std::max(values.high, 0.0) - std::min(values.low, 0.0));
        }
        if (!(startSize > 0)) startSize = fullSize > 0 ? fullSize : 1;
        const auto decadeOf = [](double value) {
            return std::clamp(std::log10(value), -140.0, 140.0);
        };
        const double lowest = std::floor(decadeOf(1e-4 * twinShare * startSize));
        const double highest = std::ceil(decadeOf(2 * std::max(fullSize, startSize)));
        return {{shownValues, {shown}},
                {{std::pow(10, lowest), std::pow(10, std::max(highest, lowest + 1))}, {}, true}};
    }

    void draw(Canvas& canvas, const PlotInput& input) const override {
        const auto twin = input.answers.to<TwinQuestion>();
        const Viewport whole = canvas.viewport();
        if (!twin || whole.lanes().empty()) return;
        canvas.setViewport(whole.lane(0));
        drawRules(canvas, input);
        drawBothRuns(canvas, input, *twin);
        canvas.setViewport(whole.lane(1));
        drawRules(canvas, input);
        drawDistance(canvas, input, *twin);
        explain(canvas, input, *twin);
        canvas.setViewport(whole);
    }

    std::vector<PlotControl> controls(const Scenario& scenario) const override {
        const PlotControl menu = shownVariableMenu(scenario);
        return menu.menu.empty() ? std::vector<PlotControl>() : std::vector{menu};
    }

    Readout readout(const PlotInput& input, const Viewport& viewport, QPointF pixel,
                    const Theme& theme) const override {
        const auto twin = input.answers.to<TwinQuestion>();
        const double pointed = viewport.toValue(pixel).x();
        const std::size_t shown = shownVariable(input.scenario);
        if (!twin || twin->times.empty() || viewport.lanes().empty() || input.hides(shown) ||
            pointed < twin->times.front() || pointed > twin->spoiledAt.value_or(twin->times.back()))
            return {};
        const double half = input.model().has().continuousTime ? 0 : 0.5;
        const std::size_t sample = sampleAt(*twin, pointed + half);
        const double time = twin->times[sample];
        const double distance = twin->distances[sample];
        const Variable& variable = input.model().variables()[shown];
        Readout result{.lines = {{"t = " + displayNumber(time), theme.muted}},
                       .verticalRule = true};
        const auto add = [&](const QString& title, const Run& run, const QColor& color) {
            const double value = run.trajectory.at(time, shown);
            // Enough digits to see the millionth.
            result.lines.emplace_back(title + ": " + displayNumber(value, 7), color);
            result.points.emplace_back(viewport.lane(0).toPixel(time, value), color);
        };
        add(titleOf(variable), twin->first, theme.color(variable.hue));
        add(tr("In the twin"), twin->second, twinStroke(theme).color);
        if (std::isnan(distance)) {
            result.lines.emplace_back(tr("Distance: too small to measure"), theme.muted);
            return result;
        }
        result.lines.emplace_back(tr("Distance: %1").arg(displayNumber(distance, 2)), theme.text);
        if (const Viewport lane = viewport.lane(1); lane.window().y.contains(distance))
            result.points.emplace_back(lane.toPixel(time, distance), theme.text);
        return result;
    }

private:
    static Stroke twinStroke(const Theme& theme) { return {theme.text, 1.4, Dash::Short}; }
    /// Broad, so that it still shows where the distance lies right on it.
    static Stroke trendStroke(const Theme& theme) {
        return {withOpacity(theme.color(Hue::Purple), 0.45), 7};
    }

    /// The last one at or before a time, or else the first.
    static std::size_t sampleAt(const TwinRun& twin, double time) {
        const auto after = std::ranges::upper_bound(twin.times, time) - twin.times.begin();
        return static_cast<std::size_t>(std::max<std::ptrdiff_t>(after - 1, 0));
    }

    /// Nothing while an answer about other values stands in.
    static std::optional<LyapunovExponent> exponentIn(const PlotInput& input) {
        const auto* ofTwin = input.answers.asked<TwinQuestion>();
        const auto* ofExponent = input.answers.asked<LyapunovQuestion>();
        if (ofTwin == nullptr || ofExponent == nullptr || ofTwin->setup != ofExponent->setup)
            return {};
        return *input.answers.to<LyapunovQuestion>();
    }

    static std::optional<TwinTrend> trendIn(const PlotInput& input) {
        const auto exponent = exponentIn(input);
        if (!exponent) return {};
        return trendOf(*input.answers.to<TwinQuestion>(), *exponent);
    }

    static Polyline ruleAt(const Canvas& canvas, double time) {
        const double x = canvas.viewport().toPixel(time, 1).x();
        return {{x, canvas.area().top()}, {x, canvas.area().bottom()}};
    }

    static void drawRules(Canvas& canvas, const PlotInput& input) {
        const QColor faint = canvas.theme().faint;
        Polylines events;
        if (const auto& times = input.run().eventTimes; times.size() < 200) {
            for (const double time : times) events.push_back(ruleAt(canvas, time));
        }
        canvas.asBackground([&] {
            canvas.stroke(events, {withOpacity(faint, 0.8), 1.2, Dash::Short});
            if (input.playhead && *input.playhead < input.times.high)
                canvas.stroke({ruleAt(canvas, *input.playhead)}, {withOpacity(faint, 0.7), 1});
        });
    }

    static void drawBothRuns(Canvas& canvas, PlotInput input, const TwinRun& twin) {
        const std::size_t shown = shownVariable(input.scenario);
        if (input.hides(shown)) return;
        const Theme& theme = canvas.theme();
        const Projection projection{{}, shown};
        const QColor color = theme.color(input.model().variables()[shown].hue);
        drawRun(canvas, input, twin.first, projection, {color, 3});
        drawPlayhead(canvas, input, twin.first, projection, color, 5.5);
        if (twin.spoiledAt) input.times.high = std::min(input.times.high, *twin.spoiledAt);
        if (input.times.isEmpty() || !twin.hasOwnStart()) return;
        if (input.model().has().continuousTime) {
            drawRun(canvas, input, twin.second, projection, twinStroke(theme));
        } else {
            drawTwinGenerations(canvas, input, twin.second, projection);
        }
        if (input.playhead <= input.times.high)
            drawPlayhead(canvas, input, twin.second, projection, theme.text, 3);
    }

    /// With dots so small that those of the first run show around them.
    static void drawTwinGenerations(Canvas& canvas, const PlotInput& input, const Run& run,
                                    const Projection& projection) {
        const auto linesOf = [&](Interval times) {
            return sampleRun(run, times, projection, canvas.viewport());
        };
        Stroke hairline = twinStroke(canvas.theme());
        hairline.width = 1.1;
        hairline.color = withOpacity(hairline.color, 0.6);
        drawTrail(canvas, input, hairline, linesOf);

        const Interval shown = canvas.viewport().window().x;
        const double last = std::min({input.playhead.value_or(shown.high), shown.high,
                                      input.times.high, run.trajectory.span().high});
        const double first =
            run.setup.from +
            std::max(0.0,
                     std::ceil(std::max(shown.low, run.trajectory.span().low) - run.setup.from));
        if (shown.width() > canvas.area().width()) return;
        Polylines dots;
        for (int k = 0; first + k <= last; ++k) {
            const QPointF pixel =
                projection.pixelOf(first + k, run.trajectory.at(first + k), canvas.viewport());
            dots.push_back({pixel, pixel + QPointF(0.001, 0)});
        }
        canvas.stroke(dots, {canvas.theme().text, 3});
    }

    static void drawDistance(Canvas& canvas, const PlotInput& input, const TwinRun& twin) {
        if (twin.times.empty()) return;
        const Theme& theme = canvas.theme();
        const Viewport& lane = canvas.viewport();
        if (const auto trend = trendIn(input)) {
            const auto pixelAt = [&](double time) { return lane.toPixel(time, trend->at(time)); };
            canvas.stroke({{pixelAt(trend->times.low), pixelAt(trend->times.high)}},
                          trendStroke(theme));
        }
        drawTrail(canvas, input, {theme.text, 2}, [&](Interval times) {
            const std::size_t first = sampleAt(twin, times.low);
            const std::size_t count = std::max(sampleAt(twin, times.high), first) - first + 1;
            return Polylines{graphOf(std::span(twin.times).subspan(first, count),
                                     std::span(twin.distances).subspan(first, count), lane)};
        });
        if (!input.playhead) return;
        const std::size_t now = sampleAt(twin, *input.playhead);
        drawMovingPoint(canvas, lane.toPixel(twin.times[now], twin.distances[now]), theme.text,
                        4.5);
    }

    static std::optional<std::string> warningOn(const PlotInput& input, const TwinRun& twin) {
        if (!twin.hasOwnStart())
            return say("There is no twin: this start has no value that could be moved.");
        if (twin.spoiledAt) {
            return say(
                "The twin ends at t = %1. Beyond it, only rounding would set the runs apart.",
                formatRounded(*twin.spoiledAt, 3));
        }
        if (const auto exponent = exponentIn(input);
            exponent && exponent->showsChaos && twin.unresolvedFrom && !twin.partsAt) {
            return say(
                "The twins met near t = %1, so the chaos after that has no distance to magnify.",
                formatRounded(*twin.unresolvedFrom, 3));
        }
        const auto trouble = describeTrouble(twin.first.trouble ? twin.first : twin.second);
        if (!trouble || input.run().trouble) return {};
        return say("The twin run ends early. %1", *trouble);
    }

    static void explain(Canvas& canvas, const PlotInput& input, const TwinRun& twin) {
        if (const auto warning = warningOn(input, twin)) return drawWarnings(canvas, {*warning});
        const Theme& theme = canvas.theme();
        const QRectF area = canvas.area();
        const auto exponent = exponentIn(input);
        if (const auto sentence =
                exponent ? describeForTwins(*exponent, input.model()) : std::nullopt) {
            // In the corner that the distance keeps away from.
            Label label{.anchor = twin.partsAt ? area.bottomRight() - QPointF(1, 1)
                                               : area.topRight() + QPointF(-1, 1),
                        .rank = Label::Rank::Decoration};
            for (const double share : {1.0, 0.55, 0.35}) {
                label.wordings.push_back(wrappedText(QString::fromStdString(*sentence),
                                                     textFont(13), theme.text,
                                                     std::max(share * area.width() - 14, 120.0)));
            }
            canvas.label(std::move(label));
        }
        if (!twin.unresolvedFrom || *twin.unresolvedFrom > input.times.at(0.95)) return;
        const double from = std::max(*twin.unresolvedFrom, input.times.low);
        const double middle = canvas.viewport().toPixel((from + input.times.high) / 2, 1).x();
        canvas.label({.wordings = {Formula(tr("Too small to measure"), textFont(12), theme.muted)},
                      .anchor = {middle, area.bottom() - 12},
                      .rank = Label::Rank::Decoration,
                      .reach = 30});
    }
};

}  // namespace

const PlotView& twinView() {
    static const TwinView view;
    return view;
}

}  // namespace trophic
