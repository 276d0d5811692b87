#include "core/model/chance_settings.h"

#include "core/base/input_error.h"

namespace trophic {

void validate(const ChanceSettings& settings) {
    if (settings.runs < 1 || settings.runs > maxRandomRuns) {
        throw InputError("The number of runs must be from 1 to " + std::to_string(maxRandomRuns) +
                         ".");
    }
    if (!(settings.systemSize >= 1e-9 && settings.systemSize <= 1e9))
        throw InputError("The system size must be from 1e-9 to 1e9.");
}

}  // namespace trophic
