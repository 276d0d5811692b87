#pragma once

#include "core/data/feeding/type_comparison.h"
#include "core/study/question.h"

namespace trophic {

struct FeedingQuestion {
    /// Empty if whyNoComparison() has a reason.
    using Answer = std::optional<TypeComparison>;
    static constexpr Priority priority = Priority::Verdict;

    Answer answer(const Effort<Answer>& effort) const {
        if (whyNoComparison(experiment)) return {};
        return compareTypes(experiment, effort.stop);
    }
    TrialDesign subject() const { return {experiment.duration, experiment.preyReplaced}; }
    bool operator==(const FeedingQuestion&) const = default;

    FeedingExperiment experiment;
};

}  // namespace trophic
