#pragma once

#include <span>

#include "core/study/snapshot.h"

namespace trophic {

/// One row of the table of plots.
struct Plot {
    PlotName name;
    /// It is drawn by the file of this name, with "_view.cpp" added, in a folder of ui/views.
    std::string_view view;
    /// Of the rows with one name, the first that suits a model is taken.
    bool (*suits)(const Model&);
    /// What it needs to know before its axes can be chosen.
    void (*ask)(Questions&, const Snapshot&) = nullptr;
    /// What it needs to know about the part of the plane that it shows.
    void (*askWithin)(Questions&, const Snapshot&, const Window&) = nullptr;
    /// What must be running for it to be shown.
    Level level;
    /// Whether menus offer it for a model that it suits. This may take a moment.
    bool (*isWorthOffering)(const ModelRef&) = nullptr;
    /// If it comes first, it gets a large square, and the others share the rest.
    bool wantsSquare = false;
    /// For a plot of what the user brings: menus offer it only once that is there.
    bool (*hasContent)(const Scenario&) = nullptr;

    Questions questions(const Snapshot& snapshot) const;
    Questions questionsWithin(const Snapshot& snapshot, const Window& window) const;
};

/// In the order in which they are laid out.
std::span<const Plot> plotTable();

// The names that other code has reason to use.
constexpr PlotName trialsPlot{"trials"};
constexpr PlotName derivedPlot{"derived"};
constexpr PlotName bifurcationPlot{"bifurcation"};
constexpr PlotName outcomesPlot{"outcomes"};
constexpr PlotName solidPlot{"3d"};
constexpr PlotName webPlot{"web"};
constexpr PlotName tubesPlot{"tubes"};
constexpr PlotName runsPlot{"runs"};
constexpr PlotName extinctionPlot{"extinct"};
constexpr PlotName distributionPlot{"distribution"};
constexpr PlotName profilePlot{"profile"};
constexpr PlotName meadowPlot{"meadow"};

}  // namespace trophic
