#include "ui/views/meadow/brushes.h"

#include "core/base/numbers.h"
#include "core/study/meadow_question.h"
#include "ui/views/common/naming.h"

namespace trophic {
namespace {

struct Brushes {
    Q_DECLARE_TR_FUNCTIONS(Brushes)
};

QString brushTitle(const Brush& brush, const Model& model) {
    const auto species = [&] {
        return titleOf(model.quantity(model.require(brush.variable))).left(20);
    };
    switch (brush.paint) {
    case Paint::Add: return Brushes::tr("Add %1").arg(species());
    case Paint::Remove: return Brushes::tr("Remove %1").arg(species());
    case Paint::Refuge: return Brushes::tr("Refuge from %1").arg(species());
    case Paint::Barrier: return Brushes::tr("Barrier");
    case Paint::Richer: return Brushes::tr("Richer ground");
    case Paint::Plain: break;
    }
    return Brushes::tr("Plain ground");
}

/// As much as its thickest places have had lately.
double amountToAdd(const Meadow& meadow, std::size_t variable) {
    const RunSetup& run = meadow.setup->run;
    const double most = std::max(meadow.state->rangeOf(variable).high, run.start[variable]);
    const double amount = most > 0 ? most : run.model->variables()[variable].range.high / 2;
    // Individuals are known only by their mean.
    return roundToDigits(std::clamp(meadow.setup->systemSize ? 3 * amount : amount, 0.0, 1e99), 2);
}

PlotControl sizeMenu(const Brush& present) {
    PlotControl sizes{Brushes::tr("Size of the brush")};
    for (const auto& [text, radius] : {std::pair(Brushes::tr("Fine"), 0.015),
                                       {Brushes::tr("Medium"), 0.05},
                                       {Brushes::tr("Wide"), 0.15}}) {
        sizes.menu.push_back({text,
                              [brush = Brush{present.paint, present.variable, radius}](
                                  Scenario& edited) { edited.view.brush = brush; },
                              present.radius == radius});
    }
    return sizes;
}

}  // namespace

QRectF meadowSquare(const QRectF& area) {
    const double side = std::floor(std::max(std::min(area.width(), area.height()) - 4, 1.0));
    return {std::round(area.center().x() - side / 2), std::round(area.center().y() - side / 2),
            side, side};
}

Brush brushOf(const Scenario& scenario) {
    const std::optional<Brush>& chosen = scenario.view.brush;
    if (chosen && suits(*chosen, scenario.model())) return *chosen;
    return {Paint::Add, scenario.model().variables().back().name};
}

PlotControl brushMenu(const Scenario& scenario) {
    const Model& model = scenario.model();
    const Brush present = brushOf(scenario);
    const auto choice = [&](Paint paint, const std::string& variable = {}) {
        const Brush brush{paint, variable, present.radius};
        return PlotControl{brushTitle(brush, model),
                           [brush](Scenario& edited) { edited.view.brush = brush; },
                           brush == present};
    };
    PlotControl control{.text = Brushes::tr("Brush: %1").arg(brushTitle(present, model)),
                        .isMode = true};
    std::vector<PlotControl>& menu = control.menu;
    for (const auto& [paint, title] : {std::pair(Paint::Add, Brushes::tr("Add")),
                                       {Paint::Remove, Brushes::tr("Remove")},
                                       {Paint::Refuge, Brushes::tr("Refuge")}}) {
        if (paint == Paint::Refuge && model.dimension() == 1) continue;
        auto& list = model.dimension() > 4 ? menu.emplace_back(PlotControl{title}).menu : menu;
        for (const Variable& variable : model.variables())
            list.push_back(choice(paint, variable.name));
        if (paint == Paint::Remove) menu.emplace_back();
    }
    menu.push_back(choice(Paint::Barrier));
    if (growsByItself(scenario.run)) menu.push_back(choice(Paint::Richer));
    menu.insert(menu.end(), {choice(Paint::Plain), {}, sizeMenu(present)});
    if (!scenario.space.strokes.empty())
        menu.push_back({Brushes::tr("Clear all painting"),
                        [](Scenario& edited) { edited.space.strokes.clear(); }});
    return control;
}

Handle paintingHandle(const PlotInput& input) {
    const auto meadow = input.answers.to<MeadowQuestion>();
    if (!meadow) return {};
    const RunSetup& run = input.scenario.run;
    const Brush brush = brushOf(input.scenario);
    const bool isAtEnd =
        input.playhead.value_or(run.until) == run.until && input.times.high == run.until;
    BrushStroke stroke{isAtEnd ? run.from : meadow->setup->timeOf(meadow->state->tick), brush};
    if (brush.paint == Paint::Add)
        stroke.amount = amountToAdd(*meadow, input.model().require(brush.variable).index);
    // Within a tenth of a second of playing, moves make one stroke.
    const double pause = (run.until - run.from) / 100;
    Handle handle{.hint = (stroke.time == run.from
                               ? Brushes::tr("Drag to paint: %1, from the start on.")
                               : Brushes::tr("Drag to paint: %1, from now on."))
                              .arg(brushTitle(brush, input.model()))};
    handle.paint = [stroke, pause](Scenario& edited, const Viewport& viewport, QPointF from,
                                   QPointF to) {
        const QRectF square = meadowSquare(viewport.area());
        const auto shareOf = [&](double pixels) {
            return std::clamp(std::round(1000 * pixels / square.width()) / 1000, -1.0, 2.0);
        };
        BrushStroke drawn = stroke;
        for (const QPointF pixel : {from, to})
            drawn.points.push_back(
                {shareOf(pixel.x() - square.left()), shareOf(square.bottom() - pixel.y())});
        if (from == to) drawn.points.pop_back();
        addStroke(edited.space.strokes, std::move(drawn), pause);
    };
    return handle;
}

}  // namespace trophic
