#pragma once

#include <QCoreApplication>

#include <memory>
#include <variant>
#include <vector>

#include "ui/plots/drawing/canvas.h"
#include "ui/plots/plot_input.h"

namespace trophic {

struct LegendEntry {
    /// A line, a marker, or a patch of color.
    std::variant<Stroke, Marker, QColor> sample;
    QString text;
};

struct PlotLabels {
    QString title;
    Formula across;
    Formula up;
    std::vector<LegendEntry> legend;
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
    /// A vertical line, which can be taken at any height.
    bool isLine = false;
};

/// A button in a plot's header, or an item in the menu of one.
struct PlotControl {
    QString text;
    std::function<void(Scenario&)> apply;
    /// Only a switch has this.
    std::optional<bool> on;
    std::vector<PlotControl> menu;
};

/// What to tell about the place under the mouse.
struct Readout {
    std::vector<std::pair<QString, QColor>> lines;
    std::vector<std::pair<QPointF, QColor>> points;
    bool verticalRule = false;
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

    virtual bool runsAlongTime() const { return false; }
    virtual bool isLogarithmic(const PlotInput& /*input*/) const { return false; }
    virtual std::vector<PlotControl> controls(const Scenario& /*scenario*/) const { return {}; }
    /// Where two are equally near the mouse, the earlier one wins.
    virtual std::vector<Handle> handles(const PlotInput& /*input*/,
                                        const Viewport& /*viewport*/) const {
        return {};
    }
    /// What the mouse does away from all handles. Without a `drag`, dragging pans.
    virtual Handle background(const PlotInput& input) const;
};

/// The view of a kind for a model, or null if that kind does not apply to it.
const PlotView* viewFor(PlotKind kind, const Model& model);

/// The kinds that apply to a model.
std::vector<PlotKind> offeredPlots(const Model& model);

/// The kinds that the scenario asks for and that apply; never none.
std::vector<PlotKind> shownPlots(const Scenario& scenario);

/// The user's zoom, or else the view's fit.
Window windowFor(PlotKind kind, const PlotInput& input);

/// Whether axes can be drawn for this range.
bool isDrawable(const Window& window, bool logarithmic);

/// The number of columns that brings each of so many plots closest to a pleasing shape.
int columnsFor(int count, QSize size);

}  // namespace trophic
