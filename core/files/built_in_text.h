#pragma once

#include "core/files/toml_value.h"

namespace trophic {

/// Reads a model or a lesson that comes with the program, with its prose in the user's language.
TomlValue parseBuiltIn(std::string_view text);

}  // namespace trophic
