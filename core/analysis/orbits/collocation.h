#pragma once

#include <array>

#include "core/base/linear_algebra.h"
#include "core/solve/run/polynomial.h"

namespace trophic {

/// A quartic on each piece, known by its values at the piece's node and at four Gauss points.
struct Collocation {
    static constexpr std::size_t stages = 4;
    static constexpr std::size_t points = stages + 1;

    std::array<double, points> shares{};
    /// Each is 1 at its own point, and 0 at the others.
    std::array<Quartic, points> basis{};
    /// The Runge–Kutta coefficients of the Gauss points.
    std::array<std::array<double, stages>, stages> coupling{};
    std::array<double, stages> weights{};

    static const Collocation& gauss();

    /// Through values that lie `stride` apart.
    Quartic through(const double* values, std::size_t stride) const;
};

/// For each piece, how many pieces it would have to be cut into to have an error of `tolerances`,
/// one for each coordinate.
Vector piecesNeeded(const Vector& mesh, std::span<const double> positions,
                    const Vector& tolerances);

/// A mesh of so many pieces, each with the same share of the need.
Vector evenedMesh(const Vector& mesh, const Vector& needed, std::size_t count);

}  // namespace trophic
