#pragma once

#include "core/analysis/orbits/cycle_equations.h"

namespace trophic {

/// An isolated cycle of the equations, whether or not any run ends on it.
struct PeriodicOrbit {
    double period = 0;
    State min;
    State max;
    /// For each variable, a flow's peaks or a map's values, the highest first.
    std::vector<Vector> visits;
    /// The logarithms of its Floquet multipliers, the largest first, without a flow's trivial one.
    std::vector<Complex> exponents;

    bool isStable() const { return exponents.empty() || exponents.front().real() <= 0; }
    bool operator==(const PeriodicOrbit&) const = default;
};

PeriodicOrbit measureOrbit(const Trajectory& lap, const Model& model);
PeriodicOrbit measureOrbit(const CycleEquations& equations, const SolvedOrbit& solved);

/// Whether a cycle's period and extremes lie between those of two others, give or take a share of
/// their difference and a little more.
bool liesBetween(const PeriodicOrbit& cycle, const PeriodicOrbit& a, const PeriodicOrbit& b,
                 double slack);

/// The face of a lap, on which populations that have all but died out are absent.
FaceChoice faceOf(const PeriodicOrbit& cycle);

/// Solves for the cycle that a run has gone around once, with the varied parameters held.
std::optional<SolvedOrbit> solveLap(CycleEquations& equations, const Trajectory& lap,
                                    std::span<const double> varied);

/// A cycle that has just been born, and the direction in which it grows.
struct Newborn {
    Orbit orbit;
    Vector growth;
};

/// The point itself, as a cycle of a flow's Hopf point or of a map's first doubling.
std::optional<Newborn> bornAtRest(CycleEquations& equations, const State& state, double period,
                                  std::span<const double> varied);
Newborn bornByDoubling(CycleEquations& equations, const Orbit& orbit);

}  // namespace trophic
