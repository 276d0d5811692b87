#pragma once

#include "core/solve/meadow/machine_loop.h"
#include "core/solve/meadow/stage_loop.h"

namespace trophic {

/// Does stages of one shape in machine code that is written for the model's own equations.
class CompiledStage {
public:
    /// None where doStage() has to do the work.
    static std::optional<CompiledStage> make(const RowProgram& program, StageShape shape,
                                             MachineCode code, std::size_t cells);

    void prepare(const StageInputs& inputs);
    /// As doStage(), for the stage that was prepared last. Threads may do so for different rows.
    double doRows(const StageInputs& inputs, std::size_t first, std::size_t last) const;

private:
    CompiledStage(StageLoop loop, MachineLoop machineLoop, std::size_t cells);

    StageLoop loop_;
    MachineLoop machineLoop_;
    std::vector<double> numbers_;
    std::vector<const double*> grids_;
    std::vector<std::uint64_t> errorBits_;
};

}  // namespace trophic
