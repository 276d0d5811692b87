// Which of Holling's types the counts of a feeding experiment support.
#pragma once

#include <array>

#include "core/data/feeding/response_fit.h"

namespace trophic {

struct RankedFit : ResponseFit {
    double aicc = 0;
    double behindBest = 0;  ///< in AICc
    double weight = 0;      ///< Akaike's
    /// Whether it is the best, or the counts cannot tell it from the best.
    bool isPlausible = false;
};

struct TypeComparison {
    TrialDesign design;
    std::size_t trialCount = 0;  ///< of those that were used
    std::array<RankedFit, 3> fits;
    HollingType best = HollingType::I;
    /// The means of repeated trials lie further from every curve than their scatter explains.
    bool lacksFit = false;

    const RankedFit& of(HollingType type) const { return fits.at(static_cast<std::size_t>(type)); }
};

/// A sentence on why one trial cannot have happened, if it cannot.
std::optional<std::string> whyImpossible(const FeedingTrial& trial, bool preyReplaced);
/// A sentence on what stands in the way of a comparison, if anything does.
std::optional<std::string> whyNoComparison(const FeedingExperiment& experiment);

/// Throws InputError if something stands in the way. After a stop the result means nothing.
TypeComparison compareTypes(const FeedingExperiment& experiment, const std::stop_token& stop = {});

}  // namespace trophic
