// What the largest Lyapunov exponent says about the distance between twins.
#pragma once

#include "core/analysis/cycles/lyapunov.h"
#include "core/analysis/twin/twin_run.h"

namespace trophic {

/// A distance that grows or falls at a steady rate: a straight line on a log scale.
struct TwinTrend {
    Interval times;
    double rate = 0;
    double logarithmAtStart = 0;

    double at(double time) const { return std::exp(logarithmAtStart + rate * (time - times.low)); }
};

/// The exponent's slope, laid through the stretch of the distance that it is about. Nothing if the
/// exponent may be 0, or if the distance does something else in the time that was run.
std::optional<TwinTrend> trendOf(const TwinRun& twin, const LyapunovExponent& exponent);

/// One sentence on the long run. Nothing if the exponent decides nothing.
std::optional<std::string> describeForTwins(const LyapunovExponent& exponent, const Model& model);

}  // namespace trophic
