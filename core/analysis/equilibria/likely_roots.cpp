#include "core/analysis/equilibria/likely_roots.h"

#include <algorithm>

#include "core/analysis/equilibria/equilibrium_sets.h"
#include "core/analysis/large_models.h"
#include "core/solve/simulation.h"

namespace trophic {
namespace {

class CommunitySearch {
public:
    CommunitySearch(RestEquations& equations, const Box& limits)
        : equations_(equations), limits_(limits) {}

    /// Newton's method for the variables that are not 0. They may come out negative.
    std::optional<Root> rootFrom(const State& guess) const {
        const Face face = faceOf(guess);
        auto root = face.rootFrom(guess);
        if (root && isOnlyRounding(face, root->state)) return {};
        return root;
    }

    /// Drops the species that come out negative and lets in those that could invade, until there
    /// are neither. Returns the first and the last equilibrium on the way: a run may rest at
    /// the first, because it has lost an invader for good.
    std::vector<Root> communitiesBeside(const State& reached, const std::stop_token& stop) const {
        constexpr int mostRounds = 12;
        State guess = reached;
        for (std::size_t i = 0; i < guess.size(); ++i) {
            if (mayBeAbsent(i) && guess[i] < rare(i)) guess[i] = 0;
        }
        std::vector<Root> found;
        for (int round = 0; round < mostRounds && !stop.stop_requested(); ++round) {
            const auto root = rootFrom(guess);
            if (!root) break;
            if (dropNegatives(*root, guess)) continue;
            guess = root->state;
            if (equations_.isAtRest(guess)) {
                if (found.size() == 2) found.pop_back();
                found.push_back(*root);
            }
            if (!admitInvaders(guess)) break;
        }
        return found;
    }

private:
    bool mayBeAbsent(std::size_t i) const { return limits_[i].low == 0; }
    double rare(std::size_t i) const { return 1e-6 * equations_.typical()[i]; }

    Face faceOf(const State& state) const {
        std::vector<std::size_t> present;
        for (std::size_t i = 0; i < state.size(); ++i) {
            if (state[i] != 0 || !mayBeAbsent(i)) present.push_back(i);
        }
        return {equations_, std::move(present), Box(state.size(), Interval::everything())};
    }

    bool dropNegatives(const Root& root, State& guess) const {
        bool dropped = false;
        for (std::size_t i = 0; i < guess.size(); ++i) {
            if (!mayBeAbsent(i) || root.state[i] >= 0) continue;
            guess[i] = 0;
            dropped = true;
        }
        return dropped;
    }

    bool admitInvaders(State& state) const {
        const Vector growth = equations_.reduced.at(state);
        const Vector& sizes = equations_.reducedSizes.at(state);
        bool admitted = false;
        for (std::size_t i = 0; i < state.size(); ++i) {
            if (state[i] != 0 || !(growth[i] > 0) || isNegligible(growth[i], sizes[i])) continue;
            state[i] = rare(i);
            admitted = true;
        }
        return admitted;
    }

    RestEquations& equations_;
    const Box& limits_;
};

}  // namespace

std::vector<Root> likelyRoots(RestEquations& equations, const Box& limits, const State& reached,
                              const std::stop_token& stop) {
    std::vector<Root> roots;
    const auto keep = [&](const std::optional<Root>& root) {
        if (!root || !isInside(root->state, limits) || !equations.isAtRest(root->state)) return;
        const auto same = [&](const Root& known) { return known.coincidesWith(*root); };
        if (std::ranges::none_of(roots, same)) roots.push_back(*root);
    };
    const State origin(limits.size());
    keep(Root{origin, origin});
    const CommunitySearch search(equations, limits);
    for (const Root& root : search.communitiesBeside(reached, stop)) keep(root);
    if (!stop.stop_requested()) keep(search.rootFrom(equations.typical()));
    return roots;
}

State stateAfterAWhile(RunSetup setup, const std::stop_token& stop) {
    setup.method = Method::Automatic;
    setup.events.clear();
    Simulation simulation(setup, {.tolerance = 1e-6, .smoothErrors = true});
    simulation.advance(setup.from + 100 * (setup.until - setup.from),
                       affordableSteps(*setup.model, maxStoredSteps) / 8, stop);
    return simulation.run().trajectory.at(simulation.time());
}

}  // namespace trophic
