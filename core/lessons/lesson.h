// Lessons, and the files that hold them, which docs/lessons.md describes.
#pragma once

#include <filesystem>
#include <map>
#include <string>
#include <vector>

#include "core/lessons/goal.h"
#include "core/lessons/prompt.h"

namespace trophic {

constexpr int lessonFormatVersion = 2;
constexpr std::size_t maxLessonSteps = 100;

struct LessonStep {
    Scenario scenario;
    std::string text;
    std::string question;
    std::string answer;
    /// The variable whose curve stays hidden until the student has sketched a prediction.
    std::optional<std::size_t> sketch;
    std::optional<Goal> goal;
    /// Asked before the goal and the question are shown.
    std::optional<Prompt> predict;
    /// Something to find out by trying.
    std::optional<Prompt> find;

    /// Nothing if the step has no such part. To explain is to answer the question in a sentence.
    std::optional<Prompt> prompt(StepPart part) const;
};

/// All that it takes to read a lesson again on another computer.
struct PackedLesson {
    std::string text;
    /// The scenarios that its steps name, as text.
    std::map<std::string, std::string> files;
};

struct Lesson {
    std::string title;
    std::string summary;
    std::vector<LessonStep> steps;  ///< at least one
    /// Where openLesson() finds it again: the name of a built-in one, or an absolute path.
    std::string source;
    PackedLesson packed;
};

/// Files that the steps name must lie in `folder` or below it; without a folder they can name none.
/// Throws an InputError whose span refers to the text.
Lesson readLesson(std::string_view text, const std::filesystem::path& folder = {});

/// Reads no file. Throws InputError.
Lesson unpackLesson(const PackedLesson& packed);

/// A file, or a built-in lesson by its source. Throws an InputError that starts with
/// FILE:LINE:COLUMN: wherever there is a place.
Lesson openLesson(const std::string& path);

/// The files of resources/lessons, in order.
const std::vector<Lesson>& builtInLessons();

}  // namespace trophic
