#pragma once

#include "ui/views/common/plot_view.h"

namespace trophic {

class PlotWidget;

/// The controls of a plot: those that stand in its header, and those in its Tools menu.
struct HeaderControls {
    std::vector<PlotControl> shown;
    std::vector<PlotControl> tools;

    HeaderControls(PlotWidget& plot, const Scenario& scenario);

    /// With all but the first `count` of the shown ones moved into the menu. A mode among those
    /// gives the menu its name.
    std::vector<PlotControl> row(std::size_t count) const;
};

/// For a right click: a note at that pixel, and then all the controls.
std::vector<PlotControl> contextControls(PlotWidget& plot, const Scenario& scenario, QPointF pixel);

}  // namespace trophic
