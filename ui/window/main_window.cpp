#include "ui/window/main_window.h"

#include <QKeyEvent>
#include <QSplitter>
#include <QVBoxLayout>

#include "ui/controls/model_panel.h"
#include "ui/plots/plot_area.h"
#include "ui/transport/status_line.h"
#include "ui/transport/transport_bar.h"
#include "ui/widgets/parts.h"

namespace trophic {

MainWindow::MainWindow(const Scenario& scenario) : workbench_(scenario), splitter_(new QSplitter) {
    auto* stage = new QWidget;
    auto* column = new QVBoxLayout(stage);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(new PlotArea(workbench_), 1);
    column->addWidget(new StatusLine(workbench_));
    column->addWidget(divider(Qt::Horizontal));
    column->addWidget(new TransportBar(workbench_));
    splitter_->addWidget(new ModelPanel(workbench_));
    splitter_->addWidget(stage);
    splitter_->setStretchFactor(1, 1);
    splitter_->setSizes({300, 900});
    setCentralWidget(splitter_);
    resize(1280, 720);
    connect(&workbench_, &Workbench::wantsScenario, this,
            [this](const Scenario& other) { workbench_.document().replace(other, {}); });
}

MainWindow::~MainWindow() {
    // The parts refer to the workbench, which would otherwise go first.
    qDeleteAll(findChildren<QObject*>(Qt::FindDirectChildrenOnly));
}

void MainWindow::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Space) return workbench_.playback().toggle();
    QMainWindow::keyPressEvent(event);
}

}  // namespace trophic
