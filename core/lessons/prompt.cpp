#include "core/lessons/prompt.h"

#include <algorithm>
#include <cmath>
#include <set>

#include "core/base/input_error.h"
#include "core/base/numbers.h"
#include "core/base/text.h"
#include "core/base/wording.h"

namespace trophic {

void validate(const Prompt& prompt) {
    constexpr std::size_t mostChoices = 12;
    const std::vector<std::string>& choices = prompt.choices;
    if (prompt.number && !choices.empty())
        throw InputError(say("Ask for “choices” or for a “number”, not both."));
    if (choices.size() == 1 || choices.size() > mostChoices)
        throw InputError(say("Give from 2 to %1 choices.", std::to_string(mostChoices)));
    if (std::set(choices.begin(), choices.end()).size() < choices.size() ||
        std::ranges::any_of(choices, [](const std::string& text) { return trim(text).empty(); }))
        throw InputError(say("Each choice needs words of its own."));
    if (prompt.correct && (*prompt.correct < 1 || *prompt.correct > choices.size()))
        throw InputError(say("“correct” is the number of one of the “choices”, counted from 1."));
    if (prompt.number && !std::isfinite(*prompt.number))
        throw InputError(say("“number” must be finite."));
    if (!std::isfinite(prompt.within) || prompt.within < 0 || (prompt.within > 0 && !prompt.number))
        throw InputError(say("“within” is how far an answer may be from the “number”: 0 or more."));
}

bool canBeMarked(const Prompt& prompt) {
    return prompt.correct || prompt.number;
}

Marking markingOf(const Response& response, const Prompt& prompt) {
    if (response.text.empty()) return Marking::None;
    if (prompt.correct)
        return response.text == rightResponse(prompt) ? Marking::Right : Marking::Wrong;
    if (!prompt.number) return Marking::None;
    // In binary, 1.49 is a little more than 0.1 from 1.39.
    const double rounding = 1e-12 * (std::abs(*prompt.number) + prompt.within);
    return response.number &&
                   std::abs(*response.number - *prompt.number) <= prompt.within + rounding
               ? Marking::Right
               : Marking::Wrong;
}

std::string rightResponse(const Prompt& prompt) {
    if (prompt.correct) return prompt.choices.at(*prompt.correct - 1);
    if (!prompt.number) return {};
    constexpr int digits = 12;
    const std::string number = formatRounded(*prompt.number, digits);
    return prompt.within > 0 ? number + " ± " + formatRounded(prompt.within, digits) : number;
}

}  // namespace trophic
