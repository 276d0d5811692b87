// The parts of a scenario file. To save a new member, add a line to its struct's description
// (see fields.h).
#pragma once

#include "core/files/fields.h"
#include "core/model/scenario.h"
#include "core/study/plots.h"

namespace trophic {

void describe(Fields& fields, Event& event);
void describe(Fields& fields, FeedingExperiment& experiment);
void describe(Fields& fields, MethodComparison& comparison);
void describe(Fields& fields, PlotNote& note);
void describe(Fields& fields, MeasuringCursor& cursor);

/// Both describe all but the model, which must be there already.
void describeScenario(Fields& fields, Scenario& scenario);
void describeRun(Fields& fields, RunSetup& run);
void describeView(Fields& fields, ViewSettings& view, const Model& model);
/// When writing, there must be observations.
void describeObservations(Fields& fields, std::optional<Observations>& observations);

inline const auto& wordsFor(Method /*method*/) {
    return methodNames;
}

inline const auto& wordsFor(Overlay /*overlay*/) {
    return overlayNames;
}

struct PlotNames {
    static std::string name(PlotName plot) { return std::string(plot.word); }
    static PlotName parse(std::string_view word) { return parsePlotName(word); }
};

inline PlotNames wordsFor(PlotName /*plot*/) {
    return {};
}

}  // namespace trophic
