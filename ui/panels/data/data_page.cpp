#include "ui/panels/data/data_page.h"

#include <QComboBox>
#include <QLabel>
#include <QPushButton>
#include <QToolButton>

#include "core/data/example_tables.h"
#include "core/data/fitting/bringing_in.h"
#include "core/data/fitting/rhythm.h"
#include "core/study/run_questions.h"
#include "ui/kit/math/symbols.h"
#include "ui/kit/widgets/parts.h"
#include "ui/panels/common/report.h"
#include "ui/panels/data/fit_form.h"

namespace trophic {
namespace {

class MisfitReport final : public Report {
public:
    explicit MisfitReport(Results& results) : Report(results, {}) {}

protected:
    Questions questions(const Snapshot& now) const override {
        if (!now.scenario.observations) return {};
        return Questions().add(MisfitQuestion{{now.runs.main}, *now.scenario.observations});
    }

    void refresh(const Snapshot& now, const Answers& answers) override {
        const auto found = answers.to<MisfitQuestion>();
        if (!found || !*found) return say({});
        const Misfit& misfit = **found;
        const QString beyond = misfit.beyondRun > 0
                                   ? DataPage::tr("The run does not reach %L1 of the observations.")
                                         .arg(misfit.beyondRun)
                                   : QString();
        if (misfit.compared == 0) return say(beyond);
        say(beyond, cellsOf(misfit, now.scenario.observations->error));
    }

private:
    TableCells cellsOf(const Misfit& misfit, ErrorKind error) const {
        const double typical = misfit.typicalError();
        TableCells cells{
            {title(DataPage::tr("Sum of squared errors")), number(misfit.sumOfSquares)}};
        switch (error) {
        case ErrorKind::Absolute:
            cells.push_back({title(DataPage::tr("Typically off by")), number(typical, 3)});
            break;
        case ErrorKind::Logarithmic:
            cells.push_back({title(DataPage::tr("Typically off by a factor of")),
                             number(std::exp(typical), 3)});
            break;
        case ErrorKind::Scaled:
            cells.push_back({title(DataPage::tr("Typically off by")),
                             {DataPage::tr("%1 std. deviations").arg(displayNumber(typical, 3))}});
            break;
        }
        return cells;
    }
};

class RhythmReport final : public Report {
public:
    explicit RhythmReport(Results& results) : Report(results, DataPage::tr("Rhythm")) {}

protected:
    Questions questions(const Snapshot& now) const override {
        if (!now.scenario.observations) return {};
        const SharedSeries& series = now.scenario.observations->series;
        return Questions()
            .add(DataRhythmQuestion{series})
            .add(RunRhythmQuestion{{now.runs.main}, series});
    }

    void refresh(const Snapshot& now, const Answers& answers) override {
        const auto observed = answers.to<DataRhythmQuestion>();
        const auto modeled = answers.to<RunRhythmQuestion>();
        if (!observed || !modeled) return say({});
        TableCells cells{{{}, title(DataPage::tr("Data")), title(DataPage::tr("Model"))},
                         {title(DataPage::tr("Period"))},
                         {title(DataPage::tr("Predator’s lag"))}};
        for (const std::optional<Rhythm>& rhythm : {*observed, *modeled}) {
            cells[1].push_back(rhythm ? number(rhythm->period, 3) : title("–"));
            cells[2].push_back(rhythm && rhythm->lag ? number(*rhythm->lag, 2) : title("–"));
        }
        if (now.scenario.observations->series.size() < 2) cells.pop_back();
        say(*observed ? QString() : DataPage::tr("The data show no clear cycle."), cells);
    }
};

}  // namespace

DataPage::DataPage(Document& document, Results& results) : document_(document) {
    QWidget* welcome = add(makeWelcome());
    QWidget* comparison = add(makeComparison(results));
    add(heading(tr("Prey offered and eaten")));
    add(mutedLabel(tr("Fit Holling’s types to the counts of a feeding experiment.")));
    connect(add(textButton(tr("Feeding lab"))), &QPushButton::clicked, this,
            &DataPage::wantsFeedingLab);
    followDocument(document, this, [=](const Scenario& scenario) {
        welcome->setHidden(scenario.observations.has_value());
        comparison->setVisible(scenario.observations.has_value());
    });
}

QWidget* DataPage::makeWelcome() {
    QPushButton* open = textButton(tr("Open a table…"));
    QPushButton* paste = textButton(tr("Paste from a spreadsheet"));
    QWidget* welcome = columnOf(
        {mutedLabel(tr("Does the model describe real animals? Bring in a table with a column of "
                       "times and one for each species, or drop its file on this window.")),
         open, paste, heading(tr("Examples"))});
    connect(open, &QPushButton::clicked, this, &DataPage::wantsTableFile);
    connect(paste, &QPushButton::clicked, this, &DataPage::wantsPastedTable);
    for (const ExampleTable& example : exampleTables()) {
        QPushButton* button = textButton(QString::fromStdString(example.title));
        welcome->layout()->addWidget(button);
        connect(button, &QPushButton::clicked, this, [this, &example] {
            document_.edit([&](Scenario& scenario) {
                bringIn(scenario, example.observationsFor(scenario.model()));
            });
        });
    }
    return welcome;
}

QWidget* DataPage::makeComparison(Results& results) {
    Document& document = document_;
    QLabel* title = heading({});
    QLabel* credit = mutedLabel();
    QToolButton* remove = quietButton(tr("Remove"));
    auto* error = new QComboBox;
    error->setAccessibleName(tr("Kind of error"));
    error->setFocusPolicy(Qt::TabFocus);
    error->addItems({tr("Errors as differences"), tr("Errors as ratios (logarithms)"),
                     tr("Errors scaled to each species")});
    connect(remove, &QToolButton::clicked, this, [&document] {
        document.edit([](Scenario& scenario) { scenario.observations.reset(); });
    });
    connect(error, &QComboBox::activated, this, [&document](int index) {
        document.edit([index](Scenario& scenario) {
            if (scenario.observations) scenario.observations->error = static_cast<ErrorKind>(index);
        });
    });
    followDocument(document, error, [=](const Scenario& scenario) {
        if (!scenario.observations) return;
        title->setText(QString::fromStdString(scenario.observations->title));
        showText(*credit, QString::fromStdString(scenario.observations->credit));
        error->setCurrentIndex(static_cast<int>(scenario.observations->error));
    });
    return columnOf({rowOf({title, remove}), heading(tr("Fit by hand, with the sliders")), error,
                     new MisfitReport(results), new FitForm(document, results.bridge()),
                     new RhythmReport(results), credit});
}

}  // namespace trophic
