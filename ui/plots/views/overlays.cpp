#include "ui/plots/views/overlays.h"

namespace trophic {

std::vector<Overlay> offeredOverlays(const Model& model) {
    const ModelDefinition& definition = model.definition();
    const bool flow = model.isFlow();
    const bool plane = model.dimension() >= 2;
    const bool steady = !model.dependsOnTime();
    const bool planarFlow = flow && steady && model.dimension() == 2;
    const std::initializer_list<std::pair<Overlay, bool>> applies{
        {Overlay::Field, flow},
        {Overlay::Nullclines, flow && plane},
        {Overlay::Regions, flow && plane},
        {Overlay::Equilibria, steady},
        {Overlay::Separatrices, planarFlow},
        {Overlay::Basins, planarFlow},
        {Overlay::Cycle, flow && plane && steady},
        {Overlay::Contours, plane && !definition.conserved.empty()},
        {Overlay::HeatMap, plane && !definition.conserved.empty()},
        {Overlay::Curves, plane && !definition.curves.empty()},
    };
    std::vector<Overlay> overlays;
    for (const auto& [overlay, offered] : applies) {
        if (offered) overlays.push_back(overlay);
    }
    return overlays;
}

QString overlayTitle(Overlay overlay, const Model& model) {
    switch (overlay) {
    case Overlay::Field: return PlotView::tr("Direction arrows");
    case Overlay::Nullclines: return PlotView::tr("Nullclines");
    case Overlay::Regions: return PlotView::tr("Regions of rise and fall");
    case Overlay::Equilibria: return PlotView::tr("Equilibria");
    case Overlay::Separatrices: return PlotView::tr("Separatrices");
    case Overlay::Basins: return PlotView::tr("Basins of attraction");
    case Overlay::Cycle: return PlotView::tr("Cycle");
    case Overlay::Contours: return PlotView::tr("Conserved quantity: contours");
    case Overlay::HeatMap: return PlotView::tr("Conserved quantity: heat map");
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

PlotControl overlayMenu(const Scenario& scenario) {
    PlotControl control{PlotView::tr("Show")};
    for (const Overlay overlay : offeredOverlays(scenario.model())) {
        const bool on = scenario.view.overlays.contains(overlay);
        control.menu.push_back({overlayTitle(overlay, scenario.model()),
                                [=](Scenario& edited) { setOverlay(edited, overlay, !on); }, on});
    }
    return control;
}

}  // namespace trophic
