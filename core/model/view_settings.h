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
    Time,          ///< the variables against time
    Phase,         ///< one variable against another; with only one, its growth rate against it
    Feeding,       ///< prey eaten per predator against prey
    Derived,       ///< a quantity that the model declares, against time
    Cobweb,        ///< a map's next value against the present one
    Bifurcation,   ///< equilibria and cycles against a parameter
    Solid,         ///< three variables in space
    Surface,       ///< the conserved quantity over the phase plane
    Figures,       ///< the populations as rows of small animals
    Tubes,         ///< random runs beside the replicates of a real experiment
    Runs,          ///< random runs against time
    Extinction,    ///< the share of random runs in which a species has died out
    Distribution,  ///< how random runs end
    Profile,       ///< the variables along a line
    SpaceTime,     ///< one variable along a line and against time
};
constexpr EnumNames<PlotKind, 15> plotKindNames{
    "view",
    {"time", "phase", "feeding", "derived", "cobweb", "bifurcation", "3d", "surface", "animals",
     "tubes", "runs", "extinct", "distribution", "profile", "spacetime"}};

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
    Flow,
};
constexpr EnumNames<Overlay, 11> overlayNames{
    "overlay",
    {"field", "nullclines", "regions", "equilibria", "separatrices", "basins", "cycle", "contours",
     "heatmap", "curves", "flow"}};

/// The part of a plane that a plot shows.
struct Window {
    Interval x;
    Interval y;

    bool operator==(const Window&) const = default;
};

/// From where a three-dimensional plot is seen, in degrees.
struct Camera {
    double azimuth = -55;
    double elevation = 24;

    bool operator==(const Camera&) const = default;
};

/// How the user chose to look at a run.
struct ViewSettings {
    std::set<PlotKind> plots{PlotKind::Time, PlotKind::Phase};
    std::set<Overlay> overlays{Overlay::Field};
    bool logScale = false;                       ///< of the time plot
    std::array<std::size_t, 2> phaseAxes{0, 1};  ///< variables; unused if there is only one
    std::map<PlotKind, Window> zoom;             ///< a plot without an entry fits itself

    Camera camera;
    // A name that the model lacks stands for its first one, so editing the equations does no harm.
    std::string quantity;        ///< of the derived plot
    std::string sweptParameter;  ///< across the bifurcation diagram
    std::string sweptVariable;   ///< up the bifurcation diagram
    std::string shownVariable;   ///< of the distribution and of the space–time plot

    std::optional<double> rowSpacing;  ///< of the table
    /// The only sliders to show in a lesson or when presenting; all if empty.
    std::set<std::string> chosenSliders;

    bool operator==(const ViewSettings&) const = default;
};

}  // namespace trophic
