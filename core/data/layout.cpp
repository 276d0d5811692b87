#include "core/data/layout.h"

#include <algorithm>
#include <map>

#include "core/data/header.h"
#include "core/data/headings.h"
#include "core/data/table.h"

namespace trophic {
namespace {

bool hasSeveralValues(const Grid& grid, std::size_t row) {
    return !grid.row(row).comment && grid.valueCount(row) >= 2;
}

std::vector<bool> findNumericColumns(const Grid& grid) {
    struct Tally {
        std::size_t values = 0;
        std::size_t texts = 0;
    };
    std::vector<Tally> tallies;
    for (std::size_t row = 0; row < grid.rowCount(); ++row) {
        if (!hasSeveralValues(grid, row)) continue;
        for (std::size_t column = 0; column < grid.width(row); ++column) {
            const CellKind kind = grid.kind(row, column);
            if (kind == CellKind::Gap) continue;
            if (column >= maxTableColumns) throw tableTooLarge(maxTableColumns, "columns");
            if (column >= tallies.size()) tallies.resize(column + 1);
            ++(isValue(kind) ? tallies[column].values : tallies[column].texts);
        }
    }
    std::vector<bool> numeric;
    numeric.reserve(tallies.size());
    for (const Tally& tally : tallies) {
        numeric.push_back(tally.values > 0 && tally.values >= tally.texts);
    }
    return numeric;
}

/// What a row has in the numeric columns.
struct RowContent {
    std::size_t values = 0;
    std::size_t texts = 0;
    bool beginsWithText = false;
};

RowContent contentOf(const Grid& grid, std::size_t row, const std::vector<bool>& numeric) {
    RowContent content;
    for (std::size_t column = 0; column < std::min(numeric.size(), grid.width(row)); ++column) {
        const CellKind kind = grid.kind(row, column);
        if (!numeric[column] || kind == CellKind::Gap) continue;
        if (content.values + content.texts == 0) content.beginsWithText = !isValue(kind);
        ++(isValue(kind) ? content.values : content.texts);
    }
    return content;
}

/// Titles and settings may have numbers in them too, so a header among the first rows puts the
/// start after it.
std::size_t findFirstDataRow(const Grid& grid, const std::vector<bool>& numeric) {
    constexpr std::size_t mostRowsOfSettings = 30;
    std::optional<std::size_t> first;
    bool headed = false;
    for (std::size_t row = 0; row < grid.rowCount(); ++row) {
        if (first && (headed || row > *first + mostRowsOfSettings)) break;
        if (grid.row(row).comment) continue;
        const RowContent content = contentOf(grid, row, numeric);
        if (content.values == 0 && content.texts >= 2 && hasTimeHeading(grid, row)) {
            headed = true;
            if (row + 1 < grid.rowCount() && grid.valueCount(row + 1) > 0) first.reset();
        } else if (!first && content.values > 0 && !content.beginsWithText) {
            const bool alone = grid.valueCount(row) < 2;
            if (!alone || (headed && content.texts == 0) ||
                (row + 1 < grid.rowCount() && hasSeveralValues(grid, row + 1) &&
                 grid.width(row) == grid.width(row + 1) && content.texts == 0)) {
                first = row;
            }
        }
    }
    if (!first) {
        throw InputError(
            "There is no table of numbers here. It needs a column of times and at least one of "
            "values.");
    }
    return *first;
}

bool repeatsEarlierRow(const Grid& grid, std::size_t row, std::size_t firstDataRow) {
    for (std::size_t above = firstDataRow - std::min(firstDataRow, maxHeaderRows);
         above < firstDataRow; ++above) {
        bool same = true;
        for (std::size_t column = 0; column < grid.width(row) && same; ++column) {
            same = grid.text(row, column) == grid.text(above, column);
        }
        if (same) return true;
    }
    return false;
}

std::vector<std::size_t> findDataRows(const Grid& grid, const std::vector<bool>& numeric,
                                      std::vector<std::string>& notes) {
    const std::size_t first = findFirstDataRow(grid, numeric);
    std::vector<std::size_t> rows;
    std::vector<std::size_t> skipped;
    std::optional<std::size_t> otherHeader;
    for (std::size_t row = first; row < grid.rowCount(); ++row) {
        if (grid.row(row).comment) continue;
        const RowContent content = contentOf(grid, row, numeric);
        const bool sentence = content.beginsWithText && content.texts > content.values;
        const bool summary =
            grid.kind(row, 0) == CellKind::Text && isSummaryLabel(grid.text(row, 0));
        if (content.values > 0 && !sentence && !summary) {
            if (otherHeader) {
                throw grid.errorAt(*otherHeader, 0,
                                   "A second table seems to begin here. Keep one table in a file.");
            }
            rows.push_back(row);
        } else if (content.values + content.texts > 0 && !repeatsEarlierRow(grid, row, first)) {
            skipped.push_back(row);
            if (content.values == 0 && content.texts >= 2) otherHeader = row;
        }
    }
    if (rows.empty()) throw InputError("The table has no rows of observations.");
    if (rows.size() > maxTableRows) throw tableTooLarge(maxTableRows, "rows");
    if (!skipped.empty()) {
        notes.push_back(
            "Left out as a remark or a summary: " + grid.placeOf(skipped.front()) +
            (skipped.size() > 1 ? " and " + std::to_string(skipped.size() - 1) + " more." : "."));
    }
    return rows;
}

std::size_t commonestWidth(const Grid& grid, const std::vector<std::size_t>& rows) {
    std::map<std::size_t, std::size_t> counts;
    for (const std::size_t row : rows) ++counts[grid.width(row)];
    return std::ranges::max_element(counts, {}, [](const auto& entry) { return entry.second; })
        ->first;
}

/// A row of the wrong length would put values under the wrong heading.
void checkRowLengths(const Grid& grid, const Layout& layout, std::size_t width) {
    if (grid.separator() == Separator::None) return;
    const bool aligned = grid.separator() == Separator::Spaces;
    std::size_t needed = std::min(width, layout.numeric.size());
    while (needed > 0 && !layout.numeric[needed - 1]) --needed;
    for (const std::size_t row : layout.rows) {
        if (aligned && grid.width(row) < needed) {
            throw grid.errorAt(row, 0,
                               "This row is short, and spaces do not show which value is missing. "
                               "Write NA in its place.");
        }
        for (std::size_t column = width; column < grid.width(row); ++column) {
            if (!isValue(grid.kind(row, column))) continue;
            const bool commas = grid.separator() == Separator::Comma;
            throw grid.errorAt(
                row, column,
                "This row has more values than the table's " + std::to_string(width) + " columns." +
                    (commas ? " A number with a comma in it needs quotation marks." : "") +
                    (aligned ? " A number cannot have spaces in it here." : ""));
        }
    }
}

}  // namespace

std::optional<std::size_t> findRowOfTimes(const Grid& grid) {
    std::optional<std::size_t> first;
    std::size_t count = 0;
    for (std::size_t row = 0; row < grid.rowCount(); ++row) {
        if (!hasSeveralValues(grid, row)) continue;
        if (isValue(grid.kind(row, 0))) return {};
        if (!first) first = row;
        ++count;
    }
    if (count < 2 || grid.valueCount(*first) + 1 < grid.width(*first)) return {};
    // In a long table the first column has text too, but under a header.
    if (*first > 0 && grid.width(*first - 1) >= grid.width(*first) &&
        hasTimeHeading(grid, *first - 1)) {
        return {};
    }
    const std::string_view corner = grid.text(*first, 0);
    const bool labelsTimes = timeWordOf(corner) || namesSpecies(corner) || corner.empty();
    return labelsTimes && grid.text(*first + 1, 0) != corner ? first : std::nullopt;
}

Layout findLayout(const Grid& grid, std::vector<std::string>& notes) {
    Layout layout;
    layout.numeric = findNumericColumns(grid);
    layout.rows = findDataRows(grid, layout.numeric, notes);
    if (layout.rows.size() * layout.numeric.size() > maxTableCells) {
        throw tableTooLarge(maxTableCells, "cells");
    }
    const std::size_t width = commonestWidth(grid, layout.rows);
    layout.headings = readHeader(grid, layout, width, notes);
    checkRowLengths(grid, layout, layout.headings.empty() ? width : layout.headings.size());
    layout.headings.resize(layout.numeric.size());
    return layout;
}

}  // namespace trophic
