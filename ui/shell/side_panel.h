#pragma once

#include <QWidget>

#include <functional>
#include <map>

#include "ui/kit/theme/icons.h"
#include "ui/state/side_pages.h"

class QLabel;
class QStackedWidget;

namespace trophic {

struct PageEntry {
    Page page;
    Icon icon;
    QString title;
    /// The page that leads to it, if it has no button of its own on the rail.
    std::optional<Page> under;
};

/// In the order of the rail and of the View menu.
std::vector<PageEntry> pageEntries();

/// Shows the open page, and hides if there is none. Pages are made on first use.
class SidePanel : public QWidget {
    Q_OBJECT

public:
    /// `screen` is the one that it is part of: the usual one, or the presentation.
    SidePanel(SidePages& pages, std::function<QWidget*(Page)> make, QWidget& screen);

    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void follow();

    SidePages& pages_;
    QWidget* screen_;
    std::function<QWidget*(Page)> make_;
    QLabel* title_;
    QStackedWidget* stack_;
    std::map<Page, QWidget*> made_;
};

}  // namespace trophic
