#pragma once

#include <string>
#include <vector>

#include "app/command.h"

namespace trophic {

/// Does what the words after the program's name ask for.
ExitStatus runCommandLine(const std::vector<std::string>& words, const Console& console);

}  // namespace trophic
