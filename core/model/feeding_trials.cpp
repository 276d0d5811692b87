#include "core/model/feeding_trials.h"

#include "core/base/input_error.h"
#include "core/base/numbers.h"

namespace trophic {

void validate(const FeedingExperiment& experiment) {
    // Wide enough for any unit, and narrow enough for the fit's squares not to overflow.
    constexpr Interval sizes{1e-12, 1e12};
    if (!(experiment.duration > 0)) throw InputError(say("The length of a trial must be above 0."));
    if (!sizes.contains(experiment.duration))
        throw InputError(say("The length of a trial must lie between 1e-12 and 1e12."));
    if (experiment.trials.size() > maxFeedingTrials)
        throw InputError(say("The limit is %1 feeding trials.", std::to_string(maxFeedingTrials)));
    for (const FeedingTrial& trial : experiment.trials) {
        for (const double count : {trial.offered.value_or(0), trial.eaten.value_or(0)}) {
            if (count < 0)
                throw InputError(
                    say("A count of prey cannot be negative, as %1 is.", formatRounded(count)));
            if (count != 0 && !sizes.contains(count))
                throw InputError(say("A count of prey must be 0, or lie between 1e-12 and 1e12."));
        }
    }
}

}  // namespace trophic
