#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/base/input_error.h"

namespace trophic {

struct Token {
    enum class Kind {
        Number,
        Name,
        Plus,
        Minus,
        Times,
        Slash,
        Caret,
        Open,
        Close,
        Comma,
        Prime,
        Assign,
        Less,
        LessEqual,
        Greater,
        GreaterEqual,
        Equal,
        NotEqual,
        EndOfStatement,
        EndOfText,
    };

    Kind kind = Kind::EndOfText;
    SourceSpan span;
    std::string text;
    double number = 0;
};

/// Splits equation text into tokens, the last of which is EndOfText. Throws InputError.
std::vector<Token> tokenize(std::string_view text);

}  // namespace trophic
