#pragma once

#include <string>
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
        Root,
        Bar,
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
        Comment,
        Invalid,
        End,  ///< of a statement, or of the text
    };

    Kind kind = Kind::End;
    SourceSpan span;
    std::string text;  ///< in plain characters
    double number = 0;
    /// For a Name, where in the source each byte of its text comes from.
    std::vector<std::size_t> origins;
};

using Tokens = std::vector<Token>;

}  // namespace trophic
