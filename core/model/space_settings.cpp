#include "core/model/space_settings.h"

#include <algorithm>

#include "core/base/wording.h"
#include "core/model/model.h"

namespace trophic {

void validate(const SpaceSettings& settings, const Model& model) {
    if (settings.length && !(*settings.length >= 1e-9 && *settings.length <= 1e9))
        throw InputError(say("The length of the line must be from 1e-9 to 1e9."));
    for (const auto& [name, coefficient] : settings.diffusion) {
        if (std::ranges::count(model.variables(), name, &Variable::name) == 0)
            throw InputError(say("%1 is not a variable, so it cannot diffuse.", quote(name)));
        if (!(coefficient >= 0 && coefficient <= 1e30))
            throw InputError(say("The diffusion of %1 must be from 0 to 1e30.", quote(name)));
    }
}

}  // namespace trophic
