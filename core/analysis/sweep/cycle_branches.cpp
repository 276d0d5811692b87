#include "core/analysis/sweep/cycle_branches.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "core/analysis/orbits/cycle_search.h"
#include "core/analysis/region.h"
#include "core/base/numbers.h"
#include "core/base/wording.h"

namespace trophic {
namespace {

/// A few seconds in all, of which one direction may take a third.
constexpr double cycleWorkPerSweep = 1.2e10;

constexpr std::size_t maxMapCyclePeriod = 32;
constexpr std::size_t maxFlowDoublings = 3;

/// Chaos has endless narrow windows, each with a cascade of its own. They show in a narrower range.
bool endsSliver(const CycleLeg& leg, const CycleBifurcation& doubling, Interval range) {
    return std::ranges::any_of(leg.pieces, [&](const CycleBranch& piece) {
        const auto [lowest, highest] =
            std::ranges::minmax_element(piece.points, {}, &CyclePoint::value);
        const bool touches = piece.points.front().value == doubling.value ||
                             piece.points.back().value == doubling.value;
        // The first piece may go on in the other direction.
        return &piece != leg.pieces.data() && &piece != &leg.pieces.back() && piece.isStable &&
               touches && highest->value - lowest->value < 2e-3 * range.width();
    });
}

}  // namespace

std::string describeObstacle(const CycleBranch& branch, const Model& model, std::size_t parameter) {
    const std::string place =
        model.parameters()[parameter].name + " = " + formatRounded(branch.points.back().value, 6);
    switch (branch.obstacle) {
    case CycleBranch::Obstacle::Switch:
        return say("A branch of cycles is unfinished at %1, where it meets a switch.", place);
    case CycleBranch::Obstacle::Unbounded:
        return say("A branch of cycles is unfinished at %1, where the swings grow without bound.",
                   place);
    case CycleBranch::Obstacle::TooMuchWork:
        return say("A branch of cycles is unfinished at %1: it takes too much work.", place);
    default: return say("A branch of cycles is unfinished at %1: no next cycle was found.", place);
    }
}

CycleBranches::CycleBranches(RunSetup setup, const SweepRequest& request, Sweep& sweep,
                             const std::stop_token& stop)
    : setup_(std::move(setup)),
      parameter_(request.parameter),
      sweep_(sweep),
      course_{.range = request.range, .stop = stop},
      isRough_(request.isRough),
      isForPicture_(request.isForPicture),
      workLeft_(cycleWorkPerSweep / (isRough_ ? 20 : 1)) {
    for (const Bifurcation& found : sweep.bifurcations) {
        if (found.type == Bifurcation::Type::Fold)
            course_.folds.emplace_back(found.value, found.state);
    }
    // The faces are checked near this value, which must be one that the model can take.
    setup_.parameters[parameter_] = request.range.at(0.4142);
}

void CycleBranches::followFromEquilibria() {
    const bool flows = setup_.model->has().continuousTime;
    for (const Bifurcation& found : sweep_.bifurcations) {
        if (found.type != (flows ? Bifurcation::Type::Hopf : Bifurcation::Type::PeriodDoubling) ||
            found.onset == Bifurcation::Onset::Neutral)
            continue;
        PeriodicOrbit point{flows ? found.period : 2, found.state, found.state};
        for (const double value : found.state) point.visits.emplace_back(flows ? 1 : 2, value);
        births_.push_back({Birth::Kind::AtRest, {{found.value, point}}, flows ? 0U : 1U});
        births_.back().parent.face = {found.state};
    }
    followBirths();
}

bool CycleBranches::isKnown(double value, const PeriodicOrbit& cycle) const {
    return std::ranges::any_of(sweep_.cycleBranches, [&](const CycleBranch& branch) {
        const auto holds = [&](const CyclePoint& a, const CyclePoint& b) {
            const double margin = 0.1 * std::abs(a.value - b.value) + 1e-6 * course_.range.width();
            return std::min(a.value, b.value) - margin <= value &&
                   value <= std::max(a.value, b.value) + margin &&
                   liesBetween(cycle, a.cycle, b.cycle, 0.01);
        };
        return std::ranges::adjacent_find(branch.points, holds) != branch.points.end();
    });
}

bool CycleBranches::canFollow(const FaceDynamics& dynamics) {
    if (dynamics.dimension() > maxCycleDimension && !sweep_.remark)
        sweep_.remark = say("Cycles of more than %1 variables are not followed.",
                            std::to_string(maxCycleDimension));
    return dynamics.dimension() <= maxCycleDimension && !course_.stop.stop_requested();
}

void CycleBranches::followFromRun(double value, const Cycle& cycle) {
    const Model& model = *setup_.model;
    if (cycle.kind != Cycle::Kind::LimitCycle ||
        (!model.has().continuousTime && cycle.period > maxMapCyclePeriod))
        return;
    parents_.emplace_back(value, cycle.lap->trajectory);
    while (!parents_.empty()) {
        const auto [at, lap] = std::move(parents_.back());
        parents_.pop_back();
        const PeriodicOrbit measured = measureOrbit(lap, model);
        if (isKnown(at, measured)) continue;
        FaceDynamics dynamics(setup_, sweep_.totals, faceOf(measured), {parameter_});
        if (!canFollow(dynamics)) continue;
        const auto equations = cycleEquations(dynamics);
        if (auto solved = solveLap(*equations, lap, {&at, 1})) {
            followBothWays(*equations, std::move(*solved), model.has().continuousTime ? 0 : 1);
            followBirths();
        }
    }
}

void CycleBranches::followBothWays(CycleEquations& equations, SolvedOrbit start,
                                   std::size_t doublings) {
    CycleLeg rising = legFrom(equations, start, doublings);
    start.tangents[0] = scaled(std::move(start.tangents[0]), -1);
    CycleLeg falling = rising.end == CycleLeg::End::Loop
                           ? CycleLeg()
                           : legFrom(equations, std::move(start), doublings);
    // The two first pieces are one, unless that would hide an obstacle at its beginning.
    if (!rising.pieces.empty() && !falling.pieces.empty()) {
        const bool isClear = falling.pieces[0].obstacle == CycleBranch::Obstacle::None;
        std::vector<CycleBranch>& from = isClear ? falling.pieces : rising.pieces;
        CycleBranch& to = (isClear ? rising : falling).pieces[0];
        if (from[0].obstacle == CycleBranch::Obstacle::None && from[0].isStable == to.isStable) {
            to.points.insert(to.points.begin(), from[0].points.rbegin(), from[0].points.rend() - 1);
            from.erase(from.begin());
        }
    }
    add(std::move(falling));
    add(std::move(rising));
}

void CycleBranches::followBirths() {
    for (; nextBirth_ < births_.size() && !course_.stop.stop_requested(); ++nextBirth_) {
        Birth& birth = births_[nextBirth_];
        if (std::exchange(birth.isTaken, true)) continue;
        birth.kind == Birth::Kind::Invasion ? followInvasion(birth) : follow(birth);
    }
}

void CycleBranches::follow(const Birth& birth) {
    const CycleBifurcation& parent = birth.parent;
    FaceDynamics dynamics(setup_, sweep_.totals, parent.face, {parameter_});
    if (!canFollow(dynamics)) return;
    const auto equations = cycleEquations(dynamics);
    const auto born =
        birth.kind == Birth::Kind::Doubling
            ? bornByDoubling(*equations, parent.orbit)
            : bornAtRest(*equations, parent.face.sample, parent.cycle.period, {&parent.value, 1});
    auto first = born ? firstCycleOf(*equations, *born, course_.range) : std::nullopt;
    if (!first) return noteUnstarted(parent);
    const PeriodicOrbit young = measureOrbit(*equations, *first);
    if (birth.kind == Birth::Kind::Doubling && isKnown(first->orbit.values.back(), young)) return;
    CycleLeg leg = legFrom(*equations, std::move(*first), birth.doublings);
    if (leg.pieces.empty()) return;
    CyclePoint origin{parent.value, measureOrbit(equations->lapOf(born->orbit), *setup_.model)};
    origin.cycle.exponents = young.exponents;
    leg.pieces[0].points.insert(leg.pieces[0].points.begin(), std::move(origin));
    add(std::move(leg));
}

void CycleBranches::followInvasion(const Birth& birth) {
    const CycleBifurcation& parent = birth.parent;
    const std::size_t invader = parent.invader.value();
    FaceDynamics without(setup_, sweep_.totals, parent.face, {parameter_});
    const auto residents = cycleEquations(without);
    FaceChoice face = parent.face;
    face.sample[invader] = typicalSizes(setup_)[invader];
    FaceDynamics dynamics(setup_, sweep_.totals, face, {parameter_});
    if (!canFollow(dynamics)) return;
    const auto equations = cycleEquations(dynamics);
    const auto pathAt = [&](double rarity) {
        return equations->along(
            [&](double share) {
                State state = without.stateAt(
                    residents->positionAt(parent.orbit.mesh, parent.orbit.values, share));
                state[invader] = rarity * face.sample[invader];
                return dynamics.positionOf(state);
            },
            parent.cycle.period, {parent.orbit.mesh.begin(), parent.orbit.mesh.end() - 1},
            {&parent.value, 1});
    };
    const Orbit guess = pathAt(1e-5);
    const Vector rising = addScaled(pathAt(2e-5).values, -1, guess.values);
    const double unit = parameterUnit(parent.value, course_.range);
    auto first =
        equations->correct(guess, {weighted(equations->weightsOf(guess, {&unit, 1}), rising)});
    if (!first) return noteUnstarted(parent);
    if (!isKnown(first->orbit.values.back(), measureOrbit(*equations, *first)))
        add(legFrom(*equations, std::move(*first), birth.doublings));
}

CycleLeg CycleBranches::legFrom(CycleEquations& equations, SolvedOrbit start,
                                std::size_t doublings) {
    const double before = equations.work();
    course_.workLimit = before + std::min(workLeft_, cycleWorkPerSweep / 3);
    course_.isStableOnly =
        isForPicture_ && doublings > (setup_.model->has().continuousTime ? 0 : 1);
    CycleLeg leg = followCycles(equations, std::move(start), course_);
    workLeft_ -= equations.work() - before;
    for (CycleBranch& piece : leg.pieces) piece.doublings = doublings;
    for (const CycleBifurcation& found : leg.bifurcations) {
        const bool isShort = setup_.model->has().continuousTime
                                 ? doublings < maxFlowDoublings
                                 : 2 * found.cycle.period <= maxMapCyclePeriod;
        if (found.type == CycleBifurcation::Type::PeriodDoubling && isShort && !isRough_ &&
            !endsSliver(leg, found, course_.range))
            births_.push_back({Birth::Kind::Doubling, found, doublings + 1});
        if (found.invader) births_.push_back({Birth::Kind::Invasion, found, doublings});
    }
    if (leg.end == CycleLeg::End::Shrunk) joinParent(equations, leg);
    return leg;
}

/// A branch that has shrunk ends where another one would begin.
void CycleBranches::joinParent(CycleEquations& equations, CycleLeg& leg) {
    std::vector<CyclePoint>& points = leg.pieces.back().points;
    const CyclePoint last = points.back();
    const auto gapTo = [&](const Birth& birth) {
        const PeriodicOrbit& cycle = birth.parent.cycle;
        if (birth.kind == Birth::Kind::Invasion) return Interval::infinity;
        const double period = (birth.kind == Birth::Kind::Doubling ? 2 : 1) * cycle.period;
        double gap =
            std::abs(birth.parent.value - last.value) / parameterUnit(last.value, course_.range) +
            std::abs(period / last.cycle.period - 1);
        for (std::size_t i = 0; i < cycle.max.size(); ++i) {
            const double size = std::max(
                {std::abs(cycle.max[i]), std::abs(cycle.min[i]), 0.1 * typicalSizes(setup_)[i]});
            gap += 0.1 * std::abs(cycle.max[i] - last.cycle.max[i]) / size;
        }
        return gap;
    };
    const auto nearest = std::ranges::min_element(births_, {}, gapTo);
    if (nearest != births_.end() && gapTo(*nearest) < 0.05) {
        nearest->isTaken = true;
        points.push_back(last);
        points.back().value = nearest->parent.value;
        points.back().cycle.min = nearest->parent.cycle.min;
        points.back().cycle.max = nearest->parent.cycle.max;
    } else if (last.cycle.visits[0].size() > 1 && last.cycle.period > 2) {
        const Orbit half = equations.repeated(leg.last, 0.5);
        if (const auto solved = equations.correct(half, equations.holdingVaried(half)))
            parents_.emplace_back(last.value, equations.lapOf(solved->orbit));
    }
}

void CycleBranches::add(CycleLeg leg) {
    std::ranges::move(leg.bifurcations, std::back_inserter(sweep_.cycleBifurcations));
    for (CycleBranch& piece : leg.pieces) {
        if (piece.points.size() > 1 || piece.obstacle != CycleBranch::Obstacle::None)
            sweep_.cycleBranches.push_back(std::move(piece));
    }
}

void CycleBranches::noteUnstarted(const CyclePoint& point) {
    sweep_.cycleBranches.push_back(
        {.points = {point}, .obstacle = CycleBranch::Obstacle::NoConvergence});
}

void CycleBranches::finish() {
    std::ranges::stable_sort(sweep_.cycleBifurcations, {}, &CycleBifurcation::value);
    const auto isUnfinished = [](const CycleBranch& branch) {
        return branch.obstacle != CycleBranch::Obstacle::None;
    };
    const auto first = std::ranges::find_if(sweep_.cycleBranches, isUnfinished);
    if (first == sweep_.cycleBranches.end()) return;
    const auto count = std::ranges::count_if(sweep_.cycleBranches, isUnfinished);
    sweep_.unfinished = describeObstacle(*first, *setup_.model, parameter_);
    if (count > 1)
        *sweep_.unfinished += ' ' + say("In all, %1 ends are unfinished.", std::to_string(count));
}

}  // namespace trophic
