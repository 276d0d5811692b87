#include "ui/controls/model_panel.h"

#include <QLabel>
#include <QScrollArea>
#include <QScrollBar>
#include <QVBoxLayout>

#include "ui/controls/equations_view.h"
#include "ui/controls/method_form.h"
#include "ui/controls/model_picker.h"
#include "ui/controls/slider_list.h"
#include "ui/plots/views/naming.h"
#include "ui/widgets/disclosure.h"
#include "ui/widgets/parts.h"

namespace trophic {

ModelPanel::ModelPanel(Workbench& workbench) {
    constexpr int margin = 12;
    QLabel* description = mutedLabel();
    QLabel* source = mutedLabel();
    auto* method = new Disclosure({}, new MethodForm(workbench));
    auto* content = new QWidget;
    auto* scrolled = new QVBoxLayout(content);
    scrolled->setContentsMargins(margin, 0, margin, margin);
    scrolled->addWidget(description);
    scrolled->addWidget(new SliderList(workbench, SliderList::Showing::AllButInLessons));
    scrolled->addWidget(method);
    scrolled->addStretch();
    scrolled->addWidget(source);
    QScrollArea* area = scrolling(content);

    // The equations stay in sight while the sliders scroll, unless they would take all the room.
    QScrollArea* equations = scrolling(new EquationsView(workbench));

    auto* top = new QVBoxLayout;
    top->setContentsMargins(margin, margin, margin, 0);
    top->setSpacing(10);
    top->addWidget(new ModelPicker(workbench));
    top->addWidget(equations);
    fitHeightToContent(*equations, 250);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(8);
    column->addLayout(top);
    column->addWidget(area, 1);

    const auto follow = [=, &workbench] {
        const RunSetup& run = workbench.scenario().run;
        const ModelDefinition& definition = run.model->definition();
        const QString about = QString::fromStdString(definition.description);
        if (about != description->text()) area->verticalScrollBar()->setValue(0);
        showText(*description, about);
        showText(*source, definition.source.empty()
                              ? QString()
                              : tr("Source: %1").arg(QString::fromStdString(definition.source)));
        method->setTitle(run.model->isFlow() ? tr("Method: %1").arg(methodName(run.method))
                                             : tr("Start time"));
    };
    connect(&workbench.document(), &Document::changed, this, follow);
    follow();
}

}  // namespace trophic
