#pragma once

#include <cstddef>
#include <functional>

#include "core/solve/meadow/vector_loop.h"

namespace trophic {

/// The instructions that machine code can be written in, from the narrowest.
enum class MachineCode : std::uint8_t { None, Avx2, Avx512 };

/// For this processor. None on any but x86-64, and in a build without AsmJit.
MachineCode widestMachineCode();

/// Where a loop finds one row. All grids have the same layout.
struct LoopRow {
    static constexpr std::size_t mostLanes = 8;

    const double* numbers = nullptr;
    /// The first cell of each grid's first row.
    const double* const* grids = nullptr;
    /// For each cell of a row, the bits of its error that count: all but the sign, and none in the
    /// padding, which a loop runs into up to the end of a vector.
    const std::uint64_t* errorBits = nullptr;
    std::size_t bytesBeforeRow = 0;
    std::size_t bytesInRow = 0;
    std::size_t bytesToNextRow = 0;
    /// A loop with errors leaves the largest of each lane here, or NaN if one was not finite.
    std::array<double, mostLanes> errors{};
};

/// A VectorLoop as machine code. Threads may share it.
using MachineLoop = std::function<void(LoopRow&)>;

/// Empty if there can be none, as where the system forbids running code that a program wrote.
MachineLoop machineLoopFor(const VectorLoop& loop, MachineCode code);

}  // namespace trophic
