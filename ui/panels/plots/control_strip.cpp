#include "ui/panels/plots/control_strip.h"

#include <QHBoxLayout>
#include <QMenu>
#include <QToolButton>

#include "ui/kit/theme/icons.h"
#include "ui/kit/widgets/parts.h"

namespace trophic {

namespace {

QMenu* menuOfControls(QWidget& parent, const std::vector<PlotControl>& controls,
                      Document& document) {
    auto* menu = new QMenu(&parent);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    menu->setLayoutDirection(parent.window()->layoutDirection());
    fillMenu(*menu, controls, document);
    // The controls were made for this scenario.
    QObject::connect(&document, &Document::changed, menu, &QWidget::close);
    return menu;
}

}  // namespace

ControlStrip::ControlStrip(Document& document, QWidget* parent)
    : QWidget(parent), document_(document) {
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(2);
    row->setSizeConstraint(QLayout::SetFixedSize);
}

void ControlStrip::addButton() {
    auto* button = new QToolButton(this);
    button->setFocusPolicy(Qt::TabFocus);
    sizeButton(*button);
    button->setCursor(Qt::ArrowCursor);
    // Puts a menu's chevron after its text.
    button->setLayoutDirection(Qt::RightToLeft);
    connect(button, &QToolButton::clicked, this,
            [this, index = buttons_.size()] { activate(index); });
    layout()->addWidget(button);
    buttons_.push_back(button);
}

void ControlStrip::setTypeSize(int pixels) {
    if (font().pixelSize() == pixels) return;
    QFont sized;
    sized.setPixelSize(pixels);
    setFont(sized);
    for (QToolButton* button : buttons_) sizeButton(*button);
    layout()->activate();
}

// A font of its own, since one that it only inherits may reach it after its size was taken.
void ControlStrip::sizeButton(QToolButton& button) const {
    button.setFont(textFont(fontInfo().pixelSize()));
    button.setFixedHeight(2 * fontInfo().pixelSize() - 2);
}

int ControlStrip::widthFor(const std::vector<PlotControl>& controls) const {
    int width = 0;
    for (const PlotControl& control : controls)
        width += fontMetrics().horizontalAdvance(control.text) +
                 font().pixelSize() * (control.menu.empty() ? 3 : 6) / 2;
    return width;
}

void ControlStrip::shortenLast(std::vector<PlotControl>& controls, int width) const {
    const int excess = widthFor(controls) - width;
    if (excess <= 0) return;
    QString& text = controls.back().text;
    const int left =
        std::max(fontMetrics().horizontalAdvance(text) - excess, 4 * font().pixelSize());
    text = fontMetrics().elidedText(text, Qt::ElideRight, left);
}

void ControlStrip::setControls(std::vector<PlotControl> controls) {
    const bool looksAlike =
        std::ranges::equal(controls, controls_, [](const PlotControl& a, const PlotControl& b) {
            return a.text == b.text && a.on == b.on;
        });
    controls_ = std::move(controls);
    if (looksAlike && !controls_.empty()) return;
    while (buttons_.size() < controls_.size()) addButton();
    for (std::size_t i = 0; i < buttons_.size(); ++i) {
        QToolButton& button = *buttons_[i];
        button.setVisible(i < controls_.size());
        if (i >= controls_.size()) continue;
        const PlotControl& control = controls_[i];
        // Qt leaves no margin on the side away from the icon.
        button.setText((control.menu.empty() ? "" : "\u2002") + withoutMnemonics(control.text));
        button.setAccessibleName(control.text);
        button.setCheckable(control.on.has_value());
        button.setChecked(control.on.value_or(false));
        button.setIcon(makeIcon(Icon::ChevronDown));
        button.setIconSize({12, 12});
        button.setToolButtonStyle(control.menu.empty() ? Qt::ToolButtonTextOnly
                                                       : Qt::ToolButtonTextBesideIcon);
    }
    layout()->invalidate();
    layout()->activate();
}

void ControlStrip::activate(std::size_t index) {
    const PlotControl control = controls_.at(index);
    if (control.menu.empty()) {
        if (!document_.edit(control.apply)) buttons_[index]->setChecked(control.on.value_or(false));
        return;
    }
    popUpControls(*buttons_[index], control.menu, document_);
}

void popUpControls(QWidget& button, const std::vector<PlotControl>& controls, Document& document) {
    QMenu* menu = menuOfControls(button, controls, document);
    const QSize size = menu->sizeHint();
    const bool fitsBelow =
        button.mapTo(button.window(), QPoint(0, button.height() + size.height())).y() <
        button.window()->height();
    menu->popup(button.mapToGlobal(
        QPoint(button.width() - size.width(), fitsBelow ? button.height() : -size.height())));
}

void popUpControlsAt(QPoint point, QWidget& parent, const std::vector<PlotControl>& controls,
                     Document& document) {
    menuOfControls(parent, controls, document)->popup(parent.mapToGlobal(point));
}

void fillMenu(QMenu& menu, const std::vector<PlotControl>& controls, Document& document) {
    for (const PlotControl& control : controls) {
        if (!control.menu.empty()) {
            fillMenu(*menu.addMenu(withoutMnemonics(control.text)), control.menu, document);
        } else if (control.apply || control.act) {
            QAction* action = menu.addAction(withoutMnemonics(control.text));
            action->setCheckable(control.on.has_value());
            action->setChecked(control.on.value_or(false));
            QObject::connect(action, &QAction::triggered, &document,
                             [&document, apply = control.apply, act = control.act] {
                                 act ? act() : void(document.edit(apply));
                             });
        } else {
            menu.addSeparator();
        }
    }
}

}  // namespace trophic
