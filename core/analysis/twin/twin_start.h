#pragma once

#include "core/solve/run/run.h"

namespace trophic {

/// The share of its size by which a start value is moved, at most.
constexpr double twinShare = 1e-6;

struct TwinStart {
    State state;
    /// For each variable, what that share is taken of. 0 for a species that is absent.
    State sizes;
};

/// A start right beside that of a run, with the same conserved totals and the same species absent.
/// It is the run's own if that leaves nothing to move.
TwinStart twinStartFor(const Run& run);

}  // namespace trophic
