#include "core/equations/batch_evaluator.h"

#include <algorithm>

namespace trophic {
namespace {

/// An instruction never overwrites its operands, and the compiler must know that to vectorize.
[[gnu::always_inline]] inline void applyToLanes(Op op, double* __restrict result, const Lanes& a,
                                                const Lanes& b, const Lanes& c) {
#pragma GCC unroll 4
    for (std::size_t lane = 0; lane < laneCount; ++lane) {
        result[lane] = applyOp(op, a[lane], b[lane], c[lane]);
    }
}

}  // namespace

BatchEvaluator::BatchEvaluator(const Tape& tape, std::span<const double> fixed, double time)
    : tape_(&tape), registers_(tape.initialRegisters_.size()) {
    for (std::size_t i = 0; i < registers_.size(); ++i)
        registers_[i].fill(tape.initialRegisters_[i]);
    for (std::size_t i = 0; i < fixed.size(); ++i)
        registers_[tape.slots_.firstFixed() + i].fill(fixed[i]);
    registers_[Slots::time].fill(time);
    run(tape.setup_);
}

void BatchEvaluator::run(const std::vector<Tape::Instruction>& instructions) {
    for (const auto& [op, result, operands] : instructions) {
        double* const out = registers_[result].data();
        const Lanes& a = registers_[operands[0]];
        const Lanes& b = registers_[operands[1]];
        const Lanes& c = registers_[operands[2]];
        switch (op) {
        case Op::Negate: applyToLanes(Op::Negate, out, a, b, c); break;
        case Op::Add: applyToLanes(Op::Add, out, a, b, c); break;
        case Op::Subtract: applyToLanes(Op::Subtract, out, a, b, c); break;
        case Op::Multiply: applyToLanes(Op::Multiply, out, a, b, c); break;
        case Op::Divide: applyToLanes(Op::Divide, out, a, b, c); break;
        default: applyToLanes(op, out, a, b, c);
        }
    }
}

void BatchEvaluator::evaluate(std::span<const Lanes> state, std::span<Lanes> outputs) {
    std::ranges::copy(state, registers_.begin() + Slots::firstVariable);
    run(tape_->body_);
    for (std::size_t i = 0; i < outputs.size(); ++i) outputs[i] = registers_[tape_->outputs_[i]];
}

}  // namespace trophic
