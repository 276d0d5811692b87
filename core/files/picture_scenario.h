// A scenario carried inside an exported picture. All of these throw InputError.
#pragma once

#include <string>
#include <string_view>

#include "core/model/scenario.h"

namespace trophic {

bool isPng(std::string_view bytes);

/// The picture with the scenario in an iTXt chunk, in place of any that it had.
std::string embedInPng(std::string_view png, const Scenario& scenario);
/// The text for readScenario().
std::string extractFromPng(std::string_view png);

/// The picture with the scenario in a metadata element, in place of any that it had.
std::string embedInSvg(std::string_view svg, const Scenario& scenario);
/// The text for readScenario().
std::string extractFromSvg(std::string_view svg);

}  // namespace trophic
