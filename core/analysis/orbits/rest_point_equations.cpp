#include "core/analysis/orbits/rest_point_equations.h"

#include <algorithm>
#include <cmath>

namespace trophic {

RestPointEquations::RestPointEquations(FaceDynamics& dynamics)
    : OrbitEquations(dynamics, 1, false), flows_(dynamics.setup().model->has().continuousTime) {
    const RunSetup& setup = dynamics.setup();
    if (setup.model->has().memory) delayedSlopes_.emplace(*setup.model, setup.parameters);
}

Orbit RestPointEquations::orbitAt(const State& state, std::span<const double> varied) const {
    Orbit orbit{.values = dynamics().positionOf(state)};
    orbit.values.insert(orbit.values.end(), varied.begin(), varied.end());
    return orbit;
}

void RestPointEquations::linearize(const Orbit& orbit, CyclicSystem& system) {
    const std::size_t n = dynamics().dimension();
    const std::size_t width = n + extras();
    const FaceDynamics::Local local = dynamics().at(positionOf(orbit));
    for (std::size_t i = 0; i < n; ++i) {
        const std::span slopes(local.slopes + i * width, width);
        double* const row = system.pieceRow(0, i);
        // A flow is at rest where a step of any length leads nowhere. This one loses no digits.
        const double step = flows_ ? 1 / std::max(largestMagnitude(slopes), 1e-300) : 1;
        for (std::size_t j = 0; j < width; ++j) row[j] = step * slopes[j];
        if (flows_) row[i] += 1;
        row[width] = step * local.rates[i] - (flows_ ? 0 : orbit.values[i]);
    }
}

std::vector<Complex> RestPointEquations::delayedRootsOf(const Orbit& orbit) {
    for (std::size_t k = 0; k < dynamics().varied().size(); ++k)
        delayedSlopes_->setParameter(dynamics().varied()[k], variedOf(orbit.values)[k]);
    const State state = stateOf(orbit);
    const auto equation = delayedSlopes_->equationAt(state, State(state.size()),
                                                     chartAround(state, dynamics().totals()));
    if (!equation) return {};
    return flows_ ? rightmostRoots(*equation) : rootsOfMap(*equation);
}

Spectrum RestPointEquations::spectrumOf(const Orbit& orbit, CyclicSystem& /*system*/) {
    Spectrum spectrum;
    if (delayedSlopes_) {
        spectrum.within = delayedRootsOf(orbit);
    } else {
        spectrum.within = eigenvalues(dynamics().jacobianAt(positionOf(orbit)));
        Matrix invasion(dynamics().absent().size(), dynamics().absent().size());
        std::copy_n(dynamics().at(positionOf(orbit)).invasion, invasion.entries.size(),
                    invasion.entries.begin());
        spectrum.invading = eigenvalues(invasion);
    }
    for (std::vector<Complex>* exponents : {&spectrum.within, &spectrum.invading}) {
        for (Complex& value : *exponents) {
            if (!flows_) value = {std::log(std::max(std::abs(value), 1e-300)), std::arg(value)};
            if (std::isnan(value.real())) value = Interval::infinity;
        }
        std::ranges::sort(*exponents, std::greater{}, [](Complex value) { return value.real(); });
    }
    return spectrum;
}

}  // namespace trophic
