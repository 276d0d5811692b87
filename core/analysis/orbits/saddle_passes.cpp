#include "core/analysis/orbits/saddle_passes.h"

#include <algorithm>
#include <cmath>

#include "core/analysis/orbits/crossings.h"
#include "core/analysis/orbits/rest_point_equations.h"

namespace trophic {

SaddlePasses::SaddlePasses(CycleEquations& equations, const Orbit& orbit)
    : equations_(equations),
      dynamics_(equations.dynamics()),
      orbit_(orbit),
      varied_(equations.variedOf(orbit.values).begin(), equations.variedOf(orbit.values).end()),

      ranges_(dynamics_.choice().sample.size(), Interval::empty()) {
    for (std::size_t piece = 0; piece < orbit.pieces(); ++piece) {
        states_.push_back(dynamics_.stateAt(equations.node(orbit.values, piece)));
        for (std::size_t i = 0; i < ranges_.size(); ++i) ranges_[i].include(states_.back()[i]);
    }
    dynamics_.setVaried(varied_);
    for (std::size_t piece = 0; piece < orbit.pieces(); ++piece) {
        const double* const rates = dynamics_.at(equations.node(orbit.values, piece)).rates;
        double squares = 0;
        for (std::size_t j = 0; j < dynamics_.dimension(); ++j) {
            const std::size_t i = dynamics_.variableOf(j);
            const double rate =
                rates[j] * (dynamics_.isLogarithm(j) ? states_[piece][i] : dynamics_.unitOf(j));
            squares += std::pow(
                rate / (ranges_[i].width() + 1e-6 * std::abs(ranges_[i].high) + 1e-300), 2);
        }
        speeds_.push_back(std::sqrt(squares));
    }
    speeds_ = scaled(speeds_, 1 / std::ranges::max(speeds_));
}

double SaddlePasses::slowest() const {
    return std::ranges::min(speeds_);
}

double SaddlePasses::lingering() const {
    // Below this, a speed is mostly rounding.
    const auto logarithm = [&](std::size_t node) {
        return std::log(speeds_[node % speeds_.size()] + 1e-11);
    };
    double mean = 0;
    for (std::size_t piece = 0; piece < speeds_.size(); ++piece)
        mean += (orbit_.mesh[piece + 1] - orbit_.mesh[piece]) *
                (logarithm(piece) + logarithm(piece + 1)) / 2;
    return mean;
}

double SaddlePasses::gapBetween(const State& a, const State& b) const {
    double gap = 0;
    for (std::size_t i = 0; i < a.size(); ++i) {
        const double swing = ranges_[i].width() + 1e-3 * std::abs(ranges_[i].high);
        if (a[i] != b[i]) gap = std::max(gap, std::abs(a[i] - b[i]) / swing);
    }
    return gap;
}

double SaddlePasses::distanceTo(const State& state) const {
    double least = Interval::infinity;
    for (const State& passed : states_) least = std::min(least, gapBetween(passed, state));
    return least;
}

double SaddlePasses::timeBeside(const State& state, double radius) const {
    constexpr int looks = 2000;
    int near = 0;
    for (int look = 0; look < looks; ++look) {
        const Vector position =
            equations_.positionAt(orbit_.mesh, orbit_.values, (look + 0.5) / looks);
        if (gapBetween(dynamics_.stateAt(position), state) < radius) ++near;
    }
    return equations_.periodOf(orbit_) * near / looks;
}

std::optional<State> SaddlePasses::saddleBeside(State state, double absentBelow) const {
    for (std::size_t j = 0; j < dynamics_.dimension(); ++j) {
        const std::size_t i = dynamics_.variableOf(j);
        if (dynamics_.isLogarithm(j) && state[i] < absentBelow * ranges_[i].high) state[i] = 0;
    }
    FaceDynamics face(dynamics_.setup(), dynamics_.totals(), {state}, dynamics_.varied());
    RestPointEquations equations(face);
    const Orbit guess = equations.orbitAt(state, varied_);
    face.setVaried(varied_);
    // Where the rates are 0/0 there are no eigenvalues, but orbits can still come and go.
    if (!allFinite({face.at(equations.positionOf(guess)).rates, face.dimension()})) return state;
    const auto solved = equations.correct(guess, equations.holdingVaried(guess));
    if (!solved) return {};

    const std::size_t growing = solved->spectrum.growing();
    if (growing == 0 ||
        growing == solved->spectrum.within.size() + solved->spectrum.invading.size())
        return {};
    return equations.stateOf(solved->orbit);
}

std::vector<State> SaddlePasses::saddles() const {
    std::vector<State> tried;
    std::vector<State> found;
    const std::size_t count = speeds_.size();
    for (std::size_t k = 0; k < count; ++k) {
        const auto isHere = [&](const State& known) {
            return gapBetween(known, states_[k]) < 0.01;
        };
        const bool isSlowest =
            speeds_[k] <= std::min(speeds_[(k + 1) % count], speeds_[(k + count - 1) % count]);
        if (speeds_[k] > 0.1 || !isSlowest || std::ranges::any_of(tried, isHere)) continue;
        tried.push_back(states_[k]);
        for (const double absentBelow : {0.0, 1e-3, 0.05}) {
            const auto saddle = saddleBeside(states_[k], absentBelow);
            if (!saddle || gapBetween(*saddle, states_[k]) > 0.05) continue;
            if (std::ranges::none_of(
                    found, [&](const State& known) { return gapBetween(known, *saddle) < 1e-6; }))
                found.push_back(*saddle);
            break;
        }
    }
    return found;
}

}  // namespace trophic
