// What the feeding lab does to a scenario.
#pragma once

#include "core/data/feeding/feeding_curve.h"
#include "core/model/scenario.h"

namespace trophic {

/// The first counts bring their plot, in place of the model's, and it goes with the last.
void setTrials(Scenario& scenario, std::vector<FeedingTrial> trials);
/// The same for counts from elsewhere, which are plotted whatever was on show.
void bringInTrials(Scenario& scenario, std::vector<FeedingTrial> trials, std::string title);

/// Puts a model with this response in place of the present one, and keeps the counts.
void carryIntoModel(Scenario& scenario, const FunctionalResponse& response);

}  // namespace trophic
