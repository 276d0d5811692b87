// The one place where a user's bytes become text. Every reader gets UTF-8 with "\n" line ends.
#pragma once

#include <string>
#include <string_view>

namespace trophic {

/// Reads UTF-8 and UTF-16 with or without a byte-order mark, UTF-32 with one, and otherwise
/// Windows-1252. Throws InputError if the bytes are no text, or not what their mark says.
std::string decodeText(std::string_view bytes);

/// Takes the first character off a UTF-8 text that is not empty. A broken one gives U+FFFD.
char32_t takeCharacter(std::string_view& text);

std::string toUtf8(char32_t character);

constexpr char32_t replacementCharacter = 0xFFFD;

}  // namespace trophic
