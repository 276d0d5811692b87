#pragma once

#include <QWidget>

#include "ui/state/workbench.h"

class QLabel;

namespace trophic {

/// Chooses a fixed-step method to draw over the run, and tells its error.
class MethodComparisonForm : public QWidget {
    Q_OBJECT

public:
    explicit MethodComparisonForm(Workbench& workbench);

private:
    void showError();

    Workbench& workbench_;
    QLabel* error_;
};

}  // namespace trophic
