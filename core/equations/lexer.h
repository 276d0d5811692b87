#pragma once

#include <optional>
#include <string_view>

#include "core/equations/token.h"

namespace trophic {

struct ScannedText {
    Tokens tokens;                      ///< the last one is an End
    std::optional<InputError> mistake;  ///< behind the first Invalid token
};

/// Splits text into tokens and carries on past mistakes, as highlighting needs. Typography is
/// spelled out: x² gives the tokens of x^(2), and ẋ those of x'.
ScannedText scan(std::string_view text);

/// Like scan(), without the comments. Throws InputError.
Tokens tokenize(std::string_view text);

}  // namespace trophic
