#pragma once

#include <string>

#include "core/equations/syntax.h"

namespace trophic {

/// Text that parses to the same tree, with every sign written out and few brackets.
std::string formatExpression(const Expr& expr);

}  // namespace trophic
