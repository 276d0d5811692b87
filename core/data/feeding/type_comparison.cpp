#include "core/data/feeding/type_comparison.h"

#include <gsl/gsl_cdf.h>

#include <cmath>

#include "core/base/numbers.h"

namespace trophic {
namespace {

/// With fewer, the AICc of a curve with two values is not defined.
constexpr std::size_t fewestTrials = 5;
/// Types II and III could both pass through two means.
constexpr std::size_t fewestGroups = 3;
/// A lead in AICc of 4 stands for odds of about 7 to 1.
constexpr double clearLead = 4;

std::size_t informativeCount(const FeedingExperiment& experiment) {
    return static_cast<std::size_t>(std::ranges::count_if(experiment.trials, isInformative));
}

double resolvedSum(const ResponseFit& fit) {
    return std::max(fit.sumOfSquares, fit.resolution);
}

double correctedAic(const ResponseFit& fit, double trials) {
    const double estimated = fit.parameterCount() + 1;  // with the variance
    return trials * std::log(resolvedSum(fit) / trials) +
           2 * estimated * trials / (trials - estimated - 1);
}

/// The F test, at a strict level since counts do not all scatter alike.
bool showsLackOfFit(const ResponseFit& fit, std::span<const TrialGroup> groups, double trials) {
    double scatter = 0;
    for (const TrialGroup& group : groups) scatter += group.scatter;
    if (scatter <= fit.resolution || fit.sumOfSquares <= scatter) return false;
    const auto means = static_cast<double>(groups.size());
    const double between = means - fit.parameterCount();
    const double within = trials - means;
    const double ratio = (fit.sumOfSquares - scatter) / between / (scatter / within);
    return gsl_cdf_fdist_Q(ratio, between, within) < 0.001;
}

}  // namespace

std::optional<std::string> whyImpossible(const FeedingTrial& trial, bool preyReplaced) {
    if (!trial.isComplete() || *trial.eaten <= *trial.offered) return {};
    if (*trial.offered == 0) return say("Prey were eaten where none were offered.");
    if (preyReplaced) return {};
    return say("Of %2 prey offered, %1 were eaten. That cannot be unless eaten prey were replaced.",
               formatRounded(*trial.eaten, 8), formatRounded(*trial.offered, 8));
}

std::optional<std::string> whyNoComparison(const FeedingExperiment& experiment) {
    for (std::size_t i = 0; i < experiment.trials.size(); ++i) {
        if (const auto reason = whyImpossible(experiment.trials[i], experiment.preyReplaced))
            return say("Trial %1: %2", std::to_string(i + 1), *reason);
    }
    if (const std::size_t count = informativeCount(experiment); count < fewestTrials) {
        return say(
            "Comparing the types takes at least %1 trials with prey, and so far there are "
            "counts for %2.",
            std::to_string(fewestTrials), std::to_string(count));
    }
    const std::vector<TrialGroup> groups = groupTrials(experiment.trials);
    if (groups.size() < fewestGroups) {
        return say(
            "The shape of the curve shows only if at least %1 different numbers of prey are "
            "offered.",
            std::to_string(fewestGroups));
    }
    if (std::ranges::max(groups, {}, &TrialGroup::meanEaten).meanEaten == 0)
        return say("Nothing was eaten in any trial, so there is no curve to fit.");
    return {};
}

TypeComparison compareTypes(const FeedingExperiment& experiment, const std::stop_token& stop) {
    validate(experiment);
    if (const auto obstacle = whyNoComparison(experiment)) throw InputError(*obstacle);
    TypeComparison result{.design = {experiment.duration, experiment.preyReplaced},
                          .trialCount = informativeCount(experiment)};
    const std::vector<TrialGroup> groups = groupTrials(experiment.trials);
    const auto trials = static_cast<double>(result.trialCount);
    for (std::size_t i = 0; i < result.fits.size(); ++i) {
        const ResponseFit fit =
            fitResponse(static_cast<HollingType>(i), groups, result.design, stop);
        result.fits[i] = {fit, correctedAic(fit, trials)};
    }

    const RankedFit best = std::ranges::min(result.fits, {}, &RankedFit::aicc);
    double likelihoods = 0;
    for (RankedFit& fit : result.fits) {
        fit.behindBest = fit.aicc - best.aicc;
        fit.weight = std::exp(-fit.behindBest / 2);
        likelihoods += fit.weight;
        // With few trials AICc charges so much for a second value that type I can lead by far
        // while fitting worse. That is a lack of evidence, and rules nothing out.
        fit.isPlausible =
            fit.behindBest < clearLead || fit.sumOfSquares <= best.sumOfSquares + best.resolution;
    }
    for (RankedFit& fit : result.fits) fit.weight /= likelihoods;
    result.best = best.response.type;
    result.lacksFit =
        showsLackOfFit(std::ranges::min(result.fits, {}, &RankedFit::sumOfSquares), groups, trials);
    return result;
}

}  // namespace trophic
