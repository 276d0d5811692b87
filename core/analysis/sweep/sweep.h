#pragma once

#include <functional>
#include <optional>
#include <stop_token>
#include <string>
#include <vector>

#include "core/analysis/orbits/cycle_follower.h"
#include "core/analysis/region.h"
#include "core/analysis/sweep/bifurcation.h"
#include "core/analysis/sweep/long_run_sample.h"
#include "core/analysis/totals.h"

namespace trophic {

struct SweepRequest {
    std::size_t parameter = 0;
    Interval range;
    Region region;  ///< limits the equilibria
    /// At how many values to follow the run itself. By default 129, or 513 for a map.
    std::optional<std::size_t> sampleCount;
    /// Whether to leave out what a picture would not show: the samples that would only find the
    /// branches again, and doubled cycles once they are well past stable.
    bool isForPicture = false;
    /// Whether to spare the doubled cycles, and give the others far less work.
    bool isRough = false;

    bool operator==(const SweepRequest&) const = default;
};

constexpr std::size_t maxSweepSamples = 10'000;

struct BranchPoint {
    double value = 0;
    State state;

    bool operator==(const BranchPoint&) const = default;
};

/// A curve of equilibria of one stability. Pieces that meet share their end point.
struct Branch {
    Stability stability = Stability::Undecided;
    std::vector<BranchPoint> points;

    bool operator==(const Branch&) const = default;
};

/// A bifurcation diagram.
struct Sweep {
    std::vector<Branch> branches;
    std::vector<Bifurcation> bifurcations;  ///< by rising value
    std::vector<CycleBranch> cycleBranches;
    std::vector<CycleBifurcation> cycleBifurcations;  ///< by rising value
    std::vector<LongRunSample> samples;               ///< by rising value
    Totals totals;                          ///< those of the start, which all branches have
    std::optional<std::string> remark;      ///< a sentence, if something is left out
    std::optional<std::string> unfinished;  ///< a sentence, if a branch of cycles is
    double progress = 0;                    ///< 1 once it is complete

    bool operator==(const Sweep&) const = default;
};

/// A sentence on why a branch is unfinished. It must be.
std::string describeObstacle(const CycleBranch& branch, const Model& model, std::size_t parameter);

/// Throws InputError unless the parameter can be swept over the range.
void validate(const RunSetup& setup, const SweepRequest& request);

/// Varies one parameter of a setup, whose events play no part. Its extinction threshold applies to
/// the samples. The branches come first, and then the samples from coarse to fine; `partial` sees
/// the diagram some dozens of times as it grows. If stopped, returns what there is. Throws
/// InputError for a wrong request.
Sweep sweepParameter(const RunSetup& setup, const SweepRequest& request,
                     const std::stop_token& stop = {},
                     const std::function<void(const Sweep&)>& partial = {});

}  // namespace trophic
