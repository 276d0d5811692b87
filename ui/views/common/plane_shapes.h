#pragma once

#include <QPainterPath>

#include "core/analysis/plane/plane.h"
#include "ui/render/canvas.h"

namespace trophic {

Polylines toPixels(const std::vector<PlaneCurve>& curves, const Viewport& viewport);
QPainterPath shapeOf(const std::vector<PlaneCurve>& loops, const Viewport& viewport);

}  // namespace trophic
