#pragma once

#include <QWidget>

#include "ui/state/course.h"

class QAbstractButton;
class QLabel;
class QLineEdit;
class QPlainTextEdit;

namespace trophic {

/// One prompt of the present step, with the student's response to it.
class PromptView : public QWidget {
    Q_OBJECT

public:
    PromptView(Course& course, StepPart part);

private:
    void follow();
    void offerChoices(const std::vector<std::string>& choices);
    void takeNumber(const QString& typed);
    void takeSentence();
    void showMarking(const Prompt& prompt);

    Course& course_;
    StepPart part_;
    QLabel* task_;
    QWidget* choiceBox_;
    std::vector<std::string> choices_;
    std::vector<QAbstractButton*> buttons_;
    QLineEdit* number_;
    QPlainTextEdit* sentence_;
    QLabel* marking_;
    /// Half a number is not marked.
    bool isTyping_ = false;
};

}  // namespace trophic
