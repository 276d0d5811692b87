#include <iomanip>

#include "app/commands.h"
#include "app/table_options.h"
#include "core/base/numbers.h"
#include "core/data/feeding/feeding_table.h"
#include "core/data/feeding/feeding_words.h"
#include "core/study/feeding_json.h"
#include "core/study/feeding_question.h"
#include "core/study/study.h"

namespace trophic {
namespace {

constexpr Option offeredOption{"--offered", "COLUMN", "the prey offered; guessed if left out"};
constexpr Option eatenOption{"--eaten", "COLUMN", "the prey eaten; guessed if left out"};
constexpr Option durationOption{"--duration", "T", "the length of a trial; 1 unless given"};
constexpr Option notReplacedOption{"--not-replaced", "",
                                   "eaten prey were not replaced (Rogers' equation)"};
constexpr Option feedingJsonOption{"--json", "", "print JSON"};

FeedingTable feedingTableAt(const std::string& path, const Arguments& arguments) {
    try {
        return readFeedingTable(readUserFile(path, maxTableBytes), path,
                                {tableOptionsFrom(arguments),
                                 {arguments.text(offeredOption), arguments.text(eatenOption)},
                                 !arguments.has(notReplacedOption)});
    } catch (const TableQuestion& question) {
        throw withOptionToGive(question);
    }
}

void writeComparisonAsText(std::ostream& out, const TypeComparison& comparison) {
    out << comparison.trialCount << " trials of length "
        << formatRounded(comparison.design.duration) << ", in which eaten prey were "
        << (comparison.design.preyReplaced ? "" : "not ") << "replaced.\n"
        << verdictOn(comparison) << "\n\n";
    const auto writeRow = [&](const std::array<std::string, 6>& cells) {
        constexpr std::array widths{5, 13, 22, 15, 22};
        for (std::size_t i = 0; i < widths.size(); ++i)
            out << std::left << std::setw(widths[i]) << cells[i] << ' ';
        out << cells.back() << '\n';
    };
    writeRow({"Type", "Attack rate", "95% interval", "Handling time", "95% interval",
              "AICc above best"});
    for (const RankedFit& fit : comparison.fits) {
        writeRow({hollingTypeNames.name(fit.response.type),
                  fit.attackRateIsEndless ? "no limit" : formatRounded(fit.response.attackRate),
                  intervalInWords(fit.attackRates),
                  fit.handlingTimes ? formatRounded(fit.response.handlingTime) : "",
                  fit.handlingTimes ? intervalInWords(*fit.handlingTimes) : "",
                  formatRounded(fit.behindBest, 3)});
    }
}

ExitStatus printFeeding(const Arguments& arguments, const Console& console) {
    const std::string path = arguments.operands({"FILE"})[0];
    const FeedingTable table = feedingTableAt(path, arguments);
    for (const std::string& note : table.notes) console.err << path << ": " << note << '\n';
    const FeedingExperiment experiment{table.trials, arguments.number(durationOption).value_or(1),
                                       !arguments.has(notReplacedOption)};
    validate(experiment);
    if (const auto obstacle = whyNoComparison(experiment))
        throw InputError(path + ": " + *obstacle);

    const TypeComparison comparison = Study().answer(FeedingQuestion{experiment})->value();
    writeOutput(arguments, console, [&](std::ostream& out) {
        arguments.has(feedingJsonOption) ? writeJson(out, comparison, table.notes)
                                         : writeComparisonAsText(out, comparison);
    });
    for (const std::string& warning : warningsOn(comparison)) console.err << warning << '\n';
    return ExitStatus::Success;
}

}  // namespace

Command feedingCommand() {
    return {"feeding", "FILE", "fit Holling's types to counts of prey offered and eaten",
            withCellOptions({offeredOption, eatenOption, durationOption, notReplacedOption,
                             feedingJsonOption, outputOption}),
            printFeeding};
}

}  // namespace trophic
