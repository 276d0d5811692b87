#pragma once

#include <string_view>
#include <vector>

#include "core/equations/syntax.h"

namespace trophic {

/// Trees are walked recursively, so their depth is limited where they are made.
constexpr int maxNesting = 200;

/// Both throw InputError with the place of the mistake.
std::vector<Statement> parseStatements(std::string_view text);
Expr parseExpression(std::string_view text);

}  // namespace trophic
