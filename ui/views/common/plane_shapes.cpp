#include "ui/views/common/plane_shapes.h"

namespace trophic {

Polylines toPixels(const std::vector<PlaneCurve>& curves, const Viewport& viewport) {
    Polylines lines;
    for (const PlaneCurve& curve : curves) {
        Polyline& line = lines.emplace_back();
        for (const auto& [x, y] : curve) line.push_back(viewport.toPixel(x, y));
    }
    return lines;
}

QPainterPath shapeOf(const std::vector<PlaneCurve>& loops, const Viewport& viewport) {
    QPainterPath shape;
    for (const Polyline& loop : toPixels(loops, viewport)) {
        const Polyline fewer = thinned(loop, 0.2);
        shape.addPolygon(QList<QPointF>(fewer.begin(), fewer.end()));
    }
    return shape;
}

}  // namespace trophic
