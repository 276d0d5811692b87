#pragma once

#include <QTableView>

#include "ui/panels/feeding/trial_table_model.h"

namespace trophic {

/// Feeding trials to type and paste in, as in a spreadsheet.
class TrialTable : public QTableView {
    Q_OBJECT

public:
    explicit TrialTable(Document& document);

Q_SIGNALS:
    /// What was pasted is more than plain numbers, and needs the reader of tables.
    void wantsPastedTable();

protected:
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint) override;

private:
    void goToNextCell();
    void copy() const;
    void paste();

    TrialTableModel* model_;
};

}  // namespace trophic
