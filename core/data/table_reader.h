// Reads tables as people save them.
//
// The bytes become a TableGrid of cells (text_grid, workbook). Its Layout says which rows are data
// and what the columns are called. The cells become numbers (column_values, calendar_columns), each
// column is given its times (time_columns), and a long table is made wide (long_format).
#pragma once

#include <functional>
#include <string>
#include <string_view>

#include "core/data/table.h"

namespace trophic {

class TableGrid;

/// Reads the bytes of a text file or an .xlsx workbook, or pasted text. `origin` starts each
/// message, as ORIGIN:LINE:COLUMN: wherever there is a place. Throws InputError, which is a
/// TableQuestion if one of the options would settle it.
Table readTable(std::string_view bytes, const std::string& origin,
                const TableOptions& options = {});

/// The same for a path in UTF-8.
Table readTableFile(const std::string& path, const TableOptions& options = {});

using GridReading = std::function<Table(const TableGrid&)>;

/// For tables that have no times: readTable() with another way from the cells on. The notes on a
/// workbook are added to what that gives.
Table readCells(std::string_view bytes, const std::string& origin, const TableOptions& options,
                const GridReading& read);

}  // namespace trophic
