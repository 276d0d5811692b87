#pragma once

#include <array>
#include <cstdint>
#include <vector>

namespace trophic {

/// The body of a loop along a row of cells, for no processor in particular. It reads a table of
/// numbers and a table of grids, writes to grids, and finds the largest of its errors.
struct VectorLoop {
    /// The result of a step, by the step's place in the list.
    enum class Value : std::uint32_t {};

    enum class Kind : std::uint8_t {
        Number,  ///< the number at `index`
        Here,    ///< the cell of the grid at `index`, and then its four neighbors
        West,
        East,
        South,
        North,
        Negate,
        Abs,
        Sqrt,
        Add,
        Subtract,
        Multiply,
        Divide,
        ProductPlus,   ///< a b + c, rounded once like the next two
        ProductMinus,  ///< a b − c
        MinusProduct,  ///< c − a b
        IfLess,        ///< c if a < b, or else d
        IfLessEqual,
        IfEqual,
        IfUnordered,  ///< c if a or b is no number, or else d
        Store,        ///< puts a in the grid at `index`
        NoteError,    ///< counts the size of a among the errors
    };
    struct Step {
        Kind kind = Kind::Number;
        std::array<Value, 4> operands{};
        std::uint32_t index = 0;

        bool operator==(const Step&) const = default;
    };

    Value add(const Step& step) {
        steps.push_back(step);
        return static_cast<Value>(steps.size() - 1);
    }
    bool operator==(const VectorLoop&) const = default;

    std::vector<Step> steps;
};

}  // namespace trophic
