// Reads the counts of a feeding experiment from a table as people save it.
#pragma once

#include "core/data/feeding/feeding_columns.h"
#include "core/model/feeding_trials.h"

namespace trophic {

struct FeedingTableOptions {
    TableOptions table;
    FeedingHeadings headings;
    /// If not, a row with more prey eaten than offered is refused.
    bool preyReplaced = true;
};

struct FeedingTable {
    std::vector<FeedingTrial> trials;
    /// A sentence on each thing that was left out or assumed. Show them to the user.
    std::vector<std::string> notes;
};

/// Takes and throws what readTable() does.
FeedingTable readFeedingTable(std::string_view bytes, const std::string& origin,
                              const FeedingTableOptions& options = {});

/// Made-up counts of a disc experiment.
FeedingExperiment exampleFeedingExperiment();

}  // namespace trophic
