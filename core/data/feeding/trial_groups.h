// Trials gathered by the number of prey offered, which is all that least squares needs of them.
#pragma once

#include <vector>

#include "core/model/feeding_trials.h"

namespace trophic {

struct TrialGroup {
    double offered = 0;
    double count = 0;
    double meanEaten = 0;
    double scatter = 0;  ///< the sum of squares around that mean

    double squaresAround(double eaten) const {
        return scatter + count * (meanEaten - eaten) * (meanEaten - eaten);
    }
};

/// Every curve passes through 0, so a trial without prey says nothing.
inline bool isInformative(const FeedingTrial& trial) {
    return trial.isComplete() && trial.offered != 0.0;
}

/// Of the informative trials, from the fewest prey to the most.
std::vector<TrialGroup> groupTrials(const std::vector<FeedingTrial>& trials);

}  // namespace trophic
