// XPPAUT's .ode files, as far as docs/xppaut.md describes them.
#pragma once

#include <string>
#include <string_view>

#include "core/model/scenario.h"

namespace trophic {

/// The model in Trophic's own language, so that it can be edited and saved like any other.
/// Throws an InputError whose span refers to the text.
Scenario importXppaut(std::string_view text, const std::string& title);

}  // namespace trophic
