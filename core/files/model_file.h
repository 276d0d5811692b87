#pragma once

#include <optional>
#include <string_view>

#include "core/files/toml_value.h"
#include "core/model/model.h"

namespace trophic {

class Fields;

/// Reads the TOML of a model file, such as those in resources/models, without looking into its
/// formulas. Throws InputError.
ModelDefinition readModelFile(const TomlValue& file);

/// Like readModelFile(), and checks all of it. A span in the InputError refers to the text.
ModelRef readModel(std::string_view text);

/// The fields of a model file, which are also a scenario's [model] section.
void describeModel(Fields& fields, std::optional<ModelRef>& model);
void describe(Fields& fields, ModelDefinition& model);
void describe(Fields& fields, Annotation& annotation);
void describe(Fields& fields, SliderRange& range);
void describe(Fields& fields, DerivedQuantity& derived);
void describe(Fields& fields, ReferenceCurve& curve);

}  // namespace trophic
