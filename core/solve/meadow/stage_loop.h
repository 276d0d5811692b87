#pragma once

#include <functional>
#include <optional>
#include <span>
#include <tuple>

#include "core/solve/meadow/stage.h"
#include "core/solve/meadow/vector_loop.h"

namespace trophic {

/// All that differs between two stages of one meadow.
struct StageInputs {
    const Stage& stage;
    const StageRules& rules;
    std::span<const double> tapeRegisters;
};

/// Stages of one shape are done by the same loop.
struct StageShape {
    StageShape(const Stage& stage, const StageRules& rules)
        : addendCount(stage.addends[1].grids == nullptr ? 1 : stage.addends.size()),
          hasGround(rules.ground != nullptr),
          hasError(stage.error.has_value()) {}

    bool operator<(const StageShape& other) const {
        return std::tie(addendCount, hasGround, hasError) <
               std::tie(other.addendCount, other.hasGround, other.hasError);
    }

    std::size_t addendCount;
    bool hasGround;
    bool hasError;
};

/// What doStage() does, rounding for rounding, as one loop.
struct StageLoop {
    using NumberSource = std::function<double(const StageInputs&)>;
    using GridSource = std::function<const Grid*(const StageInputs&)>;

    VectorLoop body;
    /// How to fill in its tables.
    std::vector<NumberSource> numbers;
    std::vector<GridSource> grids;
};

/// None if the program has a function such as `exp`, for which there is no vector instruction.
std::optional<StageLoop> stageLoopFor(const RowProgram& program, StageShape shape);

}  // namespace trophic
