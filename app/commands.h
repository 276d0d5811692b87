#pragma once

#include "app/command.h"

namespace trophic {

Command modelsCommand();
Command runCommand();
Command plotCommand();
/// What happens without a subcommand.
Command windowCommand();

}  // namespace trophic
