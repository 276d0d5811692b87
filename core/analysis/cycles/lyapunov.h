#pragma once

#include <optional>
#include <stop_token>
#include <string>

#include "core/analysis/cycles/fate.h"
#include "core/analysis/thoroughness.h"

namespace trophic {

/// Over some time, the logarithm of the factor by which a disturbance grew.
struct Stretching {
    double growth = 0;
    double time = 0;
};

/// The rate at which runs from nearly the same start move apart, per unit of time.
struct LyapunovExponent {
    double value = 0;
    double error = 0;  ///< its standard error; 0 if it follows from eigenvalues or multipliers
    /// Whether it is positive beyond doubt, for a run that does not settle.
    bool showsChaos = false;

    bool operator==(const LyapunovExponent&) const = default;
};

/// The largest exponent of the run that has this fate, among disturbances that keep the conserved
/// totals. Nothing if the run cannot be followed far enough.
std::optional<LyapunovExponent> largestLyapunovExponent(
    const RunSetup& setup, const Fate& fate, const std::stop_token& stop = {},
    Thoroughness thoroughness = Thoroughness::Full);

/// A sentence or two for a biology student.
std::string describe(const LyapunovExponent& exponent, const Model& model);

}  // namespace trophic
