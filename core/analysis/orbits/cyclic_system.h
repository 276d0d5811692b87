#pragma once

#include "core/base/linear_algebra.h"

namespace trophic {

/// Solves the first columns of a matrix for all its other columns, which it overwrites.
void solveInPlace(Matrix& augmented);

/// The linear equations of a chain of nodes that closes on itself. Each piece leads from one node
/// to the next, u' = M u + D q + r, and there is one border row for each extra unknown in q.
///
/// It is solved in time proportional to its length. The rows are pivoted, since multiplying the
/// pieces together would lose a strongly unstable cycle.
class CyclicSystem {
public:
    /// Empties the border rows.
    void reset(std::size_t pieces, std::size_t dimension, std::size_t extras);

    /// One row of [M D r].
    double* pieceRow(std::size_t piece, std::size_t row) { return &pieces_(piece * n_ + row, 0); }
    /// The weights of all nodes, and then of q.
    double* borderRow(std::size_t row) { return &border_(row, 0); }

    /// The first result solves the pieces with all border rows at 0. Then comes one for each of the
    /// last `freed` border rows, with that row at 1 and without r. Each has the nodes, and then q.
    std::vector<Vector> solve(std::size_t freed);

private:
    std::size_t n_ = 0;
    Matrix pieces_;
    Matrix border_;
    Matrix pivotRows_;
};

}  // namespace trophic
