#include "core/equations/interval_arithmetic.h"

#include <numbers>

namespace trophic {
namespace {

/// Right for an operation that is monotonic in each operand.
[[gnu::always_inline]] inline Interval hullOfCorners(Op op, Interval a, Interval b) {
    Interval hull = Interval::empty();
    for (const double x : {a.low, a.high}) {
        for (const double y : {b.low, b.high}) {
            const double value = applyOp(op, x, y, 0);
            if (std::isnan(value)) return Interval::everything();
            hull.include(value);
        }
    }
    return hull;
}

bool containsPeriodic(Interval a, double point, double period) {
    return std::ceil((a.low - point) / period) <= std::floor((a.high - point) / period);
}

Interval encloseWave(Op op, Interval a, double crest) {
    using std::numbers::pi;
    if (!std::isfinite(a.width())) return {-1, 1};
    Interval hull = hullOfCorners(op, a, a);
    if (containsPeriodic(a, crest, 2 * pi)) hull.high = 1;
    if (containsPeriodic(a, crest + pi, 2 * pi)) hull.low = -1;
    return hull;
}

Interval enclosePower(Interval a, Interval b) {
    if (a.low < 0 && b.width() > 0) return Interval::everything();
    Interval hull = hullOfCorners(Op::Power, a, b);
    if (!a.contains(0)) return hull;
    if (b.low < 0) return Interval::everything();
    hull.include(0);
    return hull;
}

}  // namespace

Interval encloseOp(Op op, Interval a, Interval b, Interval c) {
    using std::numbers::pi;
    switch (op) {
        // The commonest are spelled out, so that each gets a loop of its own.
    case Op::Add: return hullOfCorners(Op::Add, a, b);
    case Op::Subtract: return hullOfCorners(Op::Subtract, a, b);
    case Op::Multiply: return hullOfCorners(Op::Multiply, a, b);
    case Op::Sin: return encloseWave(op, a, pi / 2);
    case Op::Cos: return encloseWave(op, a, 0);
    case Op::Tan:
        if (containsPeriodic(a, pi / 2, pi)) return Interval::everything();
        break;
    case Op::Cosh:
        if (a.contains(0)) return {1, std::cosh(std::max(-a.low, a.high))};
        break;
    case Op::Divide:
        return b.contains(0) ? Interval::everything() : hullOfCorners(Op::Divide, a, b);
    case Op::Power: return enclosePower(a, b);
    case Op::Atan2:
        if (a.contains(0) && b.low <= 0) return {-pi, pi};
        break;
    case Op::Equal:
        if (a.high < b.low || b.high < a.low) return {0, 0};
        return {a.width() == 0 && b.width() == 0 ? 1.0 : 0.0, 1};
    case Op::Select:
        if (!a.contains(0)) return b;
        if (a.width() == 0) return c;
        return {std::min(b.low, c.low), std::max(b.high, c.high)};
    default: break;
    }
    return hullOfCorners(op, a, b);
}

}  // namespace trophic
