#include <algorithm>
#include <cmath>

#include "core/analysis/orbits/crossings.h"
#include "core/analysis/orbits/saddle_passes.h"
#include "core/analysis/outcomes/curve_tracer.h"

namespace trophic {
namespace {

class CycleWatcher final : public CurveWatcher {
    using Type = CycleBifurcation::Type;

public:
    CycleWatcher(CycleEquations& equations, const ParameterPlane& plane,
                 const CycleBifurcation& found, const Orbit& seed)
        : equations_(equations),
          plane_(plane),
          found_(found),
          lingering_(found.endsCycle() ? SaddlePasses(equations, seed).lingering() : 0) {}

    /// A cycle that lingers as long at its saddles as the seed stands in for the orbit through
    /// them.
    double test(const SolvedOrbit& solved) const {
        if (found_.endsCycle())
            return SaddlePasses(equations_, solved.orbit).lingering() - lingering_;
        if (found_.invader) {
            const std::vector<std::size_t>& absent = equations_.dynamics().absent();
            return solved.spectrum.invading
                .at(std::ranges::find(absent, *found_.invader) - absent.begin())
                .real();
        }
        if (found_.type == Type::PeriodDoubling) return flipTest(solved.spectrum);
        return found_.type == Type::Torus ? pairTest(solved.spectrum) : unitTest(solved.spectrum);
    }

    double remainingGrowth(const SolvedOrbit& solved) override {
        // An unstable cycle that breaks on a saddle opens a basin, but ends no attractor.
        return othersGrowth(solved.spectrum, found_.endsCycle()           ? 0
                                             : found_.type == Type::Torus ? 2
                                                                          : 1);
    }

    void begin(CurveFollower& /*follower*/) override { stalls_ = 0; }

    std::optional<PlanePoint> endAfterStep(CurveFollower& follower) override {
        const SolvedOrbit& here = follower.here();
        const PlanePoint place = follower.placeOf(here);
        const PlanePoint before = follower.placeOf(follower.before());
        if (found_.type == Type::Torus &&
            std::abs(std::sin(criticalPair(here.spectrum).first.imag())) < 1e-4)
            return before;

        const FaceDynamics& dynamics = equations_.dynamics();
        if (dynamics.setup().model->has().continuousTime || here.orbit.pieces() % 2 == 0) {
            const double size = lengthIn(
                follower.weights(), equations_.alternatingPart(here.orbit.mesh, here.orbit.values));
            if (size < 5e-3 && size < size_) return place;
            if (size < size_ && !found_.endsCycle()) follower.limitNextStep(0.6 * size);
            size_ = size;
        }
        // Where the period grows without end, or a species dies out, the curve comes to a stand.
        stalls_ = plane_.distance(place, before) < 1e-4 ? stalls_ + 1 : 0;
        return stalls_ > 12 ? std::optional(place) : std::nullopt;
    }

private:
    CycleEquations& equations_;
    const ParameterPlane& plane_;
    const CycleBifurcation& found_;
    double lingering_;
    double size_ = 0;
    int stalls_ = 0;
};

}  // namespace

TracedCurve traceCycleCurve(const RunSetup& setup, const ParameterPlane& plane,
                            const CurveSeed& seed, const CycleBifurcation& found, double workLimit,
                            const std::stop_token& stop) {
    FaceDynamics dynamics(plane.placed(setup, seed.place), seed.totals, found.face,
                          {plane.parameters.begin(), plane.parameters.end()});
    const auto equations = cycleEquations(dynamics);
    Orbit orbit = found.orbit;
    orbit.values.back() = seed.place.x;
    orbit.values.push_back(seed.place.y);
    CycleWatcher watcher(*equations, plane, found, orbit);
    CurveFollower follower(*equations, plane,
                           [&](const SolvedOrbit& solved) { return watcher.test(solved); },
                           {0.2, found.endsCycle() ? 1e-3 : 1e-6});
    BifurcationCurve curve = traceCurve(follower, watcher, orbit, seed, plane, [&] {
        return !stop.stop_requested() && equations->work() < workLimit;
    });
    curve.type = curveTypeOf(found.type);
    return {std::move(curve), {}, equations->work()};
}

}  // namespace trophic
