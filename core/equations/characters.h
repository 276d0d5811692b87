// What the characters of typeset mathematics stand for, once they are pasted as text.
#pragma once

#include <string>
#include <string_view>

namespace trophic {

/// One character for all that look or mean the same: - for −, ' for ′, x for 𝑥, a space for any
/// blank. Others are returned as they are.
char32_t plainCharacter(char32_t c);

constexpr bool isAsciiDigit(char32_t c) {
    return c >= '0' && c <= '9';
}

/// Whether a plain character can begin a name.
bool isNameLetter(char32_t c);

/// These give 0 for a character of another kind.
char32_t underSubscript(char32_t c);    ///< 1 for ₁
char32_t underSuperscript(char32_t c);  ///< 2 for ²
char32_t underDot(char32_t c);          ///< x for ẋ

constexpr char32_t combiningDot = 0x307;

/// Equal for names that are typeset alike: α and alpha, or x1, x_1 and x₁.
std::string spellingKey(std::string_view name);

/// The bytes of the symbol that a name begins with: a letter, typed or spelled out as in alpha,
/// and any digits after it. 0 if it begins with anything else.
std::size_t firstSymbolSize(std::string_view name);

}  // namespace trophic
