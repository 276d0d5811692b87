// The comparisons of goals and hints. One that the model cannot compile does not hold.
#pragma once

#include <string>

#include "core/analysis/cycles/fate.h"

namespace trophic {

/// These throw InputError.
void validateComparison(const std::string& comparison, const Model& model);
void validateLongRunComparison(const std::string& comparison, const Model& model);

bool holdsAt(const std::string& comparison, const Model& model,
             const std::vector<double>& parameters, double time, const State& state);

/// Only a rest or a cycle can meet it. A variable stands for its mean there, NAME_min and NAME_max
/// for its extremes, and `period` is 0 at rest.
bool holdsInTheLongRun(const std::string& comparison, const RunSetup& setup, const Fate& fate);

}  // namespace trophic
