// From a fitted functional response to a model of two populations.
#pragma once

#include "core/data/feeding/feeding_curve.h"
#include "core/model/model_definition.h"

namespace trophic {

/// Logistic prey and a predator that feeds in this way. An experiment measures none of the other
/// values, so they are chosen for both species to settle within the numbers of prey on offer.
ModelDefinition populationModelWith(const FunctionalResponse& response, double mostOffered);

}  // namespace trophic
