#pragma once

#include <QDialog>

#include "ui/state/class_table.h"

namespace trophic {

/// The answers of a class as one table.
class ClassDialog : public QDialog {
    Q_OBJECT

public:
    ClassDialog(const ClassTable& table, QWidget* parent);

Q_SIGNALS:
    void wantsCsv();
    void wantsHandIn(const QString& path);
};

}  // namespace trophic
