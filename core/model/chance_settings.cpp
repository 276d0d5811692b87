#include "core/model/chance_settings.h"

#include "core/base/input_error.h"
#include "core/base/wording.h"

namespace trophic {

void validate(const ChanceSettings& settings) {
    if (settings.runs < 1 || settings.runs > maxRandomRuns) {
        throw InputError(
            say("The number of runs must be from 1 to %1.", std::to_string(maxRandomRuns)));
    }
    if (!(settings.systemSize >= 1e-9 && settings.systemSize <= 1e9))
        throw InputError(say("The system size must be from 1e-9 to 1e9."));
}

}  // namespace trophic
