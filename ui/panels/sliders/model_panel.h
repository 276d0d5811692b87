#pragma once

#include <QScrollArea>
#include <QWidget>

#include "ui/state/document.h"
#include "ui/state/selection.h"
#include "ui/state/slider_mode.h"

namespace trophic {

class StepView;

/// The left of the window: the model, its equations and its sliders.
class ModelPanel : public QWidget {
    Q_OBJECT

public:
    /// `lesson` shows the step of a lesson, around the sliders.
    ModelPanel(Document& document, SliderMode& mode, Selection& selection, StepView* lesson);

    void scrollToTop();

Q_SIGNALS:
    void modelChosen(const std::string& id);
    void wantsGallery();

private:
    QScrollArea* area_ = nullptr;
};

}  // namespace trophic
