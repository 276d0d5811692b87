#pragma once

#include <QWidget>

#include "ui/state/workbench.h"

class QToolButton;

namespace trophic {

/// A slider for each parameter and start value, or for those that the scenario picks out.
class SliderList : public QWidget {
    Q_OBJECT

public:
    explicit SliderList(Workbench& workbench);

private:
    void follow();
    void rebuild();
    void addGroup(const QString& title, QuantityId::Kind kind);

    Workbench& workbench_;
    std::optional<ModelRef> model_;
    QWidget* rows_ = nullptr;
    QToolButton* resetAll_ = nullptr;
};

/// Puts every parameter and start value back to the model's own.
void resetAllValues(Scenario& scenario);

}  // namespace trophic
