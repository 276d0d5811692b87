#pragma once

#include "app/command.h"

namespace trophic {

Command modelsCommand();
Command runCommand();
Command plotCommand();
Command analyzeCommand();
Command sweepCommand();
Command dataCommand();
Command fitCommand();
/// What happens without a subcommand.
Command windowCommand();

}  // namespace trophic
