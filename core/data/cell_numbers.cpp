#include "core/data/cell_numbers.h"

#include <algorithm>
#include <array>

#include "core/base/numbers.h"
#include "core/data/headings.h"

namespace trophic {
namespace {

constexpr std::array<std::string_view, 6> cellSpaces{" ",      "\t",     "\u00A0",
                                                     "\u202F", "\u2009", "\u200B"};

bool takePrefix(std::string_view& text, std::string_view prefix) {
    if (!text.starts_with(prefix)) return false;
    text.remove_prefix(prefix.size());
    return true;
}

/// Moves leading digits from `text` to `plain`, and counts them.
std::size_t moveDigits(std::string_view& text, std::string& plain) {
    const std::size_t count = std::ranges::find_if_not(text, isDecimalDigit) - text.begin();
    plain.append(text.substr(0, count));
    text.remove_prefix(count);
    return count;
}

std::string_view groupMarkAt(std::string_view text, DecimalMark mark) {
    const std::array<std::string_view, 7> marks{
        mark == DecimalMark::Point ? "," : ".", " ", "'", "’", "\u00A0", "\u202F", "\u2009"};
    for (const std::string_view candidate : marks) {
        if (text.starts_with(candidate)) return candidate;
    }
    return {};
}

bool moveWholePart(std::string_view& text, DecimalMark mark, std::string& plain) {
    const bool leadingZero = text.starts_with('0');
    const std::size_t first = moveDigits(text, plain);
    const std::string_view groupMark = groupMarkAt(text, mark);
    if (groupMark.empty()) return true;
    if (first == 0 || first > 3 || leadingZero) return false;
    std::size_t last = 0;
    while (takePrefix(text, groupMark)) {
        last = moveDigits(text, plain);
        // India groups as 12,34,567.
        if (last != 3 && !(last == 2 && groupMark == ",")) return false;
    }
    return last == 3;
}

}  // namespace

std::optional<double> readCellNumber(std::string_view text, DecimalMark mark) {
    std::string plain;
    if (takePrefix(text, "-") || takePrefix(text, "−") || takePrefix(text, "–")) {
        plain = "-";
    } else {
        takePrefix(text, "+");
    }
    if (!moveWholePart(text, mark, plain)) return {};
    if (takePrefix(text, mark == DecimalMark::Point ? "." : ",")) {
        const bool hasWholePart = !plain.empty();
        plain += '.';
        const bool hasFraction = moveDigits(text, plain) > 0;
        // A comma at either end is a separator.
        if (mark == DecimalMark::Comma && !(hasWholePart && hasFraction)) return {};
    }
    if (!text.empty() && text.front() != 'e' && text.front() != 'E') return {};
    return parsePlainNumber(plain.append(text));
}

bool meansNoValue(std::string_view text) {
    if (text.find_first_not_of("-.?*_") == std::string_view::npos) return true;
    const std::string lower = asciiLowerCase(text);
    return lower.starts_with("na ") || lower.starts_with("n/a ") || lower == "no data" ||
           isListed(lower,
                    " na n/a n.a. <na> nan -nan null none nil nd n.d. missing k.a. \\n – — − … "
                    "#n/a #nv #div/0! #value! #num! #ref! #null! ");
}

std::string_view trimCell(std::string_view text) {
    for (std::size_t before = 0; !text.empty() && before != text.size();) {
        if (text.front() > ' ' && text.back() > ' ') break;
        before = text.size();
        for (const std::string_view space : cellSpaces) {
            takePrefix(text, space);
            if (text.ends_with(space)) text.remove_suffix(space.size());
        }
    }
    return text;
}

}  // namespace trophic
