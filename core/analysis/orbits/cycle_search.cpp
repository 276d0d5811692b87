#include "core/analysis/orbits/cycle_search.h"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "core/analysis/large_models.h"
#include "core/analysis/orbits/cycle_follower.h"
#include "core/model/run_populations.h"

namespace trophic {
namespace {

/// About a tenth of a second for each direction, and a few times that in all.
constexpr double searchWorkPerLeg = 3e8;
constexpr double searchWorkInAll = 2e9;

class CycleSearch {
public:
    CycleSearch(const RunSetup& setup, Totals totals, const std::stop_token& stop)
        : setup_(withOwnPopulations(setup)), totals_(std::move(totals)), stop_(stop) {}

    void fromCycle(const Cycle& cycle) {
        const Trajectory& lap = cycle.lap->trajectory;
        const PeriodicOrbit measured = measureOrbit(lap, *setup_.model);
        FaceDynamics dynamics(setup_, totals_, faceOf(measured), {});
        if (dynamics.dimension() > maxCycleDimension) return;
        const auto equations = cycleEquations(dynamics);
        const auto solved = solveLap(*equations, lap, {});
        const bool isSmooth =
            solved && !(flows() && dynamics.switchesBetween(equations->positions(solved->orbit)));
        if (!isSmooth || !keep(*equations, *solved) || !flows() || dynamics.dimension() != 2)
            return;

        FaceDynamics turned(setup_, totals_, dynamics.choice(), {}, Deformation());
        const auto turnedEquations = cycleEquations(turned);
        Orbit orbit = solved->orbit;
        orbit.values.push_back(0);
        if (auto start = turnedEquations->correct(orbit, turnedEquations->holdingVaried(orbit))) {
            follow(*turnedEquations, *start, halfTurn);
            start->tangents[0] = scaled(start->tangents[0], -1);
            follow(*turnedEquations, *start, halfTurn);
        }
    }

    void fromEquilibrium(const Equilibrium& point) {
        if (!flows() || point.stability == Stability::Neutral || workLeft_ <= 0) return;
        FaceDynamics plain(setup_, totals_, {point.state}, {});
        if (plain.dimension() < 2 || plain.dimension() > maxCycleDimension) return;
        const Matrix jacobian = plain.jacobianAt(plain.positionOf(point.state));
        if (!allFinite(jacobian.entries)) return;
        if (plain.dimension() == 2) {
            // Cycles of arrows turned by different angles never cross (Duff 1953), so those that
            // grow out of a point sweep over all the cycles around it.
            const double determinant =
                jacobian(0, 0) * jacobian(1, 1) - jacobian(0, 1) * jacobian(1, 0);
            const double angle =
                std::atan((jacobian(0, 0) + jacobian(1, 1)) / (jacobian(1, 0) - jacobian(0, 1)));
            if (determinant > 0) fromHopf(point.state, {}, angle, std::sqrt(determinant), halfTurn);
            return;
        }
        for (const Complex value : eigenvalues(jacobian)) {
            if (value.imag() > std::abs(value.real()))
                fromHopf(point.state, {point.state}, value.real(), value.imag(),
                         {-value.imag(), value.imag()});
        }
    }

    std::vector<FoundCycle> sorted() && {
        std::ranges::stable_sort(found_, {}, [](const FoundCycle& cycle) {
            return addScaled(cycle.orbit.max, -1, cycle.orbit.min);
        });
        return std::move(found_);
    }

private:
    static constexpr Interval halfTurn{-std::numbers::pi / 2 - 0.1, std::numbers::pi / 2 + 0.1};

    bool flows() const { return setup_.model->has().continuousTime; }

    void fromHopf(const State& state, const Deformation& deformation, double amount,
                  double frequency, Interval range) {
        FaceDynamics dynamics(setup_, totals_, {state}, {}, deformation);
        const auto equations = cycleEquations(dynamics);
        const auto born =
            bornAtRest(*equations, state, 2 * std::numbers::pi / frequency, {&amount, 1});
        if (auto first = born ? firstCycleOf(*equations, *born, range) : std::nullopt)
            follow(*equations, std::move(*first), range);
    }

    void follow(CycleEquations& equations, SolvedOrbit start, Interval range) {
        const double before = equations.work();
        const CycleLeg leg =
            followCycles(equations, std::move(start),
                         {.range = range,
                          .watched = 0,
                          .workLimit = before + std::min(searchWorkPerLeg, workLeft_),
                          .stop = stop_});
        workLeft_ -= equations.work() - before;
        for (const SolvedOrbit& solved : leg.watched) keep(equations, solved);
    }

    /// False for one of a family of closed orbits.
    bool keep(const CycleEquations& equations, const SolvedOrbit& solved) {
        PeriodicOrbit orbit = measureOrbit(equations, solved);
        if (std::ranges::any_of(solved.spectrum.within,
                                [](Complex exponent) { return std::abs(exponent) < 1e-7; }))
            return false;
        const auto isSame = [&](const FoundCycle& known) {
            return liesBetween(orbit, known.orbit, known.orbit, 1e-4);
        };
        if (std::ranges::none_of(found_, isSame)) {
            Run lap{setup_, equations.lapOf(solved.orbit)};
            lap.setup.from = 0;
            lap.setup.until = orbit.period;
            found_.push_back({std::move(orbit), std::make_shared<const Run>(std::move(lap))});
        }
        return true;
    }

    RunSetup setup_;
    Totals totals_;
    const std::stop_token& stop_;
    double workLeft_ = searchWorkInAll;
    std::vector<FoundCycle> found_;
};

}  // namespace

bool isSameCycle(const Cycle& reached, const PeriodicOrbit& orbit) {
    return liesBetween({reached.period, reached.min, reached.max}, orbit, orbit, 1e-3);
}

bool hasFollowableCycles(const Model& model) {
    return model.has().equilibria && !model.has().memory;
}

std::vector<FoundCycle> findCycles(const RunSetup& setup, const Equilibria& equilibria,
                                   const Fate& fate, const std::stop_token& stop) {
    if (!hasFollowableCycles(*setup.model) || isLarge(*setup.model)) return {};
    CycleSearch search(setup, equilibria.totals, stop);
    if (fate.cycle && fate.cycle->kind == Cycle::Kind::LimitCycle) search.fromCycle(*fate.cycle);
    for (const Equilibrium& point : equilibria.points) {
        if (!stop.stop_requested()) search.fromEquilibrium(point);
    }
    return std::move(search).sorted();
}

}  // namespace trophic
