#pragma once

#include <stop_token>
#include <tuple>

#include "core/model/run_setup.h"

namespace trophic {

/// One thing that runs end on.
struct Ending {
    enum class Kind {
        Steady,
        Cycles,  ///< also swings in two rhythms
        ClosedOrbits,
        Chaos,
        Trouble,
    };

    Kind kind = Kind::Steady;
    std::vector<std::size_t> lost;  ///< the populations that die out

    bool operator==(const Ending&) const = default;
    bool operator<(const Ending& other) const {
        return std::tie(kind, lost) < std::tie(other.kind, other.lost);
    }
};

/// What happens in the long run when all species start out present.
struct Outcome {
    /// Sorted, with one for each attractor. Empty if nothing was settled.
    std::vector<Ending> endings;

    bool operator==(const Outcome&) const = default;
};

struct OutcomeSearch {
    Outcome outcome;
    /// What it took, in units of a run that soon comes to rest.
    double work = 0;
};

/// From the stable equilibria, and from runs that begin at the start, beside the unstable
/// equilibria and far from them. Events and the extinction threshold play no part.
/// With a state on a cycle that exists at values close by, it also runs from there, and in a plane
/// it follows cycles out from the equilibria if no run has found one.
OutcomeSearch findOutcome(const RunSetup& setup, const std::optional<State>& nearCycle = {},
                          const std::stop_token& stop = {});

/// A few words, which are the same for all outcomes with several endings.
std::string headline(const Outcome& outcome, const Model& model);
/// For each ending, a few words. Equal ones are counted.
std::vector<std::string> alternativesOf(const Outcome& outcome, const Model& model);

}  // namespace trophic
