#include "core/model/event.h"

#include "core/base/input_error.h"
#include "core/base/numbers.h"
#include "core/base/text.h"
#include "core/base/wording.h"

namespace trophic {

Event parseEvent(std::string_view text) {
    const auto colon = text.find(':');
    const auto equals = text.find('=', colon);
    if (equals == std::string_view::npos) {
        throw InputError(
            say("%1 is not an event. Write “27: y = 67”, or “5 every 2: y = y/2”.", quote(text)));
    }
    constexpr std::string_view repeat = "every";
    const std::string_view when = text.substr(0, colon);
    const auto every = when.find(repeat);
    Event event{.time = parseNumber(when.substr(0, every)),
                .target = std::string(trim(text.substr(colon + 1, equals - colon - 1))),
                .formula = std::string(trim(text.substr(equals + 1)))};
    if (every != std::string_view::npos)
        event.every = parseNumber(when.substr(every + repeat.size()));
    return event;
}

std::string formatEvent(const Event& event) {
    return formatExact(event.time) + (event.every ? " every " + formatExact(*event.every) : "") +
           ": " + event.target + " = " + event.formula;
}

}  // namespace trophic
