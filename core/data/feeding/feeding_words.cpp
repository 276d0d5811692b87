#include "core/data/feeding/feeding_words.h"

#include <cmath>

#include "core/base/numbers.h"

namespace trophic {
namespace {

bool hasFewTrials(const TypeComparison& comparison) {
    return comparison.trialCount < 8;
}

std::string meaningOf(HollingType type) {
    switch (type) {
    case HollingType::I: return say("the share of the prey that is eaten stays the same");
    case HollingType::II: return say("the more prey, the smaller the share that is eaten");
    case HollingType::III: break;
    }
    return say("rare prey are spared, and the curve starts slowly");
}

/// The two curves would lie on top of each other, or nearly.
bool handlingAddsNothing(const TypeComparison& comparison) {
    const RankedFit& second = comparison.of(HollingType::II);
    return comparison.best == HollingType::I && second.handlingTimes->low == 0 &&
           std::isfinite(second.handlingTimes->high) &&
           !comparison.of(HollingType::III).isPlausible;
}

std::string adviceOn(const TypeComparison& comparison) {
    if (hasFewTrials(comparison)) return say("More trials would help.");
    if (comparison.of(HollingType::I).isPlausible)
        return say("Trials with more prey would show whether feeding levels off.");
    return say("These two differ most where prey are few, so add trials there.");
}

}  // namespace

std::string verdictOn(const TypeComparison& comparison) {
    const std::string best = hollingTypeNames.name(comparison.best);
    std::vector<std::string> plausible;
    for (const RankedFit& fit : comparison.fits) {
        if (fit.isPlausible) plausible.push_back(hollingTypeNames.name(fit.response.type));
    }
    if (plausible.size() == 1)
        return say("Type %1 fits clearly best: %2.", best, meaningOf(comparison.best));
    if (handlingAddsNothing(comparison)) {
        return say(
            "Type I is enough: %1. But the counts cannot tell it from a type II with a "
            "handling time of up to %2. %3",
            meaningOf(HollingType::I),
            formatRounded(comparison.of(HollingType::II).handlingTimes->high, 2),
            adviceOn(comparison));
    }
    return say("The counts cannot tell types %1 apart, though type %2 ranks first. %3",
               listInWords(plausible), best, adviceOn(comparison));
}

std::vector<std::string> warningsOn(const TypeComparison& comparison) {
    std::vector<std::string> warnings;
    if (comparison.lacksFit) {
        warnings.push_back(
            say("None of the three curves follows the counts as closely as "
                "repeated trials agree with each other."));
    }
    const RankedFit& best = comparison.of(comparison.best);
    if (std::isinf(best.attackRates.high)) {
        const bool ranOut = !comparison.design.preyReplaced && best.response.handlingTime == 0;
        warnings.push_back(
            ranOut ? say("The prey ran out, so the attack rate has no upper limit. Try shorter "
                         "trials.")
                   : say("The counts put no upper limit on the attack rate. Add trials that are "
                         "shorter, or have fewer prey."));
    }
    if (best.handlingTimes && best.handlingTimes->low == 0)
        warnings.push_back(say("The counts cannot tell the handling time from 0."));
    if (hasFewTrials(comparison))
        warnings.push_back(
            say("So few trials give only a rough idea of the scatter, and the intervals may be too "
                "narrow."));
    return warnings;
}

std::string intervalInWords(Interval interval) {
    if (std::isinf(interval.high))
        return interval.low > 0 ? say("%1 or more", formatRounded(interval.low, 3)) : say("any");
    return say("%1 to %2", formatRounded(interval.low, 3), formatRounded(interval.high, 3));
}

}  // namespace trophic
