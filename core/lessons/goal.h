#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "core/analysis/cycles/fate.h"
#include "core/model/scenario.h"
#include "core/study/meadow_question.h"
#include "core/study/question.h"

namespace trophic {

struct Hint {
    std::string text;
    /// Like a goal's condition. Without one, the hint suits any miss.
    std::string when;

    bool operator==(const Hint&) const = default;
};

/// Something for a student to bring about. All that it names must hold.
struct Goal {
    enum class Starts {
        Main,
        Any,       ///< one is enough, also one that a click has placed
        Together,  ///< all of them, and they end on one attractor
    };

    std::string text;
    /// Where the run ends up, however long that takes.
    std::optional<Fate::Kind> ends;
    /// A comparison of parameters, and of variables as they are at the end time.
    std::string condition;
    /// A comparison about the rest or the cycle on which the run ends up.
    std::string longRun;
    bool chaos = false;
    /// Of the sum of squared errors against the step's observations.
    std::optional<double> errorBelow;
    Starts starts = Starts::Main;
    /// If any are named, all else that decides the run must stay as the step gives it.
    std::vector<std::string> only;
    /// A miss gets the first that suits it.
    std::vector<Hint> hints;
    /// Values that reach the goal, for a student who is stuck.
    std::map<std::string, double> solution;

    bool operator==(const Goal&) const = default;
};

/// Throws InputError unless the goal can be checked in the scenario.
void validate(const Goal& goal, const Scenario& scenario);

struct Attempt {
    bool reached = false;
    std::optional<double> error;  ///< the sum of squares, if the goal bounds it
    std::string hint;             ///< for a miss, once the student has tried something
};

/// It is not reached if the model has been changed so that the goal no longer makes sense.
struct GoalQuestion {
    using Answer = Attempt;
    static constexpr Priority priority = Priority::Verdict;
    static constexpr bool bulky = true;

    /// `opening` is the step's scenario, and `scenario` what the student has made of it.
    GoalQuestion(Goal wanted, const Scenario& scenario, const Scenario& opening);
    GoalQuestion(Goal wanted, const Scenario& scenario)
        : GoalQuestion(std::move(wanted), scenario, scenario) {}
    Answer answer(const Effort<Answer>& effort) const;
    auto subject() const { return std::pair(run.model, goal); }
    bool operator==(const GoalQuestion&) const = default;

    Goal goal;
    RunSetup run;
    std::vector<State> extraStarts;  ///< only if the goal is about them
    /// The step's own, with its kind of error, whichever the student looks at.
    std::optional<Observations> observations;
    /// On a plane, a condition is about the means over it.
    std::optional<MeadowQuestion> meadow;
    bool isTried = false;
    bool keepsTheRules = true;
};

/// Throws InputError.
void applySolution(Scenario& scenario, const Goal& goal);

}  // namespace trophic
