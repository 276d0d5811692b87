#include "core/analysis/cycles/flow_fate.h"

#include <algorithm>

#include "core/analysis/cycles/disturbed_laps.h"
#include "core/analysis/cycles/driven_cycles.h"
#include "core/analysis/cycles/endings.h"
#include "core/analysis/cycles/grazing.h"
#include "core/analysis/cycles/near_returns.h"
#include "core/analysis/cycles/resting_place.h"
#include "core/analysis/equilibria/equilibria.h"
#include "core/analysis/large_models.h"
#include "core/analysis/totals_chart.h"

namespace trophic {
namespace {

/// Runs a flow in stretches of growing length, and looks at the end of each.
class FlowFateSearch {
public:
    FlowFateSearch(const RunSetup& setup, std::size_t maxSteps, const std::stop_token& stop)
        : setup_(setup),
          driven_(isDriven(setup)),
          isLarge_(isLarge(*setup.model)),
          thoroughness_(maxSteps > defaultFateSteps / 5 ? Thoroughness::Full : Thoroughness::Rough),
          options_{.tolerance = driven_ ? 1e-11 : 1e-9, .smoothErrors = true},
          simulation_(std::make_unique<Simulation>(setup, options_)),
          peaks_(setup.start.size()),
          steps_(maxSteps),
          lapSteps_(isLarge_ ? maxSteps : 4 * std::min<std::size_t>(maxSteps, 150'000)),
          stop_(stop) {}

    Fate run() {
        passSingleEvents();
        totals_ = conservedTotals(setup_);
        equilibria_.exhaustive = !isLarge_;
        if (!driven_ && !isLarge_)
            equilibria_ = findEquilibriaWith(totals_, setup_, {}, stop_, thoroughness_);
        double duration = setup_.until - setup_.from;
        for (std::size_t stretch = 500; steps_ > 0 && !stop_.stop_requested();) {
            const double begin = time();
            const double end = std::min(begin + duration, maxTime);
            simulation_->forgetBefore(begin);
            simulation_->advance(end, std::min(stretch, steps_), stop_);
            steps_ -= std::min(steps_, trajectory().stepCount() + 1);
            if (returnToTotals()) {
                if (const Equilibrium* point = catcher()) return restAt(*point);
                continue;
            }
            if (latest().trouble) return fateInTrouble();
            if (auto fate = fateShownByStretch()) return *fate;
            if (time() >= maxTime) break;
            if (time() < end) stretch = std::min<std::size_t>(2 * stretch, 128'000);
            duration = 4 * (time() - begin);
        }
        return stop_.stop_requested() ? ending(Fate::Kind::Unsettled) : fateWhenWorkIsDone();
    }

private:
    const Run& latest() const { return simulation_->run(); }
    const Trajectory& trajectory() const { return latest().trajectory; }
    double time() const { return simulation_->time(); }
    Fate ending(Fate::Kind kind) const { return fateAtEnd(kind, latest()); }

    Fate restAt(const Equilibrium& point) const {
        Fate fate = ending(Fate::Kind::Rest);
        if (!point.eigenvalues.empty()) fate.exponent = point.eigenvalues.front().real();
        if (point.stability == Stability::Unstable && fate.exponent > 0)
            fate.cause = Fate::Cause::Unstable;
        // Where the rates are 0/0 no equilibrium is listed, so the sentence must say where it ends.
        for (std::size_t i = 0; i < peaks_.size() && point.eigenvalues.empty(); ++i) {
            if (point.state[i] == 0 && peaks_[i] > 0 && setup_.model->variables()[i].population)
                fate.variables.push_back(i);
        }
        return fate;
    }

    /// No equilibrium is listed there, so the sentence must say where it is.
    Fate restOnSwitch() const {
        Fate fate = ending(Fate::Kind::Rest);
        fate.cause = Fate::Cause::OnSwitch;
        for (std::size_t i = 0; i < peaks_.size(); ++i) {
            if (std::abs(fate.last[i]) < 1e-12 * peaks_[i]) fate.last[i] = 0;
        }
        return fate;
    }

    void passSingleEvents() {
        double last = setup_.from;
        for (const Event& event : setup_.events) last = std::max(last, event.time);
        simulation_->advanceOrGiveUp(last, maxStoredSteps, stop_);
        setup_ = continuedFrom(setup_, latest());
    }

    /// A sum that is kept at one value only may repel, so that the solver's error grows. The run
    /// is then taken up again from where it still had that value.
    bool returnToTotals() {
        const auto holdsAt = [&](double when) {
            const State state = trajectory().at(when);
            return hasTotals(state, takenAt(state, totals_), 1e-6);
        };
        if (driven_ || setup_.extinctBelow || holdsAt(time())) return false;
        std::size_t step = 0;
        while (step < trajectory().stepCount() && holdsAt(trajectory().stepSpan(step).high)) ++step;
        const double when =
            step == 0 ? trajectory().span().low : trajectory().stepSpan(step - 1).high;
        const State state = trajectory().at(when);
        const State mended = chartAround(state, totals_).completed(state);
        for (std::size_t i = 0; i < peaks_.size(); ++i)
            peaks_[i] = std::max(peaks_[i], std::abs(state[i]));
        simulation_ = std::make_unique<Simulation>(continuedFrom(setup_, mended, when), options_);
        return true;
    }

    std::optional<Fate> fateShownByStretch() {
        notePeaks(trajectory(), peaks_);
        if (const Equilibrium* point = catcher()) return restAt(*point);
        // A short stretch stands still only because the solver does.
        if (trajectory().span().width() > 0.02 * (time() - setup_.from)) {
            const State last = trajectory().at(time());
            standstill_ = staysNear(last, 1e-6) ? std::optional(standstillAt(last)) : std::nullopt;
            if (const Equilibrium* point = attractorAtStandstill()) return restAt(*point);
        }
        for (const Recurrence& recurrence : findRecurrences(trajectory(), peaks_)) {
            if (auto fate = driven_ ? drivenFate(recurrence) : fateFrom(recurrence)) return fate;
            // Just before a period doubles, two laps close far sooner than one.
            if (driven_ && recurrence.gap < 1e-4) break;
        }
        return {};
    }

    /// A large model's equilibria are sought only where the run stops. One that does not attract is
    /// kept, so that it is not sought again.
    const Equilibrium* attractorAtStandstill() {
        const auto isBeside = [&](const Equilibrium& point) {
            return staysNear(point.state, 1e-4);
        };
        if (!isLarge_ || driven_ || !standstill_ ||
            std::ranges::any_of(equilibria_.points, isBeside))
            return nullptr;
        auto found = restingPlace(setup_, totals_, *standstill_, 1e-4);
        if (!found) return nullptr;
        const Equilibrium& point = equilibria_.points.emplace_back(std::move(*found));
        return point.stability == Stability::Attracting ? &point : nullptr;
    }

    Standstill standstillAt(const State& state) const {
        Standstill standstill{state, peaks_};
        for (std::size_t i = 0; i < state.size(); ++i) {
            const bool hasLogarithm = trajectory().isLogarithmic(i) && trajectory().stepCount() > 0;
            standstill.lingers.push_back(
                hasLogarithm ? std::isfinite(trajectory().piece(trajectory().stepCount() - 1, i)(0))
                             : state[i] != 0);
        }
        return standstill;
    }

    Fate fateWhenWorkIsDone() const {
        if (standstill_ && latest().endsOnSwitch) return restOnSwitch();
        if (standstill_ && driven_) return ending(Fate::Kind::Rest);
        if (standstill_) {
            if (const auto point = restingPlace(setup_, totals_, *standstill_, 1e-4))
                return restAt(*point);
        }
        if (hasEscaped()) return ending(Fate::Kind::Trouble);
        Fate fate = unsettledFate(latest(), peaks_);
        std::vector<std::size_t> lost;
        const Standstill last = standstillAt(fate.last);
        for (std::size_t i = 0; i < peaks_.size(); ++i) {
            const bool comesBack =
                trajectory().extent(i, trajectory().span()).high > 1e-3 * peaks_[i];
            if (last.lingers[i] && last.state[i] == 0 && comesBack) lost.push_back(i);
        }
        return lost.empty() ? fate : underflowedFate(latest(), lost);
    }

    Fate fateInTrouble() {
        if (clockRanOut()) {
            Fate fate = fateWhenWorkIsDone();
            if (fate.kind == Fate::Kind::Rest || fate.cause != Fate::Cause::None) return fate;
            fate = troubledFate(latest(), peaks_);
            return fate.kind == Fate::Kind::Rest ? fate : ending(Fate::Kind::Unsettled);
        }
        if (isSolversOwnBlowUp(setup_, latest().trouble.value(), stop_)) {
            const double begin = trajectory().span().low;
            return {Fate::Kind::Unsettled, {}, trajectory().at(begin), begin, setup_.parameters};
        }
        notePeaks(trajectory(), peaks_);
        return troubledFate(latest(), peaks_);
    }

    /// Whether a variable is far beyond its start and every equilibrium, and got there faster than
    /// by accumulating. Out there the solver may stall long before anything overflows.
    bool hasEscaped() const {
        const State last = trajectory().at(time());
        const double durations =
            std::max(1.0, (time() - setup_.from) / (setup_.until - setup_.from));
        for (std::size_t i = 0; i < last.size(); ++i) {
            double known = std::abs(setup_.start[i]);
            for (const Equilibrium& point : equilibria_.points)
                known = std::max(known, std::abs(point.state[i]));
            if (!driven_ && known > 0 && std::abs(last[i]) > 0.99 * peaks_[i] &&
                std::abs(last[i]) > 1e9 * known * durations * durations)
                return equilibria_.exhaustive ||
                       std::abs(last[i]) > 1e12 * known * durations * durations;
        }
        return false;
    }

    /// Ever longer stays near saddles, or steady growth, end at times too large to resolve a quick
    /// change.
    bool clockRanOut() const {
        const auto isFamiliar = [](double value, double peak) {
            return std::abs(value) <= 100 * peak;
        };
        return time() - setup_.from > 1e6 * (setup_.until - setup_.from) &&
               std::ranges::equal(trajectory().at(time()), peaks_, isFamiliar);
    }

    /// The equilibrium that has drawn the run in, if the whole stretch stayed right beside it.
    const Equilibrium* catcher() const {
        const auto found = std::ranges::find_if(equilibria_.points, [&](const Equilibrium& point) {
            bool drewIn = false;
            for (std::size_t i = 0; i < peaks_.size(); ++i)
                drewIn = drewIn || std::abs(setup_.start[i] - point.state[i]) > 1e-3 * peaks_[i];
            return (point.stability == Stability::Attracting ||
                    (point.stability == Stability::Undecided && drewIn)) &&
                   staysNear(point.state, 1e-9);
        });
        return found == equilibria_.points.end() ? nullptr : &*found;
    }

    bool staysNear(const State& state, double shareOfPeak) const {
        for (std::size_t i = 0; i < state.size(); ++i) {
            if (!staysAt(trajectory(), i, trajectory().span(), state[i], shareOfPeak * peaks_[i]))
                return false;
        }
        return true;
    }

    std::optional<Fate> drivenFate(const Recurrence& recurrence) const {
        if (recurrence.gap > 1e-8) return {};
        RunSetup lap = setup_;
        lap.parameters = latest().parametersAt(recurrence.time);
        lap.start = stateAtPosition(setup_, recurrence.near.position);
        lap.from = recurrence.time;
        lap.until = lap.from + recurrence.near.period;
        auto cycle = confirmDrivenCycle(lap, totals_, stop_);
        if (!cycle) return {};
        return Fate{Fate::Kind::Cycle, std::move(cycle), lap.start, lap.from, lap.parameters};
    }

    Drift driftFrom(const Recurrence& recurrence, const RunSetup& lap) {
        const double stepsInLap = static_cast<double>(trajectory().stepCount()) *
                                  recurrence.near.period / trajectory().span().width();
        // Three rounds of two laps for each variable, each of four times as many steps.
        const double needed =
            24 * stepsInLap * static_cast<double>(peaks_.size() - recurrence.dying.size());
        if (!isLarge_ || needed < static_cast<double>(lapSteps_))
            return followDrift(lap, totals_, recurrence.near, lapSteps_, stop_);
        if (recurrence.gap > 1e-7) return {};
        return followDisturbance(lap, totals_, recurrence.near, lapSteps_, stop_);
    }

    std::optional<Fate> fateFrom(const Recurrence& recurrence) {
        RunSetup lap = setup_;
        lap.from = 0;
        const Drift drift = driftFrom(recurrence, lap);
        if (drift.end == Drift::End::Lost) return {};
        if (drift.end == Drift::End::Rest) {
            const auto point = restingPlace(setup_, totals_, standstillAt(drift.start), 0.25);
            return point ? std::optional(restAt(*point)) : std::nullopt;
        }
        // From a start on a separatrix, only the solver's error has chosen the orbit.
        const double errorsSoFar =
            options_.tolerance / lapTolerance * (time() - setup_.from) / drift.period;
        if (drift.end == Drift::End::ClosedOrbit && drift.periodDrift * errorsSoFar > 3e-3)
            return ending(Fate::Kind::Unsettled);
        lap.start = drift.start;
        lap.until = drift.period;
        if (canInvade(lap, recurrence.dying)) return {};
        // Chaos passes close to unstable cycles, and only a symmetry keeps a run on one.
        const bool isUnstable = drift.end == Drift::End::UnstableCycle;
        if (isUnstable && !hasKeptReturning(recurrence)) return {};
        const auto kind = drift.end == Drift::End::ClosedOrbit ? Cycle::Kind::ClosedOrbit
                                                               : Cycle::Kind::LimitCycle;
        Run run = simulate(lap, stop_, {.tolerance = lapTolerance});
        if (run.trouble || stop_.stop_requested()) return {};
        Cycle cycle = measureCycle(kind, std::move(run));
        // A drift too slow to measure still shows in the equilibrium that the orbit goes around.
        if (const Equilibrium* hub = soleHub(cycle);
            hub != nullptr && kind == Cycle::Kind::ClosedOrbit) {
            if (hub->type == EquilibriumType::StableFocus) return restAt(*hub);
            if (hub->type == EquilibriumType::UnstableFocus) return ending(Fate::Kind::Unsettled);
        }
        Fate fate{Fate::Kind::Cycle, std::move(cycle), drift.start, recurrence.time,
                  lap.parameters};
        // A disturbance along the cycle only shifts its phase, so the exponent is at least 0.
        fate.exponent = std::log(drift.multiplier) / drift.period;
        if (isUnstable) fate.cause = Fate::Cause::Unstable;
        if (!isUnstable && attractsFromOneSideOnly(*fate.cycle, stop_)) {
            fate.cycle->kind = Cycle::Kind::ClosedOrbit;
            fate.cause = Fate::Cause::OnSwitch;
        }
        return fate;
    }

    bool hasKeptReturning(const Recurrence& recurrence) const {
        const auto passages = passagesThrough(trajectory(), recurrence.near.section);
        const std::size_t back = 100 * recurrence.near.passages;
        return back < passages.size() &&
               scaledGap(recurrence.near.position, passages[passages.size() - 1 - back].position,
                         recurrence.near.units) < 1e-7;
    }

    bool canInvade(RunSetup lap, const std::vector<std::size_t>& absent) const {
        if (absent.empty()) return false;
        for (const std::size_t i : absent) lap.start[i] = 1e-30 * peaks_[i];
        lap.extinctBelow.reset();
        const State after = simulate(lap, stop_).trajectory.at(lap.until);
        return std::ranges::any_of(absent, [&](std::size_t i) { return after[i] > lap.start[i]; });
    }

    /// The one equilibrium inside a cycle of a smooth flow that keeps to a plane, if there is only
    /// one.
    const Equilibrium* soleHub(const Cycle& cycle) const {
        const auto swings = [&](std::size_t i) {
            return cycle.max[i] - cycle.min[i] > 1e-7 * peaks_[i];
        };
        const TotalsChart chart = chartAround(cycle.mean, totals_);
        if (std::ranges::count_if(chart.free(), swings) != 2 ||
            setup_.model->solverForm().settings.outputCount() > 0)
            return nullptr;
        const auto isWithin = [&](const Equilibrium& point) {
            return std::ranges::all_of(chart.free(), [&](std::size_t i) {
                const double slack = swings(i) ? 0 : 1e-6 * peaks_[i];
                return cycle.min[i] - slack <= point.state[i] &&
                       point.state[i] <= cycle.max[i] + slack;
            });
        };
        if (std::ranges::count_if(equilibria_.points, isWithin) != 1) return nullptr;
        return &*std::ranges::find_if(equilibria_.points, isWithin);
    }

    RunSetup setup_;
    bool driven_;
    bool isLarge_;  ///< then no equilibria are known beforehand
    Thoroughness thoroughness_;
    SolveOptions options_;
    std::unique_ptr<Simulation> simulation_;
    Totals totals_;
    std::optional<Standstill> standstill_;  ///< in the last stretch that was long enough to tell
    Equilibria equilibria_;
    State peaks_;
    std::size_t steps_;
    std::size_t lapSteps_;  ///< apart from the run's own, since laps are solved more finely
    const std::stop_token& stop_;
};

}  // namespace

Fate findFlowFate(const RunSetup& setup, std::size_t maxSteps, const std::stop_token& stop) {
    return FlowFateSearch(setup, maxSteps, stop).run();
}

}  // namespace trophic
