// Numbers as spreadsheets and people write them.
#pragma once

#include <optional>
#include <string_view>

#include "core/data/table.h"

namespace trophic {

constexpr bool isDecimalDigit(char letter) {
    return letter >= '0' && letter <= '9';
}

/// Reads a finite number whose whole part may be grouped by the other mark, by spaces or by
/// apostrophes. Groups must be regular, so "12,5" is no number with a decimal point.
std::optional<double> readCellNumber(std::string_view text, DecimalMark mark);

/// Empty, "NA", "--" and the like.
bool meansNoValue(std::string_view text);

/// Like trim(), and also for the no-break spaces that come with tables from web pages.
std::string_view trimCell(std::string_view text);

}  // namespace trophic
