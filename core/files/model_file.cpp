#include "core/files/model_file.h"

#include "core/files/level_fields.h"
#include "core/files/scenario_sections.h"
#include "core/model/model_checks.h"
#include "core/model/processes.h"
#include "core/model/space_checks.h"

namespace trophic {

const auto& wordsFor(Hue /*hue*/) {
    return hueNames;
}

const auto& wordsFor(Silhouette /*figure*/) {
    return silhouetteNames;
}

void describe(Fields& fields, SliderRange& range) {
    Interval ends{range.low, range.high};
    fields.required("range", ends);
    fields.sparse("log", range.logarithmic);
    range = {ends.low, ends.high, range.logarithmic};
    fields.check("range", [&] { validate(range); });
}

void describe(Fields& fields, Annotation& annotation) {
    fields.sparse("label", annotation.label);
    fields.field("value", annotation.value);
    if (fields.has("range", annotation.range.has_value())) {
        describe(fields, fields.isReading() ? annotation.range.emplace() : *annotation.range);
    }
    fields.field("color", annotation.hue);
    fields.field("figure", annotation.figure);
    fields.field("population", annotation.population);
}

void describe(Fields& fields, DerivedQuantity& derived) {
    fields.required("name", derived.name);
    fields.sparse("label", derived.label);
    fields.required("formula", derived.formula);
    fields.sparse("angle", derived.angle);
    fields.sparse("comparison", derived.comparison);
    fields.sparse("comparison_label", derived.comparisonLabel);
}

void describe(Fields& fields, ReferenceCurve& curve) {
    fields.sparse("label", curve.label);
    fields.required("formula", curve.formula);
}

void describe(Fields& fields, ModelDefinition& model) {
    fields.sparse("id", model.id);
    fields.sparse("title", model.title);
    fields.sparse("topic", model.topic);
    fields.sparse("order", model.order);
    fields.sparse("gist", model.gist);
    fields.sparse("description", model.description);
    fields.sparse("source", model.source);
    fields.sparse("time_unit", model.timeUnit);
    fields.sparse("conserved", model.conserved);
    fields.sparse("plots", model.plots);
    fields.sparse("overlays", model.overlays);
    fields.sparse("swept_parameter", model.sweptParameter);
    fields.sparse("second_parameter", model.secondParameter);
    fields.required("equations", model.equations);
    fields.sparse("names", model.annotations);
    fields.sparse("derived", model.derived);
    fields.sparse("curves", model.curves);
    describeLevel(fields, model.level, model.plots, false);
    fields.sparse("chance", model.chance);
    fields.sparse("space", model.space);
}

void describeModel(Fields& fields, std::optional<ModelRef>& model) {
    ModelDefinition definition = fields.isReading() ? ModelDefinition{} : (*model)->definition();
    describe(fields, definition);
    fields.check("equations", [&] { model.emplace(definition); });
    fields.check("names", [&] { validateAnnotations(**model); });
    fields.check("conserved", [&] { validateFormula(**model, definition.conserved); });
    fields.check("derived", [&] {
        for (const DerivedQuantity& derived : definition.derived) {
            validateFormula(**model, derived.formula);
            validateFormula(**model, derived.comparison);
        }
    });
    fields.check("curves", [&] {
        for (const ReferenceCurve& curve : definition.curves)
            validateFormula(**model, curve.formula);
    });
    fields.check("chance", [&] { validateChance(**model); });
    fields.check("space", [&] { validateSpace(**model); });
}

ModelDefinition readModelFile(const TomlValue& file) {
    ModelDefinition definition;
    fromToml(file, definition);
    return definition;
}

ModelRef readModel(std::string_view text) {
    std::optional<ModelRef> model;
    Fields::read(parseToml(text), [&](Fields& fields) { describeModel(fields, model); });
    return *model;
}

}  // namespace trophic
