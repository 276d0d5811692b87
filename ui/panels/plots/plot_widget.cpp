#include "ui/panels/plots/plot_widget.h"

#include <QPaintEvent>

#include "ui/kit/faults/faults.h"
#include "ui/panels/plots/control_strip.h"
#include "ui/panels/plots/note_field.h"
#include "ui/panels/plots/plot_gestures.h"
#include "ui/panels/plots/plot_header.h"
#include "ui/views/common/notes.h"
#include "ui/views/common/plot_cells.h"
#include "ui/views/common/readout_box.h"
#include "ui/views/common/spoken_description.h"

namespace trophic {
namespace {

Interval between(Interval from, Interval to, double share, bool logarithmic) {
    const auto mix = [&](double a, double b) {
        return logarithmic ? std::exp(std::lerp(std::log(a), std::log(b), share))
                           : std::lerp(a, b, share);
    };
    return {mix(from.low, to.low), mix(from.high, to.high)};
}

}  // namespace

PlotWidget::PlotWidget(const PlotSources& sources, PlotName name, QWidget* parent)
    : QWidget(parent),
      sources_(sources),
      name_(name),
      controls_(new ControlStrip(sources.document, this)),
      whole_(sources.results.bridge().study()),
      within_(sources.results.bridge().study()) {
    setObjectName(QString::fromStdString(std::string(name.word)) + " plot");
    setAttribute(Qt::WA_OpaquePaintEvent);

    new PlotGestures(sources, *this);
    plotPainter_.keepAxesBetweenFrames();

    driftTimer_.setSingleShot(true);
    driftTimer_.setTimerType(Qt::PreciseTimer);
    driftTimer_.setInterval(16);
    connect(&driftTimer_, &QTimer::timeout, this, &PlotWidget::invalidate);
    refit_.setStartValue(0.0);
    refit_.setEndValue(1.0);
    refit_.setDuration(260);
    refit_.setEasingCurve(QEasingCurve::InOutQuad);
    connect(&refit_, &QVariantAnimation::valueChanged, this, &PlotWidget::invalidate);
    connect(&sources.results, &Results::changed, this, &PlotWidget::invalidate);
    connect(&sources.playback, &Playback::changed, this, &PlotWidget::invalidate);
    connect(&sources.document, &Document::gestureEnded, this, &PlotWidget::invalidate);
    connect(&sources.course, &Course::sketched, this, &PlotWidget::invalidate);
    connect(&sources.course, &Course::changed, this, &PlotWidget::invalidate);
    connect(&sources.selection, &Selection::equilibriumSelected, this, &PlotWidget::invalidate);
    connect(&sources.results.bridge(), &StudyBridge::answered, this, [this] {
        // Playback brings the next frame soon enough.
        if ((whole_.hasNews() || within_.hasNews()) && !sources_.playback.isPlaying()) invalidate();
    });
    connect(&sources.document, &Document::changed, this, [this] {
        // A drag changes no control, but for Fit when it ends.
        if (!sources_.document.inGesture()) updateControls();
    });
    connect(&sources.document, &Document::gestureEnded, this, &PlotWidget::updateControls);
}

void PlotWidget::invalidate() {
    if (isPreparing_ || !isVisible()) return;
    // Once for all changes of this turn of the event loop, and still before its painting.
    QMetaObject::invokeMethod(this, &PlotWidget::prepare, Qt::QueuedConnection);
    isPreparing_ = true;
}

void PlotWidget::pointAt(std::optional<QPointF> pixel) {
    if (std::exchange(pointer_, pixel) != pixel) update();
}

void PlotWidget::setLegendHeight(int height) {
    if (std::exchange(legendHeight_, height) == height) return;
    stale_ = true;
    update();
}

double PlotWidget::magnification() const {
    return magnificationFor(size(), fontInfo().pixelSize() / 13.0);
}

void PlotWidget::updateControls() {
    const Scenario& scenario = sources_.document.scenario();
    const Plot* plot = plotFor(name_, scenario.model());
    if (plot == nullptr) return;
    setAccessibleName(viewOf(*plot).name());

    const HeaderControls header(*this, scenario);
    controls_->setTypeSize(qRound(13 * magnification()));
    const int room = qFloor(width() - (titleWidth_ + 30) * magnification());
    std::size_t count = header.shown.size();
    while (count > 0 && controls_->widthFor(header.row(count)) > room) --count;
    std::vector<PlotControl> row = header.row(count);
    if (row.back().isMode) controls_->shortenLast(row, room);
    controls_->setControls(std::move(row));
    placeControls();
}

void PlotWidget::placeControls() {
    // In the middle of the strip above the area, and flush with its right side where there is room.
    const double header = std::clamp(viewport().area().top(), 28.0, 42.0);
    controls_->move(width() - controls_->width() - (header > 30 ? 16 : 4),
                    qRound(header * magnification() - controls_->height()) / 2);
}

void PlotWidget::addNote(QPointF pixel) {
    if (view_ == nullptr) return;
    new NoteField(sources_.document, noteAt(pixel, viewport(), *plot_, input_->scenario),
                  ((pixel - QPointF(0, 34)) * magnification()).toPoint(), *this);
}

void PlotWidget::rewriteNote(std::size_t index) {
    const auto& notes = sources_.document.scenario().view.notes;
    if (index >= notes.size()) return;
    const bool isInSight = index < noteBoxes().size() && !noteBoxes()[index].isEmpty();
    const QRectF box = isInSight ? noteBoxes()[index] : viewport().area();
    new NoteField(sources_.document, notes[index], (box.center() * magnification()).toPoint(),
                  *this);
}

Window PlotWidget::windowToShow(const Plot& plot, bool sameAxes) {
    const bool zoomed = input_->scenario.view.zoom.contains(name_);
    const bool inGesture = sources_.document.inGesture();
    if (!sameAxes || (zoomed && inGesture)) {
        refit_.stop();
        return refitTo_ = windowFor(plot, *input_);
    }
    const Window shown = window_;
    const bool followsTime = view_->runsAlongTime() && !zoomed;
    const auto moving = [&](Window window) {
        // The time axis slides with playback, and must not trail behind it.
        if (followsTime) window.x = input_->times;
        return window;
    };
    if (inGesture) {
        refit_.stop();
        return refitTo_ = moving(shown);
    }
    if (const Window target = windowFor(plot, *input_); target != moving(refitTo_)) {
        refitFrom_ = shown;
        refitTo_ = target;
        refit_.stop();
        refit_.start();
    }
    if (!isRefitting()) return moving(refitTo_);
    // Never 0, or a target that moves with every frame would not be followed at all.
    const double share = std::max(refit_.currentValue().toDouble(), 0.05);
    return moving({between(refitFrom_.x, refitTo_.x, share, false),
                   between(refitFrom_.y, refitTo_.y, share, isLogarithmic_)});
}

void PlotWidget::keepDrifting() {
    const Playback& playback = sources_.playback;
    const bool paused = playback.isUnderWay() && !playback.isPlaying();
    if (sinceDrift_.isValid())
        clock_ += std::min(static_cast<double>(sinceDrift_.restart()) / 1000, 0.1);
    input_->clock = clock_;
    if (paused || !view_->drifts(*input_)) return sinceDrift_.invalidate();
    if (!sinceDrift_.isValid()) sinceDrift_.start();
    // Playback brings frames of its own.
    if (!playback.isPlaying()) driftTimer_.start();
}

void PlotWidget::prepare() {
    isPreparing_ = false;
    if (!isVisible()) return;
    stale_ = true;
    update();

    auto input = plotInputOf(sources_.results, sources_.course);
    const Plot* plot = input ? plotFor(name_, input->model()) : nullptr;
    const PlotView* view = plot != nullptr ? &viewOf(*plot) : nullptr;
    const bool sameAxes = view != nullptr && view == view_ &&
                          input->scenario.run.model == input_->scenario.run.model &&
                          input->scenario.view.phaseAxes == input_->scenario.view.phaseAxes &&
                          view->isLogarithmic(*input) == isLogarithmic_;
    const bool isNewPicture = !sameAxes || input->scenario.view != input_->scenario.view ||
                              input->runs.main != input_->runs.main;
    const bool hadLanes = input_ && !input_->lanes.empty();
    input_ = std::move(input);
    plot_ = plot;
    view_ = view;
    if (view_ == nullptr) return dropQuestions();

    const auto ask = [this](Agenda& agenda, const Questions& questions) {
        agenda.ask(questions);
        agenda.awaitQuickAnswers();
        input_->answers.add(agenda.answers());
    };
    const bool prepared = guarded([&] {
        input_->selectedEquilibrium = sources_.selection.equilibrium();
        keepDrifting();
        ask(whole_, plot->questions(*input_));
        isLogarithmic_ = view_->isLogarithmic(*input_);
        input_->lanes = view_->lanes(*input_);
        window_ = windowToShow(*plot, sameAxes);
        ask(within_, plot->questionsWithin(*input_, window_));
        const bool lanesChanged = hadLanes == input_->lanes.empty();
        if (!sources_.document.inGesture() &&
            (isNewPicture || lanesChanged || !sources_.playback.isPlaying())) {
            titleWidth_ = PlotPainter::titleWidth(view_->labels(*input_, Theme::light()).title);
            updateControls();
        }
    });
    if (!prepared) view_ = nullptr;
}

void PlotWidget::dropQuestions() {
    whole_.ask({});
    within_.ask({});
}

void PlotWidget::showEvent(QShowEvent* /*event*/) {
    prepare();
}

void PlotWidget::hideEvent(QHideEvent* /*event*/) {
    dropQuestions();
}

void PlotWidget::redraw() {
    const Theme& theme = Theme::of(palette());
    const QSize pixels(qCeil(width() * devicePixelRatioF()), qCeil(height() * devicePixelRatioF()));

    if (picture_.size() != pixels) picture_ = QImage(pixels, QImage::Format_RGB32);
    picture_.setDevicePixelRatio(devicePixelRatioF());
    picture_.fill(theme.paper);

    if (view_ == nullptr) return;

    const int needed = painted_.legendHeight;
    paintOn(picture_);
    if (painted_.legendHeight != needed) Q_EMIT legendResized();
    placeControls();
    if (!sources_.playback.isPlaying() && !sources_.document.inGesture())
        setAccessibleDescription(spokenDescription(*plot_, *input_));
}

void PlotWidget::paintOn(QPaintDevice& device) {
    Sheet sheet(device);
    sheet.painter().scale(magnification(), magnification());
    Canvas canvas(sheet.painter(), Theme::of(palette()));
    painted_ = plotPainter_.paint(
        sheet, canvas, *plot_, *input_,
        {{{}, size() / magnification()}, window_, legendHeight_, controls_->x() / magnification()});
}

void PlotWidget::paintEvent(QPaintEvent* /*event*/) {
    if (stale_ || picture_.devicePixelRatio() != devicePixelRatioF()) guarded([this] { redraw(); });
    stale_ = false;
    QPainter painter(this);
    painter.drawImage(0, 0, picture_);
    const Theme& theme = Theme::of(palette());
    if (view_ != nullptr && pointer_ && viewport().area().contains(*pointer_)) {
        painter.scale(magnification(), magnification());
        drawReadout(painter, view_->readout(*input_, viewport(), *pointer_, theme), *pointer_,
                    viewport(), theme);
        painter.resetTransform();
    }
    if (hasFocus() && window()->testAttribute(Qt::WA_KeyboardFocusChange)) {
        painter.setPen(QPen(palette().highlight(), 2));
        painter.setBrush(Qt::NoBrush);
        painter.drawRect(rect().adjusted(1, 1, -1, -1));
    }
    Q_EMIT painted();
}

void PlotWidget::resizeEvent(QResizeEvent* /*event*/) {
    updateControls();
    stale_ = true;
}

void PlotWidget::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange || event->type() == QEvent::FontChange) invalidate();
}

}  // namespace trophic
