#include "ui/panels/plots/plot_gestures.h"

#include <QContextMenuEvent>
#include <QKeyEvent>
#include <QMouseEvent>
#include <QWheelEvent>

#include "ui/panels/plots/control_strip.h"
#include "ui/panels/plots/plot_header.h"
#include "ui/views/common/notes.h"

namespace trophic {
namespace {

constexpr double grabDistance = 11;
constexpr double dragDistance = 4;

}  // namespace

PlotGestures::PlotGestures(const PlotSources& sources, PlotWidget& plot)
    : QObject(&plot), sources_(sources), plot_(plot) {
    plot.setMouseTracking(true);
    plot.setFocusPolicy(Qt::StrongFocus);
    plot.installEventFilter(this);
    connect(&plot, &PlotWidget::painted, this, &PlotGestures::hoverAgain, Qt::QueuedConnection);
}

bool PlotGestures::eventFilter(QObject* /*watched*/, QEvent* event) {
    const QEvent::Type type = event->type();
    // Other events may come while the plot is being destroyed.
    if (!event->isInputEvent() && type != QEvent::Leave && type != QEvent::ContextMenu)
        return false;
    if (type == QEvent::MouseButtonRelease) release();
    // Until the picture has caught up with another model, its indices mean nothing in the document.
    if (type != QEvent::Leave && !showsPresentModel()) return false;
    switch (type) {
    case QEvent::MouseButtonPress: press(*static_cast<QMouseEvent*>(event)); return true;
    case QEvent::MouseMove:
        move(static_cast<QMouseEvent*>(event)->position() / plot_.magnification());
        return true;
    case QEvent::Wheel: wheel(*static_cast<QWheelEvent*>(event)); return true;
    case QEvent::KeyPress: return key(*static_cast<QKeyEvent*>(event));
    // The second click of a double click would remove the trajectory that the first one added.
    case QEvent::MouseButtonDblClick: return true;
    case QEvent::ContextMenu: {
        const QPoint point = static_cast<QContextMenuEvent*>(event)->pos();
        if (press_) return true;
        popUpControlsAt(point, plot_,
                        contextControls(plot_, sources_.document.scenario(),
                                        QPointF(point) / plot_.magnification()),
                        sources_.document);
        return true;
    }
    case QEvent::Leave:
        plot_.pointAt({});
        Q_EMIT sources_.notices.hinted({});
        return false;
    default: return false;
    }
}

std::optional<Handle> PlotGestures::handleAt(QPointF pixel) const {
    const QRectF area = plot_.viewport().area();
    std::optional<Handle> nearest;
    double reach = grabDistance;
    std::vector<Handle> handles =
        noteHandles(plot_.input().scenario, plot_.viewport(), plot_.noteBoxes());
    std::ranges::move(plot_.view()->handles(plot_.input(), plot_.viewport()),
                      std::back_inserter(handles));
    for (Handle& handle : handles) {
        if (handle.line == Qt::Vertical)
            handle.pixel.setY(std::clamp(pixel.y(), area.top(), area.bottom()));
        if (handle.line == Qt::Horizontal)
            handle.pixel.setX(std::clamp(pixel.x(), area.left(), area.right()));
        const double distance = handle.box.contains(pixel) ? 0 : lengthOf(handle.pixel - pixel);
        if (!(distance < reach) || !area.adjusted(-1, -1, 1, 1).contains(handle.pixel)) continue;
        reach = distance;
        nearest = std::move(handle);
    }
    return nearest;
}

void PlotGestures::press(const QMouseEvent& event) {
    const QPointF pixel = event.position() / plot_.magnification();
    if (event.button() != Qt::LeftButton) return;
    if (isSketching()) return sketchTo(pixel);
    std::optional<Handle> handle = handleAt(pixel);
    if (!handle && plot_.viewport().area().contains(pixel)) {
        handle = plot_.view()->background(plot_.input());
        handle->pixel = pixel;
    }
    if (!handle) return;
    press_ = Press{pixel, *handle, plot_.viewport(), sources_.document.scenario()};
    sources_.document.beginGesture();
    if (handle->paint) paint(pixel, pixel);
}

void PlotGestures::move(QPointF pixel) {
    if (pen_) return sketchTo(pixel);
    if (!press_) return hover(pixel);
    const QPointF shift = pixel - press_->pixel;
    if (press_->handle.paint) {
        plot_.pointAt(pixel);
        if (lengthOf(shift) >= dragDistance) paint(std::exchange(press_->pixel, pixel), pixel);
        return;
    }
    if (!press_->moved && lengthOf(shift) < dragDistance) return;
    press_->moved = true;
    plot_.pointAt({});
    plot_.setCursor(Qt::ClosedHandCursor);
    if (const auto turn = press_->handle.turn) {
        return apply(
            *press_, [&](Scenario& scenario, const Viewport&, QPointF) { turn(scenario, shift); },
            pixel);
    }
    if (press_->handle.drag)
        return apply(*press_, press_->handle.drag, press_->handle.pixel + shift);
    sources_.document.edit(zoomTo(press_->viewport, press_->viewport.area().translated(-shift)));
}

// With the handle of the present picture, since that may be playing on.
void PlotGestures::paint(QPointF from, QPointF to) {
    const Handle handle = plot_.view()->background(plot_.input());
    if (!handle.paint) return;
    sources_.document.edit(
        [&](Scenario& scenario) { handle.paint(scenario, plot_.viewport(), from, to); });
}

bool PlotGestures::isSketching() const {
    return plot_.name() == timePlot && sources_.course.isSketching();
}

void PlotGestures::sketchTo(QPointF pixel) {
    if (!sources_.course.sketch()) return;
    const QPointF point = plot_.viewport().of(sources_.course.sketch()->variable).toValue(pixel);
    plot_.pointAt({});
    sources_.course.draw(std::exchange(pen_, point).value_or(point), point);
}

void PlotGestures::hover(QPointF pixel) {
    const bool inside = plot_.viewport().area().contains(pixel);
    if (isSketching()) {
        plot_.setCursor(Qt::CrossCursor);
        Q_EMIT sources_.notices.hinted(
            tr("Drag to draw your prediction, or use the arrow keys. Draw over it to change it."));
    } else if (const auto handle = handleAt(pixel)) {
        plot_.setCursor(handle->drag ? Qt::OpenHandCursor : Qt::PointingHandCursor);
        Q_EMIT sources_.notices.hinted(handle->hint);
    } else {
        const Handle background = inside ? plot_.view()->background(plot_.input()) : Handle();
        plot_.setCursor(inside && (plot_.view()->hasAxes() || background.paint) ? Qt::CrossCursor
                                                                                : Qt::ArrowCursor);
        Q_EMIT sources_.notices.hinted(background.hint);
    }
    plot_.pointAt(pixel);
}

void PlotGestures::hoverAgain() {
    if (press_ || pen_ || !plot_.pointer() || !plot_.isVisible() || !showsPresentModel()) return;
    hover(*plot_.pointer());
}

bool PlotGestures::showsPresentModel() const {
    return plot_.view() != nullptr &&
           plot_.input().scenario.run.model == sources_.document.scenario().run.model;
}

void PlotGestures::release() {
    pen_.reset();
    if (!press_) return;
    const Press press = std::move(*press_);
    press_.reset();
    if (!press.moved) click(press);
    plot_.unsetCursor();
    sources_.document.endGesture();
}

void PlotGestures::click(const Press& press) {
    if (press.handle.click) apply(press, press.handle.click, press.pixel);
    if (press.handle.note) plot_.rewriteNote(*press.handle.note);
    if (press.handle.selects) sources_.selection.selectEquilibrium(press.handle.selects);
}

void PlotGestures::apply(const Press& press, const PointedEdit& edit, QPointF pixel) {
    if (press.scenario.run.model != sources_.document.scenario().run.model) return;
    sources_.document.edit([&](Scenario& scenario) {
        scenario = press.scenario;
        edit(scenario, press.viewport, pixel);
    });
}

Viewport PlotGestures::latestViewport() const {
    const Viewport& drawn = plot_.viewport();
    const auto& zoom = sources_.document.scenario().view.zoom;
    const auto window = zoom.find(plot_.name());
    if (window == zoom.end() || !isDrawable(window->second, drawn.isLogarithmic())) return drawn;
    Viewport latest(window->second, drawn.area(), drawn.isLogarithmic());
    latest.setLanes(drawn.lanes());
    return latest;
}

Edit PlotGestures::zoomTo(const Viewport& viewport, const QRectF& pixels) const {
    if (!plot_.view()->hasAxes()) return [](Scenario&) {};
    Window window = viewport.windowOf(pixels);
    // Each lane fits itself.
    if (!viewport.lanes().empty()) window.y = viewport.window().y;
    return
        [name = plot_.name(), window, logarithmic = viewport.isLogarithmic()](Scenario& scenario) {
            if (isDrawable(window, logarithmic)) scenario.view.zoom.insert_or_assign(name, window);
        };
}

void PlotGestures::zoomAround(QPointF pixel, QSizeF factor) {
    const Viewport viewport = latestViewport();
    const QTransform scaling = QTransform()
                                   .translate(pixel.x(), pixel.y())
                                   .scale(factor.width(), factor.height())
                                   .translate(-pixel.x(), -pixel.y());
    sources_.document.nudge(this, zoomTo(viewport, scaling.mapRect(viewport.area())));
}

void PlotGestures::wheel(const QWheelEvent& event) {
    if (press_) return;
    const QRectF area = plot_.viewport().area();
    const QPointF pixel = event.position() / plot_.magnification();
    const double factor = std::pow(0.85, std::clamp(event.angleDelta().y() / 120.0, -5.0, 5.0));
    if (plot_.view()->hasEqualScales(plot_.input())) return zoomAround(pixel, {factor, factor});
    // Over an axis, only that axis zooms.
    zoomAround(pixel,
               {pixel.x() < area.left() ? 1 : factor, pixel.y() > area.bottom() ? 1 : factor});
}

bool PlotGestures::key(const QKeyEvent& event) {
    const Viewport viewport = latestViewport();
    const QRectF area = viewport.area();
    const auto pan = [&](double across, double down) {
        if (isSketching()) {
            const auto [x, y] = viewport.of(sources_.course.sketch()->variable).window();
            return sources_.course.steer({across * x.width() / 25, -down * y.width() / 20});
        }
        if (const auto turn = plot_.view()->background(plot_.input()).turn) {
            sources_.document.nudge(
                this, [&](Scenario& scenario) { turn(scenario, 12 * QPointF(across, down)); });
            return;
        }
        sources_.document.nudge(this, zoomTo(viewport, area.translated(across * area.width() / 10,
                                                                       down * area.height() / 10)));
    };
    switch (event.key()) {
    case Qt::Key_Left: pan(-1, 0); break;
    case Qt::Key_Right: pan(1, 0); break;
    case Qt::Key_Up: pan(0, -1); break;
    case Qt::Key_Down: pan(0, 1); break;
    case Qt::Key_Plus:
    case Qt::Key_Equal: zoomAround(area.center(), {0.8, 0.8}); break;
    case Qt::Key_Minus: zoomAround(area.center(), {1.25, 1.25}); break;
    case Qt::Key_Return:
    case Qt::Key_Enter:
        paint(area.center(), area.center());
        click({area.center(), plot_.view()->background(plot_.input()), viewport,
               sources_.document.scenario()});
        break;
    case Qt::Key_0:
        sources_.document.edit([&](Scenario& scenario) { scenario.view.zoom.erase(plot_.name()); });
        break;
    default: return false;
    }
    return true;
}

}  // namespace trophic
