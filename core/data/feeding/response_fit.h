// The least-squares fit of one of Holling's types.
#pragma once

#include <optional>
#include <span>
#include <stop_token>

#include "core/base/interval.h"
#include "core/data/feeding/feeding_curve.h"
#include "core/data/feeding/trial_groups.h"

namespace trophic {

struct ResponseFit {
    FunctionalResponse response;
    /// If so, the fit only gets better as the attack rate grows, and the response holds a huge one
    /// that serves for drawing and means nothing.
    bool attackRateIsEndless = false;
    /// 95% intervals from the profile of the sum of squares. An upper end may be infinite.
    Interval attackRates;
    std::optional<Interval> handlingTimes;  ///< type I has none
    double sumOfSquares = 0;
    /// Below this, sums of squares differ by rounding alone.
    double resolution = 0;

    int parameterCount() const { return handlingTimes ? 2 : 1; }
};

/// The groups must hold more than two trials, and something must have been eaten. After a stop the
/// result means nothing.
ResponseFit fitResponse(HollingType type, std::span<const TrialGroup> groups,
                        const TrialDesign& design, const std::stop_token& stop = {});

}  // namespace trophic
