#pragma once

#include "core/analysis/cycles/fate.h"
#include "core/analysis/equilibria/equilibria.h"
#include "core/analysis/orbits/periodic_orbit.h"

namespace trophic {

struct FoundCycle {
    PeriodicOrbit orbit;
    /// Once around, for drawing.
    std::shared_ptr<const Run> lap;
};

bool isSameCycle(const Cycle& reached, const PeriodicOrbit& orbit);

/// Whether the cycles of such a model can be followed.
bool hasFollowableCycles(const Model& model);

constexpr std::size_t maxCycleDimension = 24;

/// The isolated cycles of the equations, also unstable ones, the smallest first. It follows them
/// from the equilibria and from the cycle of a fate, through a Deformation and back to the model.
std::vector<FoundCycle> findCycles(const RunSetup& setup, const Equilibria& equilibria,
                                   const Fate& fate, const std::stop_token& stop = {});

}  // namespace trophic
