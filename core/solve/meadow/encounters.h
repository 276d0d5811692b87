#pragma once

#include "core/solve/jump/propensities.h"
#include "core/solve/meadow/meadow_setup.h"
#include "core/solve/meadow/meadow_state.h"
#include "core/solve/meadow/split_mix.h"

namespace trophic {

/// Births, meals and deaths, by Gillespie's method in each neighborhood. The setup and the state,
/// with its processes, must outlive this.
class Encounters {
public:
    Encounters(const MeadowSetup& setup, MeadowState& state);

    /// From the state's time on, within one tick. Each neighborhood has random numbers of its own,
    /// so stopping sooner gives the beginning of the same story.
    void happenUntil(double limit);

private:
    /// Probes the shape of the rates again only if parameters or time can have changed it.
    void takeRatesAt(double time);
    void happenIn(std::span<const std::uint32_t> cells, double size, double duration,
                  SplitMix random);
    void change(std::span<const CountChange> changes, int direction,
                std::span<const std::uint32_t> cells, SplitMix& random);

    const MeadowSetup& setup_;
    MeadowState& state_;
    Propensities propensities_;
    Evaluator rates_;
    double time_ = 0;                                ///< at which rates are taken
    std::optional<std::vector<double>> probedWith_;  ///< parameters
    std::vector<RareGrowth> onRichGround_;
    /// For each variable, the animals of the present neighborhood.
    std::vector<std::vector<AnimalPlace>> present_;
    State counts_;
    std::size_t population_ = 0;
    std::size_t happenings_ = 0;
};

}  // namespace trophic
