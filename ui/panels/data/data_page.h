#pragma once

#include "ui/kit/widgets/page.h"
#include "ui/state/document.h"
#include "ui/state/results.h"

namespace trophic {

/// Brings observations in, and compares the model with them.
class DataPage : public ScrollingPage {
    Q_OBJECT

public:
    DataPage(Document& document, Results& results);

Q_SIGNALS:
    void wantsTableFile();
    void wantsPastedTable();
    void wantsFeedingLab();

private:
    QWidget* makeWelcome();
    QWidget* makeComparison(Results& results);

    Document& document_;
};

}  // namespace trophic
