#pragma once

#include "core/analysis/outcomes/curve_follower.h"
#include "core/analysis/sweep/sweep.h"

namespace trophic {

/// A bifurcation that a sweep along one of the two parameters has found.
struct CurveSeed {
    PlanePoint place;
    std::size_t varied = 0;  ///< 0 for the parameter across, and 1 for the one up
    Totals totals;
};

struct TracedCurve {
    BifurcationCurve curve;
    std::vector<OrganizingPoint> points;
    double work = 0;  ///< in the terms of OrbitEquations::work()
};

/// What is particular to one kind of curve, beyond its test.
class CurveWatcher {
public:
    virtual ~CurveWatcher() = default;
    /// Of the disturbances that take no part in the bifurcation. Below 0, it concerns an attractor.
    virtual double remainingGrowth(const SolvedOrbit& solved) = 0;
    /// Before the first step in each direction.
    virtual void begin(CurveFollower& follower) = 0;
    /// After each step. Gives the place at which the curve ends, if it does.
    virtual std::optional<PlanePoint> endAfterStep(CurveFollower& follower) = 0;
};

/// Follows a curve in both directions from a seed.
BifurcationCurve traceCurve(CurveFollower& follower, CurveWatcher& watcher, const Orbit& orbit,
                            const CurveSeed& seed, const ParameterPlane& plane,
                            const std::function<bool()>& mayGoOn);

TracedCurve traceRestCurve(const RunSetup& setup, const ParameterPlane& plane, const Region& region,
                           const CurveSeed& seed, const Bifurcation& found,
                           const std::stop_token& stop);
TracedCurve traceCycleCurve(const RunSetup& setup, const ParameterPlane& plane,
                            const CurveSeed& seed, const CycleBifurcation& found, double workLimit,
                            const std::stop_token& stop);

BifurcationCurve::Type curveTypeOf(Bifurcation::Type type);
BifurcationCurve::Type curveTypeOf(CycleBifurcation::Type type);

}  // namespace trophic
