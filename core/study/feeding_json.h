#pragma once

#include <iosfwd>

#include "core/data/feeding/type_comparison.h"

namespace trophic {

/// With the fields that docs/feeding.md lists.
void writeJson(std::ostream& out, const TypeComparison& comparison,
               const std::vector<std::string>& notes);

}  // namespace trophic
