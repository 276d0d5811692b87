#pragma once

#include <string>
#include <vector>

#include "core/data/column_values.h"

namespace trophic {

/// Works out which columns hold the times of which, and drops a column of row numbers. A table
/// with nothing like a time gets a column that counts its rows. Throws InputError.
std::vector<Column> assignTimes(std::vector<SourceColumn> columns, const TableOptions& options,
                                std::vector<std::string>& notes);

/// Numbers the second and later columns of the same name.
void makeNamesUnique(std::vector<Column>& columns);

}  // namespace trophic
