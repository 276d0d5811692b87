#pragma once

#include "core/analysis/outcomes/outcome_map.h"
#include "ui/views/common/plot_view.h"

namespace trophic {

/// The areas with their words, the curves, and the points where curves meet.
void drawOutcomes(Canvas& canvas, const OutcomeMap& map, const Model& model);
void explainOutcomes(std::vector<LegendEntry>& legend, const OutcomeMap& map, const Model& model,
                     const Theme& theme);
/// A curve that is drawn within a few pixels, or null.
const BifurcationCurve* curveAt(const OutcomeMap& map, const Viewport& viewport, QPointF pixel);

}  // namespace trophic
