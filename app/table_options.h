#pragma once

#include <string>
#include <vector>

#include "app/command.h"
#include "core/data/table.h"

namespace trophic {

/// A command's own options, followed by those that say how to read a table.
std::vector<Option> withTableOptions(std::vector<Option> own);

/// Reads a table with those options, and prints its notes. Throws InputError.
Table tableFrom(const std::string& path, const Arguments& arguments, const Console& console);

}  // namespace trophic
