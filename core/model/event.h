#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace trophic {

/// At a time, or again and again from then on, a variable or parameter is set to a formula.
struct Event {
    double time = 0;
    std::optional<double> every;
    std::string target;
    std::string formula;

    bool operator==(const Event&) const = default;
};

/// Reads "T: NAME = FORMULA" or "T every P: NAME = FORMULA". Throws InputError.
Event parseEvent(std::string_view text);
std::string formatEvent(const Event& event);

}  // namespace trophic
