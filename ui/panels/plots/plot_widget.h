#pragma once

#include <QVariantAnimation>
#include <QWidget>

#include "ui/panels/plots/plot_sources.h"
#include "ui/views/common/plot_painter.h"

namespace trophic {

class ControlStrip;

/// One plot on screen. It decides when to redraw and which window to show; PlotGestures handles
/// the mouse and keys.
class PlotWidget : public QWidget {
    Q_OBJECT

public:
    PlotWidget(const PlotSources& sources, PlotName name, QWidget* parent = nullptr);

    PlotName name() const { return name_; }
    /// What the present picture was drawn from, and where. The view is null before the first one.
    const PlotView* view() const { return view_; }
    const PlotInput& input() const { return *input_; }
    const Viewport& viewport() const { return painted_.viewport; }
    const std::vector<QRectF>& noteBoxes() const { return painted_.noteBoxes; }
    /// Draws the present picture on any device of the widget's size.
    void paintOn(QPaintDevice& device);

    /// Both open a field to type in.
    void addNote(QPointF pixel);
    void rewriteNote(std::size_t index);

    /// Plots grow with the size of type, as their room allows. Their pixels are the widget's
    /// divided by this.
    double magnification() const;

    /// Where to show the read-out, or nowhere.
    void pointAt(std::optional<QPointF> pixel);
    std::optional<QPointF> pointer() const { return pointer_; }
    bool isUpToDate() const {
        return !isPreparing_ && !stale_ && whole_.isSettled() && within_.isSettled();
    }
    bool isRefitting() const { return refit_.state() == QAbstractAnimation::Running; }

    int neededLegendHeight() const { return painted_.legendHeight; }
    /// Plots side by side leave the same room, so that their axes line up.
    void setLegendHeight(int height);

Q_SIGNALS:
    void legendResized();
    void painted();

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void changeEvent(QEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    void invalidate();
    void updateControls();
    void placeControls();
    /// Gathers the input and asks the questions, so that painting has only to draw.
    void prepare();
    void dropQuestions();
    void redraw();
    void keepDrifting();
    Window windowToShow(const Plot& plot, bool sameAxes);

    PlotSources sources_;
    PlotName name_;
    ControlStrip* controls_;
    const Plot* plot_ = nullptr;
    const PlotView* view_ = nullptr;
    std::optional<PlotInput> input_;
    Agenda whole_;
    Agenda within_;
    Window window_;
    bool isLogarithmic_ = false;
    PlotPainter plotPainter_;
    PaintedPlot painted_;
    /// The title's, in the plot's pixels.
    double titleWidth_ = 0;
    QImage picture_;
    bool stale_ = true;
    bool isPreparing_ = false;
    int legendHeight_ = 0;

    std::optional<QPointF> pointer_;
    QTimer driftTimer_;
    QElapsedTimer sinceDrift_;
    double clock_ = 0;
    QVariantAnimation refit_;
    Window refitFrom_;
    Window refitTo_;
};

}  // namespace trophic
