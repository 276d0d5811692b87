#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/base/input_error.h"

namespace trophic {

struct Highlight {
    enum class Kind { Variable, Parameter, Expression, Function, Number, Comment, Keyword };

    Kind kind = Kind::Number;
    SourceSpan span;
    std::string name;  ///< as it was defined, for the first four kinds

    bool operator==(const Highlight&) const = default;
};

/// In the order of the text, without overlaps. Works on text with mistakes too. Names that are run
/// together get a span each, a new name counts as a parameter, and an unclear word gets none.
std::vector<Highlight> highlight(std::string_view text);

}  // namespace trophic
