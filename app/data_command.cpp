#include "app/commands.h"
#include "app/table_options.h"
#include "core/data/table_csv.h"

namespace trophic {
namespace {

ExitStatus printTable(const Arguments& arguments, const Console& console) {
    const Table table = tableFrom(arguments.operands({"FILE"})[0], arguments, console);
    writeOutput(arguments, console, [&](std::ostream& out) { writeTableCsv(out, table); });
    return ExitStatus::Success;
}

}  // namespace

Command dataCommand() {
    return {"data", "FILE", "print a table of observations as it is understood",
            withTableOptions({outputOption}), printTable};
}

}  // namespace trophic
