#include "ui/views/phase/plane_overlays.h"

namespace trophic {

std::vector<PlaneOverlay> shownOverlays(const PlotInput& input) {
    std::vector overlays{heatMapOverlay(),         regionsOverlay(),   basinsOverlay(),
                         fieldOverlay(),           particlesOverlay(), contoursOverlay(),
                         referenceCurvesOverlay(), cycleOverlay(),     separatricesOverlay(),
                         nullclinesOverlay()};
    std::erase_if(overlays, [&](const PlaneOverlay& entry) { return !input.shows(entry.overlay); });
    return overlays;
}

}  // namespace trophic
