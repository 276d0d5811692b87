#include "core/base/wording.h"
#include "core/files/level_fields.h"
#include "core/files/scenario_sections.h"

namespace trophic {
namespace {

/// By name, so that the file stays right if someone reorders its equations.
void describePhaseAxes(Fields& fields, std::array<std::size_t, 2>& axes, const Model& model) {
    if (!fields.has("phase_axes", model.dimension() > 1)) return;
    std::array<std::string, 2> names;
    for (std::size_t i = 0; i < 2 && !fields.isReading(); ++i)
        names[i] = model.variables().at(axes[i]).name;
    fields.field("phase_axes", names);
    fields.check("phase_axes", [&] {
        for (std::size_t i = 0; i < 2; ++i) {
            const QuantityId id = model.require(names[i]);
            if (id.kind != QuantityId::Kind::Variable)
                throw InputError(say("%1 is not a variable.", quote(names[i])));
            axes[i] = id.index;
        }
    });
}

}  // namespace

void describe(Fields& fields, PlotNote& note) {
    fields.required("plot", note.plot);
    fields.check("plot", [&] { parsePlotName(note.plot); });
    fields.sparse("subject", note.subject);
    fields.sparse("variable", note.variable);
    fields.required("point", note.point);
    fields.required("text", note.text);
    fields.field("offset", note.offset);
}

void describe(Fields& fields, MeasuringCursor& cursor) {
    fields.required("time", cursor.time);
    fields.sparse("peak_of", cursor.peakOf);
    fields.sparse("peak", cursor.peak);
}

void describe(Fields& fields, Window& window) {
    fields.required("x", window.x);
    fields.required("y", window.y);
}

void describeView(Fields& fields, ViewSettings& view, const Model& model) {
    fields.field("plots", view.plots);
    fields.field("overlays", view.overlays);
    fields.field("log_scale", view.logScale);
    fields.field("lanes", view.lanes);
    fields.sparse("equal_scales", view.equalScales);
    describePhaseAxes(fields, view.phaseAxes, model);
    fields.sparse("quantity", view.quantity);
    fields.sparse("swept_parameter", view.sweptParameter);
    fields.sparse("swept_variable", view.sweptVariable);
    fields.sparse("shows_period", view.showsPeriod);
    fields.sparse("second_parameter", view.secondParameter);
    if (fields.has("azimuth", view.camera != Camera()))
        fields.field("azimuth", view.camera.azimuth);
    if (fields.has("elevation", view.camera != Camera()))
        fields.field("elevation", view.camera.elevation);
    fields.sparse("row_spacing", view.rowSpacing);
    fields.sparse("shown_variable", view.shownVariable);
    fields.sparse("chosen_sliders", view.chosenSliders);
    fields.sparse("zoom", view.zoom);
    fields.sparse("notes", view.notes);
    fields.sparse("cursors", view.cursors);
    fields.field("brush", view.brush);
}

}  // namespace trophic
