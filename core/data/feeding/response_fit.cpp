// With two unknowns at most, each can be scanned over all sizes that matter. So no first guess is
// needed, and a minimum at h = 0 or at an endless attack rate is found as surely as any other.
#include "core/data/feeding/response_fit.h"

#include <gsl/gsl_cdf.h>

#include <array>
#include <cmath>

#include "core/base/scalar_roots.h"

namespace trophic {
namespace {

using Profile = std::function<double(double)>;

constexpr std::size_t attackAxis = 0;
constexpr std::size_t handlingAxis = 1;
/// Logarithmic coordinates, in which 0 along the second axis is a handling time of exactly 0.
using ResponsePoint = std::array<double, 2>;

double lowestPlace(const Profile& profile, Interval range) {
    constexpr int steps = 30;
    const auto place = [&](int step) {
        return range.at(std::clamp(step, 0, steps) / double{steps});
    };
    int best = 0;
    double least = Interval::infinity;
    for (int step = 0; step <= steps; ++step) {
        const double sum = profile(place(step));
        if (sum >= least) continue;
        least = sum;
        best = step;
    }
    const double refined =
        peakIn([&](double at) { return -profile(at); }, {place(best - 1), place(best + 1)});
    return profile(refined) < least ? refined : place(best);
}

/// Where a profile last passes a level on the way from its minimum to an end of its range; nothing
/// if it is below the level there.
std::optional<double> outermostCrossing(const Profile& profile, double minimum, double end,
                                        double level) {
    constexpr int steps = 8;
    const auto excess = [&](double share) {
        return profile(std::lerp(minimum, end, share)) - level;
    };
    double outer = 1;
    double atOuter = excess(outer);
    if (atOuter <= 0) return {};
    for (int step = 1; step <= steps; ++step) {
        const double inner = step < steps ? outer / 2 : 0;
        const double atInner = excess(inner);
        if (atInner <= 0) {
            return std::lerp(minimum, end,
                             signChangeIn(excess, {inner, outer}, atInner, atOuter, 1e-9));
        }
        outer = inner;
        atOuter = atInner;
    }
    return minimum;
}

class ResponseSearch {
public:
    ResponseSearch(HollingType type, std::span<const TrialGroup> groups, const TrialDesign& design,
                   std::stop_token stop)
        : type_(type), groups_(groups), design_(design), stop_(std::move(stop)) {
        double mostEaten = 0;
        for (const TrialGroup& group : groups) {
            mostEaten = std::max(mostEaten, group.meanEaten);
            trials_ += group.count;
            resolution_ += 1e-12 * group.squaresAround(0);
        }
        // From a curve that is nowhere above 0 to speak of, to one that is level everywhere.
        const double reach = std::log(1e7);
        const double pace = std::log(mostEaten / design.duration);
        const double exponent = FunctionalResponse{type}.exponent();
        ranges_[attackAxis] = {pace - exponent * std::log(groups.back().offered) - reach,
                               pace - exponent * std::log(groups.front().offered) + reach};
        ranges_[handlingAxis] = {0, hasHandling() ? reach : 0};
        smallHandlingTime_ = 0.01 * design.duration / mostEaten;
    }

    ResponseFit fit() const {
        ResponsePoint best = bestWith(handlingAxis, bestHandling());
        const double least = sumAt(best);
        const ResponsePoint endless = bestWith(attackAxis, ranges_[attackAxis].high);
        const bool isEndless = sumAt(endless) <= least + resolution_;
        if (isEndless) best = endless;
        ResponseFit result{.response = responseAt(best),
                           .attackRateIsEndless = isEndless,
                           .attackRates = intervalAlong(attackAxis, best),
                           .sumOfSquares = sumAt(best),
                           .resolution = resolution_};
        if (hasHandling()) result.handlingTimes = intervalAlong(handlingAxis, best);
        return result;
    }

private:
    bool hasHandling() const { return type_ != HollingType::I; }

    double valueAlong(std::size_t axis, double place) const {
        return axis == attackAxis ? std::exp(place) : smallHandlingTime_ * std::expm1(place);
    }

    FunctionalResponse responseAt(const ResponsePoint& point) const {
        return {type_, valueAlong(attackAxis, point[attackAxis]),
                valueAlong(handlingAxis, point[handlingAxis])};
    }

    double sumAt(const ResponsePoint& point) const {
        if (stop_.stop_requested()) return 0;
        const FunctionalResponse response = responseAt(point);
        double sum = 0;
        for (const TrialGroup& group : groups_)
            sum += group.squaresAround(eatenInTrial(response, design_, group.offered));
        return sum;
    }

    /// With one coordinate given, and the other fitted.
    ResponsePoint bestWith(std::size_t axis, double place) const {
        const auto pointAt = [&](double other) {
            return axis == attackAxis ? ResponsePoint{place, other} : ResponsePoint{other, place};
        };
        const Interval range = ranges_[1 - axis];
        if (range.width() == 0) return pointAt(range.low);
        return pointAt(lowestPlace([&](double other) { return sumAt(pointAt(other)); }, range));
    }

    Profile profileAlong(std::size_t axis) const {
        return [this, axis](double place) { return sumAt(bestWith(axis, place)); };
    }

    double bestHandling() const {
        if (!hasHandling()) return 0;
        const Profile profile = profileAlong(handlingAxis);
        const double place = lowestPlace(profile, ranges_[handlingAxis]);
        return profile(0) <= profile(place) + resolution_ ? 0 : place;
    }

    /// How each group's prediction changes along an axis.
    std::vector<double> slopesAlong(std::size_t axis, ResponsePoint point) const {
        constexpr double step = 1e-4;
        const FunctionalResponse here = responseAt(point);
        point[axis] += step;
        const FunctionalResponse ahead = responseAt(point);
        std::vector<double> slopes;
        slopes.reserve(groups_.size());
        for (const TrialGroup& group : groups_) {
            slopes.push_back((eatenInTrial(ahead, design_, group.offered) -
                              eatenInTrial(here, design_, group.offered)) /
                             step);
        }
        return slopes;
    }

    double sumOverTrials(const std::vector<double>& first,
                         const std::vector<double>& second) const {
        double sum = 0;
        for (std::size_t i = 0; i < groups_.size(); ++i)
            sum += groups_[i].count * first[i] * second[i];
        return sum;
    }

    /// The variance of a count, with each trial weighted by its say in one value (the HC2 sandwich
    /// estimate). Large counts scatter more than small ones, and may decide a value alone.
    double varianceBehind(std::size_t axis, const ResponsePoint& best) const {
        std::vector<double> own = slopesAlong(axis, best);
        const std::vector<double> other =
            hasHandling() ? slopesAlong(1 - axis, best) : std::vector<double>(own.size());
        const double otherSize = sumOverTrials(other, other);
        const double perOther = otherSize > 0 ? 1 / otherSize : 0;
        const double shared = sumOverTrials(own, other) * perOther;
        for (std::size_t i = 0; i < own.size(); ++i) own[i] -= shared * other[i];
        const double ownSize = sumOverTrials(own, own);
        if (!(ownSize > 0)) return 0;

        const FunctionalResponse response = responseAt(best);
        double variance = 0;
        for (std::size_t i = 0; i < own.size(); ++i) {
            const double weight = own[i] * own[i] / ownSize;
            // A curve that is forced through a point leaves no residual there to learn from.
            const double leverage = std::min(weight + other[i] * other[i] * perOther, 0.99);
            const double predicted = eatenInTrial(response, design_, groups_[i].offered);
            variance += weight * groups_[i].squaresAround(predicted) / (1 - leverage);
        }
        return variance;
    }

    Interval intervalAlong(std::size_t axis, const ResponsePoint& best) const {
        const double freedom = trials_ - (hasHandling() ? 2 : 1);
        const double least = sumAt(best);
        const double variance =
            std::max({least / freedom, varianceBehind(axis, best), resolution_});
        const double level = least + std::pow(gsl_cdf_tdist_Pinv(0.975, freedom), 2) * variance;
        const auto endToward = [&](double end, double otherwise) {
            const auto place = outermostCrossing(profileAlong(axis), best[axis], end, level);
            return place ? valueAlong(axis, *place) : otherwise;
        };
        return {endToward(ranges_[axis].low, 0), endToward(ranges_[axis].high, Interval::infinity)};
    }

    HollingType type_;
    std::span<const TrialGroup> groups_;
    TrialDesign design_;
    std::stop_token stop_;
    double trials_ = 0;
    double resolution_ = 0;
    std::array<Interval, 2> ranges_{};
    double smallHandlingTime_ = 0;
};

}  // namespace

ResponseFit fitResponse(HollingType type, std::span<const TrialGroup> groups,
                        const TrialDesign& design, const std::stop_token& stop) {
    return ResponseSearch(type, groups, design, stop).fit();
}

}  // namespace trophic
