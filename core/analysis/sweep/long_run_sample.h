#pragma once

#include <optional>
#include <stop_token>
#include <vector>

#include "core/analysis/cycles/fate.h"
#include "core/analysis/thoroughness.h"

namespace trophic {

/// Where the run from the start values ends up, at one value of a parameter.
struct LongRunSample {
    struct CycleExtremes {
        Cycle::Kind kind = Cycle::Kind::LimitCycle;
        double period = 0;
        State min;
        State max;

        bool operator==(const CycleExtremes&) const = default;
    };

    double value = 0;
    Fate::Kind fate = Fate::Kind::Unsettled;
    std::optional<CycleExtremes> cycle;
    /// The dots of an orbit diagram, for each variable: a flow's peaks or a map's values. Empty
    /// unless the run cycles or is unsettled.
    std::vector<std::vector<double>> visits;
    /// Whether a branch shows where it ends. Then it may not have been run at all.
    bool isOnBranch = false;

    bool operator==(const LongRunSample&) const = default;
};

/// Whether a run that has not settled goes on swinging over the same ranges.
bool keepsItsSwings(const RunSetup& setup, const Fate& fate, const std::stop_token& stop);

/// A rough one spends little on seeking a cycle, and soon settles for the dots.
LongRunSample sampleLongRun(const RunSetup& setup, std::size_t parameter,
                            const std::stop_token& stop = {},
                            Thoroughness thoroughness = Thoroughness::Full);

}  // namespace trophic
