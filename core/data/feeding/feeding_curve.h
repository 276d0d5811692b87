// Holling's functional responses, and how many prey they take in a trial.
#pragma once

#include "core/base/enum_names.h"

namespace trophic {

enum class HollingType { I, II, III };
constexpr EnumNames<HollingType, 3> hollingTypeNames{"type", {"I", "II", "III"}};

/// Among n prey, one predator eats a nᵖ/(1 + a h nᵖ) per unit of time.
struct FunctionalResponse {
    HollingType type = HollingType::II;
    double attackRate = 0;
    double handlingTime = 0;  ///< 0 for type I

    int exponent() const { return type == HollingType::III ? 2 : 1; }
    double rateAmong(double prey) const;
};

struct TrialDesign {
    double duration = 1;
    bool preyReplaced = true;

    bool operator==(const TrialDesign&) const = default;
};

/// Without replacement this solves dn/dt = -rate(n), which for type II is Rogers' equation.
double eatenInTrial(const FunctionalResponse& response, const TrialDesign& design, double offered);

}  // namespace trophic
