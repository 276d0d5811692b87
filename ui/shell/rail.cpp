#include "ui/shell/rail.h"

#include <QMenu>
#include <QToolButton>
#include <QVBoxLayout>

#include "ui/kit/widgets/parts.h"
#include "ui/panels/plots/control_strip.h"
#include "ui/panels/plots/plot_area.h"
#include "ui/shell/side_panel.h"

namespace trophic {

namespace {

constexpr int tallestRailButton = 52;
constexpr int lowestRailButtonWithWords = 42;

std::optional<Page> railPageOf(std::optional<Page> page) {
    for (const PageEntry& entry : pageEntries()) {
        if (entry.page == page && entry.under) return entry.under;
    }
    return page;
}

}  // namespace

Rail::Rail(SidePages& pages, Document& document, Exporter& exporter) {
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(3, 6, 3, 6);
    column->setSpacing(2);
    const auto add = [&](Icon icon, const QString& title) {
        QToolButton* button = quietButton(title);
        button->setIcon(makeIcon(icon));
        button->setIconSize({22, 22});
        button->setFont(textFont(fontInfo().pixelSize() - 2));
        button->setToolButtonStyle(Qt::ToolButtonTextUnderIcon);
        button->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
        button->setMinimumSize(button->fontMetrics().horizontalAdvance(title) + 8, 24);
        button->setMaximumHeight(tallestRailButton);
        column->addWidget(button, 1);
        buttons_.push_back(button);
        return button;
    };
    for (const PageEntry& entry : pageEntries()) {
        if (entry.under) continue;
        QToolButton* button = add(entry.icon, entry.title);
        button->setCheckable(true);
        connect(button, &QToolButton::clicked, this,
                [&pages, page = entry.page] { pages.toggle(page); });
        connect(&pages, &SidePages::changed, button, [&pages, button, page = entry.page] {
            button->setChecked(railPageOf(pages.current()) == page);
        });
    }
    column->addStretch();
    QToolButton* plots = add(Icon::Plots, tr("Plots"));
    connect(plots, &QToolButton::clicked, this, [&document, plots] {
        popUpControls(*plots, plotSwitches(document.scenario()), document);
    });
    connect(add(Icon::Export, tr("Export")), &QToolButton::clicked, &exporter,
            &Exporter::openDialog);
    connect(add(Icon::Screen, tr("Present")), &QToolButton::clicked, this, &Rail::wantsToPresent);
    setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Preferred);
}

void Rail::resizeEvent(QResizeEvent* /*event*/) {
    const int each = (height() - 12) / static_cast<int>(buttons_.size()) - 2;
    const bool hasWords = each >= lowestRailButtonWithWords;
    for (QToolButton* button : buttons_) {
        button->setToolButtonStyle(hasWords ? Qt::ToolButtonTextUnderIcon : Qt::ToolButtonIconOnly);
        button->setIconSize(each >= tallestRailButton - 4 ? QSize(22, 22) : QSize(18, 18));
        button->setToolTip(hasWords ? QString() : button->accessibleName());
    }
}

}  // namespace trophic
