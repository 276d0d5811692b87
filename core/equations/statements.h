#pragma once

#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "core/equations/syntax.h"
#include "core/equations/vocabulary.h"

namespace trophic {

struct ParsedText {
    std::vector<Statement> statements;
    Vocabulary vocabulary;
    std::vector<std::string> suppliedNames;  ///< that are parameters, as they first appear
};

/// `supplied` names count as parameters unless the text defines them.
/// Throws InputError with the place of the mistake.
ParsedText parseText(std::string_view text, const std::set<std::string>& supplied = {});

/// The names that a text uses without defining them, and that can be nothing but parameters.
std::vector<std::string> newNamesIn(std::string_view text);

/// Every Name in a tree but pi, from left to right.
std::vector<const Expr*> namesIn(const Expr& expr);

}  // namespace trophic
