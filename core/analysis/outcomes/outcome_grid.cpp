#include "core/analysis/outcomes/outcome_grid.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

#include "core/analysis/plane/boundaries.h"

namespace trophic {
namespace {

constexpr std::size_t gridSide = OutcomeGrid::side;
constexpr std::size_t gridCells = gridSide * gridSide;
constexpr OutcomeIndex noOutcome = -1;
constexpr int unreachedDistance = std::numeric_limits<int>::max();
constexpr int straightCost = 5;
constexpr int diagonalCost = 7;

template <typename Visit>
void forEachNeighbor(std::size_t cell, const Visit& visit) {
    if (cell % gridSide > 0) visit(cell - 1);
    if (cell % gridSide + 1 < gridSide) visit(cell + 1);
    if (cell >= gridSide) visit(cell - gridSide);
    if (cell + gridSide < gridCells) visit(cell + gridSide);
}

/// Breadth first from some cells. `enter` is told of a cell and its neighbor, and says whether to
/// go on.
template <typename Enter>
std::vector<std::size_t> flood(std::vector<std::size_t> cells, const Enter& enter) {
    for (std::size_t next = 0; next < cells.size(); ++next) {
        const std::size_t from = cells[next];
        forEachNeighbor(from, [&](std::size_t to) {
            if (enter(from, to)) cells.push_back(to);
        });
    }
    return cells;
}

}  // namespace

OutcomeGrid::OutcomeGrid(const ParameterPlane& plane, const std::vector<BifurcationCurve>& curves)
    : plane_(plane),
      isWall_(gridCells),
      wallPoints_(gridCells),
      depths_(gridCells, gridSide),
      outcomes_(gridCells, noOutcome),
      distances_(gridCells, unreachedDistance) {
    for (const BifurcationCurve& curve : curves) {
        for (std::size_t k = 1; k < curve.points.size(); ++k) {
            if (curve.points[k - 1].touchesAttractor || curve.points[k].touchesAttractor)
                addWall(curve.points[k - 1].place, curve.points[k].place);
        }
    }
    std::vector<std::size_t> walls;
    for (std::size_t cell = 0; cell < gridCells; ++cell) {
        if (isWall_[cell] == 0) continue;
        walls.push_back(cell);
        depths_[cell] = 0;
    }
    flood(walls, [&](std::size_t from, std::size_t to) {
        if (depths_[to] <= depths_[from] + 1) return false;
        depths_[to] = depths_[from] + 1;
        return true;
    });
}

std::size_t OutcomeGrid::cellAt(PlanePoint place) const {
    const auto index = [](double share) {
        return static_cast<std::size_t>(std::clamp(share * side, 0.0, side - 0.5));
    };
    const PlanePoint share = plane_.shareOf(place);
    return index(share.y) * side + index(share.x);
}

PlanePoint OutcomeGrid::centerOf(std::size_t cell) const {
    return CellGrid<OutcomeIndex>{plane_.window, side, side}.centerOf(cell % side, cell / side);
}

void OutcomeGrid::addWall(PlanePoint from, PlanePoint to) {
    const double parts = std::ceil(4 * side * plane_.distance(from, to)) + 1;
    for (int part = 0; part <= parts; ++part) {
        const PlanePoint point{std::lerp(from.x, to.x, part / parts),
                               std::lerp(from.y, to.y, part / parts)};
        const std::size_t cell = cellAt(point);
        const PlanePoint center = centerOf(cell);
        if (std::exchange(isWall_[cell], 1) == 0 ||
            plane_.distance(point, center) < plane_.distance(wallPoints_[cell], center))
            wallPoints_[cell] = point;
    }
}

void OutcomeGrid::add(std::span<const Sample> samples) {
    // Dijkstra's method, with one bucket for each distance.
    std::array<std::vector<std::size_t>, diagonalCost + 1> buckets;
    std::size_t waiting = 0;
    const auto reach = [&](std::size_t cell, int distance, OutcomeIndex outcome) {
        if (isWall_[cell] != 0 || distances_[cell] <= distance) return;
        distances_[cell] = distance;
        outcomes_[cell] = outcome;
        buckets[distance % buckets.size()].push_back(cell);
        ++waiting;
    };
    for (const Sample& sample : samples) reach(cellAt(sample.place), 0, sample.outcome);
    for (int distance = 0; waiting > 0; ++distance) {
        std::vector<std::size_t>& bucket = buckets[distance % buckets.size()];
        for (const std::size_t cell : bucket) {
            if (distances_[cell] != distance) continue;
            forEachNeighbor(cell, [&](std::size_t next) {
                reach(next, distance + straightCost, outcomes_[cell]);
                if (isWall_[next] != 0 || (next != cell + 1 && next + 1 != cell)) return;
                if (next >= side) reach(next - side, distance + diagonalCost, outcomes_[cell]);
                if (next + side < gridCells)
                    reach(next + side, distance + diagonalCost, outcomes_[cell]);
            });
        }
        waiting -= bucket.size();
        bucket.clear();
    }
}

std::vector<PlanePoint> OutcomeGrid::unreached() const {
    std::vector<char> isSeen = isWall_;
    std::vector<std::pair<std::size_t, std::size_t>> sizesAndMiddles;
    for (std::size_t cell = 0; cell < gridCells; ++cell) {
        if (outcomes_[cell] != noOutcome || std::exchange(isSeen[cell], 1) != 0) continue;
        const auto region = flood(
            {cell}, [&](std::size_t, std::size_t to) { return std::exchange(isSeen[to], 1) == 0; });
        if (region.size() >= 3)
            sizesAndMiddles.emplace_back(
                region.size(),
                std::ranges::max(region, {}, [&](std::size_t each) { return depths_[each]; }));
    }
    std::ranges::sort(sizesAndMiddles, std::greater{});
    std::vector<PlanePoint> middles(sizesAndMiddles.size());
    std::ranges::transform(sizesAndMiddles, middles.begin(),
                           [&](const auto& region) { return centerOf(region.second); });
    return middles;
}

OutcomeGrid::Doubts OutcomeGrid::doubts(std::size_t most,
                                        const std::vector<bool>& hasNoCurve) const {
    std::vector<std::size_t> cells;
    for (std::size_t cell = 0; cell < gridCells; ++cell) {
        if (outcomes_[cell] == noOutcome || distances_[cell] <= straightCost) continue;
        bool differs = depths_[cell] == 1 && hasNoCurve[outcomes_[cell]];
        forEachNeighbor(cell, [&](std::size_t next) {
            differs =
                differs || (outcomes_[next] != noOutcome && outcomes_[next] != outcomes_[cell]);
        });
        if (differs) cells.push_back(cell);
    }
    if (cells.empty()) return {};
    std::ranges::stable_sort(cells, std::greater{},
                             [&](std::size_t cell) { return distances_[cell]; });
    std::vector<PlanePoint> chosen;
    for (const std::size_t cell : cells) {
        if (chosen.size() == most || 2 * distances_[cell] < distances_[cells.front()]) break;
        const PlanePoint place = centerOf(cell);
        const double reach = static_cast<double>(distances_[cell]) / (straightCost * side);
        if (std::ranges::none_of(
                chosen, [&](PlanePoint other) { return plane_.distance(place, other) < reach; }))
            chosen.push_back(place);
    }
    return {chosen, static_cast<double>(distances_[cells.front()]) / (straightCost * side)};
}

CellGrid<OutcomeIndex> OutcomeGrid::cells() const {
    CellGrid<OutcomeIndex> grid{plane_.window, side, side, outcomes_};
    std::vector<std::size_t> known;
    for (std::size_t cell = 0; cell < gridCells; ++cell) {
        if (outcomes_[cell] != noOutcome) known.push_back(cell);
    }
    flood(known, [&](std::size_t from, std::size_t to) {
        if (grid.values[to] != noOutcome) return false;
        grid.values[to] = grid.values[from];
        return true;
    });
    return grid;
}

PlanePoint OutcomeGrid::middleOf(const CellGrid<OutcomeIndex>& cells, OutcomeIndex outcome) {
    std::vector<char> isSeen(gridCells);
    std::vector<std::size_t> rim;
    for (std::size_t cell = 0; cell < gridCells; ++cell) {
        int alike = 0;
        if (cells.values[cell] == outcome)
            forEachNeighbor(
                cell, [&](std::size_t next) { alike += cells.values[next] == outcome ? 1 : 0; });
        isSeen[cell] = alike < 4 ? 1 : 0;
        if (alike < 4 && cells.values[cell] == outcome) rim.push_back(cell);
    }
    const std::size_t last = flood(rim, [&](std::size_t, std::size_t to) {
                                 return std::exchange(isSeen[to], 1) == 0;
                             }).back();
    return cells.centerOf(last % side, last / side);
}

std::vector<PlaneCurve> OutcomeGrid::outline(const CellGrid<OutcomeIndex>& cells,
                                             const std::vector<bool>& isChosen) const {
    // A frame of nodes outside closes every loop, halfway to it: on the window's edge.
    constexpr std::size_t framed = side + 2;
    LatticeShape shape{framed, std::vector<char>(framed * framed)};
    for (std::size_t cell = 0; cell < gridCells; ++cell)
        shape.inside[(cell / side + 1) * framed + cell % side + 1] =
            cells.values[cell] >= 0 && isChosen[cells.values[cell]] ? 1 : 0;
    shape.centerIsInside = [](std::size_t) { return false; };
    shape.crossing = [&](std::size_t in, std::size_t out) {
        const auto placeOf = [&](std::size_t node) {
            const std::size_t row = node / framed;
            return plane_.at({(static_cast<double>(node % framed) - 0.5) / side,
                              (static_cast<double>(row) - 0.5) / side});
        };
        const PlanePoint middle{std::midpoint(placeOf(in).x, placeOf(out).x),
                                std::midpoint(placeOf(in).y, placeOf(out).y)};
        if (plane_.distanceToEdge(placeOf(out)) < 0) return middle;
        for (const std::size_t node : {std::min(in, out), std::max(in, out)}) {
            if (const std::size_t cell = cellAt(placeOf(node)); isWall_[cell] != 0)
                return wallPoints_[cell];
        }
        return middle;
    };
    return traceBoundaries(shape);
}

}  // namespace trophic
