#include <algorithm>

#include "core/analysis/outcomes/outcome.h"
#include "core/base/text.h"
#include "core/base/wording.h"

namespace trophic {
namespace {

bool soundsPlural(const Variable& variable) {
    const std::string& label = variable.label;
    constexpr std::array<std::string_view, 8> endings{"s",    "ed",  "rey", "ish",
                                                      "heep", "eer", "ia",  "ae"};
    return !label.ends_with("ss") && std::ranges::any_of(endings, [&](std::string_view ending) {
        return label.ends_with(ending);
    });
}

std::string lossInWords(const std::vector<std::size_t>& lost, const Model& model) {
    if (lost.size() > 1 && lost.size() == model.dimension()) return say("All die out");
    if (lost.size() > 3) return say("%1 species die out", std::to_string(lost.size()));
    std::vector<std::string> names;
    names.reserve(lost.size());
    for (const std::size_t i : lost) names.push_back(model.variables()[i].labelOrName());
    return lost.size() > 1 || soundsPlural(model.variables()[lost[0]])
               ? say("%1 die out", listInWords(names))
               : say("%1 dies out", names[0]);
}

std::string endingInWords(const Ending& ending, const Model& model) {
    const bool isWhole = ending.lost.empty();
    std::string loss = isWhole ? "" : lossInWords(ending.lost, model);
    switch (ending.kind) {
    case Ending::Kind::Steady:
        if (!isWhole) return loss;
        return std::ranges::count_if(model.variables(), &Variable::population) > 1
                   ? say("Steady coexistence")
                   : say("Steady state");
    case Ending::Kind::Cycles: return isWhole ? say("Cycles") : say("%1, the rest cycle", loss);
    case Ending::Kind::ClosedOrbits:
        return isWhole ? say("Cycles of any size") : say("%1, the rest cycle at any size", loss);
    case Ending::Kind::Chaos: return isWhole ? say("Chaos") : say("%1, the rest are chaotic", loss);
    case Ending::Kind::Trouble: break;
    }
    return isWhole ? say("Unbounded or undefined") : say("%1, falling below 0", loss);
}

}  // namespace

std::string headline(const Outcome& outcome, const Model& model) {
    if (outcome.endings.empty()) return say("Not settled");
    return outcome.endings.size() > 1 ? say("Depends on the start")
                                      : endingInWords(outcome.endings[0], model);
}

std::vector<std::string> alternativesOf(const Outcome& outcome, const Model& model) {
    std::vector<std::string> words;
    for (auto ending = outcome.endings.begin(); ending != outcome.endings.end();) {
        const auto count = std::ranges::count(outcome.endings, *ending);
        words.push_back(count == 1 ? endingInWords(*ending, model)
                                   : say("%1, in %2 ways", endingInWords(*ending, model),
                                         std::to_string(count)));
        ending += count;
    }
    return words;
}

}  // namespace trophic
