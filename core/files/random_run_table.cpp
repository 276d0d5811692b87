#include "core/files/random_run_table.h"

#include "core/base/numbers.h"
#include "core/base/wording.h"

namespace trophic {

RunTally writeRandomRunsCsv(std::ostream& out, const RunSetup& setup,
                            const ChanceSettings& settings, const RowTimes& rows, bool numbered) {
    if (rows.size() * settings.runs > maxRows) {
        throw InputError(
            say("So many runs would pass the limit of %1 rows. Ask for fewer, or space the rows "
                "further apart.",
                std::to_string(maxRows)));
    }
    if (numbered && setup.model->find("run"))
        throw InputError(say("The model has a name “run”, which the column of run numbers needs."));
    const Gillespie plan(setup, settings);
    std::vector<double> times(rows.size());
    for (std::size_t row = 0; row < rows.size(); ++row) times[row] = rows[row];

    out << 't';
    for (const Variable& variable : setup.model->variables()) out << ',' << variable.name;
    out << (numbered ? ",run\n" : "\n");
    return forEachRandomRun(plan, times, {}, [&](const RunTally& tally, const RandomRun& run) {
        const std::string ending = numbered ? ',' + std::to_string(tally.made) + '\n' : "\n";
        for (std::size_t row = 0; row < run.sampleCount(); ++row) {
            std::string line = formatExact(times[row]);
            for (const double value : run.sample(row)) line.append(",").append(formatExact(value));
            out << line << ending;
        }
        return out.good();
    });
}

}  // namespace trophic
