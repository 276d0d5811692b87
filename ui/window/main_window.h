#pragma once

#include <QMainWindow>

#include "ui/state/workbench.h"

class QSplitter;

namespace trophic {

class Filing;
class Recovery;

/// Lays out the parts of the window. All that they do goes through the workbench.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    explicit MainWindow(const Scenario& scenario);
    ~MainWindow() override;

    Workbench& workbench() { return workbench_; }
    Recovery& recovery() { return *recovery_; }

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    QWidget* makeStage();
    void updateTitle();
    void restoreLayout();
    void rememberLayout();

    Workbench workbench_;
    Filing* filing_;
    Recovery* recovery_;
    QSplitter* splitter_;
    bool mayClose_ = false;
};

}  // namespace trophic
