#pragma once

#include <vector>

#include "core/equations/equations.h"

namespace trophic {

enum class Coordinate {
    /// A population that is a factor of its own rate. Solving for its logarithm keeps it positive
    /// and its relative error small, however low it falls.
    Logarithm,
    /// Any other population. It may reach 0 in finite time, or be replenished from 0.
    NonNegative,
    Free,
};

/// A flow's equations as the adaptive methods need them.
///
/// Each switch (a comparison or a floor) is cut out and read from a fixed input, its *setting*,
/// placed after the parameters. The rates are then smooth within a step, and the solver looks
/// for the moment at which a switch stops agreeing with its setting.
struct SolverForm {
    std::vector<Coordinate> coordinates;
    Tape rates;        ///< per capita for a Logarithm
    Tape derivatives;  ///< of those rates, row by row: by time, then by each variable
    Tape settings;     ///< what each switch is at a state, ignoring the settings
    Tape switches;     ///< what each switch would be, given the settings of those inside it
    /// Whether the Taylor method applies: smooth rates without time, and no NonNegative.
    bool hasSeries = false;
};

SolverForm makeSolverForm(const Equations& equations, const std::vector<bool>& populations);

}  // namespace trophic
