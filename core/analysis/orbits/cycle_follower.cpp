#include "core/analysis/orbits/cycle_follower.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <utility>

#include "core/analysis/orbits/cycle_step.h"
#include "core/analysis/orbits/saddle_passes.h"

namespace trophic {
namespace {

constexpr double longestCycleStep = 0.2;
constexpr std::size_t maxCycleSteps = 3000;

Vector branchWeights(const CycleEquations& equations, const Orbit& orbit, Interval range) {
    const double unit = parameterUnit(orbit.values.back(), range);
    return equations.weightsOf(orbit, {&unit, 1});
}

class CycleFollower {
    using Obstacle = CycleBranch::Obstacle;
    using End = CycleLeg::End;
    struct Entry {
        std::size_t point = 0;
        bool isRising = false;
    };
    struct Passed {
        double period = 0;
        double value = 0;
        Orbit orbit;  ///< only of the latest ones
    };

public:
    CycleFollower(CycleEquations& equations, SolvedOrbit start, const CycleCourse& course)
        : equations_(equations),
          course_(course),
          here_(std::move(start)),
          first_(pointOf(here_)),
          risesFirst_(here_.tangents[0].back() > 0),
          flows_(equations.dynamics().setup().model->has().continuousTime) {
        leg_.pieces.push_back({first_.cycle.isStable(), {first_}});
        history_.push_back({first_.cycle.period, first_.value, here_.orbit});
    }

    CycleLeg follow() && {
        while (prepareStep() && takeStep() && !hasEnded()) {
        }
        if (isNeutral_ && history_.size() > 3) return {.end = End::Neutral};
        leg_.last = std::move(here_.orbit);
        return std::move(leg_);
    }

private:
    CyclePoint pointOf(const SolvedOrbit& solved) const {
        return {solved.orbit.values.back(), measureOrbit(equations_, solved)};
    }
    double value() const { return here_.orbit.values.back(); }
    /// What the parameter's digits are counted from.
    double valueSize() const {
        return std::max(std::abs(value()), 0.1 * parameterUnit(value(), course_.range));
    }
    std::vector<CyclePoint>& points() { return leg_.pieces.back().points; }

    bool giveUp(Obstacle obstacle) {
        // Many models break down where a parameter is 0, and their periods grow without end there.
        const double toEdge = std::min(value() - course_.range.low, course_.range.high - value());
        if (toEdge > 2e-3 * course_.range.width() || history_.size() == 1)
            leg_.pieces.back().obstacle = obstacle;
        return false;
    }

    /// Collocation needs smooth rates.
    bool meetsSwitch(const Orbit& orbit) const {
        return flows_ && equations_.dynamics().switchesBetween(equations_.positions(orbit));
    }

    bool prepareStep() {
        if (course_.stop.stop_requested()) return false;
        if (equations_.work() > course_.workLimit || history_.size() > maxCycleSteps)
            return giveUp(Obstacle::TooMuchWork);
        if (meetsSwitch(here_.orbit)) return giveUp(Obstacle::Switch);
        Vector& tangent = here_.tangents[0];
        if (!equations_.refit(here_.orbit, {&tangent})) return giveUp(Obstacle::TooMuchWork);
        weights_ = branchWeights(equations_, here_.orbit, course_.range);
        tangent = scaled(tangent, 1 / lengthIn(weights_, tangent));
        return !hasShrunk();
    }

    /// A step must not lead through the size 0, beyond which the same cycles come again.
    bool hasShrunk() {
        if (!flows_ && here_.orbit.pieces() % 2 == 1) return false;
        const Vector part = equations_.alternatingPart(here_.orbit.mesh, here_.orbit.values);
        const double size = lengthIn(weights_, part);
        const double growth = dot(weighted(weights_, part),
                                  equations_.alternatingPart(here_.orbit.mesh, here_.tangents[0])) /
                              size;
        largestSize_ = std::max(largestSize_, size);
        isVanishing_ = growth < -0.5 && size < 5e-3;
        if (growth < 0) length_ = std::min(length_, -0.6 * size / growth);
        if (!isVanishing_ || size > std::max(0.03 * largestSize_, 2e-4)) return false;
        leg_.end = End::Shrunk;
        return true;
    }

    /// Whether the parameter may have passed the watched value and come back.
    bool mayHaveMissedWatched(const SolvedOrbit& next) const {
        const double before = here_.tangents[0].back();
        const double after = next.tangents[0].back();
        if (!course_.watched || before * after >= 0 || length_ < 1e-4) return false;
        const double gap = *course_.watched - value();
        return gap * before > 0 && std::abs(gap) < std::abs(before) * length_ &&
               gap * (*course_.watched - next.orbit.values.back()) > 0;
    }

    /// How far the step went beyond what a smooth picture and safe tests allow, as a ratio.
    double strainOf(const CycleStep& step, const SolvedOrbit& next) const {
        const double cosine = 1 / lengthIn(weights_, next.tangents[0]);
        const Vector correction = addScaled(addScaled(next.orbit.values, -1, here_.orbit.values),
                                            -length_, here_.tangents[0]);
        double strain = std::max(std::acos(std::min(cosine, 1.0)) / 0.45,
                                 lengthIn(weights_, correction) / (0.25 * length_));
        if (!equations_.isResolved(next.orbit)) strain = std::max(strain, 1.2);
        if (mayHaveMissedWatched(next) || (length_ > 1e-3 && meetsSwitch(next.orbit))) return 2;
        if (course_.watched || length_ < 2e-3 || next.spectrum.isSwamped || step.isBlindUpTo(next))
            return strain;

        // A multiplier that moves far may cross the unit circle twice.
        const auto squashed = [](Complex exponent) {
            return std::polar((1 + std::tanh(exponent.real() / 2)) / 2, exponent.imag());
        };
        for (const Complex exponent : next.spectrum.within) {
            double nearest = Interval::infinity;
            for (const Complex before : here_.spectrum.within)
                nearest = std::min(nearest, std::abs(squashed(exponent) - squashed(before)));
            strain = std::max(strain, nearest / 0.35);
        }
        return strain;
    }

    bool takeStep() {
        const CycleStep step(equations_, here_, weights_);
        const double slope = here_.tangents[0].back();
        // The very end of a range is often a special value.
        const double margin = 1e-7 * course_.range.width();
        const double edge = slope > 0 ? course_.range.high - margin : course_.range.low + margin;
        if ((edge - value()) * slope <= 0 ||
            std::abs(edge - value()) < 1e-3 * margin + 1e-9 * valueSize())
            return false;
        for (length_ = std::min(length_, (edge - value()) / slope);
             length_ > 1e-9 * longestCycleStep;) {
            auto next = step.solveAt(length_);
            const double strain = next ? strainOf(step, *next) : 2;
            if (!(strain < 1) || !course_.range.contains(next->orbit.values.back())) {
                length_ *= strain < 1 ? 0.7 : 0.5;
                if (++failures_ > 14) break;
                continue;
            }
            failures_ = 0;
            record(step, *next);
            const double easiest = next->iterations > 5 ? 0.8 : next->iterations > 4 ? 1.15 : 2;
            length_ = std::min(length_ * std::min(0.65 / strain, easiest), longestCycleStep);
            here_ = std::move(*next);
            return true;
        }
        if (!isVanishing_) return giveUp(Obstacle::NoConvergence);
        leg_.end = End::Shrunk;
        return false;
    }

    void record(const CycleStep& step, const SolvedOrbit& next) {
        const CyclePoint point = pointOf(next);
        isNeutral_ = isNeutral_ && std::abs(point.value - first_.value) < 1e-7 * valueSize() &&
                     std::ranges::any_of(next.spectrum.within, [](Complex exponent) {
                         return std::abs(exponent) < 1e-6;
                     });
        if (!step.isBlindUpTo(next)) leaveBlindStretch();
        if (course_.watched) {
            if (auto found = step.solveAtValue(*course_.watched, next, length_))
                leg_.watched.push_back(std::move(*found));
        } else if (!isNeutral_) {
            std::vector<CycleStep::Change> changes = step.changesUpTo(next, length_);
            for (std::size_t k = 0; k < changes.size(); ++k) {
                const auto between =
                    k + 1 < changes.size()
                        ? step.solveAt((changes[k].distance + changes[k + 1].distance) / 2)
                        : next;
                const CyclePoint joint{changes[k].bifurcation.value, changes[k].bifurcation.cycle};
                points().push_back(joint);
                leg_.pieces.push_back({between && between->spectrum.growing() == 0, {joint}});
                leg_.bifurcations.push_back(std::move(changes[k].bifurcation));
            }
        }
        if (step.isBlindUpTo(next)) {
            if (!blindSince_) blindSince_ = {points().size(), here_.tangents[0].back() > 0};
        } else if (leg_.pieces.back().isStable != point.cycle.isStable()) {
            // The first point may be borderline, and a change may be too sudden to locate.
            if (points().size() > 1) leg_.pieces.push_back({false, {points().back()}});
            leg_.pieces.back().isStable = point.cycle.isStable();
        }
        points().push_back(point);
        history_.push_back({point.cycle.period, point.value, next.orbit});
        if (history_.size() > 40) history_[history_.size() - 40].orbit = {};
    }

    /// If the parameter has turned back in there, that was a fold.
    void leaveBlindStretch() {
        const auto entry = std::exchange(blindSince_, {});
        if (!entry || entry->isRising == (here_.tangents[0].back() > 0) ||
            entry->point >= points().size() || course_.watched)
            return;
        const auto turn =
            std::ranges::max_element(points().begin() + static_cast<std::ptrdiff_t>(entry->point),
                                     points().end(), {}, [&](const CyclePoint& passed) {
                                         return entry->isRising ? passed.value : -passed.value;
                                     });
        CycleBranch after{here_.spectrum.growing() == 0,
                          std::vector<CyclePoint>(turn, points().end())};
        CycleBifurcation fold{*turn};
        fold.isLostAbove = entry->isRising;
        fold.touchesAttractor = leg_.pieces.back().isStable || after.isStable;
        fold.face = equations_.dynamics().choice();
        fold.orbit = here_.orbit;
        leg_.bifurcations.push_back(std::move(fold));
        points().erase(turn + 1, points().end());
        leg_.pieces.push_back(std::move(after));
    }

    bool hasEnded() {
        if (isNeutral_) return history_.size() > 8;
        const CyclePoint& before = points()[points().size() - 2];
        const CyclePoint& now = points().back();
        hasLeftStart_ =
            hasLeftStart_ ||
            (history_.size() > 4 && !liesBetween(first_.cycle, before.cycle, now.cycle, 0.02));
        if (hasLeftStart_ && (now.value > before.value) == risesFirst_ &&
            (first_.value - before.value) * (first_.value - now.value) <= 0 &&
            liesBetween(first_.cycle, before.cycle, now.cycle, 1e-3)) {
            leg_.end = End::Loop;
            return true;
        }
        if (course_.isStableOnly && !now.cycle.isStable() &&
            now.cycle.exponents[0].real() > std::numbers::ln10)
            return true;
        const FaceDynamics& dynamics = equations_.dynamics();
        for (std::size_t j = 0; j < dynamics.dimension(); ++j) {
            const std::size_t i = dynamics.variableOf(j);
            const double usual = std::abs(dynamics.choice().sample[i]);
            if (dynamics.setup().model->variables()[i].population &&
                now.cycle.min[i] < -1e-6 * dynamics.unitOf(j))
                return true;
            // Here it joins a cycle without that species, whose own branch tells of it.
            if (dynamics.isLogarithm(j) && now.cycle.max[i] < 1e-7 * usual &&
                now.cycle.max[i] < before.cycle.max[i])
                return true;
            if (now.cycle.max[i] - now.cycle.min[i] >
                (course_.watched ? 1e4 : 1e9) * std::max(usual, dynamics.unitOf(j)))
                return !giveUp(Obstacle::Unbounded);
        }
        return flows_ && now.cycle.period > before.cycle.period && endsAtSaddles();
    }

    /// Those at which it spends longer as its period grows. It may pass close to others too.
    std::size_t saddlesHoldingUp(const SaddlePasses& passes, const Passed& earlier) {
        const std::vector<State> saddles = passes.saddles();
        if (earlier.orbit.values.empty()) return saddles.size();
        const SaddlePasses before(equations_, earlier.orbit);
        const double gain = history_.back().period - earlier.period;
        return static_cast<std::size_t>(std::ranges::count_if(saddles, [&](const State& saddle) {
            const double radius = std::max(0.01, 3 * passes.distanceTo(saddle));
            return passes.timeBeside(saddle, radius) - before.timeBeside(saddle, radius) >
                   0.03 * gain;
        }));
    }

    bool endsAtSaddles() {
        // How far the parameter has moved while the period grew by its last eighth.
        Interval values = Interval::empty();
        const auto earlier =
            std::find_if(history_.rbegin(), history_.rend(), [&](const Passed& passed) {
                values.include(passed.value);
                return passed.period < 0.875 * history_.back().period;
            });
        const double drift = earlier == history_.rend() ? Interval::infinity : values.width();
        if (drift > 1e-3 * valueSize()) return false;
        const SaddlePasses passes(equations_, here_.orbit);
        if (passes.slowest() > 3e-3) return false;
        if (course_.watched) return drift < 0.01 * std::abs(value() - *course_.watched);

        CycleBifurcation end{points().back(), CycleBifurcation::Type::Homoclinic};
        // Towards a saddle-node the gap shrinks with the square of the period, so by a quarter
        // here.
        const auto fold = std::ranges::find_if(course_.folds, [&](const auto& known) {
            const double gap = std::abs(known.first - value());
            return gap < 1e-4 * valueSize() && drift > 0.2 * gap &&
                   passes.distanceTo(known.second) < 0.02 &&
                   (known.first - value()) * here_.tangents[0].back() > 0 &&
                   passes.saddles().empty();
        });
        if (fold != course_.folds.end()) {
            end.isOnSaddleNode = true;
            end.value = fold->first;
        } else {
            const std::size_t saddles =
                drift < 2e-7 * valueSize() ? saddlesHoldingUp(passes, *earlier) : 0;
            if (saddles == 0) return false;
            if (saddles > 1) end.type = CycleBifurcation::Type::Heteroclinic;
        }
        // Beside a saddle-focus, folds and doublings follow each other without end.
        std::erase_if(leg_.bifurcations, [&](const CycleBifurcation& known) {
            return std::abs(known.value - end.value) < 1e-6 * valueSize() &&
                   known.cycle.period > 0.5 * end.cycle.period;
        });
        for (std::size_t k = history_.size(); k-- > 0;) {
            end.isLostAbove = history_[k].value < end.value;
            if (std::abs(history_[k].value - end.value) > 1e-5 * valueSize()) break;
        }
        end.touchesAttractor = leg_.pieces.back().isStable;
        end.face = equations_.dynamics().choice();
        end.orbit = here_.orbit;
        leg_.bifurcations.push_back(std::move(end));
        return true;
    }

    CycleEquations& equations_;
    const CycleCourse& course_;
    SolvedOrbit here_;
    CyclePoint first_;
    bool risesFirst_;
    bool flows_;
    Vector weights_;
    double length_ = longestCycleStep / 10;
    int failures_ = 0;
    double largestSize_ = 0;
    bool isVanishing_ = false;
    bool isNeutral_ = true;
    bool hasLeftStart_ = false;
    std::optional<Entry> blindSince_;
    std::vector<Passed> history_;
    CycleLeg leg_;
};

}  // namespace

CycleLeg followCycles(CycleEquations& equations, SolvedOrbit start, const CycleCourse& course) {
    return CycleFollower(equations, std::move(start), course).follow();
}

std::optional<SolvedOrbit> firstCycleOf(CycleEquations& equations, const Newborn& born,
                                        Interval range) {
    const Vector weights = branchWeights(equations, born.orbit, range);
    const Vector growth = scaled(born.growth, 1 / lengthIn(weights, born.growth));
    if (!allFinite(growth)) return {};
    for (const double size : {4e-3, 1e-3, 2e-4, 4e-5, 1e-5}) {
        auto solved =
            equations.correct(born.orbit.moved(size, growth), {weighted(weights, growth)});
        if (!solved) continue;
        // Its multiplier must still be near 1, or a bifurcation could lie behind it already.
        const bool isYoung = std::ranges::any_of(
            solved->spectrum.within, [](Complex exponent) { return std::abs(exponent) < 0.2; });
        if (isYoung && lengthIn(weights, solved->tangents[0]) < 1.2) return solved;
    }
    return {};
}

}  // namespace trophic
