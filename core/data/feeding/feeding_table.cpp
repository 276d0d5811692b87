#include "core/data/feeding/feeding_table.h"

#include "core/base/failure.h"
#include "core/data/feeding/type_comparison.h"
#include "core/data/table_reader.h"

namespace trophic {
namespace {

InputError noFeedingCounts() {
    return InputError(
        say("This needs two columns of numbers: the prey offered, and the prey eaten."));
}

std::optional<double> countOrNothing(double value) {
    return isGap(value) ? std::nullopt : std::optional(value);
}

/// The first row of a table whose trials run across the page, if this is one.
std::optional<std::size_t> findRowOfTrials(const TableGrid& grid) {
    std::optional<std::size_t> first;
    bool hasOffered = false;
    for (std::size_t row = 0; row < grid.rowCount(); ++row) {
        if (!grid.hasSeveralValues(row)) continue;
        if (isValue(grid.kind(row, 0)) || (first && grid.text(row, 0) == grid.text(*first, 0)))
            return {};
        if (!first) first = row;
        hasOffered = hasOffered || namesPreyOffered(grid.text(row, 0));
    }
    return hasOffered && grid.valueCount(*first) > 2 ? first : std::nullopt;
}

FeedingTable feedingTableFrom(const TableGrid& grid, const FeedingTableOptions& options) {
    bool hasPairs = false;
    for (std::size_t row = 0; row < grid.rowCount() && !hasPairs; ++row)
        hasPairs = grid.hasSeveralValues(row);
    if (!hasPairs) throw noFeedingCounts();

    FeedingTable table;
    const Layout layout = findLayout(grid, table.notes);
    const auto columns = readColumns(grid, layout, options.table, table.notes);
    if (columns.size() < 2) throw noFeedingCounts();
    const FeedingColumns chosen = findFeedingColumns(columns, options.headings, table.notes);
    if (layout.rows.size() * chosen.outcomes.size() > maxFeedingTrials)
        throw tableTooLarge(maxFeedingTrials, "trials");

    const auto countAt = [&](std::size_t row, const SourceColumn& column) {
        const auto count = countOrNothing(column.values[row]);
        if (const auto fault = failureOf([&] { validate(FeedingExperiment{{{count}}}); }))
            throw grid.errorAt(layout.rows[row], column.place, *fault);
        return count;
    };
    std::size_t incomplete = 0;
    for (std::size_t row = 0; row < layout.rows.size(); ++row) {
        for (const std::size_t outcome : chosen.outcomes) {
            const auto refusal = [&](const std::string& reason) {
                return grid.errorAt(layout.rows[row], columns[outcome].place, reason);
            };
            FeedingTrial trial{countAt(row, columns[chosen.offered]),
                               countAt(row, columns[outcome])};
            if (chosen.countSurvivors) {
                trial.eaten = countOrNothing(columns[chosen.offered].values[row] -
                                             columns[outcome].values[row]);
                if (trial.eaten.value_or(0) < 0)
                    throw refusal(say("More prey are left than were offered."));
            }
            if (const auto reason = whyImpossible(trial, options.preyReplaced))
                throw refusal(*reason);
            if (trial == FeedingTrial()) continue;
            incomplete += trial.isComplete() ? 0 : 1;
            table.trials.push_back(trial);
        }
    }
    if (incomplete > 0) {
        table.notes.push_back(
            say("Trials that lack a count, and are not fitted: %1.", std::to_string(incomplete)));
    }
    return table;
}

}  // namespace

FeedingTable readFeedingTable(std::string_view bytes, const std::string& origin,
                              const FeedingTableOptions& options) {
    FeedingTable table;
    const Table rest = readCells(bytes, origin, options.table, [&](const TableGrid& grid) {
        const auto across = findRowOfTrials(grid);
        table = across ? feedingTableFrom(grid.transposed(*across), options)
                       : feedingTableFrom(grid, options);
        return Table();
    });
    table.notes.insert(table.notes.end(), rest.notes.begin(), rest.notes.end());
    return table;
}

FeedingExperiment exampleFeedingExperiment() {
    return {.trials = {{5, 2},
                       {5, 2},
                       {5, 3},
                       {10, 5},
                       {10, 6},
                       {10, 5},
                       {20, 8},
                       {20, 8},
                       {20, 10},
                       {40, 16},
                       {40, 14},
                       {40, 12},
                       {80, 18},
                       {80, 23},
                       {80, 20},
                       {160, 21},
                       {160, 25},
                       {160, 22}},
            .title = say("Made-up counts")};
}

}  // namespace trophic
