#pragma once

#include "core/analysis/orbits/cycle_bifurcation.h"

namespace trophic {

/// One step along a branch of cycles, on one mesh.
class CycleStep {
public:
    /// The start's tangent must have a length of 1 in these weights.
    CycleStep(CycleEquations& equations, const SolvedOrbit& start, const Vector& weights);

    std::optional<SolvedOrbit> solveAt(double distance) const;

    struct Change {
        double distance = 0;
        CycleBifurcation bifurcation;
    };
    /// The changes of stability on the way to the end of the step, in order.
    std::vector<Change> changesUpTo(const SolvedOrbit& end, double length) const;

    /// Whether the parameter all but stands still throughout, as it does in a canard. With more
    /// than
    /// two variables, the multipliers are then mostly errors.
    bool isBlindUpTo(const SolvedOrbit& end) const;

    /// Where the parameter has a value between those at the start and at the end.
    std::optional<SolvedOrbit> solveAtValue(double value, const SolvedOrbit& end,
                                            double length) const;

private:
    using Test = std::function<double(const SolvedOrbit&)>;
    std::optional<std::pair<double, SolvedOrbit>> zeroOf(const Test& test, const SolvedOrbit& end,
                                                         double length) const;

    CycleEquations& equations_;
    const SolvedOrbit& start_;
    Vector normal_;
    double parameterUnit_;
};

}  // namespace trophic
