#include "ui/plots/drawing/line_rasterizer.h"

#include <algorithm>
#include <cmath>

namespace trophic {
namespace {

/// Scales all four channels by a weight from 0 to 256, two at a time.
std::uint32_t weighted(std::uint32_t pixel, std::uint32_t weight) {
    constexpr std::uint32_t alternate = 0x00ff00ff;
    return (((pixel & alternate) * weight >> 8U) & alternate) |
           (((pixel >> 8U) & alternate) * weight & ~alternate);
}

}  // namespace

LineRasterizer::LineRasterizer(QImage& image)
    : image_(image), coverage_(static_cast<std::size_t>(image.width()) * image.height()) {}

void LineRasterizer::stroke(const Polylines& lines, const QTransform& transform, double width,
                            const QColor& color) {
    for (const Polyline& line : lines) coverLine(line, 1, transform, width);
    blend(color);
}

void LineRasterizer::strokeSegments(const Polyline& ends, const QTransform& transform, double width,
                                    const QColor& color) {
    coverLine(ends, 2, transform, width);
    blend(color);
}

void LineRasterizer::coverLine(const Polyline& line, std::size_t stride,
                               const QTransform& transform, double width) {
    const auto radius = static_cast<float>(width * transform.m11() / 2);
    // After this shift, whole coordinates are the centers of pixels.
    const QPointF shift(transform.dx() - 0.5, transform.dy() - 0.5);
    for (std::size_t i = 1; i < line.size(); i += stride)
        cover(line[i - 1] * transform.m11() + shift, line[i] * transform.m11() + shift, radius);
}

void LineRasterizer::cover(QPointF from, QPointF to, float radius) {
    const auto x0 = static_cast<float>(from.x());
    const auto y0 = static_cast<float>(from.y());
    const auto dx = static_cast<float>(to.x() - from.x());
    const auto dy = static_cast<float>(to.y() - from.y());
    const float reach = radius + 0.5F;
    const float squaredLength = std::max(dx * dx + dy * dy, 1e-12F);
    const float inverse = 1 / squaredLength;
    const float left = std::min(dx, 0.0F) - reach;
    const float right = std::max(dx, 0.0F) + reach;
    // A row meets the band around the segment within this distance of the segment's line.
    const bool flat = std::abs(dy) < 1e-3F;
    const float halfBand = flat ? 1e9F : reach * std::sqrt(squaredLength) / std::abs(dy);
    const float slope = flat ? 0 : dx / dy;

    const int width = image_.width();
    const int firstRow = std::max(0, static_cast<int>(y0 + std::min(dy, 0.0F) - reach + 1));
    const int lastRow =
        std::min(image_.height() - 1, static_cast<int>(y0 + std::max(dy, 0.0F) + reach));
    for (int row = firstRow; row <= lastRow; ++row) {
        const float py = static_cast<float>(row) - y0;
        const int first =
            std::max(0, static_cast<int>(x0 + std::max(left, py * slope - halfBand) + 1));
        const int last =
            std::min(width - 1, static_cast<int>(x0 + std::min(right, py * slope + halfBand)));
        for (int column = first; column <= last; ++column) {
            const float px = static_cast<float>(column) - x0;
            const float fraction = std::clamp((px * dx + py * dy) * inverse, 0.0F, 1.0F);
            const float ex = px - fraction * dx;
            const float ey = py - fraction * dy;
            const auto amount = static_cast<std::uint8_t>(
                255 * std::clamp(reach - std::sqrt(ex * ex + ey * ey), 0.0F, 1.0F));
            const auto index = static_cast<std::uint32_t>(row * width + column);
            std::uint8_t& covered = coverage_[index];
            if (covered == 0 && amount > 0) touched_.push_back(index);
            covered = std::max(covered, amount);
        }
    }
}

// Blending each pixel once keeps a translucent line even where its segments overlap.
void LineRasterizer::blend(const QColor& color) {
    auto* const pixels = reinterpret_cast<std::uint32_t*>(image_.bits());
    const std::uint32_t ink = color.rgb();
    const auto opacity = static_cast<std::uint32_t>(color.alpha());
    for (const std::uint32_t index : touched_) {
        const std::uint32_t weight = std::exchange(coverage_[index], 0) * opacity / 254;
        const std::uint32_t below = pixels[index];
        const std::uint32_t mixed = weighted(ink, weight) + weighted(below, 256 - weight);
        pixels[index] = mixed | (qAlpha(below) == 255 ? 0xff000000 : 0);
    }
    touched_.clear();
}

}  // namespace trophic
