#pragma once

#include <sstream>
#include <string>

#include "core/data/table_csv.h"
#include "core/data/table_reader.h"

namespace trophic::testing {

inline Table tableOf(std::string_view bytes, const TableOptions& options = {}) {
    return readTable(bytes, "d.csv", options);
}

/// The table as `trophic data` prints it.
inline std::string understood(std::string_view bytes, const TableOptions& options = {}) {
    std::ostringstream out;
    writeTableCsv(out, tableOf(bytes, options));
    return out.str();
}

}  // namespace trophic::testing
