#pragma once

#include <optional>
#include <string>
#include <vector>

namespace trophic {

/// Asks for one of some choices, or for a number, or else for a sentence.
struct Prompt {
    std::string text;
    std::vector<std::string> choices;
    std::optional<std::size_t> correct;  ///< among the choices, counted from 1
    std::optional<double> number;
    double within = 0;

    bool operator==(const Prompt&) const = default;
};

/// Throws InputError.
void validate(const Prompt& prompt);

struct Response {
    std::string text;  ///< as it was typed, or the choice's own
    /// What was typed, as the student's own habits read it.
    std::optional<double> number;
    bool isLate = false;  ///< given with the answer in sight

    bool operator==(const Response&) const = default;
};

/// Sentences are left to the teacher.
enum class Marking { None, Right, Wrong };

bool canBeMarked(const Prompt& prompt);
Marking markingOf(const Response& response, const Prompt& prompt);
/// The right choice, or the number with its tolerance. Empty if it cannot be marked.
std::string rightResponse(const Prompt& prompt);

/// The prompts that a step can have, in the order in which they are asked.
enum class StepPart { Predict, Find, Explain };

}  // namespace trophic
