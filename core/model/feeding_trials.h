// The counts of a feeding experiment, such as Holling's with sandpaper discs.
#pragma once

#include <optional>
#include <string>
#include <vector>

namespace trophic {

constexpr std::size_t maxFeedingTrials = 10'000;

/// One predator for one stretch of time. A count is missing until it has been typed.
struct FeedingTrial {
    std::optional<double> offered;
    std::optional<double> eaten;

    bool isComplete() const { return offered && eaten; }

    bool operator==(const FeedingTrial&) const = default;
};

struct FeedingExperiment {
    std::vector<FeedingTrial> trials;
    /// The length of each trial, which gives the fitted values their unit of time.
    double duration = 1;
    /// Whether each prey that was eaten was replaced at once. If not, the prey ran down.
    bool preyReplaced = true;
    std::string title;  ///< where the counts are from; may be empty

    bool operator==(const FeedingExperiment&) const = default;
};

/// Throws InputError for a negative count, a length that is not above 0, or too many trials.
/// What only stands in the way of a fit is allowed, as the user may still be typing.
void validate(const FeedingExperiment& experiment);

}  // namespace trophic
