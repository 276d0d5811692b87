// A model as plain data: what a model file holds.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "core/base/hue.h"
#include "core/base/silhouette.h"
#include "core/base/slider_range.h"
#include "core/model/chance_settings.h"
#include "core/model/level.h"
#include "core/model/space_settings.h"
#include "core/model/view_settings.h"

namespace trophic {

/// What a model says about one variable or parameter. Whatever it leaves out is worked out.
struct Annotation {
    std::string label;
    std::optional<SliderRange> range;
    std::optional<Hue> hue;          ///< variables only
    std::optional<bool> population;  ///< variables only
    /// For a name to which the equations give none. If they give the same, a food web chose it.
    std::optional<double> value;
    std::optional<Silhouette> figure;  ///< variables only

    bool operator==(const Annotation&) const = default;
};

/// A formula to follow along the run, and optionally a prediction to draw beside it.
/// Both may use `x(0)` for a start value.
struct DerivedQuantity {
    std::string name;
    std::string label;
    std::string formula;
    std::string comparison;
    std::string comparisonLabel;
    bool angle = false;  ///< counts on past a full turn

    bool operator==(const DerivedQuantity&) const = default;
};

/// The curve in the phase plane along which a formula is 0.
struct ReferenceCurve {
    std::string label;
    std::string formula;

    bool operator==(const ReferenceCurve&) const = default;
};

struct ModelDefinition {
    std::string id;  ///< of a built-in; otherwise empty
    std::string title;
    std::string topic;
    int order = 0;     ///< place in the catalog
    std::string gist;  ///< what its first picture shows, in a few words
    std::string description;
    std::string source;
    std::string timeUnit;
    std::string equations;
    std::map<std::string, Annotation> annotations;  ///< by name
    std::string conserved;                          ///< a formula, or empty
    std::vector<DerivedQuantity> derived;
    std::vector<ReferenceCurve> curves;
    std::set<PlotName> plots;     ///< to open with; the usual ones if empty
    std::set<Overlay> overlays;   ///< to open with, beside the arrows
    std::string sweptParameter;   ///< across the bifurcation diagram, until the user picks another
    std::string secondParameter;  ///< up the outcome map
    Level level;                  ///< to open at
    ChanceDefinition chance;
    SpaceDefinition space;

    bool operator==(const ModelDefinition&) const = default;
};

}  // namespace trophic
