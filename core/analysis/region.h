#pragma once

#include <map>
#include <vector>

#include "core/model/run_setup.h"

namespace trophic {

/// One range for each variable.
using Box = std::vector<Interval>;

/// Limits on some variables, by index. The others take any value, or if they are populations any
/// that is not negative.
using Region = std::map<std::size_t, Interval>;

Box boxOf(const Model& model, const Region& region);

/// Allows for rounding, so that a state on the edge is inside.
bool isInside(const State& state, const Box& box);

/// A positive guess at each variable's order of magnitude, from its start value or its slider.
State typicalSizes(const RunSetup& setup);

}  // namespace trophic
