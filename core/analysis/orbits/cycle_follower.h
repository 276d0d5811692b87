#pragma once

#include <stop_token>

#include "core/analysis/orbits/cycle_bifurcation.h"

namespace trophic {

/// A curve of cycles of one stability. Pieces that meet share their end point.
struct CycleBranch {
    /// Why it was left at its last point, where it does not end.
    enum class Obstacle { None, NoConvergence, TooMuchWork, Switch, Unbounded };

    bool isStable = false;
    std::vector<CyclePoint> points;
    /// How many period doublings lie behind it. A map's first cycle counts as one.
    std::size_t doublings = 0;
    Obstacle obstacle = Obstacle::None;

    bool operator==(const CycleBranch&) const = default;
};

/// All that lies in one direction from a cycle.
struct CycleLeg {
    enum class End {
        Done,
        Shrunk,  ///< to a point, or to two laps of a shorter cycle
        Loop,
        Neutral,  ///< it is a family of closed orbits, and has no pieces
    };

    std::vector<CycleBranch> pieces;
    std::vector<CycleBifurcation> bifurcations;
    /// The cycles at the watched value.
    std::vector<SolvedOrbit> watched;
    End end = End::Done;
    Orbit last;
};

struct CycleCourse {
    Interval range;
    /// The values and states of folds of equilibria, on which a cycle may end.
    std::vector<std::pair<double, State>> folds;
    /// With this only the cycles at one value are wanted, and no bifurcations.
    std::optional<double> watched;
    /// Whether to stop where a disturbance grows tenfold in each lap.
    bool isStableOnly = false;
    /// In the terms of OrbitEquations::work().
    double workLimit = 0;
    std::stop_token stop;
};

/// Follows cycles along their tangent by pseudo-arclength continuation, so around folds too.
CycleLeg followCycles(CycleEquations& equations, SolvedOrbit start, const CycleCourse& course);

/// The first small step of a newborn cycle, with a tangent that leads on.
std::optional<SolvedOrbit> firstCycleOf(CycleEquations& equations, const Newborn& born,
                                        Interval range);

}  // namespace trophic
