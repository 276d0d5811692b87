// Scripts read these fields, so none is ever taken away or renamed.
#pragma once

#include <iosfwd>

#include "core/study/reports.h"

namespace trophic {

void writeJson(std::ostream& out, const AnalysisReport& report);
void writeJson(std::ostream& out, const SweepReport& report);
void writeJson(std::ostream& out, const OutcomeReport& report);
void writeJson(std::ostream& out, const FitReport& report);

}  // namespace trophic
