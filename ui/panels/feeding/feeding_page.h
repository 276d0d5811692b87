#pragma once

#include "ui/kit/widgets/page.h"
#include "ui/state/document.h"
#include "ui/state/results.h"

namespace trophic {

/// Takes the counts of a feeding experiment, and compares Holling's types on them.
class FeedingPage : public ScrollingPage {
    Q_OBJECT

public:
    FeedingPage(Document& document, Results& results);

Q_SIGNALS:
    void wantsTableFile();
    void wantsPastedTable();

private:
    QWidget* makeSources();
    QWidget* makeDesign();

    Document& document_;
};

}  // namespace trophic
