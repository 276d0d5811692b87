#include "core/analysis/orbits/cycle_step.h"

#include <algorithm>
#include <cmath>

#include "core/analysis/orbits/crossings.h"
#include "core/base/scalar_roots.h"

namespace trophic {

CycleStep::CycleStep(CycleEquations& equations, const SolvedOrbit& start, const Vector& weights)
    : equations_(equations),
      start_(start),
      normal_(weighted(weights, start.tangents[0])),
      parameterUnit_(1 / std::sqrt(weights.back())) {}

std::optional<SolvedOrbit> CycleStep::solveAt(double distance) const {
    return equations_.correct(start_.orbit.moved(distance, start_.tangents[0]), {normal_});
}

std::optional<std::pair<double, SolvedOrbit>> CycleStep::zeroOf(const Test& test,
                                                                const SolvedOrbit& end,
                                                                double length) const {
    // Within the errors of a multiplier, its sign means nothing.
    if (test(start_) * test(end) >= 0 || std::abs(test(start_) - test(end)) < 1e-8) return {};
    std::optional<std::pair<double, SolvedOrbit>> best;
    const auto testAt = [&](double distance) {
        // The nearest solution so far is the best guess.
        const SolvedOrbit& known = best ? best->second : start_;
        auto solved = equations_.correct(
            known.orbit.moved(distance - (best ? best->first : 0), known.tangents[0]), {normal_});
        if (!solved) return std::numeric_limits<double>::quiet_NaN();
        const double value = test(*solved);
        if (!best || std::abs(value) <= std::abs(test(best->second)))
            best.emplace(distance, std::move(*solved));
        return std::abs(value) < 1e-10 ? 0 : value;
    };
    signChangeIn(testAt, {0, length}, test(start_), test(end), 1e-9);
    return best;
}

std::optional<SolvedOrbit> CycleStep::solveAtValue(double value, const SolvedOrbit& end,
                                                   double length) const {
    auto found = zeroOf(
        [&](const SolvedOrbit& at) { return (at.orbit.values.back() - value) / parameterUnit_; },
        end, length);
    return found ? std::optional(std::move(found->second)) : std::nullopt;
}

bool CycleStep::isBlindUpTo(const SolvedOrbit& end) const {
    const FaceDynamics& dynamics = equations_.dynamics();
    return dynamics.setup().model->has().continuousTime && dynamics.dimension() > 2 &&
           std::max(std::abs(start_.tangents[0].back()), std::abs(end.tangents[0].back())) <
               1e-4 * parameterUnit_;
}

std::vector<CycleStep::Change> CycleStep::changesUpTo(const SolvedOrbit& end, double length) const {
    using Type = CycleBifurcation::Type;
    std::vector<Change> changes;
    const double slopeBefore = start_.tangents[0].back() / parameterUnit_;
    const double slopeAfter = end.tangents[0].back() / parameterUnit_;
    const auto seek = [&](Type type, const Test& test, std::optional<std::size_t> invader = {}) {
        const auto found = zeroOf(test, end, length);
        if (!found) return;
        const SolvedOrbit& at = found->second;
        // Between multipliers that are large and of either sign, a test jumps through 0.
        if (std::abs(test(at)) > 1e-2) return;
        if (type == Type::Torus &&
            std::abs(std::sin(criticalPair(at.spectrum).first.imag())) < 1e-4)
            return;
        CycleBifurcation bifurcation{{at.orbit.values.back(), measureOrbit(equations_, at)}, type};
        const bool destabilizes =
            invader ? test(end) > 0 : end.spectrum.growing() > start_.spectrum.growing();
        bifurcation.isLostAbove = type == Type::Fold ? slopeBefore > slopeAfter
                                                     : destabilizes == (at.tangents[0].back() > 0);
        bifurcation.touchesAttractor = othersGrowth(at.spectrum, type == Type::Torus ? 2 : 1) < 0;
        bifurcation.invader = invader;
        // Only the error is left of a value that should be 0.
        if (std::abs(bifurcation.value) < 1e-7 * parameterUnit_) bifurcation.value = 0;
        bifurcation.face = equations_.dynamics().choice();
        bifurcation.orbit = at.orbit;
        changes.push_back({found->first, std::move(bifurcation)});
    };

    const std::vector<std::size_t>& absent = equations_.dynamics().absent();
    for (std::size_t k = 0; k < absent.size(); ++k) {
        seek(
            Type::Branching,
            [k](const SolvedOrbit& at) { return std::tanh(at.spectrum.invading[k].real()); },
            absent[k]);
    }
    if (!start_.spectrum.isSwamped && !end.spectrum.isSwamped && !isBlindUpTo(end)) {
        // In a canard the parameter stands still to all its digits, and the fold is somewhere in
        // there.
        const bool turnsBack = slopeBefore * slopeAfter < 0 ||
                               std::max(std::abs(slopeBefore), std::abs(slopeAfter)) < 1e-6;
        seek(turnsBack ? Type::Fold : Type::Branching,
             [](const SolvedOrbit& at) { return unitTest(at.spectrum); });
        seek(Type::PeriodDoubling, [](const SolvedOrbit& at) { return flipTest(at.spectrum); });
        seek(Type::Torus, [](const SolvedOrbit& at) { return pairTest(at.spectrum); });
    }
    std::ranges::sort(changes, {}, &Change::distance);
    return changes;
}

}  // namespace trophic
