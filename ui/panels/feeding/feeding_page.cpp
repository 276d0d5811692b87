#include "ui/panels/feeding/feeding_page.h"

#include <QCheckBox>
#include <QLabel>
#include <QPushButton>

#include "core/data/feeding/feeding_table.h"
#include "core/study/plot_table.h"
#include "ui/kit/widgets/parts.h"
#include "ui/panels/common/number_field.h"
#include "ui/panels/feeding/comparison_section.h"
#include "ui/panels/feeding/feeding_edits.h"
#include "ui/panels/feeding/trial_table.h"

namespace trophic {

FeedingPage::FeedingPage(Document& document, Results& results) : document_(document) {
    add(makeSources());
    connect(add(new TrialTable(document)), &TrialTable::wantsPastedTable, this,
            &FeedingPage::wantsPastedTable);
    add(makeDesign());
    // Below the table, which must not move when the first count is typed.
    QLabel* welcome = add(mutedLabel(
        tr("How does a predator’s catch depend on the number of prey? Type a row for each trial, "
           "or paste two columns from a spreadsheet.")));
    QPushButton* showPlot = add(textButton(tr("Show the plot")));
    add(new ComparisonSection(document, results));

    connect(showPlot, &QPushButton::clicked, this, [&document] {
        document.edit([](Scenario& scenario) { scenario.view.plots.insert(trialsPlot); });
    });
    followDocument(document, this, [=](const Scenario& scenario) {
        const bool isEmpty = scenario.feeding.trials.empty();
        welcome->setVisible(isEmpty);
        showPlot->setHidden(isEmpty || scenario.view.plots.contains(trialsPlot));
    });
}

QWidget* FeedingPage::makeSources() {
    QPushButton* paste = textButton(tr("Paste"));
    QPushButton* open = textButton(tr("Open…"));
    QPushButton* example = textButton(tr("Example"));
    QPushButton* clear = textButton(tr("Clear"));
    paste->setToolTip(tr("A table from the clipboard, in place of these counts"));
    example->setToolTip(tr("Made-up counts of a disc experiment"));
    connect(paste, &QPushButton::clicked, this, &FeedingPage::wantsPastedTable);
    connect(open, &QPushButton::clicked, this, &FeedingPage::wantsTableFile);
    connect(example, &QPushButton::clicked, this, [this] {
        document_.edit([](Scenario& scenario) {
            const FeedingExperiment made = exampleFeedingExperiment();
            bringInTrials(scenario, made.trials, made.title);
            scenario.feeding = made;
        });
    });
    connect(clear, &QPushButton::clicked, this,
            [this] { document_.edit([](Scenario& scenario) { setTrials(scenario, {}); }); });
    auto* row = new QHBoxLayout(new QWidget);
    row->setContentsMargins({});
    for (QPushButton* button : {paste, open, example, clear}) row->addWidget(button, 1);
    followDocument(document_, this, [=](const Scenario& scenario) {
        example->setVisible(scenario.feeding.trials.empty());
        clear->setHidden(scenario.feeding.trials.empty());
    });
    return row->parentWidget();
}

QWidget* FeedingPage::makeDesign() {
    auto* duration = new NumberField(
        document_, tr("Length of a trial"),
        [](Scenario& scenario, double length) { scenario.feeding.duration = length; });
    duration->setToolTip(
        tr("In any unit. The attack rate and the handling time then have that unit."));
    QCheckBox* replaced = checkBox(tr("Eaten prey were replaced"));
    replaced->setToolTip(
        tr("If not, the fit allows for the prey running down (Rogers’ equation)."));
    connect(replaced, &QCheckBox::clicked, this, [this](bool isOn) {
        document_.edit([isOn](Scenario& scenario) { scenario.feeding.preyReplaced = isOn; });
    });
    QLabel* depletion =
        mutedLabel(tr("The curves allow for the prey running down. For type II "
                      "that is Rogers’ equation."));
    QWidget* design =
        columnOf({rowOf({plainLabel(tr("Length of a trial")), duration}), replaced, depletion});
    followDocument(document_, this, [=](const Scenario& scenario) {
        duration->setValue(scenario.feeding.duration);
        replaced->setChecked(scenario.feeding.preyReplaced);
        depletion->setHidden(scenario.feeding.preyReplaced);
    });
    return design;
}

}  // namespace trophic
