#pragma once

#include <optional>
#include <vector>

#include "core/analysis/equilibria/delayed_slopes.h"
#include "core/analysis/formulas.h"
#include "core/analysis/region.h"
#include "core/analysis/totals.h"

namespace trophic {

/// The formulas that are 0 at an equilibrium, with their derivatives. For a flow they are the
/// rates, and for a map the changes from one generation to the next.
class RestEquations {
    struct Roots;

public:
    /// `varied` is a parameter to take derivatives by.
    RestEquations(const RunSetup& setup, Totals totals, std::optional<std::size_t> varied = {});

    const Model& model() const { return *setup_.model; }
    /// With the varied parameter as it was last set.
    const RunSetup& setup() const { return setup_; }
    std::size_t dimension() const { return typical_.size(); }
    const State& typical() const { return typical_; }
    const Totals& totals() const { return totals_; }

    /// Whether a variable is a factor of its own change, and so is divided out of `reduced`.
    bool isFactor(std::size_t variable) const { return isFactor_[variable]; }

    void setVaried(double value);

    /// Whether every change is 0 and the totals hold, up to rounding.
    bool isAtRest(const State& state);

private:
    RestEquations(const RunSetup& setup, std::optional<std::size_t> varied, const Roots& roots);

    RunSetup setup_;
    State typical_;
    Totals totals_;
    std::vector<bool> isFactor_;
    std::optional<std::size_t> varied_;

public:
    Formulas changes;
    Formulas changeSizes;
    /// Of the right-hand sides as written, row by row.
    Formulas jacobian;
    Formulas jacobianSizes;
    /// The changes, per capita where possible. This takes away the roots on the axes. After them
    /// comes how far each total is from its value.
    Formulas reduced;
    Formulas reducedSizes;
    Formulas reducedJacobian;
    Formulas reducedByVaried;
    Formulas reducedLostTerms;
    /// Comparisons and floors. Where one changes, the formulas have a kink or a jump.
    Formulas switches;
    /// Only of a model with delays.
    std::optional<DelayedSlopes> delayedSlopes;
};

/// Whether a value is 0 up to the rounding in terms of this size, and in the state it came from.
inline bool isNegligible(double value, double termSize) {
    return std::isfinite(termSize) && std::abs(value) <= 8 * roundingShare * termSize;
}

}  // namespace trophic
