#pragma once

#include <array>

#include "core/data/feeding/type_comparison.h"
#include "ui/panels/common/answer_section.h"

class QLabel;
class QPushButton;

namespace trophic {

class ValueTable;

/// Which of Holling's types the trials support, and the way from there into a population model.
class ComparisonSection : public AnswerSection {
    Q_OBJECT

public:
    ComparisonSection(Document& document, Results& results);

protected:
    Questions questions(const Snapshot& now) const override;
    void refresh(const Snapshot& now, const Answers& answers) override;

private:
    /// Shown for each type that the counts leave possible.
    struct Candidate {
        ValueTable* values = nullptr;
        QPushButton* carry = nullptr;
    };

    void carry(HollingType type);

    Document& document_;
    QLabel* verdict_;
    QLabel* warning_;
    std::array<Candidate, 3> candidates_;
    ValueTable* ranking_ = nullptr;
    QLabel* explanation_ = nullptr;
    std::optional<TypeComparison> shown_;
    FeedingExperiment compared_;  ///< what shown_ is about
};

}  // namespace trophic
