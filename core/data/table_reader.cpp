#include "core/data/table_reader.h"

#include <algorithm>

#include "core/base/encoding.h"
#include "core/base/wording.h"
#include "core/data/calendar_columns.h"
#include "core/data/cell_numbers.h"
#include "core/data/headings.h"
#include "core/data/long_format.h"
#include "core/data/text_grid.h"
#include "core/data/time_columns.h"
#include "core/data/workbook.h"

namespace trophic {
namespace {

void noteValuesWithoutTime(Table& table, const TableGrid& grid, const Layout& layout) {
    std::size_t count = 0;
    std::size_t first = 0;
    for (std::size_t row = 0; row < table.rowCount(); ++row) {
        const bool lost = std::ranges::any_of(table.columns, [&](const Column& column) {
            return !isGap(column.values[row]) &&
                   isGap(table.columns[column.timeColumn].values[row]);
        });
        if (lost && count++ == 0) first = row;
    }
    if (count == 0) return;
    table.notes.push_back(say("Values without a time are left out: %1%2",
                              grid.placeOf(layout.rows[first]),
                              count > 1 ? say(" and %1 more.", std::to_string(count - 1)) : "."));
}

/// A column of "12 kg" or "1900s" was meant as numbers, so leaving it out needs saying.
void noteUnreadColumns(Table& table, const TableGrid& grid, const Layout& layout,
                       const std::vector<std::size_t>& labelColumns) {
    for (std::size_t column = 0; column < layout.numeric.size(); ++column) {
        if (layout.numeric[column] || std::ranges::count(labelColumns, column) > 0) continue;
        const auto example = std::ranges::find_if(layout.rows, [&](std::size_t row) {
            return grid.kind(row, column) == CellKind::Text &&
                   std::ranges::any_of(grid.text(row, column), isDecimalDigit);
        });
        if (example == layout.rows.end()) continue;
        table.notes.push_back(say("%1 is left out, as it has text such as %2.",
                                  quote(SourceColumn{column, layout.headings[column]}.name()),
                                  quote(grid.label(*example, column))));
    }
}

Table tableFrom(const TableGrid& grid, const TableOptions& options) {
    Table table;
    Layout layout = findLayout(grid, table.notes);
    for (std::size_t column = 0; column < layout.numeric.size(); ++column) {
        // Species may be coded as 1 and 2.
        const auto words = headingWords(layout.headings[column]);
        const bool coded = words == std::vector<std::string>{"species"} &&
                           std::ranges::none_of(layout.headings[column], isDecimalDigit) &&
                           std::ranges::any_of(layout.headings, namesCounts);
        if (coded) layout.numeric[column] = false;
    }
    auto columns = readColumns(grid, layout, options, table.notes);
    joinDateParts(columns, grid, layout, table.notes);
    convertDates(columns, table.notes);
    table.columns = assignTimes(std::move(columns), options, table.notes);
    noteValuesWithoutTime(table, grid, layout);
    noteUnreadColumns(table, grid, layout, widenLongTable(table, grid, layout));
    return table;
}

std::shared_ptr<const TableQuestion::Excerpt> excerptOf(const TableGrid& grid) {
    auto excerpt =
        std::make_shared<TableQuestion::Excerpt>(std::min<std::size_t>(grid.rowCount(), 500));
    for (std::size_t row = 0; row < excerpt->size(); ++row) {
        for (std::size_t column = 0; column < std::min<std::size_t>(grid.width(row), 50); ++column)
            (*excerpt)[row].push_back(grid.label(row, column));
    }
    return excerpt;
}

Table tableEitherWayFrom(const TableGrid& grid, const TableOptions& options) {
    try {
        const auto rowOfTimes = findRowOfTimes(grid);
        if (!rowOfTimes) return tableFrom(grid, options);
        Table table = tableFrom(grid.transposed(*rowOfTimes), options);
        table.notes.emplace_back(
            say("The times run across the page, so each row is read as a column."));
        return table;
    } catch (const TableQuestion& question) {
        throw TableQuestion(question.topic(), question, excerptOf(grid));
    }
}

bool holdsTable(const TableGrid& grid) {
    std::size_t count = 0;
    for (std::size_t row = 0; row < grid.rowCount() && count < 2; ++row) {
        count += grid.hasSeveralValues(row) ? 1 : 0;
    }
    return count == 2;
}

/// The sheet that the user named, even a hidden one, or else all that are not hidden.
std::vector<Workbook::Sheet> sheetsToTry(const Workbook& workbook, const TableOptions& options) {
    std::vector<Workbook::Sheet> sheets;
    std::vector<std::string> names;
    for (const Workbook::Sheet& sheet : workbook.sheets()) {
        if (options.sheet ? sheet.name == *options.sheet : !sheet.hidden) sheets.push_back(sheet);
        names.push_back(sheet.name);
    }
    if (!sheets.empty()) return sheets;
    if (!options.sheet) throw InputError(say("All sheets of this workbook are hidden."));
    throw InputError(
        say("The workbook has no sheet %1. It has %2.", quote(*options.sheet), listInWords(names)));
}

Table tableFromWorkbook(std::string_view bytes, const TableOptions& options,
                        const GridReading& read) {
    Workbook workbook(bytes);
    const std::vector<Workbook::Sheet> candidates = sheetsToTry(workbook, options);
    std::string chosen = candidates.front().name;
    Worksheet sheet = workbook.read(candidates.front());
    // The first sheets may be a cover or notes.
    bool found = holdsTable(sheet.grid);
    for (std::size_t next = 1; next < candidates.size() && !found; ++next) {
        Worksheet other = workbook.read(candidates[next]);
        found = holdsTable(other.grid);
        if (!found) continue;
        sheet = std::move(other);
        chosen = candidates[next].name;
    }
    Table table = read(sheet.grid);
    table.notes.insert(table.notes.end(), sheet.notes.begin(), sheet.notes.end());
    std::vector<std::string> hidden;
    for (const Workbook::Sheet& one : workbook.sheets()) {
        (one.hidden && one.name != chosen ? hidden : table.sheets).push_back(one.name);
    }
    if (table.sheets.size() > 1) table.notes.push_back(say("This is the sheet %1.", quote(chosen)));
    if (!hidden.empty())
        table.notes.push_back(
            say("Hidden sheets are passed over: %1.", quote(listInWords(hidden))));
    return table;
}

}  // namespace

Table readCells(std::string_view bytes, const std::string& origin, const TableOptions& options,
                const GridReading& read) {
    const auto text = std::make_shared<std::string>();
    try {
        if (bytes.size() > maxTableBytes) throw tableTooLarge(maxTableBytes / megabyte, "MB");
        if (bytes.starts_with("PK\3\4")) return tableFromWorkbook(bytes, options, read);
        if (bytes.starts_with("\xD0\xCF\x11\xE0")) {
            throw InputError(say(
                "This is an old .xls workbook, or one with a password. Save it as .xlsx or CSV."));
        }
        *text = decodeText(bytes);
        if (trim(*text).empty()) throw InputError(say("The table is empty."));
        return read(splitText(text));
    } catch (const TableQuestion& question) {
        throw TableQuestion(question.topic(), inFile(origin, *text, question), question.excerpt());
    } catch (const InputError& error) {
        throw inFile(origin, *text, error);
    }
}

Table readTable(std::string_view bytes, const std::string& origin, const TableOptions& options) {
    return readCells(bytes, origin, options,
                     [&](const TableGrid& grid) { return tableEitherWayFrom(grid, options); });
}

Table readTableFile(const std::string& path, const TableOptions& options) {
    return readTable(readUserFile(path, maxTableBytes), path, options);
}

}  // namespace trophic
