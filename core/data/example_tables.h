#pragma once

#include <string>
#include <vector>

#include "core/data/table.h"
#include "core/model/observations.h"

namespace trophic {

/// A file of resources/data. Its first two lines are comments with the title and the credit.
struct ExampleTable {
    std::string id;
    std::string title;
    std::string credit;
    Table table;

    /// With the columns guessed. Throws InputError.
    Observations observationsFor(const Model& model) const;
};

const std::vector<ExampleTable>& exampleTables();

/// Null if there is none with this id.
const ExampleTable* findExampleTable(std::string_view id);

}  // namespace trophic
