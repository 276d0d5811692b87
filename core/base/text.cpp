#include "core/base/text.h"

#include <algorithm>
#include <numeric>
#include <utility>
#include <vector>

#include "core/base/wording.h"

namespace trophic {
namespace {

constexpr std::size_t longestQuotation = 60;

bool continuesCharacter(char byte) {
    return (static_cast<unsigned char>(byte) & 0xC0U) == 0x80U;
}

std::size_t editDistance(std::string_view a, std::string_view b) {
    std::vector<std::size_t> row(b.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    for (const char letter : a) {
        std::size_t diagonal = row[0]++;
        for (std::size_t j = 0; j < b.size(); ++j) {
            const std::size_t replaced = diagonal + (letter == b[j] ? 0 : 1);
            diagonal = std::exchange(row[j + 1], std::min({replaced, row[j] + 1, row[j + 1] + 1}));
        }
    }
    return row.back();
}

std::string withCommas(std::span<const std::string> items) {
    std::string text;
    for (std::size_t i = 0; i < items.size(); ++i) text += (i > 0 ? ", " : "") + items[i];
    return text;
}

}  // namespace

std::string_view trim(std::string_view text) {
    constexpr std::string_view blanks = " \t\r\n";
    const auto first = text.find_first_not_of(blanks);
    if (first == std::string_view::npos) return {};
    return text.substr(first, text.find_last_not_of(blanks) - first + 1);
}

std::string replaceAll(std::string_view text, std::string_view from, std::string_view to) {
    std::string result;
    for (auto found = text.find(from); found != std::string_view::npos; found = text.find(from)) {
        result.append(text.substr(0, found)).append(to);
        text.remove_prefix(found + from.size());
    }
    return result.append(text);
}

std::string asciiLowerCase(std::string_view text) {
    std::string lower(text);
    for (char& c : lower) {
        if (c >= 'A' && c <= 'Z') c = static_cast<char>(c - 'A' + 'a');
    }
    return lower;
}

std::string quote(std::string_view text) {
    if (text.size() <= longestQuotation) return "“" + std::string(text) + "”";
    std::size_t end = longestQuotation;
    while (end > 0 && continuesCharacter(text[end])) --end;
    return "“" + std::string(text.substr(0, end)) + "…”";
}

std::string listInWords(std::span<const std::string> items) {
    return items.size() < 2
               ? withCommas(items)
               : say("%1 and %2", withCommas(items.first(items.size() - 1)), items.back());
}

std::string choiceInWords(std::span<const std::string> items) {
    return items.size() < 2
               ? withCommas(items)
               : say("%1 or %2", withCommas(items.first(items.size() - 1)), items.back());
}

std::optional<std::string> closestWord(std::string_view word,
                                       std::span<const std::string> candidates) {
    if (word.size() > longestQuotation) return {};
    std::optional<std::string> closest;
    std::size_t best = word.size() / 3 + 1;
    for (const auto& candidate : candidates) {
        if (const auto distance = editDistance(word, candidate); distance < best) {
            best = distance;
            closest = candidate;
        }
    }
    return closest;
}

std::string lineAndColumn(std::string_view text, std::size_t offset) {
    const std::string_view before = text.substr(0, offset);
    const std::string_view line = before.substr(before.rfind('\n') + 1);
    const auto column = line.size() - std::ranges::count_if(line, continuesCharacter);
    return std::to_string(std::ranges::count(before, '\n') + 1) + ":" + std::to_string(column + 1);
}

}  // namespace trophic
