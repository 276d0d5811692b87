#include "core/data/example_tables.h"

#include <algorithm>
#include <initializer_list>

#include "core/data/column_choice.h"
#include "core/data/table_reader.h"

namespace trophic {
namespace {

std::string takeCommentLine(std::string_view& text) {
    const std::string_view line = text.substr(0, text.find('\n'));
    text.remove_prefix(line.size() + 1);
    return std::string(trim(line.substr(1)));
}

std::vector<ExampleTable> readExampleTables() {
    const std::initializer_list<std::pair<std::string, std::string_view>> files = {
#include "example_tables.inc"
    };
    std::vector<ExampleTable> examples;
    for (auto [id, text] : files) {
        const std::string title = takeCommentLine(text);
        const std::string credit = takeCommentLine(text);
        examples.push_back({id, title, credit, readTable(text, id)});
    }
    return examples;
}

}  // namespace

Observations ExampleTable::observationsFor(const Model& model) const {
    return {seriesFrom(table, guessColumns(table, model), model), title, credit};
}

const std::vector<ExampleTable>& exampleTables() {
    static const std::vector<ExampleTable> examples = readExampleTables();
    return examples;
}

const ExampleTable* findExampleTable(std::string_view id) {
    const auto found = std::ranges::find(exampleTables(), id, &ExampleTable::id);
    return found == exampleTables().end() ? nullptr : &*found;
}

}  // namespace trophic
