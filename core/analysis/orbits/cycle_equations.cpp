#include "core/analysis/orbits/cycle_equations.h"

#include <cmath>

namespace trophic {

Orbit CycleEquations::repeated(const Orbit& orbit, double times) const {
    Vector shares;
    for (int lap = 0; lap < times; ++lap) {
        for (std::size_t piece = 0; piece < orbit.pieces(); ++piece) {
            const double share = (lap + orbit.mesh[piece]) / times;
            if (share < 1 - 1e-9) shares.push_back(share);
        }
    }
    return along(
        [&](double share) {
            return positionAt(orbit.mesh, orbit.values, std::fmod(share * times, 1));
        },
        times * periodOf(orbit), shares, variedOf(orbit.values));
}

Vector CycleEquations::alternatingPart(const Vector& mesh, const Vector& values) const {
    Vector part(values.size());
    for (std::size_t piece = 0; piece + 1 < mesh.size(); ++piece) {
        const Vector opposite = positionAt(mesh, values, std::fmod(mesh[piece] + 0.5, 1));
        for (std::size_t j = 0; j < opposite.size(); ++j)
            part[piece * stride() + j] = (node(values, piece)[j] - opposite[j]) / 2;
    }
    return part;
}

std::unique_ptr<CycleEquations> cycleEquations(FaceDynamics& dynamics) {
    return dynamics.setup().model->has().continuousTime ? flowCycleEquations(dynamics)
                                                        : mapCycleEquations(dynamics);
}

}  // namespace trophic
