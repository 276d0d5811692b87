#pragma once

#include <optional>

#include "core/analysis/orbits/face_dynamics.h"

namespace trophic {

using ComplexVector = std::vector<Complex>;

/// An eigenvector for an eigenvalue that is known to a few digits.
std::optional<ComplexVector> eigenvectorNear(const Matrix& matrix, Complex eigenvalue);

/// It is negative where swings begin gently. Only its sign has a meaning.
struct LyapunovCoefficient {
    double value = 0;
    double termSize = 0;

    bool isBeyondRounding() const { return std::abs(value) > 1e-7 * termSize; }
};

/// At a Hopf point of a flow or a map. `eigenvalue` is of the critical pair.
LyapunovCoefficient firstLyapunovCoefficient(FaceDynamics& dynamics,
                                             std::span<const double> position, Complex eigenvalue);

}  // namespace trophic
