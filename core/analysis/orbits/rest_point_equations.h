#pragma once

#include "core/analysis/equilibria/delayed_slopes.h"
#include "core/analysis/orbits/orbit_equations.h"

namespace trophic {

/// The equations of an equilibrium or a fixed point, as an orbit of one node.
class RestPointEquations final : public OrbitEquations {
public:
    explicit RestPointEquations(FaceDynamics& dynamics);

    Orbit orbitAt(const State& state, std::span<const double> varied) const;
    std::span<const double> positionOf(const Orbit& orbit) const { return node(orbit.values, 0); }
    State stateOf(const Orbit& orbit) const { return dynamics().stateAt(positionOf(orbit)); }

private:
    void linearize(const Orbit& orbit, CyclicSystem& system) override;
    Spectrum spectrumOf(const Orbit& orbit, CyclicSystem& system) override;
    std::vector<Complex> delayedRootsOf(const Orbit& orbit);

    bool flows_;
    std::optional<DelayedSlopes> delayedSlopes_;
};

}  // namespace trophic
