// Questions on a model with its values. A constructor leaves out what makes no difference.
#pragma once

#include "core/analysis/cycles/fate.h"
#include "core/analysis/cycles/lyapunov.h"
#include "core/analysis/equilibria/equilibria.h"
#include "core/analysis/equilibria/interaction.h"
#include "core/analysis/orbits/cycle_search.h"
#include "core/analysis/outcomes/outcome_map.h"
#include "core/analysis/sweep/sweep.h"
#include "core/solve/field/line_run.h"
#include "core/solve/jump/ensemble.h"
#include "core/study/question.h"

namespace trophic {

struct AboutSetup {
    RunSetup setup;

    ModelRef subject() const { return setup.model; }
    bool operator==(const AboutSetup&) const = default;
};

struct EquilibriaQuestion : AboutSetup {
    using Answer = Equilibria;
    static constexpr Priority priority = Priority::Verdict;

    explicit EquilibriaQuestion(const RunSetup& run, Region within = {});
    Answer answer(const Effort<Answer>& effort) const;
    bool operator==(const EquilibriaQuestion&) const = default;

    Region region;
};

struct FateQuestion : AboutSetup {
    using Answer = Fate;
    static constexpr Priority priority = Priority::Verdict;

    explicit FateQuestion(const RunSetup& run);
    Answer answer(const Effort<Answer>& effort) const;
};

/// Those of the equations, so without events or a threshold.
struct CyclesQuestion : AboutSetup {
    using Answer = std::vector<FoundCycle>;
    static constexpr Priority priority = Priority::Long;
    explicit CyclesQuestion(const RunSetup& run);
    Answer answer(const Effort<Answer>& effort) const;
};

/// Apart from the fate, which pictures need sooner.
struct LyapunovQuestion : AboutSetup {
    using Answer = std::optional<LyapunovExponent>;
    static constexpr Priority priority = Priority::Long;

    explicit LyapunovQuestion(const RunSetup& run);
    Answer answer(const Effort<Answer>& effort) const;
};

struct FeedingLinksQuestion : AboutSetup {
    using Answer = std::vector<Interaction>;
    static constexpr Priority priority = Priority::Overlay;

    Answer answer(const Effort<Answer>& effort) const;
};

struct InteractionQuestion : AboutSetup {
    using Answer = Interaction;
    static constexpr Priority priority = Priority::Overlay;

    InteractionQuestion(const RunSetup& run, std::array<std::size_t, 2> species);
    Answer answer(const Effort<Answer>& effort) const;
    auto subject() const { return std::pair(setup.model, pair); }
    bool operator==(const InteractionQuestion&) const = default;

    std::array<std::size_t, 2> pair;
};

struct SweepQuestion : AboutSetup {
    using Answer = Sweep;
    static constexpr Priority priority = Priority::Long;

    SweepQuestion(const RunSetup& run, SweepRequest wanted);
    Answer answer(const Effort<Answer>& effort) const;
    auto subject() const { return std::pair(setup.model, request.parameter); }
    bool operator==(const SweepQuestion&) const = default;

    SweepRequest request;
};

struct OutcomeMapQuestion : AboutSetup {
    using Answer = OutcomeMap;
    static constexpr Priority priority = Priority::Long;
    OutcomeMapQuestion(const RunSetup& run, OutcomeMapRequest wanted);
    Answer answer(const Effort<Answer>& effort) const;
    auto subject() const { return std::pair(setup.model, request.plane.parameters); }
    bool operator==(const OutcomeMapQuestion&) const = default;

    OutcomeMapRequest request;
};

struct EnsembleQuestion : AboutSetup {
    using Answer = Ensemble;
    static constexpr Priority priority = Priority::Long;
    static constexpr bool bulky = true;

    EnsembleQuestion(AboutSetup about, const ChanceSettings& wanted);
    Answer answer(const Effort<Answer>& effort) const;
    bool operator==(const EnsembleQuestion&) const = default;

    ChanceSettings settings;
};

struct LineQuestion {
    using Answer = LineRun;
    static constexpr Priority priority = Priority::Long;
    static constexpr bool bulky = true;

    Answer answer(const Effort<Answer>& effort) const;
    ModelRef subject() const { return setup.run.model; }
    bool operator==(const LineQuestion&) const = default;

    LineSetup setup;
};

}  // namespace trophic
