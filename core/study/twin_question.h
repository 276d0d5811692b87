#pragma once

#include "core/analysis/twin/twin_run.h"
#include "core/study/model_questions.h"
#include "core/study/snapshot.h"

namespace trophic {

struct TwinQuestion : AboutSetup {
    using Answer = TwinRun;
    static constexpr Priority priority = Priority::Overlay;
    static constexpr bool bulky = true;

    explicit TwinQuestion(const Snapshot& now);
    Answer answer(const Effort<Answer>& effort) const;
    bool operator==(const TwinQuestion&) const = default;

    /// Whole laps, so that playing on past the end does not make each frame a new question.
    std::size_t extraLaps = 0;
};

}  // namespace trophic
