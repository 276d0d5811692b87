#pragma once

#include "core/analysis/orbits/cycle_equations.h"

namespace trophic {

/// Where the cycle of a flow is slow, with each variable measured by its own swing.
class SaddlePasses {
public:
    SaddlePasses(CycleEquations& equations, const Orbit& orbit);

    /// The lowest speed, as a share of the highest.
    double slowest() const;
    /// The mean logarithm of that share over time. It falls without end as a saddle is neared.
    double lingering() const;
    /// How close it comes to a state.
    double distanceTo(const State& state) const;
    /// Those beside which it is slow.
    std::vector<State> saddles() const;
    /// How much of its period it spends close to a state.
    double timeBeside(const State& state, double radius) const;

private:
    double gapBetween(const State& a, const State& b) const;
    /// Populations below a share of their peak are taken to be absent there.
    std::optional<State> saddleBeside(State state, double absentBelow) const;

    const CycleEquations& equations_;
    FaceDynamics& dynamics_;
    Orbit orbit_;
    Vector varied_;
    std::vector<State> states_;  ///< at the nodes
    std::vector<Interval> ranges_;
    Vector speeds_;
};

}  // namespace trophic
