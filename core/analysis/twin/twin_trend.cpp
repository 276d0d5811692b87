#include "core/analysis/twin/twin_trend.h"

#include <algorithm>
#include <numbers>

#include "core/base/numbers.h"
#include "core/base/wording.h"

namespace trophic {
namespace {

bool showsFading(const LyapunovExponent& exponent) {
    return exponent.value < -5 * exponent.error;
}

/// The exponent is that of the long run, so it begins after the last event that happens once.
Interval stretchOfTrend(const TwinRun& twin, bool climbs) {
    const RunSetup& setup = twin.first.setup;
    Interval times{twin.times.front(), twin.unresolvedFrom.value_or(twin.times.back())};
    for (const Event& event : setup.events) {
        if (event.isTimed() && event.time <= setup.until)
            times.low = std::max(times.low, event.time);
    }
    if (climbs) return {times.low, twin.partsAt.value_or(times.high)};
    // On the way to an attractor, other rates hold.
    return {times.at(0.4), times.high};
}

}  // namespace

std::optional<TwinTrend> trendOf(const TwinRun& twin, const LyapunovExponent& exponent) {
    if (twin.times.empty() || !std::isfinite(exponent.value) ||
        !(exponent.showsChaos || showsFading(exponent)))
        return {};
    const Interval times = stretchOfTrend(twin, exponent.showsChaos);
    double count = 0;
    double sumOfTimes = 0;
    double sumOfLogarithms = 0;
    double sumOfSquares = 0;
    double sumOfProducts = 0;
    for (std::size_t k = 0; k < twin.times.size(); ++k) {
        if (!times.contains(twin.times[k]) || std::isnan(twin.distances[k])) continue;
        const double since = twin.times[k] - times.low;
        const double logarithm = std::log(twin.distances[k]);
        ++count;
        sumOfTimes += since;
        sumOfLogarithms += logarithm;
        sumOfSquares += since * since;
        sumOfProducts += since * logarithm;
    }
    if (count < 3) return {};
    const double slope = (count * sumOfProducts - sumOfTimes * sumOfLogarithms) /
                         (count * sumOfSquares - sumOfTimes * sumOfTimes);
    if (!Interval{1.0 / 3, 3}.contains(slope / exponent.value)) return {};
    return TwinTrend{times, exponent.value,
                     (sumOfLogarithms - exponent.value * sumOfTimes) / count};
}

std::optional<std::string> describeForTwins(const LyapunovExponent& exponent, const Model& model) {
    if (std::isinf(exponent.value))
        return say("No chaos: in the long run, a small distance is wiped out.");
    if (exponent.value == 0 && exponent.error == 0)
        return say("No chaos: in the long run, a small distance does not keep doubling.");
    const std::string time = formatRounded(std::numbers::ln2 / std::abs(exponent.value), 2);
    const bool isFlow = model.has().continuousTime;
    if (exponent.showsChaos) {
        return isFlow
                   ? say("Chaos: on average, a small distance doubles in a time of %1.", time)
                   : say("Chaos: on average, a small distance doubles every %1 generations.", time);
    }
    if (!showsFading(exponent)) return {};
    return isFlow ? say("No chaos: in the long run, a small distance halves in a time of %1.", time)
                  : say("No chaos: in the long run, a small distance halves every %1 generations.",
                        time);
}

}  // namespace trophic
