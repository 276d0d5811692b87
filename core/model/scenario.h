#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "core/model/feeding_trials.h"
#include "core/model/observations.h"
#include "core/model/run_setup.h"
#include "core/model/view_settings.h"

namespace trophic {

constexpr std::size_t maxExtraStarts = 50;
constexpr std::size_t maxPinnedRuns = 6;

/// A fixed-step method to draw over the run.
struct MethodComparison {
    Method method = Method::Euler;
    double step = 0.1;

    bool operator==(const MethodComparison&) const = default;
};

struct PinnedRun {
    RunSetup run;
    std::string name;  ///< if empty, it goes by how it differs from the present run

    bool operator==(const PinnedRun&) const = default;
};

/// All that the user chose, as one value. The window, undo, files and the command line all deal
/// in scenarios.
struct Scenario {
    /// With the model's defaults.
    explicit Scenario(ModelRef model);

    RunSetup run;
    std::vector<State> extraStarts;
    /// Earlier runs to compare with. Their models have the same variables as the current one.
    std::vector<PinnedRun> pinned;
    std::optional<MethodComparison> comparison;
    /// Sliders that a typed value has widened, by name.
    std::map<std::string, SliderRange> ranges;
    /// Their series are of variables of the model.
    std::optional<Observations> observations;
    ViewSettings view;
    Level level;
    ChanceSettings chance;
    SpaceSettings space;
    /// It belongs to no model, so it stays when another is picked.
    FeedingExperiment feeding;

    const Model& model() const { return *run.model; }

    /// Always contains the current value.
    SliderRange range(QuantityId id) const;
    /// Sets a value, and widens its slider if need be.
    void set(QuantityId id, double value);
    void set(std::span<const GivenValue> values);
    /// Back to the value and range that another scenario of the same model has.
    void reset(QuantityId id, const Scenario& usual);

    /// The run with another start, or with the compared method.
    RunSetup extraRun(std::size_t index) const;
    std::optional<RunSetup> comparisonRun() const;

    bool operator==(const Scenario&) const = default;
};

/// Throws InputError unless all of the scenario can be run and drawn.
void validate(const Scenario& scenario);

}  // namespace trophic
