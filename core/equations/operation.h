#pragma once

#include <cmath>
#include <cstdint>
#include <limits>

namespace trophic {

/// The few operations that every formula is lowered to, ordered by their number of operands.
/// `abs`, `min`, `max` and `mod` become comparisons and Floor, so that every jump and kink of a
/// formula sits in an operation for which isSwitch() holds.
enum class Op : std::uint8_t {
    Constant,
    Input,
    Negate,
    Exp,
    Expm1,
    Log,
    Sqrt,
    Sin,
    Cos,
    Tan,
    Asin,
    Acos,
    Atan,
    Sinh,
    Cosh,
    Tanh,
    Floor,
    Add,
    Subtract,
    Multiply,
    Divide,
    Power,
    Atan2,
    Less,
    LessEqual,
    Equal,
    Select,
};

constexpr int operandCount(Op op) {
    if (op < Op::Negate) return 0;
    if (op < Op::Add) return 1;
    return op < Op::Select ? 2 : 3;
}

/// Whether the result is piecewise constant.
constexpr bool isSwitch(Op op) {
    return op == Op::Floor || op == Op::Less || op == Op::LessEqual || op == Op::Equal;
}

/// An undefined operand makes a comparison undefined too, so that no branch hides it.
inline double truthValue(bool holds, double a, double b) {
    if (std::isunordered(a, b)) return std::numeric_limits<double>::quiet_NaN();
    return holds ? 1 : 0;
}

[[gnu::always_inline]] inline double applyOp(Op op, double a, double b, double c) {
    switch (op) {
    case Op::Constant:
    case Op::Input: break;
    case Op::Negate: return -a;
    case Op::Exp: return std::exp(a);
    case Op::Expm1: return std::expm1(a);
    case Op::Log: return std::log(a);
    case Op::Sqrt: return std::sqrt(a);
    case Op::Sin: return std::sin(a);
    case Op::Cos: return std::cos(a);
    case Op::Tan: return std::tan(a);
    case Op::Asin: return std::asin(a);
    case Op::Acos: return std::acos(a);
    case Op::Atan: return std::atan(a);
    case Op::Sinh: return std::sinh(a);
    case Op::Cosh: return std::cosh(a);
    case Op::Tanh: return std::tanh(a);
    case Op::Floor: return std::floor(a);
    case Op::Add: return a + b;
    case Op::Subtract: return a - b;
    case Op::Multiply: return a * b;
    case Op::Divide: return a / b;
    case Op::Power: return std::pow(a, b);
    case Op::Atan2: return std::atan2(a, b);
    case Op::Less: return truthValue(a < b, a, b);
    case Op::LessEqual: return truthValue(a <= b, a, b);
    case Op::Equal: return truthValue(a == b, a, b);
    case Op::Select: return std::isnan(a) ? a : (a != 0 ? b : c);
    }
    return a;
}

}  // namespace trophic
