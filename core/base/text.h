#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>

namespace trophic {

std::string_view trim(std::string_view text);
std::string replaceAll(std::string_view text, std::string_view from, std::string_view to);

/// Changes A to Z only, whatever the locale.
std::string asciiLowerCase(std::string_view text);

/// The user's text in quotation marks for a message, shortened if it is long.
std::string quote(std::string_view text);

/// "a", "a and b", "a, b and c".
std::string listInWords(std::span<const std::string> items);
/// "a, b or c".
std::string choiceInWords(std::span<const std::string> items);

/// The candidate that a mistyped word most likely meant, if any is close.
std::optional<std::string> closestWord(std::string_view word,
                                       std::span<const std::string> candidates);

/// "LINE:COLUMN" of a byte offset, both from 1, with columns counted in characters.
std::string lineAndColumn(std::string_view text, std::size_t offset);

}  // namespace trophic
