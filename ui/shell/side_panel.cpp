#include "ui/shell/side_panel.h"

#include <QApplication>
#include <QBoxLayout>
#include <QEvent>
#include <QLabel>
#include <QStackedWidget>
#include <QToolButton>

#include "ui/kit/widgets/parts.h"

namespace trophic {

std::vector<PageEntry> pageEntries() {
    return {
        {Page::Analysis, Icon::Analysis, SidePanel::tr("Analysis")},
        {Page::Experiments, Icon::Flask, SidePanel::tr("Experiments")},
        {Page::Table, Icon::Table, SidePanel::tr("Table")},
        {Page::Equations, Icon::Pencil, SidePanel::tr("Equations")},
        {Page::Data, Icon::Points, SidePanel::tr("Data")},
        {Page::Lessons, Icon::Book, SidePanel::tr("Lessons")},
        {Page::Web, Icon::Web, SidePanel::tr("Food web")},
        {Page::Feeding, Icon::Points, SidePanel::tr("Feeding lab"), Page::Data},
    };
}

SidePanel::SidePanel(SidePages& pages, std::function<QWidget*(Page)> make, QWidget& screen)
    : pages_(pages),
      screen_(&screen),
      make_(std::move(make)),
      title_(heading({})),
      stack_(new QStackedWidget) {
    setMinimumWidth(23 * fontInfo().pixelSize());
    title_->setFont(textFont(fontInfo().pixelSize() + 2, QFont::DemiBold));
    title_->setContentsMargins({});
    QToolButton* close = iconButton(Icon::Close, tr("Close this panel"));
    auto* top = new QHBoxLayout;
    top->setContentsMargins(12, 9, 8, 4);
    top->addWidget(title_, 1);
    top->addWidget(close);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addLayout(top);
    column->addWidget(stack_, 1);
    connect(close, &QToolButton::clicked, this, [this] { pages_.open({}); });
    connect(&pages, &SidePages::changed, this, &SidePanel::follow);
    screen.installEventFilter(this);
    hide();
}

bool SidePanel::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::Show) follow();
    return false;
}

void SidePanel::follow() {
    // Pages take the size of type that is on when they are made, so they wait for their own screen.
    if (screen_->isHidden()) return;

    for (const PageEntry& entry : pageEntries()) {
        if (entry.page != pages_.current()) continue;
        QWidget*& page = made_[entry.page];
        if (page == nullptr) stack_->addWidget(page = make_(entry.page));
        // Or Qt would pass the focus on to the next page's first field.
        if (isAncestorOf(QApplication::focusWidget())) window()->setFocus();
        stack_->setCurrentWidget(page);
        if (page->focusProxy() != nullptr)
            QTimer::singleShot(0, page, [page] { page->setFocus(); });
        title_->setText(entry.title);
    }
    setVisible(pages_.current().has_value());
}

}  // namespace trophic
