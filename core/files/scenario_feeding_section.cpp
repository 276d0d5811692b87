#include <algorithm>

#include "core/base/numbers.h"
#include "core/base/wording.h"
#include "core/files/scenario_sections.h"

namespace trophic {
namespace {

// A line for each trial, since a TOML array has no way to hold a missing count.
constexpr std::string_view missingCount = "?";

std::string formatTrials(const std::vector<FeedingTrial>& trials) {
    const auto format = [](std::optional<double> count) {
        return count ? formatExact(*count) : std::string(missingCount);
    };
    std::string text;
    for (const FeedingTrial& trial : trials)
        text.append(format(trial.offered)).append(" ").append(format(trial.eaten)).append("\n");
    return text;
}

/// Stops one past the limit, for validate() to refuse.
std::vector<FeedingTrial> parseTrials(std::string_view text) {
    std::vector<FeedingTrial> trials;
    for (std::size_t begin = 0, end = 0; begin < text.size() && trials.size() <= maxFeedingTrials;
         begin = end + 1) {
        end = std::min(text.find('\n', begin), text.size());
        const std::string_view line = trim(text.substr(begin, end - begin));
        if (line.empty()) continue;
        const auto parse = [&](std::string_view word) {
            const auto count = parsePlainNumber(word);
            if (count || word == missingCount) return count;
            throw InputError(say("%1 is not the prey offered and eaten.", quote(line)),
                             SourceSpan{begin, end});
        };
        const std::size_t space = std::min(line.find_first_of(" \t"), line.size());
        trials.push_back({parse(line.substr(0, space)), parse(trim(line.substr(space)))});
    }
    return trials;
}

}  // namespace

void describe(Fields& fields, FeedingExperiment& experiment) {
    fields.sparse("title", experiment.title);
    fields.field("duration", experiment.duration);
    fields.field("replaced", experiment.preyReplaced);
    std::string trials = formatTrials(experiment.trials);
    fields.field("trials", trials);
    fields.check("trials", [&] { experiment.trials = parseTrials(trials); });
}

}  // namespace trophic
