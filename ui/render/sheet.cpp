#include "ui/render/sheet.h"

// The rest of the program does without Qt's keywords, which would take these names from core.
#define signals Q_SIGNALS
#define foreach Q_FOREACH
#include <qcustomplot.h>

#include <functional>

#include "ui/kit/math/symbols.h"

namespace trophic {
namespace {

/// The pixels along its axis that a tick's label would take; none if it has no room.
using LabelSpan = std::function<Interval(double tick, const QString& label)>;

/// Labels with a true minus sign, and with just the digits that tell neighbours apart.
template <typename Ticker>
class PlainTicker : public Ticker {
public:
    explicit PlainTicker(LabelSpan spanOf) : spanOf_(std::move(spanOf)) {}

protected:
    QVector<QString> createLabelVector(const QVector<double>& ticks, const QLocale& /*locale*/,
                                       QChar /*format*/, int /*precision*/) override {
        QVector<QString> labels;
        Interval last = Interval::empty();
        for (const double tick : ticks) {
            const QString label = displayNumber(tick, 12);
            const Interval span = spanOf_(tick, label);
            const bool fits = !span.isEmpty() && (span.low >= last.high || span.high <= last.low);
            labels.push_back(fits ? label : QString());
            if (fits) last = span;
        }
        return labels;
    }

private:
    LabelSpan spanOf_;
};

/// Steps of 1, 2 or 5, which are the easiest to read between.
class LinearTicker final : public PlainTicker<QCPAxisTicker> {
public:
    using PlainTicker::PlainTicker;

protected:
    double getTickStep(const QCPRange& range) override {
        double magnitude = 1;
        const double mantissa = getMantissa(range.size() / tickCount(), &magnitude);
        return magnitude * (mantissa < 1.4 ? 1 : (mantissa < 3.2 ? 2 : (mantissa < 7 ? 5 : 10)));
    }
};

/// Powers of ten; 1, 2 and 5 times those if few are in sight; even steps within less than a decade.
class LogTicker final : public PlainTicker<QCPAxisTickerLog> {
public:
    using PlainTicker::PlainTicker;

protected:
    QVector<double> createTickVector(double step, const QCPRange& range) override {
        const double decades = std::log10(range.upper) - std::log10(range.lower);
        // NOLINTNEXTLINE(bugprone-parent-virtual-call): the even steps are the grandparent's
        if (decades < 0.8) return QCPAxisTicker::createTickVector(step, range);
        if (decades > 20) return QCPAxisTickerLog::createTickVector(step, range);
        QVector<double> ticks;
        if (decades > 3) {
            // QCustomPlot goes from every second power to every fifth, which may leave only two.
            const int stride = static_cast<int>(std::ceil(decades / (2 * tickCount())));
            const int lowest = static_cast<int>(std::floor(std::log10(range.lower) / stride));
            for (int k = lowest; (k - lowest - 1) * stride <= decades; ++k)
                ticks.push_back(std::pow(10.0, k * stride));
            return ticks;
        }
        const double first = std::pow(10, std::floor(std::log10(range.lower)));
        for (const double factor : {1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 2000, 5000, 10000})
            ticks.push_back(first * factor);
        return ticks;
    }
};

LabelSpan spansUp(const Viewport& viewport) {
    return [&viewport](double tick, const QString& /*label*/) {
        const double y = viewport.toPixel(0, tick).y();
        return Interval{y - tickLabelSize / 2.0, y + tickLabelSize / 2.0};
    };
}

void styleAxis(QCPAxis& axis, const Theme& theme) {
    axis.setBasePen(QPen(theme.faint, 1));
    axis.setTickPen(QPen(theme.faint, 1));
    axis.setTickLabelColor(theme.muted);
    axis.grid()->setPen(QPen(theme.grid, 1));
    axis.grid()->setZeroLinePen(QPen(theme.border, 1));
}

}  // namespace

Sheet::Sheet(QPaintDevice& device) : painter_(std::make_unique<QCPPainter>(&device)) {
    // Without these, lines would stay one device pixel wide, and labels would be pasted as bitmaps.
    painter_->setModes(QCPPainter::pmVectorized | QCPPainter::pmNoCaching |
                       QCPPainter::pmNonCosmetic);
    painter_->setRenderHints(QPainter::Antialiasing | QPainter::TextAntialiasing);
}

Sheet::~Sheet() = default;

QPainter& Sheet::painter() {
    return *painter_;
}

Axes::Axes() : plot_(std::make_unique<QCustomPlot>()) {
    plot_->setBackground(Qt::NoBrush);
    plot_->axisRect()->setAutoMargins(QCP::msNone);
    plot_->axisRect()->setMinimumMargins({});
    plot_->yAxis->setTicker(QSharedPointer<LinearTicker>::create(spansUp(configured_)));
    plot_->xAxis->setTicker(QSharedPointer<LinearTicker>::create(
        [this, metrics = QFontMetricsF(textFont(tickLabelSize))](double tick,
                                                                 const QString& label) {
            const double x = configured_.toPixel(tick, 1).x();
            // No digit is wider than 0.62 of the size, and measuring takes far longer than this.
            const double half = 0.31 * tickLabelSize * static_cast<double>(label.size());
            const bool sticksOut =
                x + half > rightEdge_ && x + metrics.horizontalAdvance(label) / 2 > rightEdge_;
            return sticksOut ? Interval::empty() : Interval{x - half - 2, x + half + 2};
        }));
    for (QCPAxis* axis : {plot_->xAxis, plot_->yAxis}) {
        axis->setSubTicks(false);
        axis->setTickLength(0, 4);
        axis->setTickLabelFont(textFont(tickLabelSize));
        axis->setTickLabelPadding(axis == plot_->xAxis ? 2 : 5);
        axis->setNumberFormat("g");
    }
}

Axes::~Axes() = default;

void Axes::configure(const Viewport& viewport) {
    configured_ = viewport;
    const auto& [x, y] = viewport.window();
    QCPAxis& vertical = *plot_->yAxis;
    const auto scale = viewport.isLogarithmic() ? QCPAxis::stLogarithmic : QCPAxis::stLinear;
    if (vertical.scaleType() != scale) {
        vertical.setScaleType(scale);
        vertical.setTicker(
            viewport.isLogarithmic()
                ? QSharedPointer<QCPAxisTicker>(new LogTicker(spansUp(configured_)))
                : QSharedPointer<QCPAxisTicker>(new LinearTicker(spansUp(configured_))));
    }
    plot_->xAxis->setRange(x.low, x.high);
    vertical.setRange(y.low, y.high);
    // Long labels, as after zooming far in, need fewer ticks.
    const double digits = std::log10(std::max(std::abs(x.low), std::abs(x.high)) / x.width()) +
                          std::min(std::abs(std::log10(x.width())), 6.0);
    plot_->xAxis->ticker()->setTickCount(std::max(
        2, static_cast<int>(viewport.area().width() /
                            (viewport.area().width() < 400 ? 44 + 9 * digits : 68 + 9 * digits))));
    vertical.ticker()->setTickCount(std::max(viewport.area().height() > 110 ? 3 : 2,
                                             static_cast<int>(viewport.area().height() / 75)));
}

double Axes::labelWidth(const Viewport& viewport) {
    double width = 0;
    for (std::size_t i = 0; i < viewport.lanes().size(); ++i)
        width = std::max(width, labelWidth(viewport.lane(i)));
    if (!viewport.lanes().empty()) return width;

    configure(viewport);
    QVector<double> ticks;
    QVector<QString> labels;
    plot_->yAxis->ticker()->generate(plot_->yAxis->range(), QLocale::c(), 'g', 6, ticks, nullptr,
                                     &labels);
    const QFontMetricsF metrics(textFont(tickLabelSize));
    for (const QString& label : labels) width = std::max(width, metrics.horizontalAdvance(label));
    return width;
}

void Axes::draw(Sheet& sheet, const Viewport& viewport, const Theme& theme, double rightEdge) {
    QPainter& painter = sheet.painter();
    if (!isKept_ || painter.device()->devType() != QInternal::Image)
        return drawAfresh(sheet, viewport, theme, rightEdge);
    auto& image = *static_cast<QImage*>(painter.device());
    const Look look{
        viewport,          theme.paper, rightEdge, image.size(), painter.deviceTransform(),
        displayNumber(0.5)};
    const bool holdsStill = std::exchange(last_, look) == look;
    if (holdsStill && !kept_.isNull()) {
        std::copy_n(kept_.constBits(), kept_.sizeInBytes(), image.bits());
        return;
    }
    drawAfresh(sheet, viewport, theme, rightEdge);
    kept_ = holdsStill ? image.copy() : QImage();
}

void Axes::drawAfresh(Sheet& sheet, const Viewport& viewport, const Theme& theme,
                      double rightEdge) {
    rightEdge_ = rightEdge;
    styleAxis(*plot_->xAxis, theme);
    styleAxis(*plot_->yAxis, theme);
    const std::size_t count = viewport.lanes().size();
    if (count == 0) drawLane(sheet, viewport, true);
    for (std::size_t i = 0; i < count; ++i) drawLane(sheet, viewport.lane(i), i + 1 == count);
}

void Axes::drawLane(Sheet& sheet, const Viewport& viewport, bool isLowest) {
    constexpr int room = 60;  // QCustomPlot drops a label that reaches past its edge
    configure(viewport);
    plot_->xAxis->setTickLabels(isLowest);
    const QRect area = viewport.area().toRect();
    // QCustomPlot's bottom is the last row inside its rectangle; ours is the edge below that row.
    plot_->axisRect()->setMargins({area.left(), area.top() + 1, room, room});
    plot_->toPainter(sheet.painter_.get(), area.left() + area.width() + room,
                     area.top() + 1 + area.height() + room);
}

}  // namespace trophic
