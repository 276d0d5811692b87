#include "core/solve/meadow/compiled_stage.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <list>
#include <mutex>

namespace trophic {
namespace {

/// The time to choose registers grows with the square of this. Longer loops also keep so little in
/// registers that the interpreter is nearly as fast.
constexpr std::size_t mostStepsToCompile = 3000;
constexpr std::size_t rememberedLoops = 16;

/// A meadow that is being watched is taken up anew for every tick.
MachineLoop rememberedLoopFor(const VectorLoop& loop, MachineCode code) {
    struct Entry {
        VectorLoop loop;
        MachineCode code;
        MachineLoop compiled;
    };
    static std::mutex mutex;
    static std::list<Entry> latestFirst;

    const std::scoped_lock lock(mutex);
    const auto known = std::ranges::find_if(
        latestFirst, [&](const Entry& entry) { return entry.code == code && entry.loop == loop; });
    if (known == latestFirst.end()) {
        latestFirst.push_front({loop, code, machineLoopFor(loop, code)});
    } else {
        latestFirst.splice(latestFirst.begin(), latestFirst, known);
    }
    if (latestFirst.size() > rememberedLoops) latestFirst.pop_back();
    return latestFirst.front().compiled;
}

}  // namespace

std::optional<CompiledStage> CompiledStage::make(const RowProgram& program, StageShape shape,
                                                 MachineCode code, std::size_t cells) {
    if (code == MachineCode::None || program.instructions.size() > mostStepsToCompile)
        return std::nullopt;
    std::optional<StageLoop> loop = stageLoopFor(program, shape);
    if (!loop || loop->body.steps.size() > mostStepsToCompile) return std::nullopt;
    MachineLoop machineLoop = rememberedLoopFor(loop->body, code);
    if (!machineLoop) return std::nullopt;
    return CompiledStage(std::move(*loop), std::move(machineLoop), cells);
}

CompiledStage::CompiledStage(StageLoop loop, MachineLoop machineLoop, std::size_t cells)
    : loop_(std::move(loop)),
      machineLoop_(std::move(machineLoop)),
      numbers_(loop_.numbers.size()),
      grids_(loop_.grids.size()),
      errorBits_(cells + LoopRow::mostLanes) {
    std::fill_n(errorBits_.begin(), cells, ~std::bit_cast<std::uint64_t>(-0.0));
}

void CompiledStage::prepare(const StageInputs& inputs) {
    for (std::size_t i = 0; i < numbers_.size(); ++i) numbers_[i] = loop_.numbers[i](inputs);
    for (std::size_t i = 0; i < grids_.size(); ++i) grids_[i] = loop_.grids[i](inputs)->row(0);
}

double CompiledStage::doRows(const StageInputs& inputs, std::size_t first, std::size_t last) const {
    Grids& out = *inputs.stage.out;
    LoopRow row{.numbers = numbers_.data(),
                .grids = grids_.data(),
                .errorBits = errorBits_.data(),
                .bytesInRow = out[0].cells() * sizeof(double),
                .bytesToNextRow = out[0].stride() * sizeof(double)};
    double worst = 0;
    for (std::size_t north = first; north < last; ++north) {
        row.bytesBeforeRow = north * row.bytesToNextRow;
        machineLoop_(row);
        for (Grid& grid : out) grid.finishRow(north, inputs.rules.edges);
        if (!inputs.stage.error) continue;
        for (const double error : row.errors)
            worst = std::isnan(error) ? Interval::infinity : std::max(worst, error);
    }
    return worst;
}

}  // namespace trophic
