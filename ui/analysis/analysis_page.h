#pragma once

#include "ui/state/workbench.h"
#include "ui/widgets/page.h"

namespace trophic {

/// Why the curves do what they do.
class AnalysisPage : public ScrollingPage {
    Q_OBJECT

public:
    explicit AnalysisPage(Workbench& workbench);
};

}  // namespace trophic
