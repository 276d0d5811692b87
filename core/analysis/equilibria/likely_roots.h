// A web of n species has 2^n combinations of present and absent ones. Here only a few are tried.
#pragma once

#include <stop_token>
#include <vector>

#include "core/analysis/equilibria/face.h"

namespace trophic {

/// The equilibria with no species, with all of them, and with those that can hold their own beside
/// a state that a run has reached. All are within the limits.
std::vector<Root> likelyRoots(RestEquations& equations, const Box& limits, const State& reached,
                              const std::stop_token& stop);

/// Where a run gets to with little work, without its events.
State stateAfterAWhile(RunSetup setup, const std::stop_token& stop);

}  // namespace trophic
