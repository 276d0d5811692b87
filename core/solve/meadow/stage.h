#pragma once

#include <optional>
#include <vector>

#include "core/base/interval.h"
#include "core/solve/meadow/grid.h"
#include "core/solve/meadow/own_growth.h"
#include "core/solve/meadow/row_program.h"

// The inner loops of a meadow of densities, in the widest vector instructions that the processor
// has.
namespace trophic {

/// Painted ground, as those loops need it.
struct GroundGrids {
    /// For each variable, how many of a cell's four neighbors are open to it, or −1 if the cell is
    /// not.
    Grids openNeighbors;
    Grid richness;  ///< 0 or 1
};

/// One stage of an explicit method: out = ownWeight × at + rateWeight × (the rates at `at`) + the
/// addends.
struct Stage {
    struct Addend {
        const Grids* grids = nullptr;
        double weight = 0;
    };
    /// The error of a step as a sum of `out`, `at` and the first addend.
    struct ErrorWeights {
        double out = 0;
        double at = 0;
        double first = 0;
    };

    double time = 0;
    const Grids* at = nullptr;
    double ownWeight = 0;
    double rateWeight = 0;
    /// Either one or all three. None may be `out` if the error is asked for.
    std::array<Addend, 3> addends;
    Grids* out = nullptr;
    std::optional<ErrorWeights> error;
    /// Whether `out` is a state, in which no population may be negative.
    bool isState = true;
};

/// What all stages of a meadow share.
struct StageRules {
    struct OfVariable {
        double spread = 0;  ///< its diffusion over the square of a cell's width
        double lowest = 0;  ///< below this it is 0
        double slack = 0;   ///< added to its size where errors are judged
        RareGrowth onRichGround;
    };

    std::vector<OfVariable> variables;
    Edges edges = Edges::Closed;
    /// With this, a rate of 0/0 where its population is absent also counts as 0.
    const GroundGrids* ground = nullptr;
};

/// The memory that one thread needs for a program.
class RowRegisters {
public:
    explicit RowRegisters(const RowProgram& program)
        : pieces_(program.registerCount), places_(program.registerCount) {
        for (std::size_t i = 0; i < pieces_.size(); ++i) places_[i] = pieces_[i].cells.data();
    }

    double* own(std::size_t index) { return pieces_[index].cells.data(); }
    /// Where each register is to be read. Variables are read in their grids.
    const double** places() { return places_.data(); }

private:
    struct alignas(64) Piece {
        std::array<double, cellsInPiece> cells;
    };

    std::vector<Piece> pieces_;
    std::vector<const double*> places_;
};

/// Interprets a stage for the rows from `first` to before `last`. The registers must hold the
/// uniform values. Returns the largest relative error if the stage asks for it, which is infinite
/// where there is no number.
double doStage(const Stage& stage, const StageRules& rules, const RowProgram& program,
               RowRegisters& registers, std::size_t first, std::size_t last);

struct GridSummary {
    double mean = 0;  ///< not finite if any value is not
    Interval range;

    bool operator==(const GridSummary&) const = default;
};
GridSummary summaryOf(const Grid& grid);

}  // namespace trophic
