#pragma once

#include <array>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "core/base/enum_names.h"
#include "core/base/interval.h"
#include "core/model/painting.h"
#include "core/model/plot_marks.h"

namespace trophic {

/// The name of a plot in files and on the command line. The table in core/study lists them all.
struct PlotName {
    std::string_view word;  ///< a literal

    bool operator==(const PlotName&) const = default;
    bool operator<(const PlotName& other) const { return word < other.word; }
};

constexpr PlotName timePlot{"time"};
constexpr PlotName phasePlot{"phase"};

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
    Particles,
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
    std::set<PlotName> plots{timePlot, phasePlot};
    std::set<Overlay> overlays{Overlay::Field};
    bool logScale = false;  ///< of the time plot
    /// Whether species have lanes of their own in the time plot. If empty, their sizes decide.
    std::optional<bool> lanes;
    bool equalScales = false;                    ///< of the phase portrait
    std::array<std::size_t, 2> phaseAxes{0, 1};  ///< variables; unused if there is only one
    std::map<PlotName, Window> zoom;             ///< a plot without an entry fits itself

    Camera camera;
    // A name that the model lacks stands for its first one, so editing the equations does no harm.
    std::string quantity;         ///< of the derived plot
    std::string sweptParameter;   ///< across the bifurcation diagram
    std::string sweptVariable;    ///< up the bifurcation diagram
    bool showsPeriod = false;     ///< there, in place of that variable
    std::string secondParameter;  ///< up the outcome map, which has the swept one across
    std::string shownVariable;    ///< of the distribution and of the plots of space

    std::optional<double> rowSpacing;  ///< of the table
    /// The only sliders to show in a lesson or when presenting; all if empty.
    std::set<std::string> chosenSliders;

    std::vector<PlotNote> notes;
    std::vector<MeasuringCursor> cursors;
    std::optional<Brush> brush;  ///< what a drag on the plane paints

    bool operator==(const ViewSettings&) const = default;
};

}  // namespace trophic
