#pragma once

#include <string>

#include "core/model/scenario.h"

namespace trophic {

/// Opens a built-in model by its id, or a file by its path (UTF-8), as a valid scenario.
/// Throws InputError, whose message starts with FILE:LINE:COLUMN: wherever there is a place.
Scenario openModel(const std::string& idOrPath);

}  // namespace trophic
