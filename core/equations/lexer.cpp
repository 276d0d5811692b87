#include "core/equations/lexer.h"

#include <algorithm>
#include <array>
#include <utility>

#include "core/base/numbers.h"
#include "core/base/text.h"

namespace trophic {
namespace {

// Longer spellings come first.
constexpr auto punctuation = std::to_array<std::pair<std::string_view, Token::Kind>>({
    {"**", Token::Kind::Caret},
    {"<=", Token::Kind::LessEqual},
    {">=", Token::Kind::GreaterEqual},
    {"==", Token::Kind::Equal},
    {"!=", Token::Kind::NotEqual},
    {"+", Token::Kind::Plus},
    {"-", Token::Kind::Minus},
    {"*", Token::Kind::Times},
    {"/", Token::Kind::Slash},
    {"^", Token::Kind::Caret},
    {"(", Token::Kind::Open},
    {")", Token::Kind::Close},
    {",", Token::Kind::Comma},
    {"'", Token::Kind::Prime},
    {"=", Token::Kind::Assign},
    {"<", Token::Kind::Less},
    {">", Token::Kind::Greater},
    {";", Token::Kind::EndOfStatement},
    {"\n", Token::Kind::EndOfStatement},
});

bool isDigit(char c) {
    return c >= '0' && c <= '9';
}
bool isLetter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_';
}

Token readToken(std::string_view text, std::size_t begin) {
    const auto at = [&](std::size_t i) { return i < text.size() ? text[i] : '\0'; };
    const auto token = [&](Token::Kind kind, std::size_t end) {
        return Token{kind, {begin, end}, std::string(text.substr(begin, end - begin))};
    };
    std::size_t end = begin;
    if (isLetter(at(begin))) {
        while (isLetter(at(end)) || isDigit(at(end))) ++end;
        return token(Token::Kind::Name, end);
    }
    if (isDigit(at(begin)) || at(begin) == '.') {
        while (isDigit(at(end)) || at(end) == '.') ++end;
        const std::size_t exponent = end + (at(end + 1) == '-' || at(end + 1) == '+' ? 2 : 1);
        if ((at(end) == 'e' || at(end) == 'E') && isDigit(at(exponent))) {
            for (end = exponent; isDigit(at(end));) ++end;
        }
        Token number = token(Token::Kind::Number, end);
        const auto value = parsePlainNumber(number.text);
        if (!value) throw InputError(quote(number.text) + " is not a finite number.", number.span);
        number.number = *value;
        return number;
    }
    for (const auto& [spelling, kind] : punctuation) {
        if (text.substr(begin).starts_with(spelling)) return token(kind, begin + spelling.size());
    }
    throw InputError("This character has no meaning in an equation.", SourceSpan{begin, begin + 1});
}

}  // namespace

std::vector<Token> tokenize(std::string_view text) {
    std::vector<Token> tokens;
    for (std::size_t position = 0; position < text.size();) {
        const char c = text[position];
        if (c == ' ' || c == '\t' || c == '\r') {
            ++position;
        } else if (c == '#') {
            position = std::min(text.find('\n', position), text.size());
        } else {
            tokens.push_back(readToken(text, position));
            position = tokens.back().span.end;
        }
    }
    tokens.push_back({Token::Kind::EndOfText, {text.size(), text.size()}});
    return tokens;
}

}  // namespace trophic
