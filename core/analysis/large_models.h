// Analysis costs grow with the square or cube of the number of variables, so large models get less.
#pragma once

#include "core/model/model.h"

namespace trophic {

/// Whether it has too many variables to search all its states for equilibria.
bool isLarge(const Model& model);

/// The solver steps that are wanted, or for a large model as many as take a second or less. It
/// goes by the size of the equations and not by the clock, so that answers can be repeated.
std::size_t affordableSteps(const Model& model, std::size_t wanted);

}  // namespace trophic
