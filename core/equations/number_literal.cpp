#include "core/equations/number_literal.h"

#include <algorithm>

#include "core/base/numbers.h"
#include "core/base/text.h"
#include "core/base/wording.h"
#include "core/equations/characters.h"

namespace trophic {
namespace {

/// The literal without its marks, if they could be grouping thousands.
std::optional<std::string> withoutGrouping(std::string literal) {
    auto position = literal.find_first_not_of("0123456789");
    if (position == 0 || position > 3 || literal[0] == '0') return {};
    if (literal[position] != ',' && literal[position] != '.') return {};
    for (const char mark = literal[position]; literal[position] == mark; position += 3) {
        literal.erase(position, 1);
        const auto end =
            std::min(literal.find_first_not_of("0123456789", position), literal.size());
        if (end != position + 3) return {};
    }
    return replaceAll(literal, ",", ".");
}

}  // namespace

std::size_t numberLength(std::u32string_view text, bool commaSeparates) {
    const auto at = [&](std::size_t i) { return i < text.size() ? text[i] : U'\0'; };
    std::size_t end = 0;
    const auto marksDecimals = [&] {
        return isAsciiDigit(at(end + 1)) &&
               (at(end) == '.' || (at(end) == ',' && end > 0 && !commaSeparates));
    };
    while (isAsciiDigit(at(end)) || marksDecimals()) ++end;
    if (end == 0) return 0;
    if (at(end) == '.' && text.substr(0, end).find_first_of(U".,") == std::u32string_view::npos)
        ++end;
    const std::size_t exponent = end + (at(end + 1) == '-' || at(end + 1) == '+' ? 2 : 1);
    if ((at(end) == 'e' || at(end) == 'E') && isAsciiDigit(at(exponent))) {
        for (end = exponent; isAsciiDigit(at(end));) ++end;
    }
    return end;
}

double numberValue(const std::string& literal, SourceSpan span) {
    if (const auto value = parsePlainNumber(literal)) return *value;
    const std::string decimal = replaceAll(literal, ",", ".");
    const auto value = parsePlainNumber(decimal);
    const auto whole = withoutGrouping(literal);
    if (!whole || !parsePlainNumber(*whole)) {
        if (value) return *value;
        throw InputError(say("%1 is not a finite number.", quote(literal)), span);
    }
    if (!value) {
        throw InputError(say("Write %1 without marks between the thousands.", quote(literal)), span,
                         {writing(*whole, span)});
    }
    const std::string fraction = formatExact(*value);
    throw InputError(say("%1 is ambiguous: write %2 or %3.", quote(literal), *whole, fraction),
                     span, {writing(*whole, span), writing(fraction, span)});
}

}  // namespace trophic
