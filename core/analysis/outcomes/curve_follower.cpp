#include "core/analysis/outcomes/curve_follower.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "core/base/scalar_roots.h"

namespace trophic {

CurveFollower::CurveFollower(OrbitEquations& equations, const ParameterPlane& plane, Test test,
                             Fineness fineness)
    : equations_(equations), plane_(plane), test_(std::move(test)), fineness_(fineness) {}

PlanePoint CurveFollower::placeOf(const SolvedOrbit& solved) const {
    const auto values = equations_.variedOf(solved.orbit.values);
    return {values[0], values[1]};
}

/// Makes the two directions of length 1 and at right angles.
bool CurveFollower::prepareDirections() {
    const PlanePoint place = placeOf(here_);
    weights_ = equations_.weightsOf(here_.orbit, Vector{parameterUnit(place.x, plane_.window.x),
                                                        parameterUnit(place.y, plane_.window.y)});
    along_ = scaled(along_, 1 / lengthIn(weights_, along_));
    across_ = addScaled(across_, -dot(weighted(weights_, along_), across_), along_);
    const double length = lengthIn(weights_, across_);
    across_ = scaled(across_, 1 / length);
    slope_ /= length;
    return allFinite(along_) && allFinite(across_);
}

bool CurveFollower::begin(const Orbit& seed, std::size_t varied, double heading) {
    here_ = {seed};
    std::vector<Vector> normals = equations_.holdingVaried(seed);
    along_ = normals[1 - varied];
    across_ = normals[varied];
    prepareDirections();
    // At a fold the parameter cannot be held, but the direction in which the orbit is slack can.
    const Vector slack = equations_.slackAt(seed);
    if (const double length = lengthIn(weights_, slack); std::isnormal(length))
        across_ = addScaled(across_, 0.7 / length, slack);
    normals = {weighted(weights_, along_), weighted(weights_, across_)};
    const auto solved = equations_.correct(seed, normals);
    if (!solved) return false;
    here_ = *solved;
    along_ = here_.tangents[0];
    across_ = here_.tangents[1];
    if (!prepareDirections()) return false;

    normals = {weighted(weights_, along_), weighted(weights_, across_)};
    const double nudge = std::sqrt(fineness_.tolerance) / 10;
    const auto slopeAlong = [&](const Vector& direction) {
        const auto beside = equations_.correct(here_.orbit.moved(nudge, direction), normals);
        return beside ? (test_(*beside) - test_(here_)) / nudge
                      : std::numeric_limits<double>::quiet_NaN();
    };
    const double first = slopeAlong(along_);
    const double second = slopeAlong(across_);
    slope_ = std::hypot(first, second);
    const Vector uphill = addScaled(scaled(along_, first / slope_), second / slope_, across_);
    along_ =
        addScaled(scaled(along_, heading * second / slope_), -heading * first / slope_, across_);
    across_ = uphill;
    length_ = fineness_.longestStep / 8;
    return std::isnormal(slope_);
}

/// On the line across the curve, so far along from the start of the last step.
std::optional<CurveFollower::Crossing> CurveFollower::crossingAt(double distance, double offset) {
    const std::vector normals{weighted(weights_, lastAlong_), weighted(weights_, lastAcross_)};
    auto solved = equations_.correct(
        before_.orbit.moved(distance, lastAlong_).moved(offset, lastAcross_), normals);
    double slope = slope_;
    double value = solved ? test_(*solved) : 0;
    for (int iteration = 0; solved && iteration < 12; ++iteration) {
        const double move = -value / slope;
        if (std::abs(move) < fineness_.tolerance)
            return Crossing{std::move(*solved), offset, slope};
        if (!(std::abs(move) < std::max(lastLength_, 100 * fineness_.tolerance))) break;
        offset += move;
        solved = equations_.correct(solved->orbit.moved(move, solved->tangents[1]), normals);
        if (!solved) break;
        const double before = std::exchange(value, test_(*solved));
        // From values that rounding has made, a slope would be worthless.
        if (std::abs(move) > 30 * fineness_.tolerance) slope = (value - before) / move;
    }
    return {};
}

/// How long a step may be before it leaves the rectangle, whose very edge is often singular.
double CurveFollower::roomAhead() const {
    const PlanePoint share = plane_.shareOf(placeOf(here_));
    const auto slopes = equations_.variedOf(along_);
    const auto room = [](double at, double slope) {
        const double left = slope > 0 ? 1 - at : at;
        return std::abs(slope) < 1e-9 ? Interval::infinity
               : left < 2e-5          ? 0
                                      : (left - 1e-5) / std::abs(slope);
    };
    const double across = slopes[0] / plane_.window.x.width();
    const double up = slopes[1] / plane_.window.y.width();
    // Short chords make a smooth picture.
    return std::min({room(share.x, across), room(share.y, up), 0.025 / std::hypot(across, up)});
}

CurveFollower::Progress CurveFollower::step() {
    if (!equations_.refit(here_.orbit, {&along_, &across_}) || !prepareDirections())
        return Progress::Lost;
    const double room = roomAhead();
    if (room == 0) return Progress::AtEdge;
    before_ = here_;
    lastAlong_ = along_;
    lastAcross_ = across_;
    length_ = std::min(length_, room);
    for (int attempt = 0; attempt < 16; ++attempt, length_ /= 2) {
        lastLength_ = length_;
        auto next = crossingAt(length_, 0);
        if (!next || !equations_.isResolved(next->solved.orbit)) continue;
        const Orbit guess = before_.orbit.moved(length_, along_);
        const double miss =
            lengthIn(weights_, addScaled(next->solved.orbit.values, -1, guess.values));
        const double strain = std::max(
            (miss - 20 * fineness_.tolerance) / (std::sqrt(fineness_.longestStep) * 0.45 * length_),
            std::sqrt(plane_.distance(placeOf({guess}), placeOf(next->solved)) / 2e-3));
        if (!(strain < 1)) continue;

        here_ = std::move(next->solved);
        lastOffset_ = next->offset;
        slope_ = next->slope;
        // On a parabola the slope would be twice the chord's. Less than that damps any zigzag.
        along_ = addScaled(here_.tangents[0], 1.6 * lastOffset_ / length_, here_.tangents[1]);
        across_ = here_.tangents[1];
        const double growth =
            std::clamp(0.6 / std::max(strain, 0.01), 0.6, here_.iterations > 4 ? 1.0 : 1.8);
        length_ = std::min(growth * length_, fineness_.longestStep);
        return plane_.distanceToEdge(placeOf(here_)) < 0 ? Progress::AtEdge : Progress::Moved;
    }
    return Progress::Lost;
}

std::optional<SolvedOrbit> CurveFollower::zeroInLastStep(const Test& other, double atBefore,
                                                         double atHere) {
    std::optional<SolvedOrbit> best;
    double least = Interval::infinity;
    signChangeIn(
        [&](double distance) {
            auto found = crossingAt(distance, lastOffset_ * std::pow(distance / lastLength_, 2));
            if (!found) return std::numeric_limits<double>::quiet_NaN();
            const double value = other(found->solved);
            if (std::abs(value) <= least) {
                least = std::abs(value);
                best = std::move(found->solved);
            }
            return value;
        },
        {0, lastLength_}, atBefore, atHere, 1e-10);
    // Otherwise it has passed through a pole.
    return least < 1e-4 * std::abs(atHere - atBefore) &&
                   least <= std::min(std::abs(atBefore), std::abs(atHere)) +
                                1e-9 * std::abs(atHere - atBefore)
               ? best
               : std::nullopt;
}

}  // namespace trophic
