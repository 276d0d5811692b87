#include "app/commands.h"
#include "app/scenario_options.h"

namespace trophic {

Command windowCommand() {
    return {"", "[MODEL]", "open the window", scenarioOptionsAnd({}),
            [](const Arguments&, const Console&) { return ExitStatus::Failure; }};
}

}  // namespace trophic
