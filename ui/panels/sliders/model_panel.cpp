#include "ui/panels/sliders/model_panel.h"

#include <QLabel>
#include <QScrollArea>
#include <QScrollBar>
#include <QToolButton>
#include <QVBoxLayout>

#include "ui/kit/text/showable.h"
#include "ui/kit/widgets/disclosure.h"
#include "ui/kit/widgets/parts.h"
#include "ui/panels/lesson/step_view.h"
#include "ui/panels/sliders/equations_view.h"
#include "ui/panels/sliders/from_now_line.h"
#include "ui/panels/sliders/level_line.h"
#include "ui/panels/sliders/method_form.h"
#include "ui/panels/sliders/model_picker.h"
#include "ui/panels/sliders/slider_list.h"
#include "ui/views/common/naming.h"

namespace trophic {

ModelPanel::ModelPanel(Document& document, SliderMode& mode, Selection& selection,
                       StepView* lesson) {
    constexpr int margin = 12;
    QLabel* description = mutedLabel();
    QLabel* source = mutedLabel();
    auto* method = new Disclosure({}, new MethodForm(document));
    auto* content = new QWidget;
    auto* scrolled = new QVBoxLayout(content);
    scrolled->setContentsMargins(margin, 0, margin, margin);
    scrolled->addWidget(lesson);
    scrolled->addWidget(description);
    scrolled->addWidget(
        new SliderList(document, mode, selection, SliderList::Showing::AllButInLessons));
    scrolled->addWidget(lesson->followUp());
    scrolled->addWidget(method);
    scrolled->addStretch();
    scrolled->addWidget(source);
    area_ = scrolling(content);

    // The equations stay in sight while the sliders scroll, unless they would take all the room.
    QScrollArea* equations = scrolling(new EquationsView(document, selection));

    auto* top = new QVBoxLayout;
    top->setContentsMargins(margin, margin, margin, 0);
    top->setSpacing(10);
    auto* picker = new ModelPicker(document);
    QToolButton* gallery = iconButton(Icon::Tiles, tr("Gallery of models"));
    gallery->setIconSize({20, 20});
    connect(gallery, &QToolButton::clicked, this, &ModelPanel::wantsGallery);
    QWidget* choosing = rowOf({picker, gallery});
    choosing->layout()->setSpacing(4);
    top->addWidget(choosing);
    top->addWidget(equations);
    top->addWidget(makeLevelLine(document));
    fitHeightToContent(*equations, 280);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(8);
    column->addLayout(top);
    column->addWidget(makeFromNowLine(mode));
    column->addWidget(area_, 1);
    lesson->navigation()->setContentsMargins(margin, 0, margin, margin);
    column->addWidget(lesson->navigation());

    const auto follow = [=, this, &document] {
        const RunSetup& run = document.scenario().run;
        const ModelDefinition& definition = run.model->definition();
        // A description would give a lesson's answers away.
        const bool inLesson = document.isVisiting();
        choosing->setHidden(inLesson);
        const QString about = inLesson ? QString() : QString::fromStdString(definition.description);
        if (showable(about) != description->text()) scrollToTop();
        showText(*description, about);
        showText(*source, definition.source.empty()
                              ? QString()
                              : tr("Source: %1").arg(QString::fromStdString(definition.source)));
        method->setTitle(run.model->has().continuousTime
                             ? tr("Method: %1").arg(methodName(run.method))
                             : tr("Start time"));
    };
    connect(&document, &Document::changed, this, follow);
    connect(picker, &ModelPicker::chosen, this, &ModelPanel::modelChosen);
    follow();
}

void ModelPanel::scrollToTop() {
    area_->verticalScrollBar()->setValue(0);
}

}  // namespace trophic
