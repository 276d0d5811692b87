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
Command feedingCommand();
Command exportCommand();
/// What happens without a subcommand.
Command windowCommand();

}  // namespace trophic
