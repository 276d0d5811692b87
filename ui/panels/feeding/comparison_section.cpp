#include "ui/panels/feeding/comparison_section.h"

#include <QLabel>
#include <QLayout>
#include <QPushButton>

#include "core/base/numbers.h"
#include "core/data/feeding/feeding_words.h"
#include "core/study/feeding_question.h"
#include "ui/kit/math/symbols.h"
#include "ui/kit/text/local_numbers.h"
#include "ui/kit/widgets/parts.h"
#include "ui/kit/widgets/value_table.h"
#include "ui/panels/feeding/feeding_edits.h"

namespace trophic {
namespace {

QString hollingNumeral(HollingType type) {
    return QString::fromStdString(hollingTypeNames.name(type));
}

TableCell comparisonTitle(const QString& text) {
    return {.text = text, .isTitle = true};
}

TableCells fittedValueCells(const RankedFit& fit) {
    // Written like the ends of the interval beside it.
    const auto rounded = [](double value) {
        return QString::fromStdString(formatRounded(value, 3));
    };
    const auto inWords = [](Interval interval) {
        return TableCell{QString::fromStdString(intervalInWords(interval))};
    };
    TableCells cells{
        {comparisonTitle(ComparisonSection::tr("Type %1").arg(hollingNumeral(fit.response.type))),
         {},
         comparisonTitle(ComparisonSection::tr("95% interval"))},
        {{ComparisonSection::tr("Attack rate")},
         {fit.attackRateIsEndless ? QString("–") : rounded(fit.response.attackRate)},
         inWords(fit.attackRates)}};
    if (fit.handlingTimes) {
        cells.push_back({{ComparisonSection::tr("Handling time")},
                         {rounded(fit.response.handlingTime)},
                         inWords(*fit.handlingTimes)});
    }
    return cells;
}

TableCells rankingCells(const TypeComparison& comparison) {
    TableCells cells{{{},
                      comparisonTitle(ComparisonSection::tr("Sum of squares")),
                      comparisonTitle(ComparisonSection::tr("ΔAICc"))}};
    for (const RankedFit& fit : comparison.fits) {
        cells.push_back({{ComparisonSection::tr("Type %1").arg(hollingNumeral(fit.response.type))},
                         {displayNumber(fit.sumOfSquares > fit.resolution ? fit.sumOfSquares : 0)},
                         {withDecimalMark(QString::number(fit.behindBest, 'f', 1))}});
    }
    return cells;
}

}  // namespace

ComparisonSection::ComparisonSection(Document& document, Results& results)
    : AnswerSection(results),
      document_(document),
      verdict_(add(plainLabel())),
      warning_(add(warningLabel())) {
    for (std::size_t i = 0; i < candidates_.size(); ++i) {
        const auto type = static_cast<HollingType>(i);
        candidates_[i] = {
            add(new ValueTable),
            add(textButton(tr("Use type %1 in a population model").arg(hollingNumeral(type))))};
        candidates_[i].carry->hide();
        connect(candidates_[i].carry, &QPushButton::clicked, this, [this, type] { carry(type); });
    }
    ranking_ = add(new ValueTable);
    explanation_ =
        add(mutedLabel(tr("Rates and times are in the unit of the trial’s length. AICc weighs the "
                          "errors of a curve against the number of its values. ΔAICc is 0 for the "
                          "best, and one within 4 of it may be as good.")));
    explanation_->hide();
}

Questions ComparisonSection::questions(const Snapshot& now) const {
    return Questions().add(FeedingQuestion{now.scenario.feeding});
}

void ComparisonSection::refresh(const Snapshot& now, const Answers& answers) {
    const auto obstacle = whyNoComparison(now.scenario.feeding);
    const auto found = answers.to<FeedingQuestion>();
    shown_ = found && !obstacle ? *found : std::nullopt;
    if (shown_) compared_ = answers.asked<FeedingQuestion>()->experiment;

    QStringList warnings;
    if (shown_) {
        for (const std::string& warning : warningsOn(*shown_))
            warnings << QString::fromStdString(warning);
    }
    const QString waiting = obstacle ? QString::fromStdString(*obstacle) : tr("Fitting…");
    showText(*verdict_, shown_ ? QString::fromStdString(verdictOn(*shown_))
                               : (now.scenario.feeding.trials.empty() ? QString() : waiting));
    showText(*warning_, warnings.join('\n'));
    for (std::size_t i = 0; i < candidates_.size(); ++i) {
        const bool isPlausible = shown_ && shown_->fits[i].isPlausible;
        candidates_[i].values->setCells(isPlausible ? fittedValueCells(shown_->fits[i])
                                                    : TableCells());
        candidates_[i].carry->setVisible(isPlausible && !shown_->fits[i].attackRateIsEndless);
    }
    ranking_->setCells(shown_ ? rankingCells(*shown_) : TableCells());
    explanation_->setVisible(shown_.has_value());
}

void ComparisonSection::carry(HollingType type) {
    if (!shown_ || compared_ != document_.scenario().feeding) {
        Q_EMIT document_.refused(tr("The counts have just changed. Try again when the fit shows."));
        return;
    }
    const FunctionalResponse response = shown_->of(type).response;
    if (document_.edit([&](Scenario& scenario) { carryIntoModel(scenario, response); })) {
        Q_EMIT document_.remarked(
            tr("The predator now feeds as in the trials; the other values are "
               "made up. Undo brings back the model before."));
    }
}

}  // namespace trophic
