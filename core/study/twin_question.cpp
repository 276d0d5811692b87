#include "core/study/twin_question.h"

namespace trophic {

// With the very setup of the exponent, so that a view can tell whether the two belong together.
TwinQuestion::TwinQuestion(const Snapshot& now)
    : AboutSetup{LyapunovQuestion(now.scenario.run).setup} {
    const double beyond = now.run().trajectory.span().high - setup.until;
    extraLaps = static_cast<std::size_t>(
        std::max(0.0, std::ceil(beyond / (setup.until - setup.from) - 1e-9)));
}

TwinRun TwinQuestion::answer(const Effort<Answer>& effort) const {
    return followTwin(setup, extraLaps, effort.stop);
}

}  // namespace trophic
