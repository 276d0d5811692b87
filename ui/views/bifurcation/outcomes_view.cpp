#include <algorithm>

#include "core/base/numbers.h"
#include "core/study/model_questions.h"
#include "core/study/view_choices.h"
#include "ui/views/bifurcation/outcome_picture.h"
#include "ui/views/bifurcation/parameter_axes.h"
#include "ui/views/common/naming.h"
#include "ui/views/common/plot_warnings.h"

namespace trophic {
namespace {

/// The long run at every pair of values of two parameters.
class OutcomesView final : public PlotView {
    Q_DECLARE_TR_FUNCTIONS(OutcomesView)

public:
    QString name() const override { return tr("Outcome map"); }

    PlotLabels labels(const PlotInput& input, const Theme& theme) const override {
        PlotLabels result{name(),
                          parameterTitle(input.model(), sweptParameter(input.scenario), theme),
                          parameterTitle(input.model(), secondParameter(input.scenario), theme)};
        if (const auto map = input.answers.to<OutcomeMapQuestion>())
            explainOutcomes(result.legend, *map, input.model(), theme);
        return result;
    }

    std::string subject(const Scenario& scenario) const override {
        return scenario.model().quantity(sweptParameter(scenario)).name + ' ' +
               scenario.model().quantity(secondParameter(scenario)).name;
    }

    Window fit(const PlotInput& input) const override {
        return {sliderRange(input.scenario, sweptParameter(input.scenario)),
                sliderRange(input.scenario, secondParameter(input.scenario))};
    }

    void draw(Canvas& canvas, const PlotInput& input) const override {
        if (const auto map = input.answers.to<OutcomeMapQuestion>())
            drawOutcomes(canvas, *map, input.model());
        if (!input.scenario.run.events.empty() || input.scenario.run.extinctBelow)
            drawWarnings(
                canvas,
                {tr("This map leaves out events and the extinction threshold.").toStdString()});
        if (input.setting == PlotInput::Setting::FigureAlone) return;
        const bool isHandle = input.setting == PlotInput::Setting::Screen;
        canvas.mark(dotPixel(input, canvas.viewport()), Marker::Dot,
                    isHandle ? canvas.theme().accent : canvas.theme().text, isHandle ? 8 : 5);
    }

    std::vector<PlotControl> controls(const Scenario& scenario) const override {
        return {parameterMenu(scenario, tr("Across %1"), Qt::Horizontal),
                parameterMenu(scenario, tr("Up %1"), Qt::Vertical)};
    }

    std::vector<Handle> handles(const PlotInput& input, const Viewport& viewport) const override {
        std::vector<Handle> result{{.pixel = dotPixel(input, viewport),
                                    .hint = tr("Drag this dot to move both sliders."),
                                    .drag = pointBoth}};
        const auto map = input.answers.to<OutcomeMapQuestion>();
        for (std::size_t k = 0; map && k < map->points.size(); ++k) {
            const OrganizingPoint& point = map->points[k];
            result.push_back(
                {.pixel = viewport.toPixel(point.place.x, point.place.y),
                 .hint = QString::fromStdString(titleOf(point.type) + ". " + describe(point.type)),
                 .click = [place = point.place](Scenario& scenario, const Viewport&, QPointF) {
                     scenario.set(sweptParameter(scenario), roundToDigits(place.x, 8));
                     scenario.set(secondParameter(scenario), roundToDigits(place.y, 8));
                 }});
        }
        return result;
    }

    Handle background(const PlotInput& /*input*/) const override {
        return {
            .hint = tr("Click to set both sliders. Drag to pan, scroll to zoom in on the details."),
            .click = pointBoth};
    }

    Readout readout(const PlotInput& input, const Viewport& viewport, QPointF pixel,
                    const Theme& theme) const override {
        const QPointF point = viewport.toValue(pixel);
        const auto valueLine = [&](QuantityId id, double value) {
            return std::pair(titleOf(input.model().quantity(id)) + ": " + displayNumber(value),
                             theme.muted);
        };
        Readout result{.lines = {valueLine(sweptParameter(input.scenario), point.x()),
                                 valueLine(secondParameter(input.scenario), point.y())}};
        const auto map = input.answers.to<OutcomeMapQuestion>();
        const Outcome* outcome = map ? map->outcomeAt({point.x(), point.y()}) : nullptr;
        if (outcome == nullptr) return result;
        result.lines.emplace_back(QString::fromStdString(headline(*outcome, input.model())),
                                  theme.text);
        if (outcome->endings.size() > 1) {
            for (const std::string& words : alternativesOf(*outcome, input.model()))
                result.lines.emplace_back("• " + QString::fromStdString(words), theme.text);
        }
        if (const BifurcationCurve* curve = curveAt(*map, viewport, pixel)) {
            // A readout does not wrap.
            result.lines.emplace_back(QString(), theme.muted);
            for (const QString& word : QString::fromStdString(describe(curve->type)).split(' ')) {
                if (result.lines.back().first.size() + word.size() > 32)
                    result.lines.emplace_back(QString(), theme.muted);
                result.lines.back().first += word + ' ';
            }
        }
        return result;
    }

private:
    static QPointF dotPixel(const PlotInput& input, const Viewport& viewport) {
        const RunSetup& run = input.scenario.run;
        return viewport.toPixel(run.value(sweptParameter(input.scenario)),
                                run.value(secondParameter(input.scenario)));
    }

    static void pointBoth(Scenario& scenario, const Viewport& viewport, QPointF pixel) {
        pointParameter(scenario, sweptParameter(scenario), viewport, pixel, Qt::Horizontal);
        pointParameter(scenario, secondParameter(scenario), viewport, pixel, Qt::Vertical);
    }
};

}  // namespace

const PlotView& outcomesView() {
    static const OutcomesView view;
    return view;
}

}  // namespace trophic
