#include "core/analysis/outcomes/outcome.h"

#include <algorithm>
#include <cmath>

#include "core/analysis/cycles/lyapunov.h"
#include "core/analysis/equilibria/equilibria.h"
#include "core/analysis/orbits/cycle_search.h"
#include "core/analysis/sweep/long_run_sample.h"
#include "core/model/run_populations.h"

namespace trophic {
namespace {

class OutcomeFinder {
public:
    OutcomeFinder(const RunSetup& setup, const std::stop_token& stop)
        : setup_(withOwnPopulations(setup)),
          model_(*setup_.model),
          typical_(typicalSizes(setup)),
          stop_(stop),
          equilibria_(
              findEquilibriaWith(conservedTotals(setup_), setup_, {}, stop, Thoroughness::Rough)) {
        setup_.events.clear();
        setup_.extinctBelow.reset();
    }

    OutcomeSearch run(const std::optional<State>& nearCycle) {
        for (const Equilibrium& point : equilibria_.points) {
            if (point.stability == Stability::Attracting && point.isBiological())
                endings_.push_back({Ending::Kind::Steady, lostIn(point.state, 0)});
        }
        // With more than two variables a run costs more, and one that is unsettled far more.
        for (const State& start : starts()) {
            if (work_ < 30 && !stop_.stop_requested()) runFrom(start, 12'000);
        }
        if (nearCycle) runFrom(nudged(*nearCycle, 1e-3), 12'000);
        if (endings_.empty() && model_.has().vectorField && model_.dimension() > 2) {
            work_ += 100;
            runFrom(nudged(setup_.start, 1e-3), 120'000);
        }
        if (nearCycle && model_.has().vectorField && model_.dimension() == 2 && cycles_.empty()) {
            work_ += 20;
            for (const FoundCycle& found : findCycles(setup_, equilibria_, {}, stop_)) {
                if (found.orbit.isStable())
                    endings_.push_back({Ending::Kind::Cycles, lostIn(found.orbit.max, 0)});
            }
        }
        std::ranges::sort(endings_, std::less{});
        const auto size = static_cast<double>(model_.dimension());
        // A generation costs far less than a step of a flow.
        if (!model_.has().continuousTime) work_ /= 3;
        return {{endings_}, work_ * std::max(1.0, size * size / 9) * (model_.has().memory ? 6 : 1)};
    }

private:
    bool isPopulation(std::size_t i) const { return model_.variables()[i].population; }

    std::vector<std::size_t> lostIn(const State& highest, double share) const {
        std::vector<std::size_t> lost;
        for (std::size_t i = 0; i < highest.size(); ++i) {
            if (isPopulation(i) && highest[i] <= share * typical_[i]) lost.push_back(i);
        }
        return lost;
    }

    /// One that has come to a stand is not lost, however rare, like those whom an epidemic spares.
    std::vector<std::size_t> lostAtRest(const Fate& fate) const {
        State rates(fate.last.size());
        Evaluator(model_.rates(), setup_.parameters).evaluate(fate.lastTime, fate.last, rates);
        std::vector<std::size_t> lost = lostIn(fate.last, 1e-6);
        std::erase_if(lost, [&](std::size_t i) {
            const double change = rates[i] - (model_.has().continuousTime ? 0 : fate.last[i]);
            return fate.last[i] > 1e-290 &&
                   change * (fate.lastTime - setup_.from) > -0.05 * fate.last[i] &&
                   std::ranges::count(fate.variables, i) == 0;
        });
        return lost;
    }

    /// A fixed harvest goes on after the last animal is gone.
    std::vector<std::size_t> overdrawnIn(const State& state) const {
        std::vector<std::size_t> lost;
        for (std::size_t i = 0; i < state.size(); ++i) {
            if (state[i] < 0 && mustNotBeNegative(setup_, i)) lost.push_back(i);
        }
        return lost;
    }

    /// Off any symmetry or equilibrium, with every population present, and with the totals.
    State nudged(State state, double share) const {
        for (std::size_t i = 0; i < state.size(); ++i) {
            const double size = state[i] != 0 ? std::abs(state[i]) : typical_[i];
            const double nudge =
                share * size * (i % 2 == 0 ? 1 : -0.61) / (1 + 0.1 * static_cast<double>(i));
            state[i] += state[i] == 0 && isPopulation(i) ? std::abs(nudge) : nudge;
        }
        return chartAround(state, equilibria_.totals).completed(state);
    }

    std::vector<State> starts() const {
        std::vector<State> starts{nudged(setup_.start, 1e-3)};
        State largest = typical_;
        for (const Equilibrium& point : equilibria_.points) {
            for (std::size_t i = 0; i < largest.size(); ++i)
                largest[i] = std::max(largest[i], std::abs(point.state[i]));
            if (point.stability != Stability::Unstable || !lostIn(point.state, 0).empty() ||
                starts.size() > 4)
                continue;
            starts.push_back(nudged(point.state, 0.02));
            if (point.type != EquilibriumType::UnstableFocus)
                starts.push_back(nudged(point.state, -0.02));
        }
        // A map that starts too high often overshoots below 0, which says nothing about the model.
        if (model_.has().continuousTime) {
            State far = scaled(largest, 2);
            if (far.size() > 1 && isPopulation(0)) far.back() *= 2;
            starts.push_back(nudged(far, 1e-3));
        }
        const Box box = boxOf(model_, {});
        std::erase_if(starts, [&](const State& start) { return !isInside(start, box); });
        return starts;
    }

    void addOnce(const Ending& ending) {
        if (std::ranges::count(endings_, ending) == 0) endings_.push_back(ending);
    }

    void addCycle(const Cycle& cycle) {
        const std::vector<std::size_t> lost = lostIn(cycle.max, 1e-12);
        if (cycle.kind == Cycle::Kind::ClosedOrbit)
            return addOnce({Ending::Kind::ClosedOrbits, lost});
        const PeriodicOrbit orbit{cycle.period, cycle.min, cycle.max};
        const auto isSame = [&](const PeriodicOrbit& known) {
            return liesBetween(orbit, known, known, 0.01);
        };
        if (std::ranges::any_of(cycles_, isSame)) return;
        // Swings that were not seen to repeat may be this very cycle.
        cycles_.empty() ? addOnce({Ending::Kind::Cycles, lost})
                        : endings_.push_back({Ending::Kind::Cycles, lost});
        cycles_.push_back(orbit);
    }

    void addUnsettled(const RunSetup& run, const Fate& fate) {
        const bool isPlanar =
            model_.has().vectorField && model_.dimension() <= 2 && !model_.dependsOnTime();
        if (isPlanar || fate.cause != Fate::Cause::None) return;
        work_ += 60;
        const auto exponent = largestLyapunovExponent(run, fate, stop_, Thoroughness::Rough);
        if (!exponent) return;
        const std::vector<std::size_t> lost = lostIn(fate.last, 1e-100);
        if (exponent->showsChaos) return addOnce({Ending::Kind::Chaos, lost});
        if (exponent->value < 2 * exponent->error && keepsItsSwings(run, fate, stop_))
            addOnce({Ending::Kind::Cycles, lost});
    }

    void runFrom(const State& start, std::size_t steps) {
        RunSetup run = setup_;
        run.start = start;
        const Fate fate = findFate(run, stop_, model_.has().memory ? 5 * steps : steps);
        const bool isQuick = fate.kind == Fate::Kind::Rest && fate.exponent;
        work_ += static_cast<double>(model_.dimension()) * (isQuick ? 0.5 : fate.cycle ? 2 : 5);
        if (fate.cause == Fate::Cause::Unstable) return;
        if (fate.cycle) return addCycle(*fate.cycle);
        if (fate.kind == Fate::Kind::Trouble)
            return addOnce({Ending::Kind::Trouble, overdrawnIn(fate.last)});
        if (fate.kind == Fate::Kind::Unsettled) return addUnsettled(run, fate);
        const bool isListed = fate.exponent && *fate.exponent < 0 &&
                              std::ranges::count(endings_, Ending::Kind::Steady, &Ending::kind) > 0;
        if (!isListed) addOnce({Ending::Kind::Steady, lostAtRest(fate)});
    }

    RunSetup setup_;
    const Model& model_;
    State typical_;
    const std::stop_token& stop_;
    Equilibria equilibria_;
    std::vector<Ending> endings_;
    std::vector<PeriodicOrbit> cycles_;
    double work_ = 1;
};

}  // namespace

OutcomeSearch findOutcome(const RunSetup& setup, const std::optional<State>& nearCycle,
                          const std::stop_token& stop) {
    return OutcomeFinder(setup, stop).run(nearCycle);
}

}  // namespace trophic
