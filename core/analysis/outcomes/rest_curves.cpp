#include <algorithm>
#include <cmath>
#include <utility>

#include "core/analysis/orbits/crossings.h"
#include "core/analysis/orbits/hopf_form.h"
#include "core/analysis/orbits/rest_point_equations.h"
#include "core/analysis/outcomes/curve_tracer.h"

namespace trophic {
namespace {

/// Follows the bifurcation of an equilibrium, and finds where a second condition holds too.
class RestWatcher final : public CurveWatcher {
public:
    RestWatcher(RestPointEquations& equations, Bifurcation::Type type, Box limits,
                std::vector<OrganizingPoint>& found)
        : equations_(equations),
          dynamics_(equations.dynamics()),
          model_(*dynamics_.setup().model),
          type_(type),
          limits_(std::move(limits)),
          neutral_(model_.has().continuousTime ? 0 : 1),
          found_(found) {}

    /// Of a threshold's several tests, takes the one that is 0 at the seed.
    void chooseTest(const Orbit& seed) {
        if (type_ != Bifurcation::Type::Transcritical && type_ != Bifurcation::Type::Pitchfork)
            return;
        const Vector tests = invasionTests(seed);
        const auto size = [](double value) { return std::abs(value); };
        const auto nearest = std::ranges::min_element(tests, {}, size);
        double within = Interval::infinity;
        for (const Complex value : eigenvaluesAt(seed))
            within = std::min(within, std::abs(value - neutral_));
        if (nearest != tests.end() && std::abs(*nearest) <= within + 1e-12)
            invasion_ = nearest - tests.begin();
    }

    /// Each is a polynomial in the Jacobian's entries, so it stays smooth where eigenvalues
    /// collide.
    double test(const SolvedOrbit& solved) {
        if (invasion_) return invasionTests(solved.orbit)[*invasion_];
        if (model_.has().memory &&
            (type_ == Bifurcation::Type::Hopf || type_ == Bifurcation::Type::PeriodDoubling))
            return criticalRoot(solved).real();
        const std::vector<Complex> values = eigenvaluesAt(solved.orbit);
        Complex whole = 1;
        for (std::size_t i = 0; i < values.size(); ++i) {
            if (type_ != Bifurcation::Type::Hopf)
                whole *= values[i] - (type_ == Bifurcation::Type::PeriodDoubling ? -1 : neutral_);
            for (std::size_t j = 0; j < i && type_ == Bifurcation::Type::Hopf; ++j)
                whole *= pairExcess(values[i], values[j]);
        }
        return whole.real();
    }

    double remainingGrowth(const SolvedOrbit& solved) override {
        return othersGrowth(solved.spectrum, type_ == Bifurcation::Type::Hopf ? 2 : 1);
    }

    void begin(CurveFollower& follower) override {
        leftVector_.clear();
        values_.clear();
        for (const OrganizingPoint::Type type : soughtTypes())
            values_.push_back(secondTest(type, follower.here()));
    }

    std::optional<PlanePoint> endAfterStep(CurveFollower& follower) override {
        const std::vector<OrganizingPoint::Type> types = soughtTypes();
        for (std::size_t k = 0; k < types.size(); ++k) {
            const double before = std::exchange(values_[k], secondTest(types[k], follower.here()));
            if (values_[k] == 0 && before != 0) values_[k] = before;
            if (!(before * values_[k] < 0)) continue;
            const auto at = follower.zeroInLastStep(
                [&](const SolvedOrbit& solved) { return secondTest(types[k], solved); }, before,
                values_[k]);
            const bool isTakens = types[k] == OrganizingPoint::Type::BogdanovTakens;
            if (at && (!isTakens || model_.has().continuousTime) &&
                isInside(equations_.stateOf(at->orbit), limits_))
                found_.push_back({types[k], follower.placeOf(*at), equations_.stateOf(at->orbit)});
            // Beyond it the two eigenvalues are real, and nothing happens.
            if (isTakens && type_ == Bifurcation::Type::Hopf)
                return follower.placeOf(at ? *at : follower.before());
        }
        return endAtLimits(follower);
    }

private:
    std::vector<Complex> eigenvaluesAt(const Orbit& orbit) {
        dynamics_.setVaried(equations_.variedOf(orbit.values));
        return eigenvalues(dynamics_.jacobianAt(equations_.positionOf(orbit)));
    }

    Complex pairExcess(Complex a, Complex b) const { return neutral_ == 0 ? a + b : a * b - 1.0; }

    /// The growth of each absent variable alone, and then of the fastest mix of them.
    Vector invasionTests(const Orbit& orbit) {
        dynamics_.setVaried(equations_.variedOf(orbit.values));
        Matrix block(dynamics_.absent().size(), dynamics_.absent().size());
        std::copy_n(dynamics_.at(equations_.positionOf(orbit)).invasion, block.entries.size(),
                    block.entries.begin());
        Vector tests;
        for (std::size_t i = 0; i < block.rows; ++i) tests.push_back(block(i, i) - neutral_);
        for (const Complex value : eigenvalues(block)) tests.push_back(value.real() - neutral_);
        std::sort(tests.begin() + std::ssize(dynamics_.absent()), tests.end());
        return tests;
    }

    static Complex criticalRoot(const SolvedOrbit& solved) {
        Complex nearest = Interval::infinity;
        for (const Complex root : solved.spectrum.within) {
            if (root.imag() != 0 && std::abs(root.real()) < std::abs(nearest.real()))
                nearest = root;
        }
        return nearest;
    }

    std::vector<OrganizingPoint::Type> soughtTypes() const {
        using Type = OrganizingPoint::Type;
        const bool hasEigenvalues = !model_.has().memory;
        if (type_ == Bifurcation::Type::Fold)
            return hasEigenvalues ? std::vector{Type::Cusp, Type::BogdanovTakens}
                                  : std::vector{Type::Cusp};
        if (type_ != Bifurcation::Type::Hopf || !hasEigenvalues) return {};
        return neutral_ == 0 ? std::vector{Type::Bautin, Type::BogdanovTakens}
                             : std::vector{Type::BogdanovTakens};
    }

    /// The curvature of the equations along the fold's eigenvector.
    double cuspTest(const Orbit& orbit) {
        const Matrix jacobian = dynamics_.jacobianAt(equations_.positionOf(orbit));
        const Vector right = eigenvector(jacobian, neutral_);
        Vector left = eigenvector(transposed(jacobian), neutral_);
        if (!leftVector_.empty() && dot(left, leftVector_) < 0) left = scaled(left, -1);
        leftVector_ = left;
        return dot(left, dynamics_.derivativeAlong(equations_.positionOf(orbit),
                                                   std::vector{right, right}));
    }

    double secondTest(OrganizingPoint::Type type, const SolvedOrbit& solved) {
        const std::vector<Complex> values = eigenvaluesAt(solved.orbit);
        if (type == OrganizingPoint::Type::Cusp) return cuspTest(solved.orbit);
        if (type_ == Bifurcation::Type::Fold) {
            // The product of all eigenvalues but the critical one.
            Complex sum = 0;
            for (std::size_t left = 0; left < values.size(); ++left) {
                Complex term = 1;
                for (std::size_t i = 0; i < values.size(); ++i)
                    term *= i == left ? 1 : values[i] - neutral_;
                sum += term;
            }
            return sum.real();
        }
        std::pair<Complex, Complex> pair{values.at(0), values.at(1)};
        for (std::size_t i = 0; i < values.size(); ++i) {
            for (std::size_t j = 0; j < i; ++j) {
                if (std::abs(pairExcess(values[i], values[j])) <
                    std::abs(pairExcess(pair.first, pair.second)))
                    pair = {values[i], values[j]};
            }
        }
        if (type == OrganizingPoint::Type::BogdanovTakens)
            return -((pair.first - pair.second) * (pair.first - pair.second)).real();
        if (pair.first.imag() == 0) return 0;
        const auto coefficient =
            firstLyapunovCoefficient(dynamics_, equations_.positionOf(solved.orbit), pair.first);
        return coefficient.isBeyondRounding() ? coefficient.value : 0;
    }

    std::optional<PlanePoint> endAtLimits(CurveFollower& follower) const {
        const State state = equations_.stateOf(follower.here().orbit);
        const State before = equations_.stateOf(follower.before().orbit);
        const PlanePoint from = follower.placeOf(follower.before());
        const PlanePoint to = follower.placeOf(follower.here());
        for (std::size_t i = 0; i < state.size(); ++i) {
            if (limits_[i].contains(state[i])) continue;
            const double share =
                (std::clamp(state[i], limits_[i].low, limits_[i].high) - before[i]) /
                (state[i] - before[i]);
            return PlanePoint{std::lerp(from.x, to.x, share), std::lerp(from.y, to.y, share)};
        }
        for (std::size_t j = 0; j < dynamics_.dimension(); ++j) {
            const std::size_t i = dynamics_.variableOf(j);
            const double usual =
                dynamics_.isLogarithm(j) ? dynamics_.choice().sample[i] : dynamics_.unitOf(j);
            if (std::abs(state[i]) > 1e7 * usual ||
                (dynamics_.isLogarithm(j) && state[i] < 1e-7 * usual))
                return to;
        }
        return {};
    }

    RestPointEquations& equations_;
    FaceDynamics& dynamics_;
    const Model& model_;
    Bifurcation::Type type_;
    Box limits_;
    double neutral_;  ///< the eigenvalue of a disturbance that stays as it is
    std::vector<OrganizingPoint>& found_;
    std::optional<std::size_t> invasion_;
    Vector leftVector_;  ///< the last one, whose sign the next must keep
    Vector values_;      ///< of the second tests, at the last point
};

}  // namespace

TracedCurve traceRestCurve(const RunSetup& setup, const ParameterPlane& plane, const Region& region,
                           const CurveSeed& seed, const Bifurcation& found,
                           const std::stop_token& stop) {
    const bool isThreshold = found.type == Bifurcation::Type::Transcritical ||
                             found.type == Bifurcation::Type::Pitchfork;
    FaceDynamics dynamics(plane.placed(setup, seed.place), seed.totals, {found.state, !isThreshold},
                          {plane.parameters.begin(), plane.parameters.end()});
    RestPointEquations equations(dynamics);
    const Orbit orbit = equations.orbitAt(found.state, Vector{seed.place.x, seed.place.y});
    TracedCurve traced;
    RestWatcher watcher(equations, found.type, boxOf(*setup.model, region), traced.points);
    watcher.chooseTest(orbit);
    const bool hasRoots = setup.model->has().memory;
    CurveFollower follower(equations, plane,
                           [&](const SolvedOrbit& solved) { return watcher.test(solved); },
                           {hasRoots ? 0.15 : 0.08, hasRoots ? 1e-6 : 1e-11});
    traced.curve =
        traceCurve(follower, watcher, orbit, seed, plane, [&] { return !stop.stop_requested(); });
    traced.curve.type = curveTypeOf(found.type);
    return traced;
}

}  // namespace trophic
