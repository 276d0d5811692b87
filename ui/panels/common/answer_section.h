#pragma once

#include <QLayout>
#include <QTimer>
#include <QWidget>

#include "ui/state/results.h"

class QVBoxLayout;

namespace trophic {

/// A part of a panel that tells about the results. It refreshes only while visible, and at most
/// ten times a second, which leaves the frames to the plots.
class AnswerSection : public QWidget {
    Q_OBJECT

public:
    explicit AnswerSection(Results& results);

protected:
    virtual Questions questions(const Snapshot& now) const = 0;
    virtual void refresh(const Snapshot& now, const Answers& answers) = 0;
    void refreshSoon();
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

    template <typename Widget>
    Widget* add(Widget* widget) {
        layout()->addWidget(widget);
        return widget;
    }

private:
    void askAndRefresh();

    Results& results_;
    Agenda agenda_;
    QTimer timer_;
};

}  // namespace trophic
