#include "ui/shell/presentation.h"

#include <QApplication>
#include <QBoxLayout>
#include <QLabel>
#include <QScrollArea>
#include <QShortcut>
#include <QToolButton>

#include "ui/kit/widgets/parts.h"
#include "ui/panels/lesson/step_view.h"
#include "ui/panels/plots/control_strip.h"
#include "ui/panels/plots/plot_area.h"
#include "ui/panels/sliders/equations_view.h"
#include "ui/panels/sliders/from_now_line.h"
#include "ui/panels/sliders/slider_list.h"
#include "ui/panels/transport/status_line.h"
#include "ui/panels/transport/transport_bar.h"
#include "ui/shell/side_panel.h"
#include "ui/views/common/naming.h"

namespace trophic {

namespace {

/// What the rail and the menus offer outside the presentation.
std::vector<PlotControl> presentationChoices(Workbench& workbench) {
    const Scenario& scenario = workbench.document.scenario();
    std::vector<PlotControl> choices{
        {.text = Presentation::tr("Sliders"), .menu = sliderChoices(scenario)},
        {.text = Presentation::tr("Plots"), .menu = plotSwitches(scenario)},
        {}};
    for (const PageEntry& entry : pageEntries())
        choices.push_back(
            {.text = entry.title,
             .on = workbench.pages.current() == entry.page,
             .act = [&workbench, page = entry.page] { workbench.pages.toggle(page); }});
    return choices;
}

}  // namespace

QWidget* makeStage(Workbench& workbench) {
    auto* column = new QVBoxLayout(new QWidget);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(new PlotArea(workbench.plotSources()), 1);
    column->addWidget(new StatusLine(workbench.document, workbench.results, workbench.notices));
    column->addWidget(divider(Qt::Horizontal));
    column->addWidget(new TransportBar(workbench.document, workbench.playback));
    return column->parentWidget();
}

QFont Presentation::fontFor(QSize screen) {
    QFont font = QApplication::font();
    font.setPixelSize(
        std::max(font.pixelSize(), std::min(screen.height() / 44, screen.width() / 58)));
    return font;
}

Presentation::Presentation(Workbench& workbench, std::function<QWidget*(Page)> makePage)
    : pages_(workbench.pages) {
    const int unit = fontInfo().pixelSize();
    QLabel* title = heading({});
    auto* equations = new EquationsView(workbench.document, workbench.selection);
    auto* lesson = new StepView(workbench.course, workbench.document, workbench.results);
    QWidget* content = columnOf({title, equations, lesson,
                                 new SliderList(workbench.document, workbench.sliders,
                                                workbench.selection, SliderList::Showing::Chosen),
                                 lesson->followUp()});
    content->layout()->setContentsMargins(unit * 2 / 3, unit / 3, unit * 2 / 3, 0);
    static_cast<QVBoxLayout*>(content->layout())->addStretch();
    QToolButton* choose = quietButton(tr("Show…"));
    QToolButton* leave = quietButton(tr("Leave (Esc)"));
    auto* buttons = new QHBoxLayout;
    buttons->setContentsMargins(unit / 3, 0, unit / 3, unit / 3);
    buttons->addWidget(choose);
    buttons->addStretch();
    buttons->addWidget(leave);
    auto* panel = new QVBoxLayout(new QWidget);
    panel->setContentsMargins({});
    panel->addWidget(scrolling(content), 1);
    lesson->navigation()->setContentsMargins(unit * 2 / 3, 0, unit * 2 / 3, 0);
    panel->addWidget(lesson->navigation());
    panel->addWidget(makeFromNowLine(workbench.sliders));
    panel->addLayout(buttons);
    sliders_ = panel->parentWidget();
    sliders_->setFixedWidth(18 * unit);

    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(0);
    row->addWidget(sliders_);
    row->addWidget(divider(Qt::Vertical));
    row->addWidget(makeStage(workbench), 1);
    auto* page = new SidePanel(workbench.pages, std::move(makePage), *this);
    page->setFixedWidth(page->minimumWidth());
    row->addWidget(page);
    // It never asks for more than the projector has.
    setMinimumSize(1, 1);
    connect(&workbench.pages, &SidePages::changed, this, &Presentation::shareWidth);
    followClicker(workbench.course, workbench.notices);

    connect(leave, &QToolButton::clicked, this, &Presentation::left);
    connect(choose, &QToolButton::clicked, this, [&workbench, choose] {
        popUpControls(*choose, presentationChoices(workbench), workbench.document);
    });
    followDocument(workbench.document, title, [=, &workbench](const Scenario& scenario) {
        title->setText(titleOf(scenario.model().definition()));
        // If a lesson leaves no room for everything, the equations are missed least.
        const bool inLesson = workbench.document.isVisiting();
        title->setHidden(inLesson);
        auto* column = static_cast<QVBoxLayout*>(content->layout());
        if (const int place = inLesson ? 4 : 1; column->indexOf(equations) != place) {
            column->removeWidget(equations);
            column->insertWidget(place, equations);
        }
    });
}

void Presentation::followClicker(Course& course, Notices& notices) {
    for (const bool forward : {true, false}) {
        auto* key = new QShortcut(forward ? Qt::Key_PageDown : Qt::Key_PageUp, this);
        key->setAutoRepeat(false);
        connect(key, &QShortcut::activated, this, [forward, &course, &notices] {
            const std::size_t step = course.stepNumber();
            if (forward ? step + 1 < course.lesson()->steps.size() : step > 0)
                return course.goTo(forward ? step + 1 : step - 1);
            notices.tell(forward ? tr("This is the last step.") : tr("This is the first step."));
        });
        // Outside a lesson the keys are left to the sliders.
        const auto follow = [key, &course] { key->setEnabled(course.lesson().has_value()); };
        connect(&course, &Course::changed, key, follow);
        follow();
    }
}

void Presentation::shareWidth() {
    sliders_->setHidden(pages_.current() && width() < 72 * fontInfo().pixelSize());
}

void Presentation::resizeEvent(QResizeEvent* /*event*/) {
    shareWidth();
}

}  // namespace trophic
