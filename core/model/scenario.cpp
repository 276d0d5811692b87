#include "core/model/scenario.h"

#include <algorithm>
#include <cmath>

#include "core/base/slider_range.h"
#include "core/base/wording.h"
#include "core/model/following_starts.h"

namespace trophic {
namespace {

void validateMarks(const ViewSettings& view) {
    if (view.notes.size() > maxNotes)
        throw InputError(say("The limit is %1 notes.", std::to_string(maxNotes)));
    const auto isFinite = [](double value) { return std::isfinite(value); };
    for (const PlotNote& note : view.notes) {
        if (note.text.size() > maxNoteBytes)
            throw InputError(
                say("A note is past the limit of %1 bytes.", std::to_string(maxNoteBytes)));
        if (!std::ranges::all_of(note.point, isFinite) ||
            (note.offset && !std::ranges::all_of(*note.offset, isFinite)))
            throw InputError(say("The place of a note must be finite."));
    }
    if (view.cursors.size() > maxCursors)
        throw InputError(say("The limit is %1 measuring cursors.", std::to_string(maxCursors)));
    if (!std::ranges::all_of(view.cursors, isFinite, &MeasuringCursor::time))
        throw InputError(say("The time of a measuring cursor must be finite."));
}

void validateView(const ViewSettings& view, std::size_t dimension) {
    const auto [across, up] = view.phaseAxes;
    if (dimension > 1 && (across >= dimension || up >= dimension || across == up)) {
        throw InputError(say("The phase portrait needs two different variables of the model."));
    }
    if (view.rowSpacing && !(*view.rowSpacing > 0))
        throw InputError(say("The spacing of the rows must be above 0."));
    if (!(std::abs(view.camera.azimuth) <= 360 && std::abs(view.camera.elevation) <= 90))
        throw InputError(
            say("The azimuth must be within ±360 degrees, and the elevation within ±90."));
    validateMarks(view);
    if (view.brush) validate(*view.brush);
    if (view.plots.empty()) throw InputError(say("At least one plot must be shown."));
    for (const auto& [kind, window] : view.zoom) {
        for (const Interval& axis : {window.x, window.y}) {
            if (!(axis.width() > 0 && std::isfinite(axis.width()))) {
                throw InputError(say("An axis must run from a lower number to a higher one."));
            }
        }
        if (kind == timePlot && view.logScale && window.y.low <= 0) {
            throw InputError(say("A logarithmic axis must stay above 0."));
        }
    }
}

}  // namespace

Scenario::Scenario(ModelRef model) : run(std::move(model)) {
    // The first and the last variable are most often a prey and its predator.
    if (run.start.size() > 1) view.phaseAxes = {0, run.start.size() - 1};
    const ModelDefinition& definition = run.model->definition();
    if (!definition.plots.empty()) view.plots = definition.plots;
    view.overlays.insert(definition.overlays.begin(), definition.overlays.end());
    view.sweptParameter = definition.sweptParameter;
    view.secondParameter = definition.secondParameter;
    level = definition.level;
    chance.systemSize = definition.chance.systemSize.value_or(1);
}

SliderRange Scenario::range(QuantityId id) const {
    const Quantity& quantity = model().quantity(id);
    const auto widened = ranges.find(quantity.name);
    return widenedTo(widened == ranges.end() ? quantity.range : widened->second, run.value(id));
}

void Scenario::set(QuantityId id, double value) {
    set(std::array{GivenValue{id, value}});
}

void Scenario::set(std::span<const GivenValue> values) {
    run.set(values);
    for (const auto& [id, value] : values) {
        const Quantity& quantity = model().quantity(id);
        if (range(id) != quantity.range) ranges.insert_or_assign(quantity.name, range(id));
    }
}

void Scenario::reset(QuantityId id, const Scenario& usual) {
    const double value = usual.run.value(id);
    const bool follows =
        id.kind == QuantityId::Kind::Variable && startByFormula(usual.run, id.index) == value;
    run.set(id, follows ? startByFormula(run, id.index).value_or(value) : value);
    const std::string& name = model().quantity(id).name;
    ranges.erase(name);
    if (const auto range = usual.ranges.find(name); range != usual.ranges.end())
        ranges.insert(*range);
}

RunSetup Scenario::extraRun(std::size_t index) const {
    RunSetup setup = run;
    setup.start = extraStarts.at(index);
    return setup;
}

std::optional<RunSetup> Scenario::comparisonRun() const {
    if (!comparison) return {};
    RunSetup setup = run;
    setup.method = comparison->method;
    setup.step = comparison->step;
    return setup;
}

void validate(const Scenario& scenario) {
    validate(scenario.run);
    validate(scenario.chance);
    validate(scenario.feeding);
    validate(scenario.space, scenario.model());
    validateView(scenario.view, scenario.model().dimension());
    if (scenario.observations) validate(*scenario.observations, scenario.model());
    if (scenario.extraStarts.size() > maxExtraStarts) {
        throw InputError(
            say("The limit is %1 extra trajectories.", std::to_string(maxExtraStarts)));
    }
    for (std::size_t i = 0; i < scenario.extraStarts.size(); ++i) {
        if (scenario.extraStarts[i].size() != scenario.model().dimension()) {
            throw InputError(say("An extra trajectory needs one start value for each variable."));
        }
        RunSetup extra = scenario.extraRun(i);
        extra.events.clear();  // they are the main run's, and slow to check
        validate(extra);
    }
    if (scenario.pinned.size() > maxPinnedRuns) {
        throw InputError(say("The limit is %1 pinned runs.", std::to_string(maxPinnedRuns)));
    }
    for (const PinnedRun& pinned : scenario.pinned) {
        if (!std::ranges::equal(pinned.run.model->variables(), scenario.model().variables(), {},
                                &Variable::name, &Variable::name)) {
            throw InputError(say("A pinned run must have the same variables as the model."));
        }
        validate(pinned.run);
    }
    if (const auto compared = scenario.comparisonRun()) {
        if (!hasFixedStep(compared->method))
            throw InputError(say("Only a fixed-step method can be compared."));
        validate(*compared);
    }
}

}  // namespace trophic
