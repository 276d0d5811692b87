#include "ui/views/bifurcation/smooth_line.h"

#include <algorithm>
#include <cmath>

namespace trophic {
namespace {

double pixelLength(QPointF offset) {
    return std::hypot(offset.x(), offset.y());
}

/// The direction at the start of a chord, from the parabola through the point before it too.
QPointF headingInto(QPointF before, QPointF chord) {
    const double first = pixelLength(before);
    const double second = pixelLength(chord);
    if (!(QPointF::dotProduct(before, chord) > 0.3 * first * second)) return chord;
    return (before * (second / first) + chord * (first / second)) * (second / (first + second));
}

}  // namespace

Polyline smoothLine(const Polyline& points) {
    Polyline line;
    for (std::size_t i = 0; i + 1 < points.size(); ++i) {
        const QPointF chord = points[i + 1] - points[i];
        const QPointF leaving = i > 0 ? headingInto(points[i] - points[i - 1], chord) : chord;
        const QPointF arriving =
            i + 2 < points.size() ? headingInto(points[i + 2] - points[i + 1], chord) : chord;
        const double parts = std::clamp(std::ceil(pixelLength(chord) / 5), 1.0, 16.0);
        for (int part = 0; part < parts; ++part) {
            const double s = part / parts;
            line.push_back(points[i] + s * chord +
                           s * (1 - s) * ((1 - s) * (leaving - chord) - s * (arriving - chord)));
        }
    }
    if (!points.empty()) line.push_back(points.back());
    return line;
}

}  // namespace trophic
