#include "core/files/scenario_file.h"

#include "core/base/numbers.h"
#include "core/base/wording.h"
#include "core/files/level_fields.h"
#include "core/files/model_file.h"
#include "core/files/scenario_sections.h"

namespace trophic {

void describe(Fields& fields, MethodComparison& comparison) {
    fields.required("method", comparison.method);
    fields.required("step", comparison.step);
}

namespace {

constexpr std::string_view versionKey = "trophic_format";
// TOML that is cut off after any line is still TOML, so the last line must vouch for the rest.
constexpr std::string_view endKey = "end";

void describePinnedRuns(Fields& fields, Scenario& scenario) {
    fields.sections("pinned", scenario.pinned.size(), [&](Fields& pin, std::size_t index) {
        pin.check({}, [&] {
            if (index < maxPinnedRuns) return;
            throw InputError(say("The limit is %1 pinned runs.", std::to_string(maxPinnedRuns)));
        });
        std::optional model =
            pin.isReading() ? scenario.run.model : scenario.pinned[index].run.model;
        if (pin.has("model", *model != scenario.run.model)) {
            pin.section("model", [&](Fields& section) { describeModel(section, model); });
        }
        if (pin.isReading()) scenario.pinned.push_back({RunSetup(*model)});
        pin.sparse("name", scenario.pinned[index].name);
        describeRun(pin, scenario.pinned[index].run);
    });
}

void describeScenarioFile(Fields& fields, std::optional<Scenario>& scenario) {
    int version = scenarioFormatVersion;
    fields.required(versionKey, version);
    std::optional<ModelRef> model;
    if (scenario) model = scenario->run.model;
    fields.require("model");
    fields.section("model", [&](Fields& section) { describeModel(section, model); });
    if (!scenario) scenario.emplace(*model);
    describeScenario(fields, *scenario);
    // Format 1 had no lanes, so its zoom of the time plot is one of a single axis.
    if (version == 1 && scenario->view.zoom.contains(timePlot)) scenario->view.lanes = false;
    fields.section(endKey, [](Fields& /*nothing*/) {});
}

void checkVersionAndEnd(const TomlValue& file, std::size_t size) {
    const TomlValue* version = file.find(versionKey);
    if (version == nullptr) {
        throw InputError(say("This is not a Trophic scenario: it has no %1.", quote(versionKey)),
                         SourceSpan{});
    }
    if (expectWholeNumber(*version, 1, 1e6) > scenarioFormatVersion) {
        throw InputError(say("This scenario was saved by a newer version of Trophic, in format %1. "
                             "Update Trophic to open it.",
                             formatExact(version->number)),
                         version->span);
    }
    if (file.find(endKey) == nullptr) {
        throw InputError(say("The file is cut short: its last line, [end], is missing."),
                         SourceSpan{size, size});
    }
}

}  // namespace

// Checking after each part tells in which part a mistake is.
void describeScenario(Fields& fields, Scenario& scenario) {
    const auto check = [&](std::string_view key) {
        fields.check(key, [&] { validate(scenario); });
    };
    fields.section("run", [&](Fields& run) { describeRun(run, scenario.run); });
    check("run");
    fields.sparse("extra_starts", scenario.extraStarts);
    check("extra_starts");
    describePinnedRuns(fields, scenario);
    check("pinned");
    fields.field("comparison", scenario.comparison);
    check("comparison");
    if (fields.has("chance", scenario.chance != Scenario(scenario.run.model).chance))
        fields.field("chance", scenario.chance);
    check("chance");
    fields.sparse("space", scenario.space);
    check("space");
    fields.sparse("sliders", scenario.ranges);
    fields.section("view",
                   [&](Fields& view) { describeView(view, scenario.view, scenario.model()); });
    check("view");
    // A step of a lesson that names no plots opens at its model's level.
    if (fields.has("view", true) || fields.has("level", true))
        describeLevel(fields, scenario.level, scenario.view.plots, true);
    if (fields.has("observations", scenario.observations.has_value())) {
        fields.section("observations",
                       [&](Fields& part) { describeObservations(part, scenario.observations); });
        check("observations");
    }
    fields.sparse("feeding", scenario.feeding);
    check("feeding");
}

std::string writeScenario(const Scenario& scenario) {
    std::optional copy = scenario;
    return "# A Trophic scenario: a model, its values and how to show it.\n" +
           formatToml(Fields::write([&](Fields& fields) { describeScenarioFile(fields, copy); }));
}

Scenario readScenario(std::string_view text) {
    const TomlValue file = parseToml(text);
    checkVersionAndEnd(file, text.size());
    std::optional<Scenario> scenario;
    Fields::read(file, [&](Fields& fields) { describeScenarioFile(fields, scenario); });
    return std::move(*scenario);
}

}  // namespace trophic
