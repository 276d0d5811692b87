#pragma once

#include <deque>

#include "core/analysis/sweep/sweep.h"

namespace trophic {

/// Adds the branches of cycles to a diagram that has its equilibria.
class CycleBranches {
public:
    CycleBranches(RunSetup setup, const SweepRequest& request, Sweep& sweep,
                  const std::stop_token& stop);

    /// From each Hopf point of a flow, and each doubling of a map's fixed point.
    void followFromEquilibria();
    /// From a cycle that a run ended on, unless it lies on a known branch.
    void followFromRun(double value, const Cycle& cycle);
    /// Sorts the bifurcations, and says what could not be finished.
    void finish();

    bool isKnown(double value, const PeriodicOrbit& cycle) const;

private:
    /// Where a branch begins.
    struct Birth {
        enum class Kind { AtRest, Doubling, Invasion };
        Kind kind = Kind::AtRest;
        CycleBifurcation parent;
        std::size_t doublings = 0;
        bool isTaken = false;
    };

    bool canFollow(const FaceDynamics& dynamics);
    void followBirths();
    void follow(const Birth& birth);
    void followInvasion(const Birth& birth);
    void followBothWays(CycleEquations& equations, SolvedOrbit start, std::size_t doublings);
    CycleLeg legFrom(CycleEquations& equations, SolvedOrbit start, std::size_t doublings);
    void joinParent(CycleEquations& equations, CycleLeg& leg);
    void add(CycleLeg leg);
    void noteUnstarted(const CyclePoint& point);

    RunSetup setup_;
    std::size_t parameter_;
    Sweep& sweep_;
    CycleCourse course_;
    bool isRough_;
    bool isForPicture_;
    double workLeft_;
    std::deque<Birth> births_;
    std::size_t nextBirth_ = 0;
    /// Cycles whose doubled branch was found first.
    std::vector<std::pair<double, Trajectory>> parents_;
};

}  // namespace trophic
