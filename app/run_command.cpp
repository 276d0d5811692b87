#include "app/commands.h"
#include "app/scenario_options.h"
#include "core/files/run_table.h"

namespace trophic {
namespace {

ExitStatus printRun(const Arguments& arguments, const Console& console) {
    const RunSetup setup = scenarioFrom(arguments.operands({"MODEL"})[0], arguments).run;
    const double spacing = arguments.number(everyOption).value_or(defaultRowSpacing(setup));
    if (!setup.model->isFlow() && spacing != std::floor(spacing)) {
        throw InputError("--every must be a whole number of generations for this model.");
    }
    const RowTimes rows({setup.from, setup.until}, spacing);
    std::optional<Run> run;
    writeOutput(arguments, console,
                [&](std::ostream& out) { run = writeRunCsv(out, setup, rows); });
    return reportOn(*run, console);
}

}  // namespace

Command runCommand() {
    return {"run", "MODEL", "print the solution as CSV",
            scenarioOptionsAnd({everyOption, outputOption}), printRun};
}

}  // namespace trophic
