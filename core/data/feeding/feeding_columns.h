// Which columns of a table hold the prey offered and eaten.
#pragma once

#include "core/data/column_values.h"

namespace trophic {

/// The headings that the user has named. What is left out is worked out from the table.
struct FeedingHeadings {
    std::optional<std::string> offered;
    std::optional<std::string> eaten;
};

struct FeedingColumns {
    std::size_t offered = 0;
    /// Several, if repeated trials stand side by side.
    std::vector<std::size_t> outcomes;
    /// Whether those count the prey that were left, and not those that were eaten.
    bool countSurvivors = false;
};

bool namesPreyOffered(std::string_view heading);

/// Adds a note on each guess and on the columns left out. Throws InputError.
FeedingColumns findFeedingColumns(const std::vector<SourceColumn>& columns,
                                  const FeedingHeadings& named, std::vector<std::string>& notes);

}  // namespace trophic
