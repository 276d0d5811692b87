#pragma once

#include "core/analysis/cycles/return_map.h"

namespace trophic {

/// For a run that repeats itself already, and has too many variables for followDrift(), whose every
/// round takes two laps for each. It ends on a limit cycle if a disturbance of all variables fades
/// to a thousandth, and is lost otherwise. `steps` is the work left.
Drift followDisturbance(RunSetup setup, const Totals& totals, const NearReturn& near,
                        std::size_t& steps, const std::stop_token& stop);

}  // namespace trophic
