#include "core/equations/series_evaluator.h"

#include <algorithm>

namespace trophic {
namespace {

/// The sum of a[j]·b[power − j], from j = `first` on.
double convolution(const TaylorSeries& a, const TaylorSeries& b, std::size_t power,
                   std::size_t first) {
    double sum = 0;
    for (std::size_t j = first; j <= power; ++j) sum += a[j] * b[power - j];
    return sum;
}

/// From base·result′ = exponent·base′·result.
double powerTerm(const TaylorSeries& base, double exponent, const TaylorSeries& result,
                 std::size_t power) {
    if (exponent == 2) return convolution(base, base, power, 0);
    const auto k = static_cast<double>(power);
    double sum = 0;
    for (std::size_t j = 1; j <= power; ++j)
        sum += ((exponent + 1) * static_cast<double>(j) - k) * base[j] * result[power - j];
    return sum / (k * base[0]);
}

}  // namespace

double exponentialTerm(const TaylorSeries& exponent, const TaylorSeries& result,
                       std::size_t power) {
    double sum = 0;
    double weight = 0;
    for (std::size_t j = 1; j <= power; ++j) sum += ++weight * exponent[j] * result[power - j];
    return sum * (1 / weight);
}

bool SeriesEvaluator::supports(const Tape& tape) {
    const auto varies = [&](std::uint32_t operand) {
        return operand < tape.slots_.firstFixed() ||
               std::ranges::count(tape.body_, operand, &Tape::Instruction::result) > 0;
    };
    return std::ranges::all_of(tape.body_, [&](const Tape::Instruction& instruction) {
        switch (instruction.op) {
        case Op::Negate:
        case Op::Add:
        case Op::Subtract:
        case Op::Multiply:
        case Op::Divide:
        case Op::Exp: return true;
        case Op::Power: return !varies(instruction.operands[1]);
        default: return false;
        }
    });
}

SeriesEvaluator::SeriesEvaluator(const Evaluator& evaluator)
    : tape_(evaluator.tape_), registers_(evaluator.registers_.size()), varies_(registers_.size()) {
    for (std::size_t i = 0; i < registers_.size(); ++i) registers_[i][0] = evaluator.registers_[i];
    std::fill_n(varies_.begin(), tape_->slots_.firstFixed(), 1);
    for (const Tape::Instruction& instruction : tape_->body_) varies_[instruction.result] = 1;
}

void SeriesEvaluator::evaluate(std::size_t power) {
    for (const auto& [op, result, operands] : tape_->body_) {
        const TaylorSeries& a = registers_[operands[0]];
        const TaylorSeries& b = registers_[operands[1]];
        TaylorSeries& out = registers_[result];
        if (op == Op::Multiply) {
            out[power] = varies_[operands[0]] == 0   ? a[0] * b[power]
                         : varies_[operands[1]] == 0 ? a[power] * b[0]
                                                     : convolution(a, b, power, 0);
        } else if (op == Op::Subtract) {
            out[power] = a[power] - b[power];
        } else if (op == Op::Add) {
            out[power] = a[power] + b[power];
        } else if (op == Op::Negate) {
            out[power] = -a[power];
        } else if (op == Op::Divide) {
            const double known = varies_[operands[1]] == 0 ? 0 : convolution(b, out, power, 1);
            out[power] = (a[power] - known) / b[0];
        } else if (op == Op::Exp) {
            out[power] = power == 0 ? std::exp(a[0]) : exponentialTerm(a, out, power);
        } else {
            out[power] = power == 0 ? std::pow(a[0], b[0]) : powerTerm(a, b[0], out, power);
        }
    }
}

}  // namespace trophic
