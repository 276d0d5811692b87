#pragma once

#include "core/model/model_definition.h"

namespace trophic {

/// A range worth exploring around a value that came without one.
SliderRange rangeAround(double value);

/// The range, widened to a round number if the value lies outside it.
SliderRange widenedTo(SliderRange range, double value);

/// Where a value sits on the slider, from 0 to 1.
double positionOf(const SliderRange& range, double value);

/// The value at a position, rounded to the digits that the slider can tell apart.
double valueAt(const SliderRange& range, double position);

}  // namespace trophic
