#include "app/table_options.h"

#include "core/data/example_tables.h"
#include "core/data/table_reader.h"

namespace trophic {
namespace {

constexpr Option timeColumnOption{"--time", "COLUMN", "the column of times, if the guess is wrong"};
constexpr Option decimalOption{"--decimal", "MARK", "the table's decimal mark: point or comma"};
constexpr Option datesOption{"--dates", "ORDER", "day-first or month-first"};
constexpr Option textAsGapsOption{"--text-as-gaps", "", "read text among numbers as gaps"};
constexpr Option sheetOption{"--sheet", "NAME", "the sheet of a workbook"};

std::string howToAnswer(TableQuestion::Topic topic) {
    switch (topic) {
    case TableQuestion::Topic::DecimalMark: return "Give --decimal point or --decimal comma.";
    case TableQuestion::Topic::DateOrder: return "Give --dates day-first or --dates month-first.";
    case TableQuestion::Topic::TextAsGaps: break;
    }
    return "Correct it, or give --text-as-gaps.";
}

}  // namespace

std::vector<Option> withTableOptions(std::vector<Option> own) {
    own.push_back(timeColumnOption);
    return withCellOptions(std::move(own));
}

std::vector<Option> withCellOptions(std::vector<Option> own) {
    own.insert(own.end(), {decimalOption, datesOption, textAsGapsOption, sheetOption});
    return own;
}

TableOptions tableOptionsFrom(const Arguments& arguments) {
    TableOptions options{.textAsGaps = arguments.has(textAsGapsOption),
                         .timeColumn = arguments.text(timeColumnOption),
                         .sheet = arguments.text(sheetOption)};
    if (const auto mark = arguments.text(decimalOption)) {
        options.decimalMark = decimalMarkNames.parse(*mark);
    }
    if (const auto order = arguments.text(datesOption)) {
        options.dateOrder = dateOrderNames.parse(*order);
    }
    return options;
}

InputError withOptionToGive(const TableQuestion& question) {
    return InputError(question.what() + (" " + howToAnswer(question.topic())));
}

Table tableFrom(const std::string& path, const Arguments& arguments, const Console& console) {
    const TableOptions options = tableOptionsFrom(arguments);
    try {
        const ExampleTable* example = findExampleTable(path);
        Table table = example ? example->table : readTableFile(path, options);
        for (const std::string& note : table.notes) console.err << path << ": " << note << '\n';
        return table;
    } catch (const TableQuestion& question) {
        throw withOptionToGive(question);
    }
}

}  // namespace trophic
