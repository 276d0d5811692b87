#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/base/input_error.h"

namespace trophic {

/// Equation text as it would be typed on a keyboard: x^(2) for x², x1 for x₁, S_in for S_{in},
/// x(n+1) for xₙ₊₁, x' for ẋ and (1/2) for ½.
struct PlainText {
    explicit PlainText(std::string_view source);

    std::u32string characters;
    /// Where each character comes from. Empty for one that was only implied.
    std::vector<SourceSpan> spans;

    SourceSpan spanOf(std::size_t begin, std::size_t end) const {
        return {spans[begin].begin, spans[end - 1].end};
    }
};

}  // namespace trophic
