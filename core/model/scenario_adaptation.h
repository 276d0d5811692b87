#pragma once

#include "core/model/scenario.h"

namespace trophic {

/// The scenario on an edited model, with all that still applies, matched by name. A value that the
/// edit changed is taken from the model. Throws InputError if not even its defaults can be run.
Scenario adaptedTo(const Scenario& scenario, const ModelRef& model);

}  // namespace trophic
