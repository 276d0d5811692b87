#include "core/data/feeding/trial_groups.h"

#include <map>

namespace trophic {

std::vector<TrialGroup> groupTrials(const std::vector<FeedingTrial>& trials) {
    std::map<double, TrialGroup> byOffered;
    for (const FeedingTrial& trial : trials) {
        if (!isInformative(trial)) continue;
        TrialGroup& group = byOffered[*trial.offered];
        group.offered = *trial.offered;
        // Welford's update
        const double surprise = *trial.eaten - group.meanEaten;
        group.count += 1;
        group.meanEaten += surprise / group.count;
        group.scatter += surprise * (*trial.eaten - group.meanEaten);
    }
    std::vector<TrialGroup> groups;
    groups.reserve(byOffered.size());
    for (const auto& entry : byOffered) groups.push_back(entry.second);
    return groups;
}

}  // namespace trophic
