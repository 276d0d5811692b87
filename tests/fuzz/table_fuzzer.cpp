#include <sstream>

#include "core/data/column_choice.h"
#include "core/data/table_csv.h"
#include "core/data/table_reader.h"
#include "tests/fuzz/fuzzing.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace trophic;
    using namespace trophic::fuzzing;
    static const Scenario blank(
        ModelRef({.equations = "x' = -y; y' = x; x(0) = 1; y(0) = 0; until 1"}));
    const std::string_view bytes = asText(data, size);
    auto table = readOrRefuse(bytes, [&] { return readTable(bytes, "table"); });
    if (!table) {
        const TableOptions answers{DecimalMark::Comma, DateOrder::MonthFirst, true};
        table = readOrRefuse(bytes, [&] { return readTable(bytes, "table", answers); });
    }
    if (!table) return 0;

    std::set<std::string> names;
    for (const Column& column : table->columns) {
        require(!column.name.empty() && names.insert(column.name).second, "names are unique");
        require(column.values.size() == table->rowCount(), "columns are equally long");
        require(column.timeColumn < table->columns.size() && table->isTime(column.timeColumn),
                "each column has a time column");
        for (const double value : column.values) require(!std::isinf(value), "values are finite");
    }
    std::ostringstream out;
    writeTableCsv(out, *table);
    readOrRefuse(bytes, [&] {
        Scenario scenario = blank;
        const Model& model = blank.model();
        observe(scenario, {seriesFrom(*table, guessColumns(*table, model), model)});
        return scenario;
    });
    return 0;
}
