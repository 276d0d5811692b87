#include "core/analysis/cycles/map_fate.h"

#include <algorithm>
#include <cfenv>

#include "core/analysis/cycles/driven_cycles.h"
#include "core/analysis/cycles/endings.h"
#include "core/analysis/cycles/map_orbits.h"
#include "core/analysis/large_models.h"
#include "core/solve/simulation.h"

namespace trophic {
namespace {

constexpr std::size_t longestMapLap = 1024;

/// Runs a map in stretches, and looks for a lap at the end of each.
class MapFateSearch {
public:
    MapFateSearch(const RunSetup& setup, const std::stop_token& stop)
        : setup_(setup), simulation_(setup), peaks_(setup.start.size()), stop_(stop) {}

    Fate run(std::size_t maxGenerations) {
        constexpr std::size_t stretch = 2 * longestMapLap;
        for (const Event& event : setup_.events) advance(event.time, maxFixedSteps);
        setup_ = continuedFrom(setup_, simulation_.run());
        const Totals totals = conservedTotals(setup_);
        if (!isDriven(setup_)) finder_.emplace(setup_, totals);
        for (std::size_t done = 0; done < maxGenerations && !stop_.stop_requested();
             done += stretch) {
            simulation_.forgetBefore(simulation_.time());
            advance(simulation_.time() + stretch, 2 * stretch);
            notePeaks(trajectory(), peaks_);
            if (simulation_.run().trouble) return troubledFate(simulation_.run(), peaks_);
            if (stop_.stop_requested()) break;
            last_ = trajectory().at(simulation_.time());
            noteSizes();
            if (auto fate = finder_ ? steadyFate() : drivenFate(totals)) return *fate;
        }
        return unsettledFate(simulation_.run(), peaks_);
    }

private:
    const Trajectory& trajectory() const { return simulation_.run().trajectory; }

    void advance(double until, std::size_t maxSteps) {
        std::feclearexcept(FE_UNDERFLOW);
        simulation_.advance(until, maxSteps, stop_);
        hasUnderflowed_ = hasUnderflowed_ || std::fetestexcept(FE_UNDERFLOW) != 0;
    }

    double largestIn(std::size_t variable, double fromShare, double toShare) const {
        const Interval span = trajectory().span();
        const Interval extent =
            trajectory().extent(variable, {span.at(fromShare), span.at(toShare)});
        return std::max(std::abs(extent.low), std::abs(extent.high));
    }

    /// By what to judge a difference. A population is judged by its own number, however low it has
    /// crashed, but one that is fading away by its past, and one that is gone not at all.
    double sizeOf(std::size_t i) const {
        const double size = largestIn(i, 0.5, 1);
        const bool isFaint = size <= 1e-6 * peaks_[i];
        if (!setup_.model->variables()[i].population) return isFaint ? peaks_[i] : size;
        if (size == 0 && std::ranges::count(lost_, i) == 0) return 0;
        const bool fades = size < 1e-290 || (largestIn(i, 0.75, 1) < 0.99 * size &&
                                             size < 0.99 * largestIn(i, 0.25, 0.5));
        if (isFaint && fades) return peaks_[i];
        return last_[i] != 0 ? std::abs(last_[i]) : size;
    }

    /// Whether a population that is 0 now may be so only for want of digits. Landing right on 0
    /// where the rule is not flat is believable only while the digits of the start last.
    bool wasRoundedAway(std::size_t i) {
        constexpr double generationsOfDigits = 24;
        if (last_[i] != 0 || !setup_.model->variables()[i].population || setup_.extinctBelow ||
            largestIn(i, 0, 1) == 0)
            return false;
        double time = simulation_.time();
        while (time > trajectory().span().low && trajectory().at(time, i) == 0) --time;
        return hasUnderflowed_ || (finder_ && time > setup_.from + generationsOfDigits &&
                                   finder_->jacobianAt(trajectory().at(time))(i, i) != 0);
    }

    void noteSizes() {
        sizes_.clear();
        for (std::size_t i = 0; i < last_.size(); ++i) {
            if (last_[i] != 0) std::erase(lost_, i);
            if (std::ranges::count(lost_, i) == 0 && wasRoundedAway(i)) lost_.push_back(i);
            sizes_.push_back(sizeOf(i));
        }
    }

    double gapAfter(std::size_t generations) const {
        const double earlier = simulation_.time() - static_cast<double>(generations);
        return shareApart(last_, trajectory().at(earlier), sizes_);
    }

    std::optional<Fate> steadyFate() {
        double bar = 1e-5;
        // Each generation of a lap multiplies two Jacobians.
        const std::size_t longest = isLarge(*setup_.model) ? 16 : longestMapLap;
        for (std::size_t lap = 1, tries = 0; lap <= longest && tries < 3; ++lap) {
            const double gap = gapAfter(lap);
            if (!(gap < bar)) continue;
            bar = gap / 4;
            ++tries;
            if (const auto orbit = finder_->orbitBeside(last_, lap, sizes_)) {
                if (auto fate = fateOn(*orbit)) return fate;
            }
        }
        return {};
    }

    std::optional<Fate> fateOn(const MapOrbit& orbit) {
        const bool attracts = orbit.multiplier < 1 - 1e-9;
        const bool repels = orbit.multiplier > 1 + 1e-9;
        Fate fate = fateAtEnd(Fate::Kind::Rest, simulation_.run());
        if (repels && !lost_.empty()) return underflowedFate(simulation_.run(), lost_);
        if (!attracts && !staysOn(orbit)) return {};
        const double multiplier =
            orbit.period == 1 ? finder_->multiplierAt(orbit.start) : orbit.multiplier;
        if (!std::isnan(multiplier))
            fate.exponent = std::log(multiplier) / static_cast<double>(orbit.period);
        if (multiplier > 1 + 1e-9) fate.cause = Fate::Cause::Unstable;
        if (orbit.period == 1) return fate;

        RunSetup lap = setup_;
        lap.start = fate.last = orbit.start;
        lap.from = simulation_.time();
        lap.until = lap.from + static_cast<double>(orbit.period);
        Run run = simulate(lap, stop_);
        // The extinction threshold may end a cycle of the equations.
        if (run.trouble || stop_.stop_requested() ||
            shareApart(run.trajectory.at(lap.until), orbit.start, sizes_) > 1e-6)
            return {};
        fate.kind = Fate::Kind::Cycle;
        fate.cycle =
            measureCycle(attracts || repels ? Cycle::Kind::LimitCycle : Cycle::Kind::ClosedOrbit,
                         std::move(run));
        return fate;
    }

    /// An orbit that does not attract holds only a run that is on it, with no rare species gaining.
    bool staysOn(const MapOrbit& orbit) const {
        const std::size_t generations = longestMapLap / orbit.period * orbit.period;
        const State earlier =
            trajectory().at(simulation_.time() - static_cast<double>(generations));
        for (std::size_t i = 0; i < last_.size(); ++i) {
            if (std::abs(last_[i]) > (1 + 1e-9) * std::abs(earlier[i])) return false;
        }
        for (std::size_t back = orbit.period; back <= generations; back += orbit.period) {
            if (!(gapAfter(back) < 1e-10)) return false;
        }
        return true;
    }

    /// With a clock in the rule there is no map of a lap, so the run must repeat itself.
    std::optional<Fate> drivenFate(const Totals& totals) const {
        double amplitude = 0;
        for (std::size_t lap = 1; lap <= longestMapLap; ++lap) {
            const double gap = gapAfter(lap);
            amplitude = std::max(amplitude, gap);
            // Swings that are dying out come back only nearly, however small they are.
            if (amplitude < 1e-7 || gap > 1e-6 * amplitude) continue;
            if (gap > 1e-10 * amplitude) return {};
            RunSetup once = continuedFrom(setup_, simulation_.run());
            once.until = once.from + static_cast<double>(lap);
            Fate fate = fateAtEnd(Fate::Kind::Cycle, simulation_.run());
            fate.cycle = confirmDrivenCycle(once, totals, stop_);
            if (fate.cycle) return fate;
        }
        if (amplitude < 1e-12) return fateAtEnd(Fate::Kind::Rest, simulation_.run());
        return {};
    }

    RunSetup setup_;
    Simulation simulation_;
    std::optional<MapOrbitFinder> finder_;
    State peaks_;
    State last_;
    State sizes_;
    bool hasUnderflowed_ = false;
    std::vector<std::size_t> lost_;  ///< populations that may be 0 only for want of digits
    const std::stop_token& stop_;
};

}  // namespace

Fate findMapFate(const RunSetup& setup, std::size_t maxGenerations, const std::stop_token& stop) {
    return MapFateSearch(setup, stop).run(maxGenerations);
}

}  // namespace trophic
