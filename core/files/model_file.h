#pragma once

#include <string_view>

#include "core/model/model_definition.h"

namespace trophic {

/// Reads the TOML of a model file, such as those in resources/models. Throws InputError.
ModelDefinition readModelFile(std::string_view text);

}  // namespace trophic
