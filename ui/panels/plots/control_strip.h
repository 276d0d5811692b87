#pragma once

#include <QWidget>

#include "ui/state/document.h"
#include "ui/views/common/plot_view.h"

class QMenu;
class QToolButton;

namespace trophic {

/// The buttons in a plot's header.
class ControlStrip : public QWidget {
    Q_OBJECT

public:
    ControlStrip(Document& document, QWidget* parent);

    void setControls(std::vector<PlotControl> controls);
    void setTypeSize(int pixels);
    /// About as wide as it would be with these.
    int widthFor(const std::vector<PlotControl>& controls) const;
    /// Cuts the text of the last one short, until all fit a width or little of it is left.
    void shortenLast(std::vector<PlotControl>& controls, int width) const;

private:
    void addButton();
    void sizeButton(QToolButton& button) const;
    void activate(std::size_t index);

    Document& document_;
    std::vector<PlotControl> controls_;
    std::vector<QToolButton*> buttons_;
};

/// Opens a menu of controls at a button.
void popUpControls(QWidget& button, const std::vector<PlotControl>& controls, Document& document);

void popUpControlsAt(QPoint point, QWidget& parent, const std::vector<PlotControl>& controls,
                     Document& document);

/// Adds an item or a submenu for each control, and a line for an empty one.
void fillMenu(QMenu& menu, const std::vector<PlotControl>& controls, Document& document);

}  // namespace trophic
