#include "core/analysis/twin/twin_run.h"

#include <algorithm>
#include <array>
#include <limits>

#include "core/analysis/twin/twin_start.h"
#include "core/base/linear_algebra.h"
#include "core/base/numbers.h"
#include "core/base/parallel.h"
#include "core/solve/simulation.h"

namespace trophic {
namespace {

/// Scaled, since the squares of very rare populations would underflow.
double euclideanLength(const Vector& vector) {
    const double largest = largestMagnitude(vector);
    if (!std::isnormal(largest)) return largest;
    double squares = 0;
    for (const double value : vector) squares += (value / largest) * (value / largest);
    return largest * std::sqrt(squares);
}

struct SimulatedPair {
    std::unique_ptr<Simulation> first;
    std::unique_ptr<Simulation> second;

    double end() const { return std::min(first->time(), second->time()); }
    bool hasEnded() const { return first->run().trouble || second->run().trouble; }
    Vector gapAt(double time) const {
        return addScaled(second->run().trajectory.at(time), -1, first->run().trajectory.at(time));
    }
};

/// A flow's pair is solved twice: as usual, and a hundred times more finely. The fine distance
/// counts where the usual one bears it out. Once chaos has magnified the solver's error, no two
/// solutions agree, so runs that have parted go on as the usual pair, which other plots show too.
class TwinFollower {
public:
    TwinFollower(const RunSetup& setup, const std::stop_token& stop)
        : setup_(setup),
          isFlow_(setup.model->has().continuousTime),
          ranges_(setup.start.size(), Interval::empty()),
          stop_(stop) {
        usual_.first = std::make_unique<Simulation>(setup);
        usual_.first->advanceOrGiveUp(setup.until, stepLimit(setup), stop);
        TwinStart start = twinStartFor(usual_.first->run());
        sizes_ = std::move(start.sizes);
        RunSetup second = setup;
        second.start = std::move(start.state);
        usual_.second = std::make_unique<Simulation>(second);
        if (!isFlow_) return;
        const SolveOptions finely{.tolerance = SolveOptions().tolerance / 100};
        fine_ = {std::make_unique<Simulation>(setup, finely),
                 std::make_unique<Simulation>(second, finely)};
    }

    TwinRun follow(std::size_t extraLaps) && {
        const double length = setup_.until - setup_.from;
        for (std::size_t lap = 0; lap <= extraLaps && !stop_.stop_requested(); ++lap) {
            const double end = setup_.until + static_cast<double>(lap) * length;
            const double begin = lap == 0 ? setup_.from : shown().end();
            advanceTo(end, end - 3 * length);
            for (const double time : sampleTimes({begin, shown().end()})) {
                if (times_.empty() || time > times_.back()) measureAt(time);
            }
            const auto old = std::ranges::lower_bound(times_, end - 3 * length) - times_.begin();
            times_.erase(times_.begin(), times_.begin() + old);
            distances_.erase(distances_.begin(), distances_.begin() + old);
            if (shown().hasEnded()) break;
        }
        SimulatedPair& pair = showsUsual() ? usual_ : fine_;
        return {std::move(*pair.first).takeRun(),
                std::move(*pair.second).takeRun(),
                std::move(times_),
                std::move(distances_),
                partsAt_,
                unresolvedFrom_,
                spoiledAt_};
    }

private:
    // Distances, as shares of the state's size.
    static constexpr double leastResolved = 1e-11;
    static constexpr double leastUnchecked = 1e-7;
    static constexpr double lostInRounding = 1e-14;
    static constexpr double unresolved = std::numeric_limits<double>::quiet_NaN();

    bool showsUsual() const { return !isFlow_ || (partsAt_ && partedAlike_); }
    const SimulatedPair& shown() const { return showsUsual() ? usual_ : fine_; }

    void advanceTo(double end, double keptFrom) {
        const std::array all{usual_.first.get(), usual_.second.get(), fine_.first.get(),
                             fine_.second.get()};
        forEachInParallel(isFlow_ ? 4 : 2, [&](std::size_t i) {
            Simulation& each = *all.at(i);
            if (each.run().trouble) return;
            if (each.time() < end) each.advanceOrGiveUp(end, stepLimit(setup_), stop_);
            if (!each.run().trouble) each.forgetBefore(keptFrom);
        });
        for (const Simulation* each : std::span(all).first(2)) {
            const Trajectory& path = each->run().trajectory;
            // The last moments of a blow-up would make all that came before look small.
            const Interval times{path.span().low, path.span().at(each->run().trouble ? 0.99 : 1)};
            for (std::size_t i = 0; i < ranges_.size(); ++i) {
                const Interval values = path.extent(i, times);
                ranges_[i] = {std::min(ranges_[i].low, values.low),
                              std::max(ranges_[i].high, values.high)};
            }
        }
    }

    /// The fine pair may run out of steps long after it has done its work.
    std::vector<double> sampleTimes(Interval times) const {
        constexpr std::size_t mostSamples = 50'000;
        times.high = std::max(times.high, usual_.end());
        if (!(times.width() > 0)) return {times.low};
        if (isFlow_) {
            const std::size_t steps = usual_.first->run().trajectory.stepCount();
            return evenlySpaced(times, std::clamp<std::size_t>(steps, 2000, mostSamples));
        }
        const auto count = static_cast<std::size_t>(std::round(times.width()));
        std::vector<double> generations;
        for (std::size_t k = 0; k <= count; k += 1 + count / mostSamples)
            generations.push_back(times.low + static_cast<double>(k));
        return generations;
    }

    /// The solver's error in a variable with a sign goes by the size that it has had.
    double sizeAt(double time) const {
        State state = shown().first->run().trajectory.at(time);
        for (std::size_t i = 0; i < state.size() && isFlow_; ++i) {
            if (!setup_.model->variables()[i].population)
                state[i] = std::max(std::abs(state[i]), 1e-3 * sizes_[i]);
        }
        return std::max(euclideanLength(state), 1e-280);
    }

    bool isVisible(const Vector& gap) const {
        for (std::size_t i = 0; i < gap.size(); ++i) {
            if (std::abs(gap[i]) > std::max(0.02 * ranges_[i].width(), 100 * twinShare * sizes_[i]))
                return true;
        }
        return false;
    }

    /// How far the two pairs disagree, as a share of the distance.
    double disagreementAt(double time) const {
        if (!isFlow_) return 0;
        if (time > std::min(usual_.end(), fine_.end())) return Interval::infinity;
        const Vector fine = fine_.gapAt(time);
        return euclideanLength(addScaled(usual_.gapAt(time), -1, fine)) / euclideanLength(fine);
    }

    void measureAt(double time) {
        if (time > shown().end()) return;
        const Vector gap = shown().gapAt(time);
        const double size = sizeAt(time);
        double distance = euclideanLength(gap);
        // A flow's gap may pass through 0, or be a whole jump while only one run has had an event.
        const std::size_t lasting = isFlow_ ? 3 : 1;
        roundedSamples_ = distance < lostInRounding * size ? roundedSamples_ + 1 : 0;
        isLost_ = isLost_ || roundedSamples_ >= lasting;
        visibleSamples_ = isVisible(gap) ? visibleSamples_ + 1 : 0;

        if (isLost_) {
            distance = unresolved;
        } else if (!partsAt_ || distance < leastUnchecked * size) {
            if (isFlow_) distance = euclideanLength(fine_.gapAt(time));
            if (!(distance > leastResolved * size && disagreementAt(time) < 0.5))
                distance = unresolved;
        }
        if (visibleSamples_ >= lasting && !spoiledAt_) {
            if (std::isnan(distance)) {
                spoiledAt_ = time;
                isLost_ = true;
            } else if (!partsAt_) {
                partsAt_ = time;
                partedAlike_ = disagreementAt(time) < 0.05;
            }
        }
        if (!std::isnan(distance)) {
            unresolvedFrom_.reset();
        } else if (!unresolvedFrom_) {
            unresolvedFrom_ = time;
        }
        times_.push_back(time);
        distances_.push_back(distance);
    }

    const RunSetup& setup_;
    bool isFlow_;
    SimulatedPair usual_;
    SimulatedPair fine_;  ///< empty for a map, whose only error is rounding
    State sizes_;
    std::vector<Interval> ranges_;
    std::vector<double> times_;
    std::vector<double> distances_;
    std::size_t roundedSamples_ = 0;  ///< in a row
    std::size_t visibleSamples_ = 0;  ///< in a row
    bool isLost_ = false;             ///< whatever grows from here on grows out of rounding
    bool partedAlike_ = false;
    std::optional<double> partsAt_;
    std::optional<double> unresolvedFrom_;
    std::optional<double> spoiledAt_;
    const std::stop_token& stop_;
};

}  // namespace

TwinRun followTwin(RunSetup setup, std::size_t extraLaps, const std::stop_token& stop) {
    setup.method = Method::Automatic;
    return TwinFollower(setup, stop).follow(extraLaps);
}

}  // namespace trophic
