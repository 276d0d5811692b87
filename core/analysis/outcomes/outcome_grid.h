#pragma once

#include <cstdint>

#include "core/analysis/outcomes/bifurcation_curve.h"

namespace trophic {

using OutcomeIndex = std::int16_t;

/// Spreads the outcome of each sample over the cells that are nearest to it, but never across a
/// curve. So a few samples color a region exactly up to its border.
class OutcomeGrid {
public:
    static constexpr std::size_t side = 288;

    /// The walls are the stretches of the curves that touch an attractor.
    OutcomeGrid(const ParameterPlane& plane, const std::vector<BifurcationCurve>& curves);

    struct Sample {
        PlanePoint place;
        OutcomeIndex outcome = 0;
    };
    /// One that lies right at a wall is passed over.
    void add(std::span<const Sample> samples);

    /// The middle of each region that has no sample.
    std::vector<PlanePoint> unreached() const;
    struct Doubts {
        std::vector<PlanePoint> places;  ///< the least certain first, and well apart
        double reach = 0;  ///< how far the first is from its sample, as a share of the plane
    };
    /// Where outcomes meet with no wall between them, or one that no curve bounds reaches a wall.
    Doubts doubts(std::size_t most, const std::vector<bool>& hasNoCurve) const;

    /// With the walls and the slivers filled in from beside them.
    CellGrid<OutcomeIndex> cells() const;
    static PlanePoint middleOf(const CellGrid<OutcomeIndex>& cells, OutcomeIndex outcome);
    /// Loops around the chosen cells, to fill by the even-odd rule. They run along the curves.
    std::vector<PlaneCurve> outline(const CellGrid<OutcomeIndex>& cells,
                                    const std::vector<bool>& isChosen) const;

private:
    std::size_t cellAt(PlanePoint place) const;
    PlanePoint centerOf(std::size_t cell) const;
    void addWall(PlanePoint from, PlanePoint to);

    ParameterPlane plane_;
    std::vector<char> isWall_;
    std::vector<PlanePoint>
        wallPoints_;           ///< for a wall, the point of the curve nearest to its middle
    std::vector<int> depths_;  ///< how many cells each is from a wall
    std::vector<OutcomeIndex> outcomes_;
    std::vector<int> distances_;  ///< to its sample, in fifths of a cell
};

}  // namespace trophic
