#pragma once

#include <string>

#include "core/equations/equations.h"

namespace trophic {

/// A value for a new parameter at which its term neither swamps the run nor goes unnoticed. It is
/// judged from where the name first stands: under a variable, beside one, or as a coefficient.
double firstValueFor(const std::string& parameter, const Equations& equations);

}  // namespace trophic
