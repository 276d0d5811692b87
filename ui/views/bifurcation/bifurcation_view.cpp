#include "core/base/numbers.h"
#include "core/study/model_questions.h"
#include "core/study/view_choices.h"
#include "ui/kit/math/symbols.h"
#include "ui/views/bifurcation/diagram.h"
#include "ui/views/bifurcation/parameter_axes.h"
#include "ui/views/common/axis_ranges.h"
#include "ui/views/common/naming.h"
#include "ui/views/common/plot_view.h"
#include "ui/views/common/starts.h"

namespace trophic {
namespace {

/// The long run at every value of one parameter.
class BifurcationView final : public PlotView {
    Q_DECLARE_TR_FUNCTIONS(BifurcationView)

public:
    QString name() const override { return tr("Bifurcation diagram"); }

    PlotLabels labels(const PlotInput& input, const Theme& theme) const override {
        PlotLabels result{
            name(), parameterTitle(input.model(), sweptParameter(input.scenario), theme),
            showsPeriod(input.scenario)
                ? axisTitle(tr("Period"), {}, theme.text)
                : axisTitle(input.model().variables()[sweptVariable(input.scenario)], theme)};
        diagramOf(*sweepIn(input), input).explain(result.legend, theme);
        return result;
    }

    std::string subject(const Scenario& scenario) const override {
        return scenario.model().quantity(sweptParameter(scenario)).name + ' ' +
               (showsPeriod(scenario) ? "(period)"
                                      : scenario.model().variables()[sweptVariable(scenario)].name);
    }

    Window fit(const PlotInput& input) const override {
        const Interval values = diagramOf(*sweepIn(input), input).extent();
        return {sliderRange(input.scenario, sweptParameter(input.scenario)),
                roundedRange(values.isEmpty() ? extentOf(input, sweptVariable(input.scenario))
                                              : values)};
    }

    void draw(Canvas& canvas, const PlotInput& input) const override {
        const auto sweep = sweepIn(input);
        const QRectF area = canvas.area();
        drawValueLine(canvas, input);
        diagramOf(*sweep, input).draw(canvas);

        if (sweep->remark)
            canvas.label(area.center(),
                         wrappedText(QString::fromStdString(*sweep->remark), textFont(12),
                                     canvas.theme().muted, 0.8 * area.width()));
    }

    std::vector<PlotControl> controls(const Scenario& scenario) const override {
        const Model& model = scenario.model();
        const PlotControl across = parameterMenu(scenario, tr("Vary %1"), Qt::Horizontal);
        const bool isPeriod = showsPeriod(scenario);
        const std::string& shown = model.variables()[sweptVariable(scenario)].name;
        PlotControl up{isPeriod ? tr("Show period") : tr("Show %1").arg(Symbol(shown).plainText())};
        const auto showing = [](const std::optional<std::string>& variable) {
            return [variable](Scenario& edited) {
                edited.view.showsPeriod = !variable;
                edited.view.sweptVariable = variable.value_or(edited.view.sweptVariable);
                edited.view.zoom.erase(bifurcationPlot);
            };
        };
        for (const Variable& variable : model.variables())
            up.menu.push_back({listedName(variable), showing(variable.name),
                               !isPeriod && variable.name == shown});
        if (canCycle(model)) up.menu.push_back({tr("Period of the cycles"), showing({}), isPeriod});
        return up.menu.size() > 1 ? std::vector{across, up} : std::vector{across};
    }

    std::vector<Handle> handles(const PlotInput& input, const Viewport& viewport) const override {
        const QuantityId id = sweptParameter(input.scenario);
        std::vector<Handle> result{{.pixel = linePixel(input, viewport),
                                    .hint = tr("Drag this line to move the slider."),
                                    .drag = setting(id),
                                    .line = Qt::Vertical}};
        const auto sweep = sweepIn(input);
        for (const DiagramMark& mark : diagramOf(*sweep, input).marks(viewport)) {
            result.push_back(
                {.pixel = viewport.toPixel(mark.value, mark.height),
                 .hint = mark.meaning,
                 .click = [id, value = mark.value](Scenario& scenario, const Viewport&, QPointF) {
                     scenario.set(id, roundToDigits(value, 8));
                 }});
        }
        return result;
    }

    Handle background(const PlotInput& input) const override {
        return {
            .hint = tr("Click to set the slider. Drag to pan, scroll to zoom in on the details."),
            .click = setting(sweptParameter(input.scenario))};
    }

    Readout readout(const PlotInput& input, const Viewport& viewport, QPointF pixel,
                    const Theme& theme) const override {
        const Variable& variable = input.model().variables()[sweptVariable(input.scenario)];
        const bool isPeriod = showsPeriod(input.scenario);
        const QPointF point = viewport.toValue(pixel);
        return {.lines = {{titleOf(input.model().quantity(sweptParameter(input.scenario))) + ": " +
                               displayNumber(point.x()),
                           theme.text},
                          {(isPeriod ? tr("Period") : titleOf(variable)) + ": " +
                               displayNumber(point.y()),
                           isPeriod ? theme.text : theme.color(variable.hue)}}};
    }

private:
    /// A handle on screen. In a figure it only says what value the plots beside this one are for.
    static void drawValueLine(Canvas& canvas, const PlotInput& input) {
        if (input.setting == PlotInput::Setting::FigureAlone) return;
        const bool isHandle = input.setting == PlotInput::Setting::Screen;
        const QColor color = isHandle ? canvas.theme().accent : canvas.theme().muted;
        const QuantityId id = sweptParameter(input.scenario);
        const QPointF top(linePixel(input, canvas.viewport()).x(), canvas.area().top());
        // Other labels would jump about as it is dragged.
        canvas.asBackground([&] {
            canvas.stroke({{top, {top.x(), canvas.area().bottom()}}},
                          isHandle ? Stroke{color, 1.6} : Stroke{color, 1.1, Dash::Dotted});
        });
        const QString value = Symbol(input.model().quantity(id).name).plainText() + " = " +
                              displayNumber(input.scenario.run.value(id));
        const Formula text =
            isHandle ? Formula("‹ " + value + " ›", textFont(13, QFont::DemiBold), color)
                     : Formula(value, textFont(12), color);
        const double reach = text.width() / 2 + 6;
        QPainterPath column;
        column.addRect(
            QRectF(top.x() - 2 * reach, top.y() - 1, 4 * reach, canvas.area().height() + 2));
        canvas.label(
            {.wordings = {text}, .anchor = top, .rank = Label::Rank::Decoration, .within = column});
    }

    static QPointF linePixel(const PlotInput& input, const Viewport& viewport) {
        return viewport.toPixel(input.scenario.run.value(sweptParameter(input.scenario)), 0);
    }

    static PointedEdit setting(QuantityId id) {
        return [id](Scenario& scenario, const Viewport& viewport, QPointF pixel) {
            pointParameter(scenario, id, viewport, pixel, Qt::Horizontal);
        };
    }

    static Diagram diagramOf(const Sweep& sweep, const PlotInput& input) {
        return {sweep, input.model(), sweptParameter(input.scenario).index,
                sweptVariable(input.scenario), showsPeriod(input.scenario)};
    }

    static Found<Sweep> sweepIn(const PlotInput& input) {
        const auto found = input.answers.to<SweepQuestion>();
        return found ? found : std::make_shared<Sweep>();
    }
};

}  // namespace

const PlotView& bifurcationView() {
    static const BifurcationView view;
    return view;
}

}  // namespace trophic
