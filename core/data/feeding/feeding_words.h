// A comparison of Holling's types, in plain words.
#pragma once

#include "core/data/feeding/type_comparison.h"

namespace trophic {

/// Which type fits best, or that the counts cannot tell, and what would help then.
std::string verdictOn(const TypeComparison& comparison);
/// Reasons not to trust the best fit's values.
std::vector<std::string> warningsOn(const TypeComparison& comparison);

/// "0.52 to 0.61", "0.52 or more" or "any".
std::string intervalInWords(Interval interval);

}  // namespace trophic
