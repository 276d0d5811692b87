#include "core/solve/meadow/stage.h"

#include <algorithm>
#include <cmath>

// Highway compiles this file once for each set of instructions, by including it again.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/solve/meadow/stage.cpp"
#include <hwy/foreach_target.h>
// Only after the above.
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace trophic::HWY_NAMESPACE {
namespace hn = hwy::HWY_NAMESPACE;

using Tag = hn::CappedTag<double, 8>;
using Vector = hn::Vec<Tag>;

template <typename Formula>
HWY_INLINE void forPiece(double* out, const double* a, const double* b, const double* c,
                         const Formula& formula) {
    const Tag tag;
#pragma GCC unroll 8
    for (std::size_t i = 0; i < cellsInPiece; i += hn::Lanes(tag))
        hn::Store(formula(hn::Load(tag, a + i), hn::Load(tag, b + i), hn::Load(tag, c + i)), tag,
                  out + i);
}

HWY_INLINE void runPlain(Op op, double* out, const double* a, const double* b, const double* c) {
    const auto each = [&](const auto& formula) HWY_ATTR { forPiece(out, a, b, c, formula); };
    switch (op) {
    case Op::Negate: return each([](Vector x, Vector, Vector) HWY_ATTR { return hn::Neg(x); });
    case Op::Sqrt: return each([](Vector x, Vector, Vector) HWY_ATTR { return hn::Sqrt(x); });
    case Op::Add: return each([](Vector x, Vector y, Vector) HWY_ATTR { return hn::Add(x, y); });
    case Op::Subtract:
        return each([](Vector x, Vector y, Vector) HWY_ATTR { return hn::Sub(x, y); });
    case Op::Multiply:
        return each([](Vector x, Vector y, Vector) HWY_ATTR { return hn::Mul(x, y); });
    case Op::Divide: return each([](Vector x, Vector y, Vector) HWY_ATTR { return hn::Div(x, y); });
    default:
        for (std::size_t i = 0; i < cellsInPiece; ++i) out[i] = applyOp(op, a[i], b[i], c[i]);
    }
}

HWY_INLINE void runProgram(const RowProgram& program, RowRegisters& registers) {
    using Form = RowProgram::Form;
    const double* const* places = registers.places();
    const Vector one = hn::Set(Tag(), 1);
    for (const RowProgram::Instruction& instruction : program.instructions) {
        double* const out = registers.own(instruction.result);
        const double* const a = places[instruction.operands[0]];
        const double* const b = places[instruction.operands[1]];
        const double* const c = places[instruction.operands[2]];
        switch (instruction.form) {
        case Form::Plain: runPlain(instruction.op, out, a, b, c); break;
        case Form::ProductPlus:
            forPiece(out, a, b, c,
                     [](Vector x, Vector y, Vector z) HWY_ATTR { return hn::MulAdd(x, y, z); });
            break;
        case Form::ProductMinus:
            forPiece(out, a, b, c,
                     [](Vector x, Vector y, Vector z) HWY_ATTR { return hn::MulSub(x, y, z); });
            break;
        case Form::MinusProduct:
            forPiece(out, a, b, c,
                     [](Vector x, Vector y, Vector z) HWY_ATTR { return hn::NegMulAdd(x, y, z); });
            break;
        case Form::TripleProduct:
            forPiece(out, a, b, c, [](Vector x, Vector y, Vector z) HWY_ATTR {
                return hn::Mul(hn::Mul(x, y), z);
            });
            break;
        case Form::Reciprocal:
            forPiece(out, a, b, c,
                     [&](Vector x, Vector, Vector) HWY_ATTR { return hn::Div(one, x); });
            break;
        case Form::ReciprocalOfSum:
            forPiece(out, a, b, c, [&](Vector x, Vector y, Vector) HWY_ATTR {
                return hn::Div(one, hn::Add(x, y));
            });
            break;
        case Form::TimesSum:
            forPiece(out, a, b, c, [](Vector x, Vector y, Vector z) HWY_ATTR {
                return hn::Mul(hn::Add(x, y), z);
            });
            break;
        case Form::TimesDifference:
            forPiece(out, a, b, c, [](Vector x, Vector y, Vector z) HWY_ATTR {
                return hn::Mul(hn::Sub(x, y), z);
            });
            break;
        }
    }
}

/// Adds diffusion and the addends to the rates of one variable in one piece, which lies at `offset`
/// in every grid.
template <bool HasGround, std::size_t AddendCount>
HWY_INLINE void combine(const Stage& stage, const StageRules& rules, std::size_t variable,
                        std::size_t offset, const double* rates) {
    const Tag tag;
    const StageRules::OfVariable& own = rules.variables[variable];
    const auto placeIn = [&](const Grids& grids) { return grids[variable].row(0) + offset; };
    const double* const at = placeIn(*stage.at);
    const std::size_t stride = (*stage.at)[variable].stride();
    double* const out = (*stage.out)[variable].row(0) + offset;
    std::array<const double*, AddendCount> addends{};
    std::array<double, AddendCount> weights{};
    for (std::size_t k = 0; k < AddendCount; ++k) {
        addends[k] = placeIn(*stage.addends[k].grids);
        weights[k] = stage.addends[k].weight;
    }
    const double* const neighbors = HasGround ? placeIn(rules.ground->openNeighbors) : nullptr;
    const double* const richness = HasGround ? rules.ground->richness.row(0) + offset : nullptr;
    const Vector zero = hn::Zero(tag);
    const Vector spread = hn::Set(tag, own.spread);
    const Vector inflow = hn::Set(tag, own.onRichGround.inflow);
    const Vector perCapita = hn::Set(tag, own.onRichGround.perCapita);
    const Vector ownWeight = hn::Set(tag, stage.ownWeight);
    const Vector rateWeight = hn::Set(tag, stage.rateWeight);
    const Vector lowest = hn::Set(tag, stage.isState ? own.lowest : -Interval::infinity);

#pragma GCC unroll 8
    for (std::size_t i = 0; i < cellsInPiece; i += hn::Lanes(tag)) {
        const Vector here = hn::Load(tag, at + i);
        const Vector around =
            hn::Add(hn::Add(hn::LoadU(tag, at + i - 1), hn::LoadU(tag, at + i + 1)),
                    hn::Add(hn::Load(tag, at + i - stride), hn::Load(tag, at + i + stride)));
        Vector rate = hn::Load(tag, rates + i);
        Vector open = hn::Set(tag, 4);
        if constexpr (HasGround) {
            open = hn::Load(tag, neighbors + i);
            rate = hn::IfThenZeroElse(hn::And(hn::Eq(here, zero), hn::IsNaN(rate)), rate);
            rate =
                hn::MulAdd(hn::Load(tag, richness + i), hn::MulAdd(perCapita, here, inflow), rate);
        }
        rate = hn::MulAdd(spread, hn::NegMulAdd(open, here, around), rate);
        Vector sum = hn::MulAdd(rateWeight, rate, hn::Mul(ownWeight, here));
        for (std::size_t k = 0; k < AddendCount; ++k)
            sum = hn::MulAdd(hn::Set(tag, weights[k]), hn::Load(tag, addends[k] + i), sum);
        if constexpr (HasGround) sum = hn::IfThenZeroElse(hn::Lt(open, zero), sum);
        hn::Store(hn::IfThenZeroElse(hn::Lt(sum, lowest), sum), tag, out + i);
    }
}

/// The larger of `worst` and the relative errors in one row. It divides only if there is a larger
/// one.
HWY_INLINE double worstErrorIn(const Stage& stage, const StageRules& rules, std::size_t variable,
                               std::size_t north, double worst) {
    const Tag tag;
    const double* const out = (*stage.out)[variable].row(north);
    const double* const at = (*stage.at)[variable].row(north);
    const double* const first = (*stage.addends[0].grids)[variable].row(north);
    const Vector ofOut = hn::Set(tag, stage.error->out);
    const Vector ofAt = hn::Set(tag, stage.error->at);
    const Vector ofFirst = hn::Set(tag, stage.error->first);
    const Vector slack = hn::Set(tag, rules.variables[variable].slack);
    const std::size_t cells = (*stage.at)[variable].cells();
    Vector bound = hn::Set(tag, worst);
    for (std::size_t i = 0; i < cells; i += hn::Lanes(tag)) {
        const Vector here = hn::Load(tag, at + i);
        const Vector error =
            hn::Abs(hn::MulAdd(ofOut, hn::Load(tag, out + i),
                               hn::MulAdd(ofAt, here, hn::Mul(ofFirst, hn::Load(tag, first + i)))));
        const Vector size = hn::Add(hn::Abs(here), slack);
        if (HWY_LIKELY(hn::AllTrue(tag, hn::Lt(error, hn::Mul(bound, size))))) continue;
        const Vector relative =
            hn::IfThenElseZero(hn::FirstN(tag, cells - i), hn::Div(error, size));
        if (!hn::AllTrue(tag, hn::IsFinite(relative))) return Interval::infinity;
        bound = hn::Max(bound, hn::MaxOfLanes(tag, relative));
    }
    return hn::GetLane(bound);
}

template <bool HasGround, std::size_t AddendCount>
HWY_NOINLINE double doRows(const Stage& stage, const StageRules& rules, const RowProgram& program,
                           RowRegisters& registers, std::size_t first, std::size_t last) {
    const Grids& at = *stage.at;
    const double** const places = registers.places();
    double worst = 0;
    for (std::size_t north = first; north < last; ++north) {
        for (std::size_t east = 0; east < at[0].cells(); east += cellsInPiece) {
            const std::size_t offset = north * at[0].stride() + east;
            for (std::size_t i = 0; i < at.size(); ++i) places[i] = at[i].row(0) + offset;
            runProgram(program, registers);
            for (std::size_t i = 0; i < at.size(); ++i)
                combine<HasGround, AddendCount>(stage, rules, i, offset,
                                                places[program.outputs[i]]);
        }
        for (std::size_t i = 0; i < at.size(); ++i) {
            if (stage.error && std::isfinite(worst))
                worst = worstErrorIn(stage, rules, i, north, worst);
            (*stage.out)[i].finishRow(north, rules.edges);
        }
    }
    return worst;
}

double doStageHere(const Stage& stage, const StageRules& rules, const RowProgram& program,
                   RowRegisters& registers, std::size_t first, std::size_t last) {
    const bool hasOne = stage.addends[1].grids == nullptr;
    const auto rows = rules.ground == nullptr ? (hasOne ? doRows<false, 1> : doRows<false, 3>)
                                              : (hasOne ? doRows<true, 1> : doRows<true, 3>);
    return rows(stage, rules, program, registers, first, last);
}

GridSummary summaryHere(const Grid& grid) {
    const Tag tag;
    Vector sum = hn::Zero(tag);
    Vector low = hn::Set(tag, grid[0]);
    Vector high = low;
    for (std::size_t north = 0; north < grid.cells(); ++north) {
        for (std::size_t i = 0; i < grid.cells(); i += hn::Lanes(tag)) {
            const auto isInside = hn::FirstN(tag, grid.cells() - i);
            const Vector values = hn::Load(tag, grid.row(north) + i);
            sum = hn::Add(sum, hn::IfThenElseZero(isInside, values));
            low = hn::Min(low, hn::IfThenElse(isInside, values, low));
            high = hn::Max(high, hn::IfThenElse(isInside, values, high));
        }
    }
    return {
        hn::GetLane(hn::SumOfLanes(tag, sum)) / static_cast<double>(grid.cells() * grid.cells()),
        {hn::GetLane(hn::MinOfLanes(tag, low)), hn::GetLane(hn::MaxOfLanes(tag, high))}};
}

}  // namespace trophic::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace trophic {

HWY_EXPORT(doStageHere);
HWY_EXPORT(summaryHere);

double doStage(const Stage& stage, const StageRules& rules, const RowProgram& program,
               RowRegisters& registers, std::size_t first, std::size_t last) {
    return HWY_DYNAMIC_DISPATCH(doStageHere)(stage, rules, program, registers, first, last);
}

GridSummary summaryOf(const Grid& grid) {
    return HWY_DYNAMIC_DISPATCH(summaryHere)(grid);
}

}  // namespace trophic
#endif
