#pragma once

#include "ui/render/canvas.h"

namespace trophic {

/// A spline through the few points that continuation gives. Sharp corners stay as they are.
Polyline smoothLine(const Polyline& points);

}  // namespace trophic
