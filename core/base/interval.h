#pragma once

#include <algorithm>
#include <limits>

namespace trophic {

/// A closed range of numbers.
struct Interval {
    double low = 0;
    double high = 0;

    /// Contains nothing, until something is included.
    static constexpr Interval empty() { return {infinity, -infinity}; }
    static constexpr Interval everything() { return {-infinity, infinity}; }

    bool isEmpty() const { return !(low <= high); }
    double width() const { return high - low; }
    bool contains(double value) const { return low <= value && value <= high; }
    double at(double fraction) const { return low + fraction * (high - low); }

    /// Ignores NaN.
    void include(double value) {
        low = std::min(low, value);
        high = std::max(high, value);
    }

    bool operator==(const Interval&) const = default;

    static constexpr double infinity = std::numeric_limits<double>::infinity();
};

}  // namespace trophic
