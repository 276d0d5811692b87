#include "core/analysis/twin/twin_start.h"

#include <algorithm>
#include <numeric>

#include "core/analysis/totals_chart.h"
#include "core/model/run_populations.h"

namespace trophic {
namespace {

/// A start of 0 has no size of its own, so it borrows the largest that the run gives it.
State sizesAtStart(const Run& run) {
    const Trajectory& path = run.trajectory;
    const std::vector<bool> isPopulation = populationsOf(run.setup);
    const double from = run.setup.from;
    const auto next = std::ranges::upper_bound(run.eventTimes, from);
    const Interval beforeEvents{
        from, std::midpoint(from, next == run.eventTimes.end() ? path.span().high : *next)};
    State sizes = run.setup.start;
    for (std::size_t i = 0; i < sizes.size(); ++i) {
        sizes[i] = std::abs(sizes[i]);
        if (sizes[i] > 0) continue;
        // Adding a few of a species that nothing feeds would be another experiment: an invasion.
        const bool isFed = path.extent(i, beforeEvents).high > 0 && path.at(from, i) == 0;
        if (isPopulation[i] && !isFed) continue;
        const Interval values = path.extent(i, path.span());
        const double peak = std::max(-values.low, values.high);
        sizes[i] = std::isnormal(peak) && !run.trouble ? peak : 1;
    }
    return sizes;
}

}  // namespace

TwinStart twinStartFor(const Run& run) {
    const State& start = run.setup.start;
    const State sizes = sizesAtStart(run);
    // Up and down in turn, or two species that are alike and start alike would stay alike.
    Vector shift = sizes;
    for (std::size_t i = 1; i < shift.size(); i += 2) {
        if (start[i] != 0) shift[i] = -shift[i];
    }
    Vector magnitudes = start;
    for (double& value : magnitudes) value = std::abs(value);
    shift = TotalsChart(conservedTotals(run.setup), magnitudes).aligned(shift);

    double largest = 0;
    for (std::size_t i = 0; i < shift.size(); ++i) {
        if (sizes[i] > 0) largest = std::max(largest, std::abs(shift[i]) / sizes[i]);
    }
    return {addScaled(start, largest > 0 ? twinShare / largest : 0, shift), sizes};
}

}  // namespace trophic
