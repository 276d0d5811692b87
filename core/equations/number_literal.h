#pragma once

#include <string_view>

#include "core/base/input_error.h"

namespace trophic {

/// The length of the number that plain characters begin with, or 0.
std::size_t numberLength(std::u32string_view text, bool commaSeparates);

/// Reads a decimal point or comma. Throws an InputError with fixes for the likes of 1,000.
double numberValue(const std::string& literal, SourceSpan span);

}  // namespace trophic
