#include "core/analysis/large_models.h"

#include <algorithm>

namespace trophic {

bool isLarge(const Model& model) {
    return model.dimension() > 16;
}

std::size_t affordableSteps(const Model& model, std::size_t wanted) {
    if (!isLarge(model)) return wanted;
    // In operations of the tape. Solving for a logarithm and keeping it costs as much as dozens.
    constexpr std::size_t work = 50'000'000;
    constexpr std::size_t workOfVariable = 22;
    const std::size_t workOfRates =
        model.rates().body().size() + workOfVariable * model.dimension();
    const std::size_t steps = work / workOfRates;
    // A flow's step works out the rates six times, and a map's once.
    return std::min(wanted, model.has().continuousTime ? steps : 6 * steps);
}

}  // namespace trophic
