#pragma once

#include <map>

#include "core/base/team.h"
#include "core/solve/meadow/compiled_stage.h"
#include "core/solve/meadow/meadow_setup.h"
#include "core/solve/meadow/stage.h"

namespace trophic {

/// Does stages over a whole plane, on several threads. The numbers do not depend on how many.
class StageRunner {
public:
    /// The setup must outlive this. The numbers do not depend on the machine code either.
    StageRunner(const MeadowSetup& setup, std::size_t threads,
                MachineCode code = widestMachineCode());

    StageRules& rules() { return rules_; }
    void setParameters(std::span<const double> parameters) { evaluator_.setFixed(parameters); }
    RareGrowth ownGrowthOf(std::size_t variable, double time) {
        return ownGrowth(evaluator_, time, setup_.run.start, variable);
    }

    /// Returns what doStage() does.
    double run(const Stage& stage);

private:
    /// Null if the stage has to be interpreted.
    CompiledStage* compiledFor(const Stage& stage);
    void spreadUniforms();

    const MeadowSetup& setup_;
    RowProgram program_;
    MachineCode code_;
    std::map<StageShape, std::optional<CompiledStage>> compiled_;
    Evaluator evaluator_;  ///< for the uniform values
    State sides_;
    StageRules rules_;
    std::vector<RowRegisters> registers_;  ///< for each member of the team
    std::vector<double> errors_;           ///< for each band of rows
    Team team_;
};

}  // namespace trophic
