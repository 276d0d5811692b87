#pragma once

#include <gtest/gtest.h>

#include "core/analysis/equilibrium.h"

namespace trophic {

inline void PrintTo(const Equilibrium& equilibrium, std::ostream* out) {
    *out << equilibriumTypeNames.name(equilibrium.type) << " at "
         << ::testing::PrintToString(equilibrium.state);
}

}  // namespace trophic
