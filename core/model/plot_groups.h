// Chance and space are switched on by showing any of their plots, so no second record can differ.
#pragma once

#include <algorithm>

#include "core/model/view_settings.h"

namespace trophic {

inline std::set<PlotKind> chancePlots() {
    return {PlotKind::Tubes, PlotKind::Runs, PlotKind::Extinction, PlotKind::Distribution};
}

inline std::set<PlotKind> spacePlots() {
    return {PlotKind::Profile, PlotKind::SpaceTime};
}

inline bool showsAny(const ViewSettings& view, const std::set<PlotKind>& group) {
    return std::ranges::any_of(group, [&](PlotKind kind) { return view.plots.contains(kind); });
}

/// If no plot is left, the usual ones come back.
inline void hideAll(ViewSettings& view, const std::set<PlotKind>& group) {
    for (const PlotKind kind : group) view.plots.erase(kind);
    if (view.plots.empty()) view.plots = ViewSettings().plots;
}

}  // namespace trophic
