#pragma once

#include "core/analysis/sweep/sweep.h"

namespace trophic {

/// Adds the cycles and the samples to a diagram that has its equilibria. Runs use the first setup,
/// and branches the second, whose populations are those of the whole range.
void addLongRun(const RunSetup& setup, const RunSetup& throughout, const SweepRequest& request,
                Sweep& sweep, const std::stop_token& stop,
                const std::function<void(const Sweep&)>& partial);

}  // namespace trophic
