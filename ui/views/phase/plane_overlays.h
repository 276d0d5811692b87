// What the phase portrait can show under its trajectories. Each overlay draws itself, and says
// what it means in the legend.
#pragma once

#include "core/study/model_questions.h"
#include "core/study/plane_questions.h"
#include "ui/views/common/plane_shapes.h"
#include "ui/views/common/plot_view.h"

namespace trophic {

struct PlaneOverlay {
    Overlay overlay;
    void (*draw)(Canvas&, const PlotInput&);
    void (*explain)(std::vector<LegendEntry>&, const PlotInput&, const Theme&) = nullptr;
    /// What goes on top of the trajectories.
    void (*annotate)(Canvas&, const PlotInput&) = nullptr;
};

PlaneOverlay heatMapOverlay();
PlaneOverlay regionsOverlay();
PlaneOverlay fieldOverlay();
PlaneOverlay contoursOverlay();
PlaneOverlay nullclinesOverlay();
PlaneOverlay referenceCurvesOverlay();
PlaneOverlay cycleOverlay();
PlaneOverlay basinsOverlay();
PlaneOverlay separatricesOverlay();
PlaneOverlay particlesOverlay();

/// Those that are switched on and apply, from the bottom up.
std::vector<PlaneOverlay> shownOverlays(const PlotInput& input);

/// A picture with one pixel for each cell.
template <typename Value, typename Coloring>
QImage imageOf(const CellGrid<Value>& grid, const Coloring& colorOf) {
    QImage image(static_cast<int>(grid.columns), static_cast<int>(grid.rows),
                 QImage::Format_ARGB32_Premultiplied);
    for (std::size_t row = 0; row < grid.rows; ++row) {
        auto* const line =
            reinterpret_cast<QRgb*>(image.scanLine(static_cast<int>(grid.rows - 1 - row)));
        for (std::size_t column = 0; column < grid.columns; ++column)
            line[column] = qPremultiply(colorOf(grid.at(column, row)));
    }
    return image;
}

}  // namespace trophic
