// What the bifurcation view draws of a sweep.
#pragma once

#include "core/analysis/sweep/sweep.h"
#include "ui/views/common/plot_view.h"

namespace trophic {

/// A special place in a diagram.
struct DiagramMark {
    double value = 0;
    double height = 0;
    QString headline;  ///< empty for one that goes without a label
    QString name;
    QString meaning;
    Marker marker = Marker::Ring;
};

/// The parts of a diagram for one of the variables, or for the period.
struct Diagram {
    const Sweep& sweep;
    const Model& model;
    std::size_t parameter;
    std::size_t variable;
    bool showsPeriod;

    /// What the eye should be able to see: all that attracts, and the bifurcations.
    Interval extent() const;
    void draw(Canvas& canvas) const;
    void explain(std::vector<LegendEntry>& legend, const Theme& theme) const;
    /// As many as can be told apart in this viewport.
    std::vector<DiagramMark> marks(const Viewport& viewport) const;

private:
    /// Whether a sample is shown as dots, and not by the extremes of its cycle.
    bool isScattered(const LongRunSample& sample) const;
    bool isOutlined(const LongRunSample& sample) const;
    bool isShown(const CycleBranch& branch) const;
    Interval heightsOf(double period, const State& min, const State& max) const;
    Interval heightsOf(const PeriodicOrbit& cycle) const {
        return heightsOf(cycle.period, cycle.min, cycle.max);
    }
    Interval periodExtent() const;
    Stroke branchStroke(Stability stability, const Theme& theme) const;
    void drawSampledCycles(Canvas& canvas) const;
    void drawCycleBranch(Canvas& canvas, const CycleBranch& branch) const;
    Polylines visitLines(const CycleBranch& branch, const Viewport& viewport) const;
    void drawLabels(Canvas& canvas) const;
};

}  // namespace trophic
