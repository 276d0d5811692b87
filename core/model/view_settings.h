#pragma once

#include <array>
#include <map>
#include <optional>
#include <set>
#include <string>

#include "core/base/enum_names.h"
#include "core/base/interval.h"

namespace trophic {

enum class PlotKind {
    Time,     ///< the variables against time
    Phase,    ///< one variable against another; with only one, its growth rate against it
    Feeding,  ///< prey eaten per predator against prey
    Derived,  ///< the quantities that the model declares, against time
};
constexpr EnumNames<PlotKind, 4> plotKindNames{"view", {"time", "phase", "feeding", "derived"}};

enum class Overlay {
    Field,
    Nullclines,
    Regions,
    Equilibria,
    Separatrices,
    Basins,
    Cycle,
    Contours,
    HeatMap,
    Curves,
};
constexpr EnumNames<Overlay, 10> overlayNames{
    "overlay",
    {"field", "nullclines", "regions", "equilibria", "separatrices", "basins", "cycle", "contours",
     "heatmap", "curves"}};

/// The part of a plane that a plot shows.
struct Window {
    Interval x;
    Interval y;

    bool operator==(const Window&) const = default;
};

/// How the user chose to look at a run.
struct ViewSettings {
    std::set<PlotKind> plots{PlotKind::Time, PlotKind::Phase};
    std::set<Overlay> overlays{Overlay::Field};
    bool logScale = false;                       ///< of the time plot
    std::array<std::size_t, 2> phaseAxes{0, 1};  ///< variables; unused if there is only one
    std::map<PlotKind, Window> zoom;             ///< a plot without an entry fits itself

    std::optional<double> rowSpacing;  ///< of the table
    /// The only sliders to show in a lesson or when presenting; all if empty.
    std::set<std::string> chosenSliders;

    bool operator==(const ViewSettings&) const = default;
};

}  // namespace trophic
