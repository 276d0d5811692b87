#include "ui/views/common/overlays.h"

namespace trophic {

std::vector<Overlay> offeredOverlays(const Model& model) {
    std::vector<Overlay> overlays;
    for (const std::string_view word : overlayNames.words) {
        if (const Overlay overlay = overlayNames.parse(word); appliesTo(overlay, model))
            overlays.push_back(overlay);
    }
    return overlays;
}

QString overlayTitle(Overlay overlay, const Model& model) {
    switch (overlay) {
    case Overlay::Field: return PlotView::tr("Direction arrows");
    case Overlay::Nullclines: return PlotView::tr("Nullclines");
    case Overlay::Regions: return PlotView::tr("Rise and fall");
    case Overlay::Equilibria: return PlotView::tr("Equilibria");
    case Overlay::Separatrices: return PlotView::tr("Separatrices");
    case Overlay::Basins: return PlotView::tr("Basins of attraction");
    case Overlay::Cycle: return PlotView::tr("Cycles");
    case Overlay::Contours: return PlotView::tr("Conserved quantity: contours");
    case Overlay::HeatMap: return PlotView::tr("Conserved quantity: heat map");
    case Overlay::Particles: return PlotView::tr("Drifting particles");
    case Overlay::Curves: break;
    }
    const auto& curves = model.definition().curves;
    return curves.size() == 1 && !curves[0].label.empty() ? QString::fromStdString(curves[0].label)
                                                          : PlotView::tr("Comparison curves");
}

void setOverlay(Scenario& scenario, Overlay overlay, bool on) {
    auto& overlays = scenario.view.overlays;
    if (!on) {
        overlays.erase(overlay);
        return;
    }
    // Two shadings on top of each other would make colors that mean nothing.
    constexpr std::array shadings{Overlay::Regions, Overlay::Basins, Overlay::HeatMap};
    if (std::ranges::count(shadings, overlay) > 0) {
        for (const Overlay other : shadings) overlays.erase(other);
    }
    overlays.insert(overlay);
}

PlotControl overlaySwitch(const Scenario& scenario, Overlay overlay) {
    if (!appliesTo(overlay, scenario.model())) return {};
    const bool on = scenario.view.overlays.contains(overlay);
    return {overlayTitle(overlay, scenario.model()),
            [=](Scenario& edited) { setOverlay(edited, overlay, !on); }, on};
}

PlotControl overlayMenu(const Scenario& scenario) {
    PlotControl control{PlotView::tr("Show")};
    for (const Overlay overlay : offeredOverlays(scenario.model()))
        control.menu.push_back(overlaySwitch(scenario, overlay));
    return control;
}

}  // namespace trophic
