#include "core/solve/meadow/machine_loop.h"

#ifdef TROPHIC_HAS_ASMJIT

#include <asmjit/x86.h>

#include <bit>
#include <map>
#include <memory>

namespace trophic {
namespace {

namespace x86 = asmjit::x86;

/// AsmJit goes on after an error, and would leave the instruction out.
struct AssemblyErrors final : asmjit::ErrorHandler {
    void handleError(asmjit::Error /*error*/, const char* /*message*/,
                     asmjit::BaseEmitter* /*origin*/) override {
        hasAny = true;
    }

    bool hasAny = false;
};

/// Writes a function of a LoopRow. AsmJit chooses the registers, and spills what does not fit.
class LoopAssembler {
public:
    LoopAssembler(asmjit::CodeHolder& holder, MachineCode code)
        : out_(&holder), isWide_(code == MachineCode::Avx512) {}

    void assemble(const VectorLoop& loop) {
        asmjit::FuncNode* const function = out_.addFunc(asmjit::FuncSignatureT<void, LoopRow*>());
        function->frame().setAvxEnabled();
        function->frame().setAvxCleanup();
        if (isWide_) function->frame().setAvx512Enabled();
        row_ = out_.newIntPtr();
        function->setArg(0, row_);
        loadInvariants(loop);

        const x86::Gp end = member(offsetof(LoopRow, bytesInRow));
        const asmjit::Label nextVector = out_.newLabel();
        out_.align(asmjit::AlignMode::kCode, 64);
        out_.bind(nextVector);
        for (std::size_t i = 0; i < loop.steps.size(); ++i) assembleStep(loop.steps[i], values_[i]);
        for (const x86::Gp& place : {here_, south_, north_}) out_.add(place, isWide_ ? 64 : 32);
        out_.cmp(here_, end);
        out_.jb(nextVector);

        if (hasErrors_) {
            out_.vaddpd(largestError_, largestError_, nanIfNotFinite_);
            out_.vmovupd(x86::ptr(row_, offsetof(LoopRow, errors)), largestError_);
        }
        out_.endFunc();
        out_.finalize();
    }

private:
    using Kind = VectorLoop::Kind;

    x86::Vec newVector() { return isWide_ ? x86::Vec(out_.newZmmPd()) : x86::Vec(out_.newYmmPd()); }

    x86::Vec zeros() {
        const x86::Vec vector = newVector();
        out_.vxorpd(vector, vector, vector);
        return vector;
    }

    x86::Gp entry(const x86::Gp& table, std::size_t offset) {
        const x86::Gp value = out_.newIntPtr();
        out_.mov(value, x86::ptr(table, static_cast<std::int32_t>(offset)));
        return value;
    }

    x86::Gp member(std::size_t offset) { return entry(row_, offset); }

    static bool usesGrid(Kind kind) {
        return (kind >= Kind::Here && kind <= Kind::North) || kind == Kind::Store;
    }

    void loadInvariants(const VectorLoop& loop) {
        const x86::Gp numbers = member(offsetof(LoopRow, numbers));
        const x86::Gp grids = member(offsetof(LoopRow, grids));
        const x86::Gp before = member(offsetof(LoopRow, bytesBeforeRow));
        for (const VectorLoop::Step& step : loop.steps) {
            values_.push_back(newVector());
            if (step.kind == Kind::Number) {
                const auto offset = static_cast<std::int32_t>(step.index * sizeof(double));
                out_.vbroadcastsd(values_.back(), x86::qword_ptr(numbers, offset));
            }
            if (usesGrid(step.kind) && !rows_.contains(step.index)) {
                rows_[step.index] = entry(grids, step.index * sizeof(double*));
                out_.add(rows_[step.index], before);
            }
            hasErrors_ = hasErrors_ || step.kind == Kind::NoteError;
        }
        here_ = out_.newIntPtr();
        out_.xor_(here_, here_);
        north_ = member(offsetof(LoopRow, bytesToNextRow));
        south_ = member(offsetof(LoopRow, bytesToNextRow));
        out_.neg(south_);
        if (!hasErrors_) return;
        errorBits_ = member(offsetof(LoopRow, errorBits));
        zero_ = zeros();
        largestError_ = zeros();
        nanIfNotFinite_ = zeros();
    }

    x86::Mem inEveryLane(std::uint64_t bits) {
        std::array<std::uint64_t, LoopRow::mostLanes> lanes{};
        lanes.fill(bits);
        return out_.newConst(asmjit::ConstPoolScope::kLocal, lanes.data(), isWide_ ? 64 : 32);
    }

    void assembleStep(const VectorLoop::Step& step, const x86::Vec& result) {
        constexpr auto sign = std::bit_cast<std::uint64_t>(-0.0);
        const auto operand = [&](std::size_t i) {
            return values_[static_cast<std::size_t>(step.operands[i])];
        };
        const x86::Vec a = operand(0);
        const x86::Vec b = operand(1);
        const auto cell = [&](const x86::Gp& place, std::int32_t cellsEast = 0) {
            return x86::ptr(rows_.at(step.index), place, 0,
                            cellsEast * std::int32_t{sizeof(double)});
        };
        const auto fused = [&](x86::Inst::Id instruction) {
            out_.vmovapd(result, operand(2));
            out_.emit(instruction, result, a, b);
        };
        const auto choose = [&](x86::VCmpImm comparison) {
            if (isWide_) {
                const x86::KReg holds = out_.newKw();
                out_.vcmppd(holds, a, b, comparison);
                out_.k(holds).vblendmpd(result, operand(3), operand(2));
            } else {
                const x86::Vec holds = newVector();
                out_.vcmppd(holds, a, b, comparison);
                out_.vblendvpd(result, operand(3), operand(2), holds);
            }
        };
        switch (step.kind) {
        case Kind::Number: break;
        case Kind::Here: out_.vmovupd(result, cell(here_)); break;
        case Kind::West: out_.vmovupd(result, cell(here_, -1)); break;
        case Kind::East: out_.vmovupd(result, cell(here_, 1)); break;
        case Kind::South: out_.vmovupd(result, cell(south_)); break;
        case Kind::North: out_.vmovupd(result, cell(north_)); break;
        case Kind::Negate: out_.vxorpd(result, a, inEveryLane(sign)); break;
        case Kind::Abs: out_.vandpd(result, a, inEveryLane(~sign)); break;
        case Kind::Sqrt: out_.vsqrtpd(result, a); break;
        case Kind::Add: out_.vaddpd(result, a, b); break;
        case Kind::Subtract: out_.vsubpd(result, a, b); break;
        case Kind::Multiply: out_.vmulpd(result, a, b); break;
        case Kind::Divide: out_.vdivpd(result, a, b); break;
        case Kind::ProductPlus: fused(x86::Inst::kIdVfmadd231pd); break;
        case Kind::ProductMinus: fused(x86::Inst::kIdVfmsub231pd); break;
        case Kind::MinusProduct: fused(x86::Inst::kIdVfnmadd231pd); break;
        case Kind::IfLess: choose(x86::VCmpImm::kLT_OQ); break;
        case Kind::IfLessEqual: choose(x86::VCmpImm::kLE_OQ); break;
        case Kind::IfEqual: choose(x86::VCmpImm::kEQ_OQ); break;
        case Kind::IfUnordered: choose(x86::VCmpImm::kUNORD_Q); break;
        case Kind::Store: out_.vmovupd(cell(here_), a); break;
        case Kind::NoteError:
            out_.vandpd(result, a, x86::ptr(errorBits_, here_));
            out_.vmaxpd(largestError_, largestError_, result);
            // A maximum forgets NaN.
            out_.vfmadd231pd(nanIfNotFinite_, result, zero_);
            break;
        }
    }

    x86::Compiler out_;
    bool isWide_;
    bool hasErrors_ = false;
    x86::Gp row_;
    std::map<std::uint32_t, x86::Gp> rows_;  ///< by the index of their grid
    /// In bytes from the beginning of the row.
    x86::Gp here_, south_, north_;
    x86::Gp errorBits_;
    x86::Vec zero_, largestError_, nanIfNotFinite_;
    std::vector<x86::Vec> values_;  ///< for each step
};

}  // namespace

MachineCode widestMachineCode() {
    const auto& has = asmjit::CpuInfo::host().features().x86();
    if (!has.hasAVX2() || !has.hasFMA()) return MachineCode::None;
    return has.hasAVX512_F() && has.hasAVX512_DQ() ? MachineCode::Avx512 : MachineCode::Avx2;
}

MachineLoop machineLoopFor(const VectorLoop& loop, MachineCode code) {
    if (code == MachineCode::None || code > widestMachineCode()) return {};
    // With two views of the memory, no page is both writable and executable.
    asmjit::JitAllocator::CreateParams memory;
    memory.options = asmjit::JitAllocatorOptions::kUseDualMapping;
    const auto runtime = std::make_shared<asmjit::JitRuntime>(&memory);
    AssemblyErrors errors;
    asmjit::CodeHolder holder;
    if (holder.init(runtime->environment()) != asmjit::kErrorOk) return {};
    holder.setErrorHandler(&errors);
    LoopAssembler(holder, code).assemble(loop);
    void (*function)(LoopRow*) = nullptr;
    if (errors.hasAny || runtime->add(&function, &holder) != asmjit::kErrorOk) return {};
    return [runtime, function](LoopRow& row) { function(&row); };
}

}  // namespace trophic

#else

namespace trophic {

MachineCode widestMachineCode() {
    return MachineCode::None;
}

MachineLoop machineLoopFor(const VectorLoop& /*loop*/, MachineCode /*code*/) {
    return {};
}

}  // namespace trophic

#endif
