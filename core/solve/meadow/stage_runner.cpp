#include "core/solve/meadow/stage_runner.h"

#include <algorithm>

namespace trophic {
namespace {

/// Less than so many cells are done sooner than another thread could be told of them.
constexpr std::size_t cellsInBand = 4096;

std::size_t bandsIn(const MeadowSetup& setup) {
    return std::clamp<std::size_t>(setup.cellCount() / cellsInBand, 1, 64);
}

}  // namespace

StageRunner::StageRunner(const MeadowSetup& setup, std::size_t threads, MachineCode code)
    : setup_(setup),
      program_(setup.run.model->rates()),
      code_(code),
      evaluator_(setup.run.model->rates(), setup.run.parameters),
      sides_(setup.dimension()),
      rules_{std::vector<StageRules::OfVariable>(setup.dimension()), setup.edges},
      errors_(bandsIn(setup)),
      team_(std::clamp<std::size_t>(errors_.size() / 2, 1, threads), errors_.size()) {
    for (std::size_t member = 0; member < team_.size(); ++member) registers_.emplace_back(program_);
}

double StageRunner::run(const Stage& stage) {
    evaluator_.evaluate(stage.time, setup_.run.start, sides_);
    const StageInputs inputs{stage, rules_, evaluator_.registers()};
    CompiledStage* const compiled = compiledFor(stage);
    compiled != nullptr ? compiled->prepare(inputs) : spreadUniforms();
    const auto doBand = [&](std::size_t band, std::size_t member) {
        const std::size_t first = band * setup_.cells / errors_.size();
        const std::size_t last = (band + 1) * setup_.cells / errors_.size();
        errors_[band] = compiled != nullptr
                            ? compiled->doRows(inputs, first, last)
                            : doStage(stage, rules_, program_, registers_[member], first, last);
    };
    team_.run(std::cref(doBand));
    return std::ranges::max(errors_);
}

CompiledStage* StageRunner::compiledFor(const Stage& stage) {
    const StageShape shape(stage, rules_);
    const auto [entry, isNew] = compiled_.try_emplace(shape);
    if (isNew) entry->second = CompiledStage::make(program_, shape, code_, setup_.cells);
    return entry->second ? &*entry->second : nullptr;
}

void StageRunner::spreadUniforms() {
    for (RowRegisters& registers : registers_) {
        for (std::size_t i = 0; i < program_.uniforms.size(); ++i) {
            double* const piece = registers.own(program_.variableCount + i);
            const double value = evaluator_.registers()[program_.uniforms[i]];
            // Writing takes it out of the other core's cache, even if nothing changes.
            if (piece[0] != value) std::fill_n(piece, cellsInPiece, value);
        }
    }
}

}  // namespace trophic
