#pragma once

#include <stop_token>

#include "core/analysis/outcomes/bifurcation_curve.h"
#include "core/analysis/region.h"

namespace trophic {

struct PlaneBifurcations {
    std::vector<BifurcationCurve> curves;
    std::vector<OrganizingPoint> points;
};

/// Sweeps along lines across the rectangle, and follows each bifurcation that they meet. Of those
/// of cycles, it follows the ones that concern an attractor, and the cycles' ends.
PlaneBifurcations findPlaneBifurcations(const RunSetup& setup, const ParameterPlane& plane,
                                        const Region& region, const std::stop_token& stop);

}  // namespace trophic
