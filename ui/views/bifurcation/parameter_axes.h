#pragma once

#include "ui/views/common/plot_view.h"

namespace trophic {

// What the plots share that have a parameter on an axis.

Interval sliderRange(const Scenario& scenario, QuantityId id);
Formula parameterTitle(const Model& model, QuantityId id, const Theme& theme);
/// Sets a parameter to the value at a pixel, within its slider.
void pointParameter(Scenario& scenario, QuantityId id, const Viewport& viewport, QPointF pixel,
                    Qt::Orientation axis);

/// A menu of the parameters. `pattern` has a %1 for the chosen one.
PlotControl parameterMenu(const Scenario& scenario, const QString& pattern, Qt::Orientation axis);

}  // namespace trophic
