#include "ui/views/bifurcation/parameter_axes.h"

#include <algorithm>

#include "core/study/view_choices.h"
#include "ui/views/common/naming.h"
#include "ui/views/common/starts.h"

namespace trophic {

Interval sliderRange(const Scenario& scenario, QuantityId id) {
    const SliderRange range = scenario.range(id);
    return {range.low, range.high};
}

Formula parameterTitle(const Model& model, QuantityId id, const Theme& theme) {
    const Quantity& parameter = model.quantity(id);
    return axisTitle(QString::fromStdString(parameter.label), parameter.name, theme.text);
}

void pointParameter(Scenario& scenario, QuantityId id, const Viewport& viewport, QPointF pixel,
                    Qt::Orientation axis) {
    const Interval range = sliderRange(scenario, id);
    scenario.set(id, std::clamp(pointedValue(viewport, pixel, axis), range.low, range.high));
}

PlotControl parameterMenu(const Scenario& scenario, const QString& pattern, Qt::Orientation axis) {
    const Model& model = scenario.model();
    const bool isAcross = axis == Qt::Horizontal;
    const QuantityId chosen = isAcross ? sweptParameter(scenario) : secondParameter(scenario);
    PlotControl control{pattern.arg(Symbol(model.quantity(chosen).name).plainText())};
    for (const QuantityId id : sweepableParameters(model)) {
        const auto choose = [isAcross, id](Scenario& edited) {
            std::array axes{sweptParameter(edited), secondParameter(edited)};
            if (axes.at(isAcross ? 1 : 0) == id) std::swap(axes[0], axes[1]);
            axes.at(isAcross ? 0 : 1) = id;
            if (axes[0] != sweptParameter(edited)) edited.view.zoom.erase(bifurcationPlot);
            edited.view.zoom.erase(outcomesPlot);
            edited.view.sweptParameter = edited.model().quantity(axes[0]).name;
            edited.view.secondParameter = edited.model().quantity(axes[1]).name;
        };
        control.menu.push_back({listedName(model.quantity(id)), choose, id == chosen});
    }
    return control;
}

}  // namespace trophic
