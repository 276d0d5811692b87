#pragma once

#include "ui/plots/plot_view.h"

namespace trophic {

const PlotView& timeView();
const PlotView& phaseView();
const PlotView& growthView();

}  // namespace trophic
