#pragma once

#include <functional>

#include "core/analysis/outcomes/curve_search.h"
#include "core/analysis/outcomes/outcome.h"
#include "core/analysis/outcomes/outcome_grid.h"

namespace trophic {

struct OutcomeMapRequest {
    ParameterPlane plane;
    Region region;  ///< limits the equilibria of the curves
    /// Otherwise only the curves and their points are wanted.
    bool isColored = true;

    bool operator==(const OutcomeMapRequest&) const = default;
};

/// All the places whose outcomes have one headline.
struct OutcomeArea {
    Outcome outcome;  ///< the commonest of them
    double share = 0;
    PlanePoint example;  ///< the place that is furthest from any other outcome
    /// To fill by the even-odd rule.
    std::vector<PlaneCurve> outline;
};

/// What happens in the long run, over a plane of two parameters.
struct OutcomeMap : PlaneBifurcations {
    std::vector<Outcome> outcomes;
    CellGrid<OutcomeIndex> cells;
    std::vector<OutcomeArea> areas;     ///< the largest first
    std::optional<std::string> remark;  ///< a sentence, if it is still coarse in places
    double progress = 0;                ///< 1 once it is complete

    /// Null outside the map.
    const Outcome* outcomeAt(PlanePoint place) const;
};

/// `partial` sees a coarse map at once, and then sharper ones. If stopped, returns what there is.
/// Throws InputError for a wrong request.
OutcomeMap mapOutcomes(const RunSetup& setup, const OutcomeMapRequest& request,
                       const std::stop_token& stop = {},
                       const std::function<void(const OutcomeMap&)>& partial = {});

}  // namespace trophic
