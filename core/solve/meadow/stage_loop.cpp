#include "core/solve/meadow/stage_loop.h"

#include <bit>
#include <limits>
#include <map>

namespace trophic {
namespace {

class StageLoopWriter {
public:
    StageLoopWriter(const RowProgram& program, StageShape shape)
        : program_(program), shape_(shape), registers_(program.registerCount) {}

    std::optional<StageLoop> write() && {
        readOperands();
        for (const RowProgram::Instruction& instruction : program_.instructions) {
            const std::optional<Value> result = resultOf(instruction);
            if (!result) return std::nullopt;
            registers_[instruction.result] = *result;
        }
        readWeights();
        for (std::size_t i = 0; i < program_.variableCount; ++i) finishVariable(i);
        return std::move(loop_);
    }

private:
    using Kind = VectorLoop::Kind;
    using Value = VectorLoop::Value;
    using In = const StageInputs&;

    Value make(Kind kind, Value a, Value b = {}, Value c = {}, Value d = {}) {
        return loop_.body.add({kind, {a, b, c, d}});
    }

    Value number(StageLoop::NumberSource source) {
        loop_.numbers.push_back(std::move(source));
        return loop_.body.add({.index = static_cast<std::uint32_t>(loop_.numbers.size() - 1)});
    }

    Value constant(double value) {
        const auto [known, isNew] = constants_.try_emplace(std::bit_cast<std::uint64_t>(value));
        if (isNew) known->second = number([value](In) { return value; });
        return known->second;
    }

    std::uint32_t grid(StageLoop::GridSource source) {
        loop_.grids.push_back(std::move(source));
        return static_cast<std::uint32_t>(loop_.grids.size() - 1);
    }

    Value read(std::uint32_t grid, Kind where = Kind::Here) {
        return loop_.body.add({.kind = where, .index = grid});
    }

    void readOperands() {
        for (std::size_t i = 0; i < program_.variableCount; ++i) {
            atGrids_.push_back(grid([i](In in) { return &(*in.stage.at)[i]; }));
            registers_[i] = read(atGrids_[i]);
        }
        for (std::size_t i = 0; i < program_.uniforms.size(); ++i) {
            registers_[program_.variableCount + i] =
                number([place = program_.uniforms[i]](In in) { return in.tapeRegisters[place]; });
        }
    }

    std::optional<Value> resultOf(const RowProgram::Instruction& instruction) {
        using Form = RowProgram::Form;
        const Value a = registers_[instruction.operands[0]];
        const Value b = registers_[instruction.operands[1]];
        const Value c = registers_[instruction.operands[2]];
        const auto inverse = [&](Value divisor) {
            return make(Kind::Divide, constant(1), divisor);
        };
        switch (instruction.form) {
        case Form::Plain: return resultOf(instruction.op, a, b, c);
        case Form::ProductPlus: return make(Kind::ProductPlus, a, b, c);
        case Form::ProductMinus: return make(Kind::ProductMinus, a, b, c);
        case Form::MinusProduct: return make(Kind::MinusProduct, a, b, c);
        case Form::TripleProduct: return make(Kind::Multiply, make(Kind::Multiply, a, b), c);
        case Form::Reciprocal: return inverse(a);
        case Form::ReciprocalOfSum: return inverse(make(Kind::Add, a, b));
        case Form::TimesSum: return make(Kind::Multiply, make(Kind::Add, a, b), c);
        case Form::TimesDifference: return make(Kind::Multiply, make(Kind::Subtract, a, b), c);
        }
        return std::nullopt;
    }

    /// As applyOp().
    std::optional<Value> resultOf(Op op, Value a, Value b, Value c) {
        const auto truthOf = [&](Kind comparison) {
            const Value no = constant(0);
            const Value truth = make(comparison, a, b, constant(1), no);
            return make(Kind::IfUnordered, a, b, constant(std::numeric_limits<double>::quiet_NaN()),
                        truth);
        };
        switch (op) {
        case Op::Negate: return make(Kind::Negate, a);
        case Op::Sqrt: return make(Kind::Sqrt, a);
        case Op::Add: return make(Kind::Add, a, b);
        case Op::Subtract: return make(Kind::Subtract, a, b);
        case Op::Multiply: return make(Kind::Multiply, a, b);
        case Op::Divide: return make(Kind::Divide, a, b);
        case Op::Less: return truthOf(Kind::IfLess);
        case Op::LessEqual: return truthOf(Kind::IfLessEqual);
        case Op::Equal: return truthOf(Kind::IfEqual);
        case Op::Select:
            return make(Kind::IfUnordered, a, a, a, make(Kind::IfEqual, a, constant(0), c, b));
        default: return std::nullopt;
        }
    }

    void readWeights() {
        ownWeight_ = number([](In in) { return in.stage.ownWeight; });
        rateWeight_ = number([](In in) { return in.stage.rateWeight; });
        for (std::size_t k = 0; k < shape_.addendCount; ++k)
            addendWeights_.push_back(number([k](In in) { return in.stage.addends[k].weight; }));
        if (shape_.hasGround)
            richness_ = read(grid([](In in) { return &in.rules.ground->richness; }));
        if (!shape_.hasError) return;
        errorOfOut_ = number([](In in) { return in.stage.error->out; });
        errorOfAt_ = number([](In in) { return in.stage.error->at; });
        errorOfFirst_ = number([](In in) { return in.stage.error->first; });
    }

    Value rateOnGround(std::size_t i, Value rate) {
        const Value here = registers_[i];
        const Value zero = constant(0);
        const Value defined =
            make(Kind::IfEqual, here, zero, make(Kind::IfUnordered, rate, rate, zero, rate), rate);
        const Value perCapita =
            number([i](In in) { return in.rules.variables[i].onRichGround.perCapita; });
        const Value inflow =
            number([i](In in) { return in.rules.variables[i].onRichGround.inflow; });
        return make(Kind::ProductPlus, richness_, make(Kind::ProductPlus, perCapita, here, inflow),
                    defined);
    }

    Value sumAround(std::uint32_t grid) {
        const auto pair = [&](Kind one, Kind other) {
            const Value first = read(grid, one);
            return make(Kind::Add, first, read(grid, other));
        };
        const Value along = pair(Kind::West, Kind::East);
        return make(Kind::Add, along, pair(Kind::South, Kind::North));
    }

    void finishVariable(std::size_t i) {
        const Value here = registers_[i];
        const Value zero = constant(0);
        Value rate = registers_[program_.outputs[i]];
        if (shape_.hasGround) rate = rateOnGround(i, rate);
        const Value open =
            shape_.hasGround ? read(grid([i](In in) { return &in.rules.ground->openNeighbors[i]; }))
                             : constant(4);
        const Value spread = number([i](In in) { return in.rules.variables[i].spread; });
        rate = make(Kind::ProductPlus, spread,
                    make(Kind::MinusProduct, open, here, sumAround(atGrids_[i])), rate);

        Value sum =
            make(Kind::ProductPlus, rateWeight_, rate, make(Kind::Multiply, ownWeight_, here));
        std::vector<Value> addends;
        for (std::size_t k = 0; k < shape_.addendCount; ++k) {
            addends.push_back(
                read(grid([i, k](In in) { return &(*in.stage.addends[k].grids)[i]; })));
            sum = make(Kind::ProductPlus, addendWeights_[k], addends[k], sum);
        }
        if (shape_.hasGround) sum = make(Kind::IfLess, open, zero, zero, sum);
        const Value lowest = number([i](In in) {
            return in.stage.isState ? in.rules.variables[i].lowest : -Interval::infinity;
        });
        const Value out = make(Kind::IfLess, sum, lowest, zero, sum);
        loop_.body.add({Kind::Store, {out}, grid([i](In in) { return &(*in.stage.out)[i]; })});
        if (shape_.hasError) noteError(i, out, addends[0]);
    }

    void noteError(std::size_t i, Value out, Value firstAddend) {
        const Value here = registers_[i];
        Value error = make(Kind::Multiply, errorOfFirst_, firstAddend);
        error = make(Kind::ProductPlus, errorOfAt_, here, error);
        error = make(Kind::ProductPlus, errorOfOut_, out, error);
        const Value slack = number([i](In in) { return in.rules.variables[i].slack; });
        const Value size = make(Kind::Add, make(Kind::Abs, here), slack);
        make(Kind::NoteError, make(Kind::Divide, error, size));
    }

    const RowProgram& program_;
    StageShape shape_;
    StageLoop loop_;
    std::vector<Value> registers_;              ///< what each of the program's holds
    std::map<std::uint64_t, Value> constants_;  ///< by their bits, since NaN has no order
    std::vector<std::uint32_t> atGrids_;
    Value ownWeight_{}, rateWeight_{};
    std::vector<Value> addendWeights_;
    Value richness_{};
    Value errorOfOut_{}, errorOfAt_{}, errorOfFirst_{};
};

}  // namespace

std::optional<StageLoop> stageLoopFor(const RowProgram& program, StageShape shape) {
    return StageLoopWriter(program, shape).write();
}

}  // namespace trophic
