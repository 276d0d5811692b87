#include "core/analysis/outcomes/curve_tracer.h"

#include <algorithm>
#include <utility>

#include "core/analysis/plane/plane_function.h"

namespace trophic {

BifurcationCurve::Type curveTypeOf(Bifurcation::Type type) {
    return curveTypeNames.parse(bifurcationTypeNames.name(type));
}

BifurcationCurve::Type curveTypeOf(CycleBifurcation::Type type) {
    return curveTypeNames.parse(cycleBifurcationTypeNames.name(type));
}

BifurcationCurve traceCurve(CurveFollower& follower, CurveWatcher& watcher, const Orbit& orbit,
                            const CurveSeed& seed, const ParameterPlane& plane,
                            const std::function<bool()>& mayGoOn) {
    constexpr std::size_t maxCurveSteps = 2000;
    BifurcationCurve curve;
    std::vector<BifurcationCurve::Point>& points = curve.points;
    for (const double heading : {-1.0, 1.0}) {
        if (!follower.begin(orbit, seed.varied, heading))
            return {.points = {{seed.place}}, .looseEnds = {seed.place}};
        watcher.begin(follower);
        std::ranges::reverse(points);
        double growth = watcher.remainingGrowth(follower.here());
        if (points.empty()) points.push_back({seed.place, growth < 0});
        const std::size_t first = points.size();
        bool hasLeft = false;
        for (bool hasEnded = false; !hasEnded;) {
            const PlanePoint last = points.back().place;
            const auto progress = mayGoOn() && points.size() < first + maxCurveSteps
                                      ? follower.step()
                                      : CurveFollower::Progress::Lost;
            if (progress == CurveFollower::Progress::Lost) {
                if (plane.distanceToEdge(last) > 5e-3) curve.looseEnds.push_back(last);
                break;
            }
            PlanePoint place = follower.placeOf(follower.here());
            if (place == last && progress == CurveFollower::Progress::AtEdge) break;
            const auto end = watcher.endAfterStep(follower);
            hasEnded = end || progress == CurveFollower::Progress::AtEdge;
            place = end.value_or(place);
            place = {std::clamp(place.x, plane.window.x.low, plane.window.x.high),
                     std::clamp(place.y, plane.window.y.low, plane.window.y.high)};
            const double before =
                std::exchange(growth, end ? growth : watcher.remainingGrowth(follower.here()));
            // A border ends where another one crosses it.
            if ((before < 0) != (growth < 0))
                points.push_back({between(last, place, before / (before - growth)), true});
            points.push_back({place, growth < 0, false, follower.stateOf(follower.here())});

            // The two sides of a cusp may be close too, but run in opposite directions.
            const auto headsOnAsAtFirst = [&] {
                const PlanePoint a = plane.shareOf(points[first - 1].place);
                const PlanePoint b = plane.shareOf(points[first].place);
                const PlanePoint c = plane.shareOf(last);
                const PlanePoint d = plane.shareOf(place);
                return (b.x - a.x) * (d.x - c.x) + (b.y - a.y) * (d.y - c.y) >
                       0.95 * plane.distance(points[first - 1].place, points[first].place) *
                           plane.distance(last, place);
            };
            if (hasLeft &&
                plane.distanceToChord(seed.place, last, place) <
                    0.1 * plane.distance(last, place) &&
                headsOnAsAtFirst()) {
                points.back() = points[first - 1];
                return curve;
            }
            hasLeft = hasLeft || plane.distance(place, seed.place) > 0.03;
        }
    }
    return curve;
}

}  // namespace trophic
