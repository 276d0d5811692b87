#pragma once

#include <QSize>

#include <map>

#include "ui/plots/plot_painter.h"

namespace trophic {

constexpr int smallestFigureSide = 100;
constexpr int largestFigureSide = 8000;

/// One or more plots, to be put into a file, on the clipboard or on paper.
struct Figure {
    PlotInput input;
    std::vector<PlotKind> plots;
    /// In pixels. Text and lines grow with it, so a larger figure is the same picture, sharper.
    QSize size{1920, 1080};
    /// Decides the size on paper.
    int dotsPerInch = 150;
    /// Adds the model's name, equations and values.
    bool caption = false;
    const Theme* theme = &Theme::light();
};

/// Draws a figure over the rectangle from the origin to `target`, which should have its
/// proportions.
void paintFigure(Surface& surface, const Figure& figure, QSizeF target);

}  // namespace trophic
