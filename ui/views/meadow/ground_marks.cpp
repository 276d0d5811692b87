#include <algorithm>

#include "ui/views/meadow/meadow_pictures.h"
#include "ui/views/meadow/pixel_blend.h"

namespace trophic {

QColor groundColor(Paint paint, const Theme& theme) {
    if (paint == Paint::Barrier) return theme.muted;
    // Not green, in which it could not be told from grass.
    return theme.color(paint == Paint::Refuge ? Hue::Purple : Hue::Brown);
}

void markGround(QImage& picture, const Meadow& meadow, const Theme& theme) {
    if (!meadow.state->ground) return;
    const Ground& ground = *meadow.state->ground;
    const std::size_t cells = meadow.setup->cells;
    const int side = picture.width();
    const int period = std::max(side / 50, 4);
    const QRgb barrier = groundColor(Paint::Barrier, theme).rgb();
    const QRgb refuge = groundColor(Paint::Refuge, theme).rgb();
    const QRgb rich = groundColor(Paint::Richer, theme).rgb();
    std::vector<bool> isRefuge;
    for (const Ground::Kind& kind : ground.kinds())
        isRefuge.push_back(std::ranges::count(kind.isClosedTo, true) > 0);
    std::vector<std::size_t> rowOfPixel(side);
    for (int i = 0; i < side; ++i) rowOfPixel[i] = (2 * i + 1) * cells / (2 * rowOfPixel.size());

    for (int y = 0; y < side; ++y) {
        auto* const pixels = reinterpret_cast<QRgb*>(picture.scanLine(side - 1 - y));
        for (int x = 0; x < side; ++x) {
            const std::size_t index = ground.kindAt(rowOfPixel[y] * cells + rowOfPixel[x]);
            if (index == 0) continue;
            const Ground::Kind& kind = ground.kinds()[index];
            QRgb& pixel = pixels[x];
            if (kind.isBarrier) {
                pixel = barrier;
                continue;
            }
            if (kind.isRich)
                pixel = blendedPixel(
                    pixel, rich, 3 * (x % period) < period && 3 * (y % period) < period ? 230 : 50);
            if (isRefuge[index])
                pixel =
                    blendedPixel(pixel, refuge, 5 * ((x + side - y) % period) < period ? 170 : 30);
        }
    }
}

}  // namespace trophic
