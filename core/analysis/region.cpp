#include "core/analysis/region.h"

#include <cmath>

namespace trophic {

Box boxOf(const Model& model, const Region& region) {
    Box box;
    for (const Variable& variable : model.variables()) {
        box.push_back({variable.population ? 0 : -Interval::infinity, Interval::infinity});
    }
    for (const auto& [index, range] : region) box.at(index) = range;
    return box;
}

bool isInside(const State& state, const Box& box) {
    for (std::size_t i = 0; i < box.size(); ++i) {
        const double slack = 1e-12 * std::abs(state[i]);
        if (!(state[i] + slack >= box[i].low && state[i] - slack <= box[i].high)) return false;
    }
    return true;
}

State typicalSizes(const RunSetup& setup) {
    State sizes;
    for (std::size_t i = 0; i < setup.start.size(); ++i) {
        const Variable& variable = setup.model->variables()[i];
        const double size = std::max(std::abs(setup.start[i]), std::abs(variable.value));
        sizes.push_back(size > 0 ? size : variable.range.high > 0 ? variable.range.high / 4 : 1);
    }
    return sizes;
}

}  // namespace trophic
