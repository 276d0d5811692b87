#pragma once

#include <QRectF>

#include <algorithm>
#include <cmath>
#include <vector>

#include "core/model/view_settings.h"

namespace trophic {

/// A strip of a plot with a vertical scale of its own, for some of the plot's series.
struct Lane {
    Interval values;
    std::vector<std::size_t> series;
    bool logarithmic = false;

    bool operator==(const Lane&) const = default;
};

/// Maps between the values in a plot and its pixels.
class Viewport {
public:
    Viewport() : Viewport({{0, 1}, {0, 1}}, {0, 0, 1, 1}, false) {}
    Viewport(const Window& window, const QRectF& area, bool logarithmic)
        : window_(window),
          area_(area),
          logarithmic_(logarithmic),
          bottom_(warp(window.y.low)),
          xScale_(area.width() / window.x.width()),
          yScale_(area.height() / (warp(window.y.high) - bottom_)) {}

    const Window& window() const { return window_; }
    const QRectF& area() const { return area_; }
    /// Of the vertical axis.
    bool isLogarithmic() const { return logarithmic_; }

    QPointF toPixel(double x, double y) const {
        // Far enough out to keep directions true, near enough for clipping to stay precise.
        constexpr double far = 1e12;
        return {area_.left() + std::clamp((x - window_.x.low) * xScale_, -far, far),
                area_.bottom() - std::clamp((warp(y) - bottom_) * yScale_, -far, far)};
    }

    QPointF toValue(QPointF pixel) const {
        const double y = bottom_ + (area_.bottom() - pixel.y()) / yScale_;
        return {window_.x.low + (pixel.x() - area_.left()) / xScale_,
                logarithmic_ ? std::exp(y) : y};
    }

    /// A velocity at height y, in pixels. An arrow along it is tangent to the curves as drawn.
    QPointF toPixelVelocity(double dx, double dy, double y) const {
        return {dx * xScale_, -(logarithmic_ ? dy / y : dy) * yScale_};
    }

    Window windowOf(const QRectF& pixels) const {
        const QPointF low = toValue(pixels.bottomLeft());
        const QPointF high = toValue(pixels.topRight());
        return {{low.x(), high.x()}, {low.y(), high.y()}};
    }

    /// From the top down. With lanes, only the horizontal scale of the whole means anything.
    const std::vector<Lane>& lanes() const { return lanes_; }
    void setLanes(std::vector<Lane> lanes) { lanes_ = std::move(lanes); }

    Viewport lane(std::size_t index) const {
        const double gap = area_.height() > 300 ? 22 : 14;
        const double pitch =
            std::floor((area_.height() + gap) / static_cast<double>(lanes_.size()));
        const double bottom =
            area_.bottom() - pitch * static_cast<double>(lanes_.size() - 1 - index);
        const double height = std::max(pitch - gap, 4.0);
        return {{window_.x, lanes_[index].values},
                {area_.left(), bottom - height, area_.width(), height},
                lanes_[index].logarithmic};
    }

    /// The lane that a series is drawn in, or else the whole.
    Viewport of(std::size_t series) const {
        for (std::size_t i = 0; i < lanes_.size(); ++i) {
            if (std::ranges::count(lanes_[i].series, series) > 0) return lane(i);
        }
        return *this;
    }

    bool operator==(const Viewport&) const = default;

private:
    double warp(double y) const { return logarithmic_ ? std::log(std::max(y, 0.0)) : y; }

    Window window_;
    QRectF area_;
    bool logarithmic_;
    double bottom_;
    double xScale_;
    double yScale_;
    std::vector<Lane> lanes_;
};

}  // namespace trophic
