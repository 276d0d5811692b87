#pragma once

#include <QWidget>

#include "ui/state/course.h"
#include "ui/state/document.h"
#include "ui/state/results.h"

class QLabel;
class QPushButton;

namespace trophic {

/// The present step of a lesson: its text, and what to predict, to do and to explain.
class StepView : public QWidget {
    Q_OBJECT

public:
    StepView(Course& course, Document& document, Results& results);

    /// The owner must place this below the sliders, which must stay in sight and must not move when
    /// a hint appears.
    QWidget* followUp() const { return followUp_; }
    /// And this where it does not scroll away.
    QWidget* navigation() const { return navigation_; }

private:
    void follow();

    Course& course_;
    QLabel* title_;
    QLabel* progress_;
    QLabel* text_;
    QLabel* sketchTask_;
    QPushButton* reveal_;
    QPushButton* commit_;
    QPushButton* showAnswer_;
    QLabel* answer_;
    QPushButton* handIn_;
    QPushButton* back_;
    QPushButton* next_;
    QWidget* followUp_;
    QWidget* navigation_;
};

}  // namespace trophic
