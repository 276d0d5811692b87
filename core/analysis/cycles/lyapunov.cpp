#include "core/analysis/cycles/lyapunov.h"

#include <algorithm>
#include <array>
#include <numbers>

#include "core/analysis/cycles/delayed_twins.h"
#include "core/analysis/cycles/endings.h"
#include "core/analysis/large_models.h"
#include "core/analysis/region.h"
#include "core/analysis/totals_chart.h"
#include "core/base/numbers.h"
#include "core/base/wording.h"
#include "core/model/run_populations.h"
#include "core/solve/simulation.h"

namespace trophic {
namespace {

constexpr std::size_t batchCount = 20;

std::size_t stepsInLeg(const Model& model) {
    return model.has().continuousTime ? 64 : 3;
}

/// So many parts of a batch, each of so many steps of both runs, or fewer for a large model.
std::size_t affordableInBatch(const Model& model, std::size_t parts, std::size_t stepsInPart) {
    const std::size_t stepsForOne = 2 * (batchCount + 1) * stepsInPart;
    return affordableSteps(model, parts * stepsForOne) / stepsForOne;
}

/// Benettin's method: a second run is kept a small distance from the first. Unlike a tangent, it
/// also feels the jumps of events and switches.
class TwinRuns {
public:
    TwinRuns(RunSetup setup, const std::stop_token& stop, bool isRough)
        : setup_(std::move(setup)),
          distance_(isRough ? 1e-4 : 1e-6),
          options_{.tolerance = isRough ? 1e-7 : 1e-10, .smoothErrors = true},
          totals_(conservedTotals(setup_)),
          swings_(typicalSizes(setup_)),
          state_(setup_.start),
          time_(setup_.from),
          stop_(stop) {
        Simulation probe(setup_, options_);
        probe.advance(maxTime, affordableSteps(*setup_.model, 20'000) / 10, stop_);
        const Trajectory& trajectory = probe.run().trajectory;
        const TotalsChart chart = chartAround(state_, totals_);
        const auto moves = [&](std::size_t i) {
            return trajectory.extent(i, trajectory.span()).width() > 1e-7 * std::abs(state_[i]);
        };
        keepsToPlane_ = setup_.model->has().vectorField && !isDriven(setup_) &&
                        std::ranges::count_if(chart.free(), moves) <= 2;
        for (std::size_t i = 0; i < swings_.size(); ++i) {
            // One that only accumulates is still judged by what it does in a short time.
            const Interval span = trajectory.span();
            const double swing = trajectory.extent(i, {span.low, span.at(0.25)}).width();
            swings_[i] = std::max(swing, 1e-3 * swings_[i]);
            // The solver's error goes by a variable's size, and must stay far below the distance.
            if (!setup_.model->variables()[i].population)
                options_.tolerance = std::clamp(
                    (isRough ? 1e-7 : 1e-10) * swings_[i] / (swings_[i] + std::abs(state_[i])),
                    1e-13, options_.tolerance);
        }
        aim();
    }

    /// Such a flow has no chaos, by Poincaré and Bendixson, though twins part beside a separatrix.
    bool keepsToPlane() const { return keepsToPlane_; }

    /// Nothing if a run meets trouble.
    std::optional<Stretching> follow(std::size_t legs) {
        const std::size_t steps = stepsInLeg(*setup_.model);
        Stretching total;
        for (std::size_t leg = 0; leg < legs; ++leg) {
            RunSetup from = continuedFrom(setup_, state_, time_);
            Simulation first(from, options_);
            first.advance(maxTime, steps, stop_);
            const State nudge = disturbance();
            from.start = addScaled(state_, 1, nudge);
            Simulation second(from, options_);
            second.advance(first.time(), 100 * steps, stop_);
            if (first.run().trouble || second.time() != first.time() || !(first.time() > time_))
                return {};
            const double before = lengthOf(nudge);
            total.time += first.time() - time_;
            time_ = first.time();
            setup_.parameters = first.run().parametersAt(time_);
            state_ = first.run().trajectory.at(time_);
            offset_ = addScaled(second.run().trajectory.at(time_), -1, state_);
            if (!(lengthOf(offset_) > 0)) {
                // The runs have merged, so all that is known is that the gap is below rounding.
                total.growth += std::log(roundingFloor / distance_);
                aim();
            } else {
                total.growth += std::log(lengthOf(offset_) / before);
            }
        }
        return std::isfinite(total.growth) ? std::optional(total) : std::nullopt;
    }

private:
    static constexpr double roundingFloor = 1e-16;

    /// A population is disturbed in proportion to itself, so it stays positive.
    double unitOf(std::size_t i) const {
        if (setup_.model->variables()[i].population) return std::abs(state_[i]);
        return std::max(swings_[i], 1e-6 * std::abs(state_[i]));
    }

    double lengthOf(const Vector& offset) const {
        double squares = 0;
        for (std::size_t i = 0; i < offset.size(); ++i) {
            if (unitOf(i) > 1e-290) squares += std::pow(offset[i] / unitOf(i), 2);
        }
        return std::sqrt(squares);
    }

    /// In a direction that no symmetry of a model is likely to share.
    void aim() {
        offset_.clear();
        for (std::size_t i = 0; i < state_.size(); ++i)
            offset_.push_back(unitOf(i) * std::cos(static_cast<double>(i + 1)));
    }

    Vector disturbance() {
        for (std::size_t i = 0; i < offset_.size(); ++i) {
            if (!(unitOf(i) > 1e-290)) offset_[i] = 0;
        }
        const Vector aligned = chartAround(state_, totals_).aligned(offset_);
        const double length = lengthOf(aligned);
        return addScaled(Vector(aligned.size()), length > 0 ? distance_ / length : 0, aligned);
    }

    RunSetup setup_;
    double distance_;
    SolveOptions options_;
    Totals totals_;
    State swings_;
    State state_;
    Vector offset_;
    double time_;
    bool keepsToPlane_ = false;
    const std::stop_token& stop_;
};

/// The error comes from the scatter of batches, which are long enough to be nearly independent.
LyapunovExponent estimateFrom(const std::vector<Stretching>& batches) {
    Stretching whole;
    std::array<double, 4> byQuarter{};
    for (std::size_t i = 0; i < batches.size(); ++i) {
        whole.growth += batches[i].growth;
        whole.time += batches[i].time;
        byQuarter.at(4 * i / batches.size()) += batches[i].growth;
    }
    const double value = whole.growth / whole.time;
    double squares = 0;
    for (const Stretching& batch : batches)
        squares += std::pow(batch.growth - value * batch.time, 2);
    const auto count = static_cast<double>(batches.size());
    // Runs that merely differ in pace drift apart in proportion to time, by a few powers of e.
    constexpr double growthByDrift = 3;
    const double error = (std::sqrt(squares * count / (count - 1)) + growthByDrift) / whole.time;
    return {value, error, value > 5 * error && std::ranges::min(byQuarter) > growthByDrift};
}

template <typename Twins>
std::optional<LyapunovExponent> followInBatches(Twins& twins, std::size_t batchSize) {
    // Shorter batches would not be nearly independent.
    if (batchSize < 3) return {};
    // The first batch only turns the disturbance into the direction that grows fastest.
    if (!twins.follow(batchSize)) return {};
    std::vector<Stretching> batches;
    while (batches.size() < batchCount) {
        const auto batch = twins.follow(batchSize);
        if (!batch) return {};
        batches.push_back(*batch);
    }
    return estimateFrom(batches);
}

}  // namespace

std::optional<LyapunovExponent> largestLyapunovExponent(const RunSetup& setup, const Fate& fate,
                                                        const std::stop_token& stop,
                                                        Thoroughness thoroughness) {
    if (fate.exponent) return LyapunovExponent{*fate.exponent};
    // Twins fire at different moments, and between those they are a whole jump apart.
    if (anyHasCondition(setup.events)) return {};
    const bool isUnsettled = fate.kind == Fate::Kind::Unsettled;
    if ((!isUnsettled && !fate.cycle) || fate.cause == Fate::Cause::Underflow ||
        fate.cause == Fate::Cause::Chattering || fate.lastTime >= maxTime / 2)
        return {};
    RunSetup later = withOwnPopulations(setup);
    std::erase_if(later.events, [&](const Event& event) { return event.time > setup.until; });
    later = continuedFrom(later, fate.last, fate.lastTime);
    later.parameters = fate.lastParameters;

    const bool isRough = thoroughness == Thoroughness::Rough;
    std::optional<LyapunovExponent> exponent;
    if (setup.model->has().memory) {
        if (!fate.past) return {};
        DelayedTwins twins(std::move(later), fate.past, stop);
        exponent = followInBatches(
            twins, affordableInBatch(*setup.model, isUnsettled && !isRough ? 12'000 : 2500, 2));
    } else {
        TwinRuns twins(std::move(later), stop, isRough);
        if (twins.keepsToPlane()) return {};
        const Model& model = *setup.model;
        const std::size_t most = model.has().continuousTime ? 200 : 500;
        const std::size_t legs = isRough ? most / 16 : isUnsettled ? most : 40;
        // Starting a leg costs about as much as dozens of steps.
        const auto followFor = [&](std::size_t wanted) {
            return followInBatches(twins, affordableInBatch(model, wanted, stepsInLeg(model) + 32));
        };
        exponent = followFor(legs);
        if (isRough && exponent && !exponent->showsChaos && exponent->value > 1.5 * exponent->error)
            exponent = followFor(3 * legs);
    }
    if (exponent) exponent->showsChaos = exponent->showsChaos && isUnsettled;
    return exponent;
}

std::string describe(const LyapunovExponent& exponent, const Model& model) {
    if (std::isinf(exponent.value))
        return say(
            "The largest Lyapunov exponent is minus infinity: a small disturbance is wiped out.");
    std::string figure = formatRounded(exponent.value, 3);
    if (exponent.error > 0) figure += " ± " + formatRounded(exponent.error, 1);
    std::string sentence =
        model.has().continuousTime
            ? say("The largest Lyapunov exponent is %1 per unit of time.", figure)
            : say("The largest Lyapunov exponent is %1 per generation.", figure);
    if (exponent.showsChaos) {
        return say(
            "This is chaos: on average, a small difference in the start doubles in a time of %1. "
            "%2",
            formatRounded(std::numbers::ln2 / exponent.value, 2), sentence);
    }
    if (exponent.error > 0 && exponent.value > -5 * exponent.error)
        return say("%1 That is no evidence of chaos.", sentence);
    return sentence;
}

}  // namespace trophic
