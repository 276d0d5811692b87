#pragma once

#include <QCoreApplication>

#include <memory>
#include <variant>
#include <vector>

#include "core/study/plots.h"
#include "ui/render/canvas.h"
#include "ui/views/common/plot_input.h"

namespace trophic {

struct LegendEntry {
    /// A line, a marker, or a patch of color.
    std::variant<Stroke, Marker, QColor> sample;
    QString text;
    /// Of a marker; without one it has the color of text.
    std::optional<QColor> color;
    /// It explains what is nearly plain anyway, and so is the first to go where room is short.
    bool isDecoration = false;
};

/// For the diamond at the beginning of a run.
LegendEntry startEntry();

struct PlotLabels {
    QString title;
    Formula across;
    Formula up;
    std::vector<LegendEntry> legend;
    /// In place of `up`: for each lane, some wordings of its title, the fullest first.
    std::vector<std::vector<Formula>> laneTitles;
};

/// Changes a scenario, given the place in a plot that the user pointed at.
using PointedEdit = std::function<void(Scenario&, const Viewport&, QPointF pixel)>;

/// Something in a plot that the mouse can take hold of.
struct Handle {
    QPointF pixel;
    QString hint;
    PointedEdit drag;
    PointedEdit click;
    /// The equilibrium that a click selects.
    std::optional<std::size_t> selects;
    /// A line through `pixel`, which can be taken anywhere along it.
    std::optional<Qt::Orientation> line;
    /// In place of `drag`, for what goes by the distance moved. Arrow keys do it too.
    std::function<void(Scenario&, QPointF shift)> turn;
    /// In place of a point, for what can be taken anywhere in a box.
    QRectF box;
    /// The note that a click lets the user rewrite.
    std::optional<std::size_t> note;
    /// In place of `drag` and `click`: each move adds to what the moves before it did.
    std::function<void(Scenario&, const Viewport&, QPointF from, QPointF to)> paint;
};

/// A button in a plot's header, or an item in the menu of one.
struct PlotControl {
    QString text;
    std::function<void(Scenario&)> apply;
    /// Only a switch has this.
    std::optional<bool> on;
    std::vector<PlotControl> menu;
    /// In place of `apply`, for what is not just an edit.
    std::function<void()> act;
    /// Its text says what the mouse will do, so it stays in sight even where room is short.
    bool isMode = false;
};

/// What to tell about the place under the mouse.
struct Readout {
    std::vector<std::pair<QString, QColor>> lines;
    std::vector<std::pair<QPointF, QColor>> points;
    bool verticalRule = false;
    double brushRadius = 0;  ///< of a ring around the mouse
};

/// One kind of plot. It holds no state, and draws whatever input it is given.
class PlotView {
    Q_DECLARE_TR_FUNCTIONS(PlotView)

public:
    virtual ~PlotView() = default;

    /// For menus.
    virtual QString name() const = 0;
    virtual PlotLabels labels(const PlotInput& input, const Theme& theme) const = 0;
    /// The window that shows everything.
    virtual Window fit(const PlotInput& input) const = 0;
    virtual void draw(Canvas& canvas, const PlotInput& input) const = 0;
    virtual Readout readout(const PlotInput& input, const Viewport& viewport, QPointF pixel,
                            const Theme& theme) const = 0;

    virtual bool hasAxes() const { return true; }
    /// Whether the picture changes with the clock.
    virtual bool drifts(const PlotInput& /*input*/) const { return false; }
    virtual bool runsAlongTime() const { return false; }
    virtual bool isLogarithmic(const PlotInput& /*input*/) const { return false; }
    virtual std::vector<PlotControl> controls(const Scenario& /*scenario*/) const { return {}; }
    /// Empty for one vertical axis. They hold still during a gesture.
    virtual std::vector<Lane> lanes(const PlotInput& /*input*/) const { return {}; }
    /// Whether a unit is as long across as up.
    virtual bool hasEqualScales(const PlotInput& /*input*/) const { return false; }
    /// What its axes show, if the user can choose that. Notes belong to one such choice.
    virtual std::string subject(const Scenario& /*scenario*/) const { return {}; }
    /// Switches that stay in the Tools menu until they are on.
    virtual std::vector<PlotControl> tools(const PlotInput& /*input*/) const { return {}; }

    /// Where two are equally near the mouse, the earlier one wins.
    virtual std::vector<Handle> handles(const PlotInput& /*input*/,
                                        const Viewport& /*viewport*/) const {
        return {};
    }
    /// What the mouse does away from all handles. Without a `drag`, dragging pans.
    virtual Handle background(const PlotInput& input) const;
};

/// A plot that fills its whole area by itself, and is neither panned nor zoomed.
class AxislessView : public PlotView {
public:
    bool hasAxes() const final { return false; }
    Window fit(const PlotInput& /*input*/) const final { return {{0, 1}, {0, 1}}; }
    Readout readout(const PlotInput& /*input*/, const Viewport& /*viewport*/, QPointF /*pixel*/,
                    const Theme& /*theme*/) const override {
        return {};
    }
};

const PlotView& viewOf(const Plot& plot);

/// The user's zoom, or else the view's fit.
Window windowFor(const Plot& plot, const PlotInput& input);

/// Whether axes can be drawn for this range.
bool isDrawable(const Window& window, bool logarithmic);

}  // namespace trophic
