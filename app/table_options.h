#pragma once

#include <string>
#include <vector>

#include "app/command.h"
#include "core/data/table.h"

namespace trophic {

/// A command's own options, followed by those that say how to read a table.
std::vector<Option> withTableOptions(std::vector<Option> own);
/// The same for a table that has no times.
std::vector<Option> withCellOptions(std::vector<Option> own);

TableOptions tableOptionsFrom(const Arguments& arguments);
/// The question, followed by the option that answers it.
InputError withOptionToGive(const TableQuestion& question);

/// Reads a file with those options, or takes an example by its id, and prints the notes. Throws
/// InputError.
Table tableFrom(const std::string& path, const Arguments& arguments, const Console& console);

}  // namespace trophic
