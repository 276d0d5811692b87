#include "ui/panels/feeding/trial_table_model.h"

#include <QGuiApplication>

#include "core/data/feeding/type_comparison.h"
#include "ui/kit/math/symbols.h"
#include "ui/kit/text/local_numbers.h"
#include "ui/kit/theme/theme.h"
#include "ui/panels/feeding/feeding_edits.h"

namespace trophic {
namespace {

std::optional<double>& countIn(FeedingTrial& trial, int column) {
    return column == 0 ? trial.offered : trial.eaten;
}

}  // namespace

TrialTableModel::TrialTableModel(Document& document) : document_(document) {
    followDocument(document, this, [this](const Scenario& scenario) { follow(scenario.feeding); });
}

// A reset would lose the user's place.
void TrialTableModel::follow(const FeedingExperiment& experiment) {
    if (experiment == shown_) return;
    const int before = static_cast<int>(shown_.trials.size()) + 1;
    const int after = static_cast<int>(experiment.trials.size()) + 1;
    if (after > before) beginInsertRows({}, before, after - 1);
    if (after < before) beginRemoveRows({}, after, before - 1);
    shown_ = experiment;
    if (after > before) endInsertRows();
    if (after < before) endRemoveRows();
    Q_EMIT dataChanged(createIndex(0, 0), createIndex(after - 1, 1));
}

int TrialTableModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(shown_.trials.size()) + 1;
}

int TrialTableModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : 2;
}

QVariant TrialTableModel::data(const QModelIndex& index, int role) const {
    const auto row = static_cast<std::size_t>(index.row());
    FeedingTrial trial = row < shown_.trials.size() ? shown_.trials[row] : FeedingTrial();
    const std::optional<double> count = countIn(trial, index.column());
    const bool invites = shown_.trials.empty() && index.column() == 0;
    const Theme& theme = Theme::of(QGuiApplication::palette());
    switch (role) {
    case Qt::DisplayRole:
        if (invites) return tr("Type here");
        return count ? displayNumber(*count, 8) : QString();
    case Qt::EditRole: return count ? editableNumber(*count) : QString();
    case Qt::TextAlignmentRole: return (Qt::AlignRight | Qt::AlignVCenter).toInt();
    case Qt::ForegroundRole:
        if (invites) return theme.muted;
        return whyImpossible(trial, shown_.preyReplaced) ? QVariant(theme.warning) : QVariant();
    default: return {};
    }
}

QVariant TrialTableModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (role == Qt::TextAlignmentRole) return (Qt::AlignRight | Qt::AlignVCenter).toInt();
    if (role != Qt::DisplayRole) return {};
    if (orientation == Qt::Vertical) return section + 1;
    return section == 0 ? tr("Prey offered") : tr("Prey eaten");
}

Qt::ItemFlags TrialTableModel::flags(const QModelIndex& index) const {
    return QAbstractTableModel::flags(index) | Qt::ItemIsEditable;
}

bool TrialTableModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    if (role != Qt::EditRole || !index.isValid()) return false;
    const std::string typed = value.toString().trimmed().toStdString();
    if (typed.empty()) return write(index, {{std::nullopt}});
    try {
        const TypedNumber number = readTypedNumber(typed, numberHabitsOf(QLocale()));
        if (!write(index, {{number.value}})) return false;
        if (number.remark) Q_EMIT document_.remarked(QString::fromStdString(*number.remark));
        return true;
    } catch (const InputError& error) {
        Q_EMIT document_.refused(QString::fromUtf8(error.what()));
        return false;
    }
}

bool TrialTableModel::write(const QModelIndex& corner, const Counts& rows) {
    return document_.edit([&](Scenario& scenario) {
        std::vector<FeedingTrial> trials = scenario.feeding.trials;
        auto place = static_cast<std::size_t>(corner.row());
        trials.resize(std::max(trials.size(), place + rows.size()));
        for (const auto& row : rows) {
            int column = corner.column();
            for (const std::optional<double> count : row) countIn(trials[place], column++) = count;
            ++place;
        }
        while (!trials.empty() && trials.back() == FeedingTrial()) trials.pop_back();
        setTrials(scenario, std::move(trials));
    });
}

void TrialTableModel::erase(const QModelIndexList& cells) {
    document_.edit([&](Scenario& scenario) {
        std::vector<FeedingTrial> trials = scenario.feeding.trials;
        for (const QModelIndex& cell : cells) {
            const auto row = static_cast<std::size_t>(cell.row());
            if (row < trials.size()) countIn(trials[row], cell.column()).reset();
        }
        std::erase(trials, FeedingTrial());
        setTrials(scenario, std::move(trials));
    });
}

}  // namespace trophic
