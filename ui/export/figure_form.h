#pragma once

#include <QWidget>

#include "ui/export/figure.h"
#include "ui/state/workbench.h"

class QCheckBox;
class QComboBox;
class QFormLayout;
class QLabel;
class QSpinBox;

namespace trophic {

/// The choices that make a figure. It remembers them for the next one.
class FigureForm : public QWidget {
    Q_OBJECT

public:
    explicit FigureForm(Workbench& workbench);
    ~FigureForm() override;

    void applyTo(Figure& figure) const;
    /// For more rows in the same columns.
    QFormLayout& rows() { return *rows_; }

Q_SIGNALS:
    void changed();

private:
    void addPlotChoices(const Scenario& scenario);
    void addSizeChoices();
    void recall();
    void followSize();

    QFormLayout* rows_;
    std::vector<std::vector<PlotKind>> plotChoices_;
    double playhead_;
    QComboBox* plots_;
    QComboBox* style_;
    QComboBox* preset_;
    QSpinBox* width_;
    QSpinBox* height_;
    QSpinBox* dotsPerInch_;
    QLabel* onPaper_;
    QCheckBox* caption_;
    QCheckBox* upToPlayhead_;
};

}  // namespace trophic
