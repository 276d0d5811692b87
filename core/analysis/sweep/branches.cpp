#include "core/analysis/sweep/branches.h"

#include <algorithm>
#include <numbers>

#include "core/analysis/equilibria/eigenvalue_reading.h"
#include "core/analysis/equilibria/linear_center.h"
#include "core/analysis/equilibria/stability.h"
#include "core/analysis/orbits/hopf_form.h"
#include "core/analysis/totals_chart.h"

namespace trophic {
namespace {

struct JudgedPoint {
    SweptState point;
    Equilibrium equilibrium;
    std::size_t growing = 0;
    std::size_t borderline = 0;
};

class BranchCutter {
public:
    BranchCutter(const Continuation& continuation, RestEquations& equations, Sweep& sweep)
        : continuation_(continuation),
          equations_(equations),
          model_(equations.model()),
          reading_(eigenvalueReadingOf(model_)),
          sweep_(sweep) {}

    void cut(const std::vector<SweptState>& points) {
        JudgedPoint reference = judge(points.front());
        append(reference);
        for (std::size_t i = 1; i < points.size(); ++i) {
            JudgedPoint next = judge(points[i]);
            // A point that lies right on a bifurcation belongs to neither side.
            const bool isOnEdge = next.borderline > reference.borderline;
            if (isOnEdge && i + 1 < points.size() &&
                judge(points[i + 1]).borderline < next.borderline)
                continue;
            // Where a branch runs into an axis, the branch on that axis tells what happens.
            const bool onSameFace =
                std::ranges::equal(stateOf(reference.point), stateOf(next.point),
                                   [](double a, double b) { return (a == 0) == (b == 0); });
            const bool isEnd = i == 1 || i + 1 == points.size();
            if (next.borderline == reference.borderline && (onSameFace || !isEnd))
                cutBetween(reference, next);
            append(next);
            reference = std::move(next);
        }
        finishPiece();
    }

private:
    JudgedPoint judge(const SweptState& point) {
        equations_.setVaried(point.back());
        const State state = stateOf(point);
        JudgedPoint judged{point, classify(equations_, {state, State(state.size())})};
        const std::vector<Complex>& values = judged.equilibrium.eigenvalues;
        judged.borderline =
            values.empty() ? state.size() - equations_.totals().size() : values.size();
        for (const Complex value : values) {
            if (reading_.growthOf(value) > reading_.rounding) ++judged.growing;
            if (std::abs(reading_.growthOf(value)) > reading_.rounding) --judged.borderline;
        }
        return judged;
    }

    void append(const JudgedPoint& judged) {
        piece_.points.push_back({judged.point.back(), judged.equilibrium.state});
        ++votes_.at(static_cast<std::size_t>(judged.equilibrium.stability));
    }

    /// The ends of a piece are borderline, so they must not decide its stability.
    void finishPiece() {
        piece_.stability =
            static_cast<Stability>(std::ranges::max_element(votes_) - votes_.begin());
        if (piece_.points.size() > 1) sweep_.branches.push_back(std::move(piece_));
        piece_ = {};
        votes_ = {};
    }

    void cutBetween(const JudgedPoint& first, const JudgedPoint& last) {
        JudgedPoint from = first;
        const std::size_t mostCuts = std::max({model_.dimension(), first.growing, last.growing});
        for (std::size_t cuts = 0; from.growing != last.growing && cuts < mostCuts; ++cuts) {
            JudgedPoint before = from;
            JudgedPoint after = last;
            for (int halving = 0; halving < 48; ++halving) {
                JudgedPoint middle = judge(continuation_.midway(before.point, after.point));
                (middle.growing == from.growing ? before : after) = std::move(middle);
            }
            const BranchPoint joint{after.point.back(), after.equilibrium.state};
            piece_.points.push_back(joint);
            finishPiece();
            piece_.points.push_back(joint);
            const JudgedPoint& unstable = after.growing > before.growing ? after : before;
            if (auto bifurcation = identify(first, last, unstable)) {
                bifurcation->destabilizes =
                    (after.growing > before.growing) == (last.point.back() > first.point.back());
                bifurcation->touchesAttractor =
                    std::min(before.growing, after.growing) + first.borderline == 0;
                record(std::move(*bifurcation));
            }
            if (after.growing != last.growing && after.growing > 0)
                ++votes_[static_cast<std::size_t>(Stability::Unstable)];
            from = std::move(after);
        }
    }

    /// `at` is just on the unstable side of a change that lies between the other two.
    std::optional<Bifurcation> identify(const JudgedPoint& first, const JudgedPoint& last,
                                        const JudgedPoint& at) {
        const Complex critical = at.equilibrium.eigenvalues[at.growing - 1];
        double typicalGrowth = 0;
        for (const JudgedPoint* end : {&first, &last}) {
            const std::vector<Complex>& values = end->equilibrium.eigenvalues;
            if (values.empty()) return {};
            // Of the roots that a delay brings, only the leading ones are listed.
            typicalGrowth +=
                std::abs(reading_.growthOf(values[std::min(at.growing, values.size()) - 1]));
        }
        // At a kink or a pole, an eigenvalue changes sign without passing through 0.
        if (reading_.growthOf(critical) > 1e-3 * typicalGrowth) return {};

        Bifurcation found{Bifurcation::Type::Hopf, at.point.back(), at.equilibrium.state};
        // Only rounding is left of a value that should be 0.
        if (std::abs(found.value) < 1e-10 * continuation_.unitsAt(at.point).back()) found.value = 0;
        equations_.setVaried(found.value);
        if (critical.imag() != 0) {
            found.period = 2 * std::numbers::pi / std::abs(reading_.turningOf(critical));
            if (model_.has().vectorField && at.equilibrium.eigenvalues.size() == 2)
                found.onset = onsetAt(at.equilibrium);
            if (found.onset == Bifurcation::Onset::Unknown && !model_.has().memory)
                found.onset = onsetByNormalForm(found, critical);
        } else if (critical.real() < 0) {
            found.type = Bifurcation::Type::PeriodDoubling;
        } else if (turnsBack(first.point, last.point)) {
            found.type = Bifurcation::Type::Fold;
        } else {
            found.type = Bifurcation::Type::Transcritical;
            found.invader = invaderAt(at.equilibrium, critical.real());
        }
        return found;
    }

    Bifurcation::Onset onsetAt(const Equilibrium& equilibrium) {
        switch (typeOfLinearCenter(equations_, equilibrium)) {
        case EquilibriumType::StableFocus: return Bifurcation::Onset::Gradual;
        case EquilibriumType::UnstableFocus: return Bifurcation::Onset::Abrupt;
        case EquilibriumType::Center: return Bifurcation::Onset::Neutral;
        default: return Bifurcation::Onset::Unknown;
        }
    }

    Bifurcation::Onset onsetByNormalForm(const Bifurcation& hopf, Complex critical) const {
        FaceDynamics dynamics(equations_.setup(), equations_.totals(), {hopf.state}, {});
        const Vector position = dynamics.positionOf(hopf.state);
        const LyapunovCoefficient coefficient =
            firstLyapunovCoefficient(dynamics, position, critical);
        // A map that turns by a third or a quarter in each generation has further terms.
        const bool resonates = !model_.has().continuousTime && (std::abs(hopf.period - 3) < 1e-6 ||
                                                                std::abs(hopf.period - 4) < 1e-6);
        if (!coefficient.isBeyondRounding() || resonates) return Bifurcation::Onset::Unknown;
        return coefficient.value < 0 ? Bifurcation::Onset::Gradual : Bifurcation::Onset::Abrupt;
    }

    bool turnsBack(const SweptState& first, const SweptState& last) const {
        const Vector heading = normalized(continuation_.offset(first, last));
        const auto before = continuation_.tangentAt(first, heading);
        const auto after = continuation_.tangentAt(last, heading);
        return before && after && before->back() * after->back() < 0;
    }

    /// The absent population that an eigenvalue belongs to, if any. Its weight in both the left
    /// and the right eigenvector does not depend on units.
    std::optional<std::size_t> invaderAt(const Equilibrium& at, double eigenvalue) const {
        const TotalsChart chart = chartAround(at.state, equations_.totals());
        const Matrix jacobian = chart.restricted(at.jacobian);
        const std::size_t n = jacobian.rows;

        const Vector right = eigenvector(jacobian, eigenvalue);
        const Vector left = eigenvector(transposed(jacobian), eigenvalue);
        for (std::size_t i = 0; i < n; ++i) {
            const std::size_t variable = chart.free()[i];
            const bool isAbsent =
                model_.variables()[variable].population && at.state[variable] == 0;
            if (isAbsent && std::abs(right[i] * left[i]) > 1e-6 * std::abs(dot(left, right)))
                return variable;
        }
        return {};
    }

    /// Two branches that cross both come upon the same point.
    void record(Bifurcation found) {
        const SweptState point = sweptState(found.state, found.value);
        for (Bifurcation& known : sweep_.bifurcations) {
            const SweptState other = sweptState(known.state, known.value);
            if (known.type != found.type ||
                largestMagnitude(continuation_.offset(point, other)) > 1e-4)
                continue;
            if (found.invader) known = std::move(found);
            return;
        }
        sweep_.bifurcations.push_back(std::move(found));
    }

    const Continuation& continuation_;
    RestEquations& equations_;
    const Model& model_;
    const EigenvalueReading& reading_;
    Sweep& sweep_;
    Branch piece_;
    std::array<std::size_t, stabilityNames.words.size()> votes_{};
};

/// Whether the parameter's slope along a branch falls to 0 in step with the distance from its end.
bool levelsOff(const Continuation& continuation, const std::vector<SweptState>& points,
               const SweptState& end, std::size_t invader) {
    const auto distance = [&](const SweptState& point) {
        return largestMagnitude(continuation.offset(end, point));
    };
    const SweptState far = std::ranges::min(points, {}, [&](const SweptState& point) {
        return distance(point) > 0.02 ? distance(point) : Interval::infinity;
    });
    SweptState near = far;
    for (int halving = 0; halving < 8; ++halving) near = continuation.midway(end, near);
    Vector inward(end.size());
    inward[invader] = 1;
    const auto atFar = continuation.tangentAt(far, inward);
    const auto atNear = continuation.tangentAt(near, inward);
    return atFar && atNear && std::abs(atFar->back()) > 1e-9 &&
           std::abs(atNear->back() / atFar->back()) < 2 * distance(near) / distance(far);
}

}  // namespace

void addBranch(const Continuation& continuation, RestEquations& equations,
               const std::vector<SweptState>& points, Sweep& sweep) {
    if (points.size() > 1) BranchCutter(continuation, equations, sweep).cut(points);
}

void markPitchforks(const Continuation& continuation, Sweep& sweep) {
    for (const Branch& branch : sweep.branches) {
        for (std::size_t i = 1; i + 1 < branch.points.size(); ++i) {
            const auto& [value, state] = branch.points[i];
            if ((value - branch.points[i - 1].value) * (branch.points[i + 1].value - value) >= 0)
                continue;
            for (Bifurcation& found : sweep.bifurcations) {
                const Vector offset = continuation.offset(sweptState(state, value),
                                                          sweptState(found.state, found.value));
                if (found.type == Bifurcation::Type::Transcritical &&
                    largestMagnitude(offset) < 0.06) {
                    found.type = Bifurcation::Type::Pitchfork;
                }
            }
        }
    }
}

void markHalfPitchforks(const Continuation& continuation, const std::vector<SweptState>& points,
                        Sweep& sweep) {
    const SweptState& middle = points[points.size() / 2];
    for (const SweptState* end : {&points.front(), &points.back()}) {
        for (Bifurcation& found : sweep.bifurcations) {
            const SweptState crossing = sweptState(found.state, found.value);
            if (found.type != Bifurcation::Type::Transcritical || !found.invader ||
                middle[*found.invader] == 0 ||
                largestMagnitude(continuation.offset(*end, crossing)) > 1e-4)
                continue;
            if (levelsOff(continuation, points, *end, *found.invader))
                found.type = Bifurcation::Type::Pitchfork;
        }
    }
}

}  // namespace trophic
