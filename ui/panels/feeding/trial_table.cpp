#include "ui/panels/feeding/trial_table.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QHeaderView>
#include <QStyledItemDelegate>

#include "core/base/numbers.h"
#include "ui/kit/widgets/text_field.h"

namespace trophic {
namespace {

class CountDelegate final : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& /*option*/,
                          const QModelIndex& index) const override {
        auto* field = new TextField;
        field->setParent(parent);
        field->setAccessibleName(
            index.model()->headerData(index.column(), Qt::Horizontal).toString());
        field->setAlignment(Qt::AlignRight);
        field->setMaxLength(60);
        return field;
    }
};

/// The cells, if they are all empty or plain numbers, in no more columns than there is room for.
std::optional<TrialTableModel::Counts> plainCountsIn(QString text, int room) {
    if (text.size() > 50 * qsizetype{maxFeedingTrials} || text.trimmed().isEmpty()) return {};
    text.remove('\r');
    if (text.endsWith('\n')) text.chop(1);
    TrialTableModel::Counts rows;
    for (const QString& line : text.split('\n')) {
        auto& row = rows.emplace_back();
        for (const QString& cell : line.split('\t')) {
            const QString word = cell.trimmed();
            row.push_back(parsePlainNumber(word.toStdString()));
            // Where a point sets off thousands, 1.500 is no plain number.
            const bool isDoubtful = decimalMark() != '.' && word.contains('.');
            if ((!row.back() && !word.isEmpty()) || isDoubtful || std::ssize(row) > room) return {};
        }
    }
    return rows;
}

}  // namespace

TrialTable::TrialTable(Document& document) : model_(new TrialTableModel(document)) {
    model_->setParent(this);
    setModel(model_);
    setAccessibleName(tr("Counts of prey offered and eaten"));
    setItemDelegate(new CountDelegate(this));
    setEditTriggers(DoubleClicked | SelectedClicked | EditKeyPressed | AnyKeyPressed);
    setSelectionMode(ContiguousSelection);
    setTabKeyNavigation(false);
    setWordWrap(false);
    setCornerButtonEnabled(false);
    const int rowHeight = fontMetrics().height() + 6;
    verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    verticalHeader()->setMinimumSectionSize(rowHeight);
    verticalHeader()->setDefaultSectionSize(rowHeight);
    verticalHeader()->setHighlightSections(false);
    horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    horizontalHeader()->setHighlightSections(false);
    setFixedHeight(horizontalHeader()->sizeHint().height() + 6 * rowHeight + 2 * frameWidth());
}

bool TrialTable::event(QEvent* event) {
    if (event->type() == QEvent::ShortcutOverride) {
        const auto& key = *static_cast<QKeyEvent*>(event);
        if (key.matches(QKeySequence::Paste) || key.matches(QKeySequence::Copy)) {
            event->accept();
            return true;
        }
    }
    return QTableView::event(event);
}

void TrialTable::keyPressEvent(QKeyEvent* event) {
    if (state() == EditingState) return QTableView::keyPressEvent(event);
    if (event->matches(QKeySequence::Paste)) return paste();
    if (event->matches(QKeySequence::Copy)) return copy();
    switch (event->key()) {
    case Qt::Key_Delete:
    case Qt::Key_Backspace: return model_->erase(selectedIndexes());
    case Qt::Key_Return:
    case Qt::Key_Enter: return goToNextCell();
    case Qt::Key_Space: return event->ignore();  // it plays and pauses
    default: QTableView::keyPressEvent(event);
    }
}

// Enter goes on to the next count, so that a whole table can be typed on the number pad.
void TrialTable::closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint) {
    QTableView::closeEditor(editor, hint);
    const bool hasCount = !currentIndex().data(Qt::EditRole).toString().isEmpty();
    if (hint == QAbstractItemDelegate::SubmitModelCache && hasCount) goToNextCell();
}

// Not setCurrentIndex(), which would extend the selection while Shift is held for the digits.
void TrialTable::goToNextCell() {
    selectionModel()->setCurrentIndex(moveCursor(MoveNext, {}),
                                      QItemSelectionModel::ClearAndSelect);
}

void TrialTable::copy() const {
    QString text;
    for (const QItemSelectionRange& range : selectionModel()->selection()) {
        for (int row = range.top(); row <= range.bottom(); ++row) {
            for (int column = range.left(); column <= range.right(); ++column) {
                text += model_->index(row, column).data(Qt::EditRole).toString() +
                        (column < range.right() ? '\t' : '\n');
            }
        }
    }
    if (!text.isEmpty()) QGuiApplication::clipboard()->setText(text);
}

void TrialTable::paste() {
    const QItemSelection selected = selectionModel()->selection();
    QModelIndex corner = model_->index(model_->rowCount() - 1, 0);
    if (!selected.isEmpty()) corner = selected.front().topLeft();
    const QString text = QGuiApplication::clipboard()->text();
    // Pairs can only begin in the first column.
    if (text.contains('\t')) corner = corner.siblingAtColumn(0);
    if (const auto counts = plainCountsIn(text, model_->columnCount() - corner.column())) {
        model_->write(corner, *counts);
    } else {
        Q_EMIT wantsPastedTable();
    }
}

}  // namespace trophic
