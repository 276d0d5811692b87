#include "core/analysis/sweep/sweep.h"

#include <algorithm>
#include <map>

#include "core/analysis/equilibria/equilibria.h"
#include "core/analysis/sweep/branches.h"
#include "core/analysis/sweep/long_run.h"
#include "core/base/parallel.h"
#include "core/base/wording.h"
#include "core/model/delay_checks.h"
#include "core/model/run_populations.h"
#include "core/solve/driver/extinction_threshold.h"

namespace trophic {
namespace {

constexpr std::size_t maxSweptBranches = 256;

/// Where to look for branches. Round values are avoided, since special things happen at them.
Vector seedValues(Interval range) {
    constexpr int count = 16;
    Vector values;
    for (int i = 0; i < count; ++i) {
        const double share = (i + 0.4142) / count;
        values.push_back(range.at(share));
        if (range.low > 0 && range.high > 30 * range.low)
            values.push_back(range.low * std::pow(range.high / range.low, share));
    }
    for (const double share : {1.37e-3, 1 - 1.37e-3, 1.37e-7, 1 - 1.37e-7})
        values.push_back(range.at(share));
    return values;
}

std::vector<SweptState> findSeeds(const RunSetup& setup, const SweepRequest& request, Sweep& sweep,
                                  const std::stop_token& stop) {
    const Vector values = seedValues(request.range);
    // A branch that only a full search finds is far out, and such branches tend to be long.
    const auto isFull = [&](std::size_t k) { return !request.isRough && k % 7 == 3; };
    std::vector<Equilibria> searches(values.size());
    forEachInParallel(values.size(), [&](std::size_t k) {
        RunSetup there = setup;
        there.parameters[request.parameter] = values[k];
        searches[k] = findEquilibriaWith(sweep.totals, there, request.region, stop,
                                         isFull(k) ? Thoroughness::Full : Thoroughness::Rough);
    });
    std::vector<SweptState> seeds;
    for (std::size_t k = 0; k < values.size(); ++k) {
        const Equilibria& found = searches[k];
        if (!found.sets.empty()) sweep.remark = say("Whole lines of equilibria are left out.");
        if (isFull(k) && !sweep.remark) sweep.remark = found.remark;
        for (const Equilibrium& point : found.points)
            seeds.push_back(sweptState(point.state, values[k]));
    }
    return seeds;
}

/// A share of each variable's median size on the branches.
State stepFloors(const std::vector<SweptState>& seeds, State floors) {
    for (std::size_t i = 0; i < floors.size(); ++i) {
        Vector sizes;
        for (const SweptState& seed : seeds) {
            if (seed[i] != 0) sizes.push_back(std::abs(seed[i]));
        }
        std::ranges::sort(sizes);
        floors[i] = 0.05 * (sizes.empty() ? floors[i] : sizes[sizes.size() / 2]);
    }
    return floors;
}

using SweptCurve = std::vector<SweptState>;

/// A branch that runs off to infinity is given up somewhere, and a seed beyond that place leads
/// along it again. The longer of the two is kept.
void addUnlessRetraced(const Continuation& continuation, SweptCurve curve,
                       std::vector<SweptCurve>& known) {
    for (SweptCurve& other : known) {
        const auto shares = [&](std::size_t fifths) {
            return continuation.isOn(other[other.size() * fifths / 5], curve);
        };
        if (!shares(2) || !shares(3)) continue;
        if (curve.size() > other.size()) other = std::move(curve);
        return;
    }
    if (curve.size() > 1) known.push_back(std::move(curve));
}

void addBranches(const RunSetup& setup, const SweepRequest& request, Sweep& sweep,
                 const std::stop_token& stop) {
    sweep.totals = conservedTotals(setup, VariedParameter{request.parameter, request.range});
    const std::vector<SweptState> seeds = findSeeds(setup, request, sweep, stop);
    RestEquations equations(setup, sweep.totals, request.parameter);
    const Box limits = boxOf(*setup.model, request.region);
    const State floors = stepFloors(seeds, equations.typical());
    std::map<std::vector<std::size_t>, std::vector<SweptCurve>> followedByFace;
    std::size_t count = 0;
    for (const SweptState& seed : seeds) {
        std::vector<std::size_t> present;
        for (std::size_t i = 0; i < limits.size(); ++i) {
            if (seed[i] != 0 || !(equations.isFactor(i) || limits[i].low == 0))
                present.push_back(i);
        }
        const Face face(equations, present, limits);
        const Continuation continuation(face, request.range, floors);
        auto& followed = followedByFace[present];
        const auto holdsSeed = [&](const auto& branch) { return continuation.isOn(seed, branch); };
        if (stop.stop_requested() || std::ranges::any_of(followed, holdsSeed)) continue;
        if (++count > maxSweptBranches) {
            sweep.remark = say("There are more branches than can be followed.");
            break;
        }
        addUnlessRetraced(continuation, continuation.branchThrough(seed, stop), followed);
    }
    for (const auto& [present, curves] : followedByFace) {
        const Face face(equations, present, limits);
        for (const SweptCurve& curve : curves) {
            if (!stop.stop_requested())
                addBranch(Continuation(face, request.range, floors), equations, curve, sweep);
        }
    }
    // At an end of the range only one side of a change can be seen.
    std::erase_if(sweep.bifurcations, [&](const Bifurcation& found) {
        return found.value <= request.range.low || found.value >= request.range.high;
    });
    const Face origin(equations, {}, limits);
    markPitchforks(Continuation(origin, request.range, floors), sweep);
    for (const auto& [present, curves] : followedByFace) {
        const Face face(equations, present, limits);
        for (const SweptCurve& curve : curves)
            markHalfPitchforks(Continuation(face, request.range, floors), curve, sweep);
    }
    std::ranges::stable_sort(sweep.bifurcations, {}, &Bifurcation::value);
}

/// What is fed at one end of the range may be drained at the other.
RunSetup withPopulationsThroughout(RunSetup setup, const SweepRequest& request) {
    for (const double end : {request.range.low, request.range.high}) {
        RunSetup atEnd = setup;
        atEnd.parameters[request.parameter] = end;
        setup.model = withOwnPopulations(atEnd).model;
    }
    return setup;
}

/// Whether a stable branch passes where no run can stay.
bool restsBelowThreshold(const Sweep& sweep, const ExtinctionThreshold& threshold) {
    const auto isBelow = [&](const State& state) {
        for (std::size_t i = 0; i < state.size(); ++i) {
            if (state[i] > 0 && threshold.admit(i, state[i]) == 0) return true;
        }
        return false;
    };
    const auto dipsBelow = [&](const CyclePoint& point) { return isBelow(point.cycle.min); };
    return std::ranges::any_of(sweep.branches,
                               [&](const Branch& branch) {
                                   return branch.stability == Stability::Attracting &&
                                          std::ranges::any_of(branch.points, isBelow,
                                                              &BranchPoint::state);
                               }) ||
           std::ranges::any_of(sweep.cycleBranches, [&](const CycleBranch& branch) {
               return branch.isStable && std::ranges::any_of(branch.points, dipsBelow);
           });
}

}  // namespace

void validate(const RunSetup& setup, const SweepRequest& request) {
    const Model& model = *setup.model;
    if (request.parameter >= model.parameters().size())
        throw InputError(say("There is no such parameter to vary."));
    const Interval range = request.range;
    if (!std::isfinite(range.width()) || !(range.width() > 1e-9 * std::abs(range.low))) {
        throw InputError(say("The range of %1 must be finite, and wide enough to take steps in.",
                             quote(model.parameters()[request.parameter].name)));
    }
    if (countsGenerations(model, {QuantityId::Kind::Parameter, request.parameter})) {
        throw InputError(say("%1 counts whole generations, so it cannot be swept.",
                             quote(model.parameters()[request.parameter].name)));
    }
    for (const double end : {range.low, range.high}) {
        Vector parameters = setup.parameters;
        parameters[request.parameter] = end;
        validateDelays(model, parameters);
    }
    if (request.sampleCount > maxSweepSamples) {
        throw InputError(say("A sweep takes at most %1 samples.", std::to_string(maxSweepSamples)));
    }
}

Sweep sweepParameter(const RunSetup& setup, const SweepRequest& request,
                     const std::stop_token& stop,
                     const std::function<void(const Sweep&)>& partial) {
    validate(setup, request);
    RunSetup plain = setup;
    plain.events.clear();
    Sweep sweep;
    const RunSetup throughout = withPopulationsThroughout(plain, request);
    addBranches(throughout, request, sweep, stop);

    addLongRun(plain, throughout, request, sweep, stop, partial);
    if (!sweep.remark && restsBelowThreshold(sweep, ExtinctionThreshold(plain)))
        sweep.remark =
            say("Where a branch reaches below the extinction threshold, no run stays on it.");
    if (!stop.stop_requested()) sweep.progress = 1;
    return sweep;
}

}  // namespace trophic
