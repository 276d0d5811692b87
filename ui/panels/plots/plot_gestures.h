#pragma once

#include <QObject>

#include "ui/panels/plots/plot_sources.h"
#include "ui/panels/plots/plot_widget.h"

class QKeyEvent;
class QMouseEvent;
class QWheelEvent;

namespace trophic {

/// Turns the mouse and keys on a plot into edits of the scenario. The plot owns it.
class PlotGestures : public QObject {
    Q_OBJECT

public:
    PlotGestures(const PlotSources& sources, PlotWidget& plot);

    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    struct Press {
        QPointF pixel;
        Handle handle;
        Viewport viewport;
        /// Each move of a drag starts from this again, so moving back takes it back.
        Scenario scenario;
        bool moved = false;
    };

    bool showsPresentModel() const;
    std::optional<Handle> handleAt(QPointF pixel) const;
    void press(const QMouseEvent& event);
    void move(QPointF pixel);
    void hover(QPointF pixel);
    /// A click, or playing, can change what lies under a mouse that holds still.
    void hoverAgain();
    void paint(QPointF from, QPointF to);
    bool isSketching() const;
    void sketchTo(QPointF pixel);
    void release();
    void click(const Press& press);
    void wheel(const QWheelEvent& event);
    bool key(const QKeyEvent& event);

    void apply(const Press& press, const PointedEdit& edit, QPointF pixel);
    /// The viewport with any zoom that has not been drawn yet.
    Viewport latestViewport() const;
    /// Makes some pixels of a viewport fill the plot.
    Edit zoomTo(const Viewport& viewport, const QRectF& pixels) const;
    void zoomAround(QPointF pixel, QSizeF factor);

    PlotSources sources_;
    PlotWidget& plot_;
    std::optional<Press> press_;
    std::optional<QPointF> pen_;  ///< while sketching, the last point drawn
};

}  // namespace trophic
