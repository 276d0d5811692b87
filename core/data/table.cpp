#include "core/data/table.h"

#include "core/base/wording.h"
#include "core/data/headings.h"

namespace trophic {

std::size_t Table::require(std::string_view name) const {
    std::vector<std::string> names;
    names.reserve(columns.size());
    for (const Column& column : columns) names.push_back(column.name);
    return requireHeading(name, names);
}

InputError tableTooLarge(std::size_t limit, const std::string& things) {
    return InputError(
        say("The table has more than the limit of %1 %2.", std::to_string(limit), things));
}

}  // namespace trophic
