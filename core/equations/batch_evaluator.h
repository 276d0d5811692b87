#pragma once

#include <array>
#include <span>
#include <vector>

#include "core/equations/tape.h"

namespace trophic {

constexpr std::size_t laneCount = 32;
/// One number for each state of a batch.
using Lanes = std::array<double, laneCount>;

/// Runs a Tape on many states at once. Each instruction is decoded once for all of them, and its
/// loop is simple enough for vector instructions. The tape must outlive it.
class BatchEvaluator {
public:
    BatchEvaluator(const Tape& tape, std::span<const double> fixed, double time = 0);

    void evaluate(std::span<const Lanes> state, std::span<Lanes> outputs);

private:
    void run(const std::vector<Tape::Instruction>& instructions);

    const Tape* tape_;
    std::vector<Lanes> registers_;
};

}  // namespace trophic
