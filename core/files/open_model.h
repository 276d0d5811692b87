#pragma once

#include <string>
#include <string_view>

#include "core/base/user_file.h"
#include "core/model/scenario.h"

namespace trophic {

constexpr std::size_t maxModelBytes = 10 * megabyte;
/// Also for a picture. There is room for maxObservations with all their digits.
constexpr std::size_t maxScenarioBytes = 250 * megabyte;

/// Opens a built-in model by its id, or a file by its path (UTF-8), as a valid scenario.
/// Throws InputError, whose message starts with FILE:LINE:COLUMN: wherever there is a place.
Scenario openModel(const std::string& idOrPath);

/// The same for a file that is already in memory: a scenario, a model file, equations, an XPPAUT
/// model, or an exported PNG or SVG. The content tells which, or failing that the path's ending.
Scenario openBytes(const std::string& path, std::string_view bytes);

}  // namespace trophic
