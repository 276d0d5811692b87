#include "ui/panels/lesson/prompt_view.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPlainTextEdit>
#include <QRadioButton>
#include <QStyle>

#include "core/base/failure.h"
#include "ui/kit/text/local_numbers.h"
#include "ui/kit/widgets/parts.h"
#include "ui/kit/widgets/text_field.h"

namespace trophic {
namespace {

constexpr int longestSentence = 4000;

/// A radio button whose words wrap.
class ChoiceButton final : public QRadioButton {
public:
    explicit ChoiceButton(const QString& words) {
        QLabel* label = plainLabel(words);
        label->setAttribute(Qt::WA_TransparentForMouseEvents);
        auto* row = new QHBoxLayout(this);
        row->setContentsMargins(style()->pixelMetric(QStyle::PM_ExclusiveIndicatorWidth) + 8, 2, 0,
                                2);
        row->addWidget(label);
        setAccessibleName(words);
        setFocusPolicy(Qt::TabFocus);
        setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Preferred);
        // The course says which is chosen, and that may be none.
        setAutoExclusive(false);
    }

    QSize sizeHint() const override { return layout()->sizeHint(); }
    QSize minimumSizeHint() const override { return layout()->minimumSize(); }

protected:
    bool hitButton(const QPoint& point) const override { return rect().contains(point); }
};

class SentenceField final : public QPlainTextEdit {
public:
    SentenceField() {
        setTabChangesFocus(true);
        setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    }

    QSize sizeHint() const override { return {0, 3 * fontMetrics().lineSpacing() + 14}; }
    QSize minimumSizeHint() const override { return sizeHint(); }

protected:
    void insertFromMimeData(const QMimeData* source) override {
        // Qt passes null for an empty clipboard.
        if (source != nullptr) QPlainTextEdit::insertFromMimeData(source);
    }
};

}  // namespace

PromptView::PromptView(Course& course, StepPart part)
    : course_(course),
      part_(part),
      task_(heading({})),
      choiceBox_(columnOf({})),
      number_(new TextField),
      sentence_(new SentenceField),
      marking_(mutedLabel()) {
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(4);
    for (QWidget* widget :
         std::initializer_list<QWidget*>{task_, choiceBox_, number_, sentence_, marking_})
        column->addWidget(widget);
    choiceBox_->layout()->setSpacing(0);
    const QString name = part == StepPart::Predict ? tr("Your prediction")
                         : part == StepPart::Find  ? tr("What you found")
                                                   : tr("Your explanation");
    number_->setAccessibleName(name);
    number_->setMaxLength(100);
    number_->setPlaceholderText(part == StepPart::Find ? tr("A number, then Enter")
                                                       : tr("A number"));
    sentence_->setAccessibleName(name);
    sentence_->setPlaceholderText(tr("In your own words"));

    connect(number_, &QLineEdit::textEdited, this, &PromptView::takeNumber);
    connect(number_, &QLineEdit::editingFinished, this, [this] {
        isTyping_ = false;
        follow();
    });
    connect(sentence_, &QPlainTextEdit::textChanged, this, &PromptView::takeSentence);
    connect(&course, &Course::changed, this, [this] { isTyping_ = false; });
    for (const auto signal :
         {&Course::changed, &Course::predicted, &Course::responded, &Course::answerShown})
        connect(&course, signal, this, &PromptView::follow);
    follow();
}

void PromptView::takeNumber(const QString& typed) {
    isTyping_ = true;
    Response response{typed.toStdString()};
    failureOf(
        [&] { response.number = readTypedNumber(response.text, numberHabitsOf(QLocale())).value; });
    course_.respond(part_, response);
}

void PromptView::takeSentence() {
    const QString text = sentence_->toPlainText();
    course_.respond(part_, {text.left(longestSentence).toStdString()});
    if (text.size() <= longestSentence) return;
    follow();
    sentence_->moveCursor(QTextCursor::End);
}

void PromptView::offerChoices(const std::vector<std::string>& choices) {
    if (choices == choices_) return;
    choices_ = choices;
    for (const QAbstractButton* button : std::exchange(buttons_, {})) delete button;
    buttons_.reserve(choices.size());
    QWidget* before = task_;
    for (const std::string& choice : choices) {
        auto* button = new ChoiceButton(QString::fromStdString(choice));
        choiceBox_->layout()->addWidget(button);
        // A new widget would come last in the window's order of tabs.
        setTabOrder(buttons_.empty() ? number_ : before, button);
        before = button;
        buttons_.push_back(button);
        connect(button, &QAbstractButton::clicked, this, [this, choice] {
            course_.respond(part_, {choice});
            follow();
        });
    }
}

void PromptView::follow() {
    const bool isDue = course_.lesson() && (part_ == StepPart::Predict || !course_.isPredicting());
    const std::optional<Prompt> prompt = isDue ? course_.step().prompt(part_) : std::nullopt;
    if (parentWidget() != nullptr || !prompt) setHidden(!prompt);
    if (!prompt) return;
    const QString words = QString::fromStdString(prompt->text);
    showText(*task_, part_ == StepPart::Predict ? tr("Predict: %1").arg(words) : words);

    const bool isLocked = part_ == StepPart::Predict && !course_.isPredicting();
    const std::string given = course_.response(part_).text;
    offerChoices(prompt->choices);
    choiceBox_->setHidden(choices_.empty());
    for (std::size_t i = 0; i < buttons_.size(); ++i) {
        buttons_[i]->setChecked(choices_[i] == given);
        // The other choices make room for the rest of the step.
        buttons_[i]->setHidden(isLocked && choices_[i] != given);
    }
    const QString typed = QString::fromStdString(given);
    const bool hasField = choices_.empty() && !(isLocked && given.empty());
    number_->setHidden(!hasField || !prompt->number);
    number_->setReadOnly(isLocked);
    if (number_->text() != typed) number_->setText(typed);
    sentence_->setHidden(!hasField || prompt->number.has_value());
    sentence_->setReadOnly(isLocked);
    if (sentence_->toPlainText() != typed) {
        const QSignalBlocker silent(sentence_);
        sentence_->setPlainText(typed);
    }
    showMarking(*prompt);
}

void PromptView::showMarking(const Prompt& prompt) {
    const Response response = course_.response(part_);
    const Marking marking = markingOf(response, prompt);
    // To mark a prediction at once would take away the reason to try it out.
    const bool isDue = !isTyping_ && (part_ == StepPart::Find || course_.isAnswerShown());
    QString words;
    if (!isTyping_ && prompt.number && !response.text.empty() && !response.number) {
        words = tr("That is not a number.");
    } else if (isDue && marking == Marking::Right) {
        words = tr("✓ Right");
    } else if (isDue && canBeMarked(prompt) && course_.isAnswerShown()) {
        words = tr("It turns out: %1").arg(QString::fromStdString(rightResponse(prompt)));
    } else if (isDue && marking == Marking::Wrong) {
        words = tr("Not quite. Look again.");
    }
    showText(*marking_, words);
    marking_->setForegroundRole(marking == Marking::Right ? QPalette::Link
                                                          : QPalette::PlaceholderText);
}

}  // namespace trophic
