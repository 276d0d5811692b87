#include "ui/panels/analysis/run_sections.h"

#include <QBoxLayout>
#include <QLabel>
#include <QLayout>

#include "core/study/model_questions.h"
#include "core/study/run_questions.h"
#include "ui/kit/math/symbols.h"
#include "ui/kit/math/typesetter.h"
#include "ui/kit/widgets/parts.h"
#include "ui/panels/common/report.h"
#include "ui/views/common/naming.h"

namespace trophic {
namespace {

class LongRunSection final : public Report {
    Q_DECLARE_TR_FUNCTIONS(LongRunSection)

public:
    explicit LongRunSection(Results& results) : Report(results, tr("In the long run")) {}

protected:
    Questions questions(const Snapshot& now) const override {
        return Questions()
            .add(FateQuestion(now.scenario.run))
            .add(LyapunovQuestion(now.scenario.run))
            .add(CyclesQuestion(now.scenario.run));
    }

    void refresh(const Snapshot& now, const Answers& answers) override {
        const auto fate = answers.to<FateQuestion>();
        if (!fate) return say(tr("Following the run…"));
        const auto& variables = now.model().variables();
        QString sentence = QString::fromStdString(describe(*fate, now.model()));
        TableCells cells;
        if (const auto& cycle = fate->cycle) {
            cells.push_back({{}, title(tr("Lowest")), title(tr("Mean")), title(tr("Highest"))});
            for (std::size_t i = 0; i < variables.size(); ++i)
                cells.push_back({species(variables[i]), number(cycle->min[i]),
                                 number(cycle->mean[i]), number(cycle->max[i])});
            sentence += lagSentence(*cycle, now);
        }
        // An exponent that stands in from other values must not be read with this fate.
        const auto exponent = answers.to<LyapunovQuestion>();
        if (exponent && *exponent &&
            answers.asked<LyapunovQuestion>()->setup == answers.asked<FateQuestion>()->setup)
            sentence += ' ' + QString::fromStdString(describe(**exponent, now.model()));
        const auto cycles = answers.to<CyclesQuestion>();
        if (cycles &&
            answers.asked<CyclesQuestion>()->setup == answers.asked<FateQuestion>()->setup)
            sentence += otherCyclesSentence(*cycles, *fate);
        say(sentence, cells);
    }

private:
    static QString otherCyclesSentence(const std::vector<FoundCycle>& cycles, const Fate& fate) {
        QString sentences;
        for (const FoundCycle& found : cycles) {
            if (fate.cycle && isSameCycle(*fate.cycle, found.orbit)) continue;
            const QString sentence = found.orbit.isStable()
                                         ? tr("Other starts lead to a cycle with period %1.")
                                         : tr("There is also an unstable cycle with period %1, "
                                              "which runs move away from.");
            sentences += ' ' + sentence.arg(displayNumber(found.orbit.period, 3));
        }
        return sentences;
    }

    static QString lagSentence(const Cycle& cycle, const Snapshot& now) {
        const auto [leader, follower] = now.scenario.view.phaseAxes;
        if (now.model().dimension() < 2 || cycle.peakTimes.size() != now.model().dimension())
            return {};
        for (const std::size_t i : now.scenario.view.phaseAxes) {
            if (!(cycle.max[i] - cycle.min[i] > 1e-6 * std::abs(cycle.max[i]))) return {};
        }
        const double lag = cycle.lag(leader, follower);
        const auto& variables = now.model().variables();
        return ' ' + tr("The peak of “%1” comes %2 after that of “%3”, which is %4% of a cycle.")
                         .arg(titleOf(variables[follower]), displayNumber(lag, 3),
                              titleOf(variables[leader]),
                              displayNumber(100 * lag / cycle.period, 2));
    }
};

class ConservationSection final : public Report {
    Q_DECLARE_TR_FUNCTIONS(ConservationSection)

public:
    explicit ConservationSection(Results& results)
        : Report(results, tr("Conserved quantity")), formula_(new FormulaView) {
        static_cast<QBoxLayout*>(layout())->insertWidget(1, formula_);
    }

protected:
    Questions questions(const Snapshot& now) const override {
        if (now.model().definition().conserved.empty()) return {};
        return Questions().add(ConservationQuestion{{now.runs.main}});
    }

    void refresh(const Snapshot& now, const Answers& answers) override {
        const ModelRef model = now.scenario.run.model;
        formula_->setVisible(!model->definition().conserved.empty());
        if (formula_->isHidden()) return say({});
        formula_->setSource(
            [model, size = fontInfo().pixelSize() * 5 / 4](const Theme& theme, double) {
                return typesetterFor(*model, theme, size).formula(model->definition().conserved);
            });
        const auto found = answers.to<ConservationQuestion>();
        if (!found) return say({});
        if (!*found) return say(tr("It has no value at this start."));
        const Conservation& kept = **found;
        TableCells cells{{title(tr("At the start")), number(kept.start, 7)},
                         {title(tr("At the end")), number(kept.end, 7)},
                         {title(tr("Largest drift")), number(kept.drift, 2)}};
        say(now.run().eventTimes.empty()
                ? tr("The exact solution keeps it constant, so any drift is the method’s error.")
                : tr("Events change it. Any drift between them is the method’s error."),
            cells);
    }

private:
    FormulaView* formula_;
};

class InteractionSection final : public Report {
    Q_DECLARE_TR_FUNCTIONS(InteractionSection)

public:
    explicit InteractionSection(Results& results) : Report(results, tr("Interaction")) {}

protected:
    Questions questions(const Snapshot& now) const override {
        const auto& variables = now.model().variables();
        const auto& pair = now.scenario.view.phaseAxes;
        if (variables.size() < 2 || !variables[pair[0]].population ||
            !variables[pair[1]].population)
            return {};
        return Questions().add(InteractionQuestion(now.setupNow(), pair));
    }

    void refresh(const Snapshot& now, const Answers& answers) override {
        const auto found = answers.to<InteractionQuestion>();
        say(found ? QString::fromStdString(describe(*found, now.model())) : QString());
    }
};

class MethodErrorSection final : public Report {
    Q_DECLARE_TR_FUNCTIONS(MethodErrorSection)

public:
    explicit MethodErrorSection(Results& results) : Report(results, {}) {}

protected:
    Questions questions(const Snapshot& now) const override {
        if (!now.runs.comparison) return {};
        return Questions().add(MethodErrorQuestion{{now.runs.main}, now.runs.comparison});
    }

    void refresh(const Snapshot& now, const Answers& answers) override {
        const auto error = answers.to<MethodErrorQuestion>();
        if (!error) return say({});
        TableCells cells{{title(tr("Error")), title(tr("Largest")),
                          title(tr("At t = %1").arg(displayNumber(error->until)))}};
        for (std::size_t i = 0; i < error->largest.size(); ++i)
            cells.push_back({species(now.model().variables()[i]), number(error->largest[i], 3),
                             number(error->atEnd[i], 3)});
        const QString sentence =
            hasFixedStep(now.scenario.run.method)
                ? tr("It differs from the main run’s method by up to %1% of a peak.")
                : tr("It is off by up to %1% of a peak.");
        say(sentence.arg(displayNumber(100 * error->worstShare, 2)), cells);
    }
};

}  // namespace

QWidget* makeLongRunSection(Results& results) {
    return new LongRunSection(results);
}

QWidget* makeConservationSection(Results& results) {
    return new ConservationSection(results);
}

QWidget* makeInteractionSection(Results& results) {
    return new InteractionSection(results);
}

QWidget* makeMethodErrorSection(Results& results) {
    return new MethodErrorSection(results);
}

}  // namespace trophic
