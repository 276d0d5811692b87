#include "core/analysis/outcomes/curve_search.h"

#include <algorithm>

#include "core/analysis/outcomes/curve_tracer.h"
#include "core/base/parallel.h"
#include "core/model/run_populations.h"

namespace trophic {
namespace {

constexpr std::size_t maxPlaneCurves = 96;
/// About a second in all for the curves of cycles, of which one may take a third.
constexpr double cycleCurveWork = 4e9;

struct SweptLine {
    std::size_t varied = 0;  ///< 0 across, 1 up
    Interval shares;
    double otherShare = 0;
};

class CurveSearch {
public:
    CurveSearch(RunSetup setup, const ParameterPlane& plane, const Region& region,
                const std::stop_token& stop)
        : setup_(std::move(setup)), plane_(plane), region_(region), stop_(stop) {
        for (const double across : {0.0, 1.0}) {
            for (const double up : {0.0, 1.0})
                setup_.model =
                    withOwnPopulations(plane.placed(setup_, plane.at({across, up}))).model;
        }
    }

    PlaneBifurcations run() && {
        std::vector<SweptLine> lines;
        // Round values are avoided, and so is the edge, since special things happen there.
        for (const double share : {0.5137, 0.2641, 0.7573, 0.0237, 0.9871}) {
            for (const std::size_t varied : {0U, 1U}) lines.push_back({varied, {1e-3, 1}, share});
        }
        followFrom(lines);

        // The curves that begin at such points may be short.
        lines.clear();
        for (const OrganizingPoint& point :
             std::span(found_.points).first(std::min<std::size_t>(found_.points.size(), 4))) {
            if (point.type == OrganizingPoint::Type::Cusp) continue;
            const PlanePoint share = plane_.shareOf(point.place);
            const auto around = [](double middle) {
                return Interval{std::max(middle - 0.03, middle / 4), std::min(middle + 0.03, 1.0)};
            };
            for (const double side : {0.0, 1.0}) {
                lines.push_back({0, around(share.x), around(share.y).at(side)});
                lines.push_back({1, around(share.y), around(share.x).at(side)});
            }
        }
        followFrom(lines);
        for (BifurcationCurve& curve : found_.curves) joinToPoints(curve);
        std::erase_if(found_.points, [&](const OrganizingPoint& point) {
            return plane_.distanceToEdge(point.place) < 0;
        });
        std::ranges::sort(found_.points, {},
                          [](const OrganizingPoint& point) { return point.place.x; });
        return std::move(found_);
    }

private:
    PlanePoint placeOn(const SweptLine& line, double value) const {
        PlanePoint place = plane_.at({line.otherShare, line.otherShare});
        (line.varied == 0 ? place.x : place.y) = value;
        return place;
    }

    void followFrom(const std::vector<SweptLine>& lines) {
        std::vector<Sweep> sweeps(lines.size());
        forEachInParallel(lines.size(), [&](std::size_t k) {
            const SweptLine& line = lines[k];
            const Interval whole = line.varied == 0 ? plane_.window.x : plane_.window.y;
            const Interval range{whole.at(line.shares.low), whole.at(line.shares.high)};
            if (range.width() > 1e-8 * std::abs(range.low))
                sweeps[k] = sweepParameter(plane_.placed(setup_, placeOn(line, range.high)),
                                           {.parameter = plane_.parameters.at(line.varied),
                                            .range = range,
                                            .region = region_,
                                            .sampleCount = 0,
                                            .isRough = true},
                                           stop_);
        });
        for (std::size_t k = 0; k < lines.size(); ++k) {
            for (const Bifurcation& found : sweeps[k].bifurcations) {
                const CurveSeed seed{placeOn(lines[k], found.value), lines[k].varied,
                                     sweeps[k].totals};
                if (isWanted(curveTypeOf(found.type), seed.place, found.touchesAttractor))
                    add(traceRestCurve(setup_, plane_, region_, seed, found, stop_));
            }
        }
        for (std::size_t k = 0; k < lines.size(); ++k) {
            for (const CycleBifurcation& found : sweeps[k].cycleBifurcations) {
                const CurveSeed seed{placeOn(lines[k], found.value), lines[k].varied,
                                     sweeps[k].totals};
                // One that ends on a saddle-node does so on that fold's curve.
                const bool matters =
                    (found.touchesAttractor || found.endsCycle()) && !found.isOnSaddleNode;
                if (matters && isWanted(curveTypeOf(found.type), seed.place, false))
                    add(traceCycleCurve(setup_, plane_, seed, found,
                                        std::min(workLeft_, cycleCurveWork / 3), stop_));
            }
        }
    }

    /// Two equilibria may share a threshold, and only one of them attract.
    bool isWanted(BifurcationCurve::Type type, PlanePoint place, bool mustAttract) const {
        const auto passes = [&](const BifurcationCurve::Point& a,
                                const BifurcationCurve::Point& b) {
            const double margin = 0.06 * plane_.distance(a.place, b.place) + 1e-5;
            return (!mustAttract || a.touchesAttractor || b.touchesAttractor) &&
                   plane_.distanceToChord(place, a.place, b.place) < margin;
        };
        return !stop_.stop_requested() && found_.curves.size() < maxPlaneCurves &&
               std::ranges::none_of(found_.curves, [&](const BifurcationCurve& curve) {
                   return curve.type == type &&
                          std::ranges::adjacent_find(curve.points, passes) != curve.points.end();
               });
    }

    void add(TracedCurve traced) {
        workLeft_ -= traced.work;
        found_.curves.push_back(std::move(traced.curve));
        for (OrganizingPoint& point : traced.points) {
            const auto isSame = [&](const OrganizingPoint& known) {
                return known.type == point.type && plane_.distance(known.place, point.place) < 1e-6;
            };
            if (std::ranges::none_of(found_.points, isSame))
                found_.points.push_back(std::move(point));
        }
    }

    /// Cycles shrink to nothing at these points, so their curves stop just short of them.
    void joinToPoints(BifurcationCurve& curve) const {
        const bool isFold = curve.type == BifurcationCurve::Type::FoldOfCycles;
        if ((!isFold && curve.type != BifurcationCurve::Type::Homoclinic) ||
            curve.points.size() < 2)
            return;
        for (int end = 0; end < 2; ++end) {
            for (const OrganizingPoint& point : found_.points) {
                if (point.type == (isFold ? OrganizingPoint::Type::Bautin
                                          : OrganizingPoint::Type::BogdanovTakens) &&
                    plane_.distance(point.place, curve.points.back().place) < 0.01) {
                    std::erase(curve.looseEnds, curve.points.back().place);
                    curve.points.push_back({point.place, curve.points.back().touchesAttractor});
                }
            }
            std::ranges::reverse(curve.points);
        }
    }

    RunSetup setup_;
    const ParameterPlane& plane_;
    const Region& region_;
    const std::stop_token& stop_;
    double workLeft_ = cycleCurveWork;
    PlaneBifurcations found_;
};

}  // namespace

PlaneBifurcations findPlaneBifurcations(const RunSetup& setup, const ParameterPlane& plane,
                                        const Region& region, const std::stop_token& stop) {
    return CurveSearch(setup, plane, region, stop).run();
}

}  // namespace trophic
