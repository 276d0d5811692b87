#pragma once

#include <ostream>

#include "core/data/table.h"

namespace trophic {

/// Writes `t` and then the columns of values, in order of time and with gaps empty. Columns with
/// times of their own are merged into the one time axis.
void writeTableCsv(std::ostream& out, const Table& table);

}  // namespace trophic
