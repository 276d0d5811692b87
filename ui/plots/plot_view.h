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

/// Which start values the two axes of a plot set.
struct StartAxes {
    std::optional<std::size_t> across;
    std::optional<std::size_t> up;
};

/// Something in a plot that the mouse can take hold of.
struct Handle {
    enum class Kind { Start, ExtraStart, Event };

    Kind kind = Kind::Start;
    std::size_t index = 0;  ///< in the scenario's extra starts or events
    QPointF pixel;
    StartAxes axes;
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

    virtual PlotLabels labels(const PlotInput& input, const Theme& theme) const = 0;
    /// The window that shows everything.
    virtual Window fit(const PlotInput& input) const = 0;
    virtual void draw(Canvas& canvas, const PlotInput& input) const = 0;
    virtual Readout readout(const PlotInput& input, const Viewport& viewport, QPointF pixel,
                            const Theme& theme) const = 0;

    virtual bool runsAlongTime() const { return false; }
    virtual bool isLogarithmic(const PlotInput& /*input*/) const { return false; }
    virtual std::vector<Handle> handles(const PlotInput& /*input*/,
                                        const Viewport& /*viewport*/) const {
        return {};
    }
    /// Set if a click on an empty place starts another trajectory there.
    virtual std::optional<StartAxes> clickStarts(const PlotInput& /*input*/) const { return {}; }
};

/// The view of a kind for a model, or null if that kind does not apply to it.
const PlotView* viewFor(PlotKind kind, const Model& model);

/// The kinds that the scenario asks for and that apply; never none.
std::vector<PlotKind> shownPlots(const Scenario& scenario);

/// The user's zoom, or else the view's fit.
Window windowFor(PlotKind kind, const PlotInput& input);

/// Whether axes can be drawn for this range.
bool isDrawable(const Window& window, bool logarithmic);

}  // namespace trophic
