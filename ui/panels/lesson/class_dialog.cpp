#include "ui/panels/lesson/class_dialog.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QLabel>
#include <QPushButton>
#include <QScrollArea>
#include <QTableWidget>

#include "ui/kit/text/showable.h"
#include "ui/kit/widgets/parts.h"

namespace trophic {
namespace {

QTableWidgetItem* classCell(const ClassTable::Entry& entry) {
    const QString sign = entry.marking == Marking::Right   ? "✓ "
                         : entry.marking == Marking::Wrong ? "✗ "
                                                           : "";
    const QString text = showable(entry.text);
    auto* cell = new QTableWidgetItem(sign + text.simplified());
    const QString whole = entry.remark.isEmpty() ? text : text + " (" + entry.remark + ')';
    if (!whole.isEmpty()) cell->setToolTip(plainToolTip(whole));
    return cell;
}

QTableWidget* classGrid(const ClassTable& table) {
    auto* grid = new QTableWidget(static_cast<int>(table.students.size()),
                                  static_cast<int>(table.headings.size()) - 1);
    grid->setAccessibleName(ClassDialog::tr("Answers of the class"));
    grid->setEditTriggers(QAbstractItemView::NoEditTriggers);
    grid->setTabKeyNavigation(false);
    grid->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    // The names head the rows, and so stay in sight while the answers scroll.
    for (int row = 0; row < grid->rowCount(); ++row) {
        const auto& entries = table.students[row].entries;
        grid->setVerticalHeaderItem(row, classCell({entries.front().text.left(40)}));
        for (int column = 0; column < grid->columnCount(); ++column)
            grid->setItem(row, column, classCell(entries[column + 1]));
    }
    for (int column = 0; column < grid->columnCount(); ++column) {
        const ClassTable::Heading& heading = table.headings[column + 1];
        auto* cell = new QTableWidgetItem(showable(heading.title));
        if (!heading.task.isEmpty()) {
            const QString task = showable(heading.task).simplified();
            cell->setText(cell->text() + '\n' +
                          grid->fontMetrics().elidedText(task, Qt::ElideRight, 190));
            cell->setToolTip(plainToolTip(task));
        }
        grid->setHorizontalHeaderItem(column, cell);
        grid->resizeColumnToContents(column);
        grid->setColumnWidth(column, std::min(grid->columnWidth(column), 280));
    }
    grid->resizeRowsToContents();
    return grid;
}

}  // namespace

ClassDialog::ClassDialog(const ClassTable& table, QWidget* parent) : QDialog(parent) {
    setWindowTitle(tr("The class"));
    auto* column = new QVBoxLayout(this);
    QTableWidget* grid = classGrid(table);
    column->addWidget(grid, 1);
    if (!table.unread.isEmpty()) {
        QLabel* unread = warningLabel();
        showText(*unread, tr("Not read:") + '\n' + table.unread.join('\n'));
        QScrollArea* area = scrolling(unread);
        const int lines = static_cast<int>(std::min<qsizetype>(table.unread.size() + 2, 6));
        area->setFixedHeight(lines * fontMetrics().lineSpacing());
        column->addWidget(area);
    }
    QPushButton* save = textButton(tr("Save as CSV…"));
    QPushButton* close = textButton(tr("Close"));
    column->addWidget(
        rowOf({mutedLabel(tr("“Solved” counts goals and findings, not predictions or sentences. "
                             "Double-click a row to open that student’s work.")),
               save, close}));
    resize(parent->size() * 0.85);

    connect(save, &QPushButton::clicked, this, &ClassDialog::wantsCsv);
    connect(close, &QPushButton::clicked, this, &QDialog::reject);
    const auto openRow = [this, students = table.students](int row) {
        Q_EMIT wantsHandIn(students.at(row).path);
        accept();
    };
    connect(grid, &QTableWidget::cellActivated, this, openRow);
    connect(grid->verticalHeader(), &QHeaderView::sectionDoubleClicked, this, openRow);
}

}  // namespace trophic
