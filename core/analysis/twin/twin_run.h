#pragma once

#include <optional>
#include <stop_token>
#include <vector>

#include "core/solve/run/run.h"

namespace trophic {

/// Two runs from nearly the same start, and the distance between their states.
struct TwinRun {
    Run first;
    Run second;
    std::vector<double> times;
    /// Euclidean, in the model's own units. NaN where the solver's error could account for it.
    std::vector<double> distances;
    /// When the two first differ by enough to show in a plot of them.
    std::optional<double> partsAt;
    /// From then on the distance is never resolved again, if that is before the runs end.
    std::optional<double> unresolvedFrom;
    /// When a distance that was not resolved has grown enough to show. The runs mean nothing after.
    std::optional<double> spoiledAt;

    bool hasOwnStart() const { return first.setup.start != second.setup.start; }
};

/// Follows the accurate solution whatever the setup's method, with its events. With `extraLaps` it
/// goes on for so many times the run's length, and keeps the last three.
TwinRun followTwin(RunSetup setup, std::size_t extraLaps = 0, const std::stop_token& stop = {});

}  // namespace trophic
