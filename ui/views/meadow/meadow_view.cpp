#include <QPainter>

#include <numeric>

#include "ui/views/common/naming.h"
#include "ui/views/common/plot_view.h"
#include "ui/views/common/plot_warnings.h"
#include "ui/views/meadow/brushes.h"
#include "ui/views/meadow/meadow_pictures.h"

namespace trophic {
namespace {

/// The plane from above, at the playhead.
class MeadowView final : public PlotView {
    Q_DECLARE_TR_FUNCTIONS(MeadowView)

public:
    QString name() const override { return tr("Meadow"); }
    bool hasAxes() const override { return false; }
    Window fit(const PlotInput& /*input*/) const override { return {{0, 1}, {0, 1}}; }
    Handle background(const PlotInput& input) const override { return paintingHandle(input); }

    std::vector<PlotControl> controls(const Scenario& scenario) const override {
        return {brushMenu(scenario), speciesMenu(scenario)};
    }

    PlotLabels labels(const PlotInput& input, const Theme& theme) const override {
        const auto meadow = input.answers.to<MeadowQuestion>();
        if (!meadow) return {name()};
        const MeadowState& state = *meadow->state;
        // On screen the time stands below the plots.
        PlotLabels result{input.setting == PlotInput::Setting::Screen
                              ? name()
                              : tr("Meadow at t = %1").arg(displayNumber(state.time, 3))};
        for (const std::size_t i : shownVariables(input.scenario)) {
            const Variable& variable = input.model().variables()[i];
            const QColor color = theme.color(variable.hue);
            if (meadow->setup->systemSize) {
                result.legend.push_back({Marker::Dot, titleOf(variable), color});
            } else {
                const Interval scale = colorScaleOf(state, i);
                const bool isPassed = state.rangeOf(i).high > scale.at(1.1);
                result.legend.push_back(
                    {color, (isPassed ? tr("%1: %2 to %3 or more") : tr("%1: %2 to %3"))
                                .arg(titleOf(variable), displayNumber(scale.low),
                                     displayNumber(scale.high))});
            }
        }
        for (const auto& [paint, text] : {std::pair(Paint::Refuge, tr("Refuge")),
                                          {Paint::Barrier, tr("Barrier")},
                                          {Paint::Richer, tr("Richer ground")}}) {
            const auto hasThatPaint = [wanted = paint](const BrushStroke& stroke) {
                return stroke.brush.paint == wanted;
            };
            if (std::ranges::none_of(meadow->setup->strokes, hasThatPaint)) continue;
            const QColor color = groundColor(paint, theme);
            LegendEntry& entry = result.legend.emplace_back(LegendEntry{color, text});
            // In dots as on the plane, since a patch of color stands for a species.
            if (paint == Paint::Richer) entry.sample = Stroke{color, 3.5, Dash::Dotted};
        }
        return result;
    }

    void draw(Canvas& canvas, const PlotInput& input) const override {
        const QRectF square = meadowSquare(canvas.area());
        const Theme& theme = canvas.theme();
        const auto meadow = input.answers.to<MeadowQuestion>();
        if (meadow) {
            const QPointF low = canvas.viewport().toValue(square.bottomLeft());
            const QPointF high = canvas.viewport().toValue(square.topRight());
            canvas.image(pictureOf(*meadow, input.scenario, canvas, square),
                         {{low.x(), high.x()}, {low.y(), high.y()}});
        }
        // Open edges for a plane that goes on at the other side.
        const bool wraps = meadow && meadow->setup->edges == Edges::Wrapped;
        canvas.stroke({{square.topLeft(), square.topRight(), square.bottomRight(),
                        square.bottomLeft(), square.topLeft()}},
                      {theme.faint, 1.2, wraps ? Dash::Short : Dash::Solid});
        if (meadow) drawWarnings(canvas, meadow->warnings);
    }

    Readout readout(const PlotInput& input, const Viewport& viewport, QPointF pixel,
                    const Theme& theme) const override {
        const auto meadow = input.answers.to<MeadowQuestion>();
        const QRectF square = meadowSquare(viewport.area());
        if (!meadow || !square.contains(pixel)) return {};
        const MeadowSetup& setup = *meadow->setup;
        const auto rowAt = [&](double pixels) {
            return std::min(static_cast<std::size_t>(pixels / square.width() *
                                                     static_cast<double>(setup.cells)),
                            setup.cells - 1);
        };
        const std::size_t east = rowAt(pixel.x() - square.left());
        const std::size_t north = rowAt(square.bottom() - pixel.y());
        Readout result{.brushRadius = brushOf(input.scenario).radius * square.width()};
        result.lines.emplace_back(setup.systemSize
                                      ? tr("In the whole meadow")
                                      : tr("East %1, north %2")
                                            .arg(displayNumber(setup.centerOf(east), 3),
                                                 displayNumber(setup.centerOf(north), 3)),
                                  theme.muted);
        for (std::size_t i = 0; i < setup.dimension(); ++i) {
            const Variable& variable = input.model().variables()[i];
            const QString value =
                setup.systemSize
                    ? displayNumber(static_cast<double>(meadow->state->animals[i].size()), 6)
                    : displayNumber(meadow->state->densities[i].row(north)[east], 3);
            result.lines.emplace_back(titleOf(variable) + ": " + value, theme.color(variable.hue));
        }
        return result;
    }

private:
    /// More colors than this would mix to mud.
    static constexpr std::size_t mostLayers = 4;

    static std::vector<std::size_t> shownVariables(const Scenario& scenario) {
        const auto id = scenario.model().find(scenario.view.shownVariable);
        if (id && id->kind == QuantityId::Kind::Variable) return {id->index};
        std::vector<std::size_t> all(std::min(scenario.model().dimension(), mostLayers));
        std::iota(all.begin(), all.end(), 0);
        return all;
    }

    static PlotControl speciesMenu(const Scenario& scenario) {
        const auto& variables = scenario.model().variables();
        if (variables.size() == 1) return {};
        const std::vector<std::size_t> shown = shownVariables(scenario);
        const auto showing = [](const std::string& name) {
            return [name](Scenario& edited) { edited.view.shownVariable = name; };
        };
        PlotControl control{tr("Show")};
        control.menu.push_back(
            {variables.size() > mostLayers ? tr("The first four") : tr("All together"), showing({}),
             shown.size() > 1});
        for (std::size_t i = 0; i < variables.size(); ++i)
            control.menu.push_back(
                {titleOf(variables[i]), showing(variables[i].name), shown == std::vector{i}});
        return control;
    }

    static QImage pictureOf(const Meadow& meadow, const Scenario& scenario, Canvas& canvas,
                            const QRectF& square) {
        const std::vector<std::size_t> variables = shownVariables(scenario);
        if (meadow.setup->systemSize) {
            const bool isRaster = canvas.painter().device()->devType() == QInternal::Image;
            const double side = isRaster
                                    ? canvas.painter().deviceTransform().mapRect(square).width()
                                    : 2 * square.width();
            return animalPicture(meadow, variables, canvas.theme(),
                                 std::clamp(qRound(side), 16, 4000));
        }
        QImage picture = densityPicture(meadow, variables, canvas.theme());
        markGround(picture, meadow, canvas.theme());
        return picture;
    }
};

}  // namespace

const PlotView& meadowView() {
    static const MeadowView view;
    return view;
}

}  // namespace trophic
