#include "core/lessons/lesson.h"

#include <algorithm>
#include <map>

#include "core/base/wording.h"
#include "core/data/column_choice.h"
#include "core/data/example_tables.h"
#include "core/files/built_in_text.h"
#include "core/files/catalog.h"
#include "core/files/level_fields.h"
#include "core/files/model_file.h"
#include "core/files/open_model.h"
#include "core/files/scenario_file.h"
#include "core/files/scenario_sections.h"

namespace trophic {

const auto& wordsFor(Fate::Kind /*kind*/) {
    return fateNames;
}

const auto& wordsFor(Goal::Starts /*starts*/) {
    static constexpr EnumNames<Goal::Starts, 3> names{"choice of starts",
                                                      {"main", "any", "together"}};
    return names;
}

void describe(Fields& fields, Hint& hint) {
    fields.required("text", hint.text);
    fields.field("when", hint.when);
}

void describe(Fields& fields, Prompt& prompt) {
    fields.required("text", prompt.text);
    fields.field("choices", prompt.choices);
    fields.field("correct", prompt.correct);
    fields.field("number", prompt.number);
    fields.field("within", prompt.within);
    fields.check({}, [&] { validate(prompt); });
}

void describe(Fields& fields, Goal& goal) {
    fields.required("text", goal.text);
    fields.field("ends", goal.ends);
    fields.field("condition", goal.condition);
    fields.field("long_run", goal.longRun);
    fields.field("chaos", goal.chaos);
    fields.field("error_below", goal.errorBelow);
    fields.field("starts", goal.starts);
    fields.field("only", goal.only);
    fields.field("hints", goal.hints);
    fields.field("solution", goal.solution);
}

namespace {

std::string textOf(Fields& fields, std::string_view key) {
    std::string text;
    fields.field(key, text);
    return std::string(trim(text));
}

/// Lessons are passed around, so one must not be able to show other files of the computer.
class LessonFolder {
public:
    explicit LessonFolder(std::filesystem::path folder) : folder_(std::move(folder)) {}

    explicit LessonFolder(const PackedLesson& packed) {
        for (const auto& [name, text] : packed.files) named_.emplace(name, readScenario(text));
    }

    const Scenario& open(const std::string& name) {
        const auto known = named_.find(name);
        return known != named_.end() ? known->second
                                     : named_.emplace(name, fromDisk(name)).first->second;
    }

    std::map<std::string, std::string> packedFiles() const {
        std::map<std::string, std::string> files;
        for (const auto& [name, scenario] : named_) files[name] = writeScenario(scenario);
        return files;
    }

private:
    const Scenario& fromDisk(const std::string& name) {
        namespace fs = std::filesystem;
        // Links are followed first, since one may lead out of the folder.
        std::error_code unknown;
        const fs::path root = fs::canonical(folder_, unknown);
        const fs::path file =
            unknown ? fs::path()
                    : fs::weakly_canonical((root / pathFromUtf8(name)).lexically_normal(), unknown);
        const fs::path within = file.lexically_relative(root);
        if (unknown || within.empty() || *within.begin() == "..") {
            throw InputError(
                say("%1 is outside the lesson’s folder, or a link to something that is. Put the "
                    "file itself "
                    "beside the lesson, or in a folder below it.",
                    quote(name)));
        }
        if (fs::is_other(file, unknown))
            throw InputError(say("%1 is not an ordinary file.", quote(name)));
        const auto known = opened_.find(file);
        if (known != opened_.end()) return known->second;
        return opened_.emplace(file, openModel(pathToUtf8(file))).first->second;
    }

    std::filesystem::path folder_;
    std::map<std::string, Scenario> named_;
    std::map<std::filesystem::path, Scenario> opened_;
};

Scenario readStepScenario(Fields& step, LessonFolder& folder) {
    std::optional<Scenario> scenario;
    if (const std::string file = textOf(step, "file"); !file.empty()) {
        step.check("file", [&] { scenario = folder.open(file); });
        if (step.has("view", false))
            step.section("view", [&](Fields& view) {
                describeView(view, scenario->view, scenario->model());
            });
        if (step.has("view", false) || step.has("level", false))
            describeLevel(step, scenario->level, scenario->view.plots, true);
        step.check("view", [&] { validate(*scenario); });
        return *scenario;
    }
    std::optional<ModelRef> model;
    if (const std::string id = textOf(step, "built_in"); !id.empty()) {
        step.check("built_in", [&] { model = builtInModel(id); });
    } else {
        step.section("model", [&](Fields& section) { describeModel(section, model); });
    }
    step.check({}, [&] {
        if (!model) throw InputError(say("A step needs “built_in”, “model” or “file”."));
    });
    scenario.emplace(*model);
    // A step shows only the overlays that it names, since others could give its answer away.
    scenario->view.overlays = ViewSettings().overlays;
    describeScenario(step, *scenario);
    return *scenario;
}

LessonStep readStep(Fields& fields, LessonFolder& folder) {
    fields.require("text");
    LessonStep step{readStepScenario(fields, folder), textOf(fields, "text"),
                    textOf(fields, "question"), textOf(fields, "answer")};
    const Model& model = step.scenario.model();
    if (const std::string id = textOf(fields, "data"); !id.empty()) {
        fields.check("data", [&] {
            const ExampleTable* example = findExampleTable(id);
            if (example == nullptr)
                throw InputError(say("There is no example table %1.", quote(id)));
            observe(step.scenario, example->observationsFor(model));
        });
    }
    if (const std::string name = textOf(fields, "sketch"); !name.empty()) {
        fields.check("sketch", [&] {
            const QuantityId id = model.require(name);
            if (id.kind != QuantityId::Kind::Variable)
                throw InputError(
                    say("%1 is a parameter, and has no curve to sketch.", quote(name)));
            step.sketch = id.index;
        });
    }
    fields.check("view", [&] {
        for (const std::string& name : step.scenario.view.chosenSliders) model.require(name);
    });
    fields.field("predict", step.predict);
    fields.field("find", step.find);
    fields.field("goal", step.goal);
    fields.check("goal", [&] {
        if (step.goal) validate(*step.goal, step.scenario);
    });
    return step;
}

Lesson lessonFrom(const TomlValue& file, LessonFolder folder) {
    constexpr std::string_view versionKey = "trophic_lesson";
    Lesson lesson;
    Fields::read(file, [&](Fields& fields) {
        int version = 0;
        fields.required(versionKey, version);
        fields.check(versionKey, [&] {
            if (version > lessonFormatVersion)
                throw InputError(say(
                    "This lesson is for a newer version of Trophic. Update Trophic to open it."));
        });
        fields.required("title", lesson.title);
        fields.field("summary", lesson.summary);
        fields.sections("steps", 0, [&](Fields& step, std::size_t index) {
            step.check({}, [&] {
                if (index == maxLessonSteps)
                    throw InputError(say("The limit is %1 steps.", std::to_string(maxLessonSteps)));
            });
            lesson.steps.push_back(readStep(step, folder));
        });
    });
    if (lesson.steps.empty())
        throw InputError(say("A lesson needs at least one [[steps]]."), SourceSpan{});
    lesson.packed = {formatToml(file), folder.packedFiles()};
    return lesson;
}

}  // namespace

std::optional<Prompt> LessonStep::prompt(StepPart part) const {
    if (part == StepPart::Predict) return predict;
    if (part == StepPart::Find) return find;
    return question.empty() ? std::nullopt : std::optional(Prompt{question});
}

Lesson unpackLesson(const PackedLesson& packed) {
    return lessonFrom(parseToml(packed.text), LessonFolder(packed));
}

Lesson readLesson(std::string_view text, const std::filesystem::path& folder) {
    return lessonFrom(parseToml(text), LessonFolder(folder));
}

Lesson openLesson(const std::string& path) {
    if (path.find_first_of("./\\") == std::string::npos) {
        const auto builtIn = std::ranges::find(builtInLessons(), path, &Lesson::source);
        if (builtIn != builtInLessons().end()) return *builtIn;
    }
    const std::string text = readUserText(path, maxScenarioBytes);
    const std::filesystem::path file =
        std::filesystem::absolute(pathFromUtf8(path)).lexically_normal();
    try {
        Lesson lesson = readLesson(text, file.parent_path());
        lesson.source = pathToUtf8(file);
        return lesson;
    } catch (const InputError& error) {
        throw inFile(path, text, error);
    }
}

const std::vector<Lesson>& builtInLessons() {
    static const std::vector<Lesson> lessons = [] {
        const std::initializer_list<std::pair<std::string_view, std::string_view>> files = {

#include "built_in_lessons.inc"
        };
        std::vector<Lesson> read;
        for (const auto& [name, text] : files) {
            read.push_back(lessonFrom(parseBuiltIn(text), LessonFolder(std::filesystem::path())));
            read.back().source = name;
        }
        return read;
    }();
    return lessons;
}

}  // namespace trophic
