#pragma once

#include <array>
#include <string>
#include <string_view>
#include <vector>

#include "core/base/input_error.h"
#include "core/base/text.h"
#include "core/base/wording.h"

namespace trophic {

/// The words that stand for an enum's values in files and on the command line, in the enum's order.
template <typename Enum, std::size_t Count>
struct EnumNames {
    std::string_view what;
    std::array<std::string_view, Count> words;

    std::string name(Enum value) const {
        return std::string(words.at(static_cast<std::size_t>(value)));
    }

    /// Throws InputError, listing the choices.
    Enum parse(std::string_view word) const {
        for (std::size_t i = 0; i < Count; ++i) {
            if (words[i] == word) return static_cast<Enum>(i);
        }
        const std::vector<std::string> choices(words.begin(), words.end());
        throw InputError(
            say("There is no %1 %2. Choose %3.", what, quote(word), choiceInWords(choices)));
    }
};

}  // namespace trophic
