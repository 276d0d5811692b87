// What the names in a scenario's view settings stand for in its present model.
#pragma once

#include "core/model/scenario.h"

namespace trophic {

/// Those that the model declares, and last its conserved quantity.
std::vector<DerivedQuantity> derivedQuantities(const Model& model);
/// The model must have one.
DerivedQuantity shownQuantity(const Scenario& scenario);

/// Those that can take every value in a range.
std::vector<QuantityId> sweepableParameters(const Model& model);
/// Across the bifurcation diagram. The model must have one of those.
QuantityId sweptParameter(const Scenario& scenario);
/// Up the outcome map, and never the one across. The model must have two of those.
QuantityId secondParameter(const Scenario& scenario);
/// Up the bifurcation diagram.
std::size_t sweptVariable(const Scenario& scenario);
/// Whether it shows the period instead, of a model that can have one.
bool showsPeriod(const Scenario& scenario);
bool canCycle(const Model& model);

}  // namespace trophic
