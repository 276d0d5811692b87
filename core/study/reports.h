// The answers that each command prints, gathered on the calling thread.
#pragma once

#include "core/study/model_questions.h"
#include "core/study/run_questions.h"

namespace trophic {

struct AnalysisReport {
    AnalysisReport(Study& study, const RunSetup& setup, const Region& region);

    /// How long after the prey the predators peak, if there are such and they cycle.
    std::optional<double> predatorLag() const;
    /// Of one of `cycles`. The run's own has no multipliers if it could not be solved for.
    bool isStable(const PeriodicOrbit& cycle) const {
        return cycle.exponents.empty() ? fate.cause != Fate::Cause::Unstable : cycle.isStable();
    }

    ModelRef model;
    Equilibria equilibria;
    Fate fate;
    /// Those of the equations, and the one that the run ends on.
    std::vector<PeriodicOrbit> cycles;
    std::optional<LyapunovExponent> lyapunov;
    std::optional<Interaction> interaction;  ///< of a model with two variables
};

struct SweepReport {
    SweepReport(Study& study, const RunSetup& setup, const SweepRequest& request);

    ModelRef model;
    std::size_t parameter;
    Sweep sweep;
};

struct OutcomeReport {
    OutcomeReport(Study& study, const RunSetup& setup, const OutcomeMapRequest& request);

    ModelRef model;
    ParameterPlane plane;
    OutcomeMap map;
};

struct FitReport {
    /// Throws as fitModel() does.
    FitReport(Study& study, const Scenario& scenario);

    Fit fit;
    std::optional<Rhythm> observedRhythm;
    std::optional<Rhythm> modeledRhythm;
};

}  // namespace trophic
