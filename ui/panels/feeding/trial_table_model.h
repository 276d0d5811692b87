#pragma once

#include <QAbstractTableModel>

#include "ui/state/document.h"

namespace trophic {

/// The document's feeding trials, with an empty row below them to type in.
class TrialTableModel : public QAbstractTableModel {
    Q_OBJECT

public:
    using Counts = std::vector<std::vector<std::optional<double>>>;

    explicit TrialTableModel(Document& document);

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

    /// Rows of counts from a cell on, which must leave room for their width.
    bool write(const QModelIndex& corner, const Counts& rows);
    /// A row that is left without counts goes.
    void erase(const QModelIndexList& cells);

private:
    void follow(const FeedingExperiment& experiment);

    Document& document_;
    /// A copy, since views must hear of new rows before they are there.
    FeedingExperiment shown_;
};

}  // namespace trophic
