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
Command worksheetCommand();
Command classCommand();
/// What happens without a subcommand.
Command windowCommand();

}  // namespace trophic
