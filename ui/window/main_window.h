#pragma once

#include <QMainWindow>

#include "ui/state/workbench.h"

class QSplitter;

namespace trophic {

class SidePanel;

/// Lays out the parts of the window. All that they do goes through the workbench.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    explicit MainWindow(const Scenario& scenario);
    ~MainWindow() override;

    Workbench& workbench() { return workbench_; }

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    Workbench workbench_;
    QSplitter* splitter_;
};

}  // namespace trophic
