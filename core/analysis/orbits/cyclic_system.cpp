#include "core/analysis/orbits/cyclic_system.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace trophic {
namespace {

/// Gaussian elimination of the first columns, with pivots from the first rows. The pivots become 1.
void eliminateColumns(Matrix& matrix, std::size_t columns, std::size_t pivotRows) {
    const std::size_t width = matrix.columns;
    for (std::size_t k = 0; k < columns; ++k) {
        std::size_t best = k;
        for (std::size_t i = k + 1; i < pivotRows; ++i) {
            if (std::abs(matrix(i, k)) > std::abs(matrix(best, k))) best = i;
        }
        double* const pivot = &matrix(k, 0);
        if (best != k) std::swap_ranges(pivot + k, pivot + width, &matrix(best, k));
        // Inverse iteration solves singular systems on purpose.
        const double scale = pivot[k] == 0 ? 1e30 : 1 / pivot[k];
        for (std::size_t j = k + 1; j < width; ++j) pivot[j] *= scale;
        for (std::size_t i = k + 1; i < matrix.rows; ++i) {
            double* const row = &matrix(i, 0);
            const double factor = row[k];
            if (factor == 0) continue;
            for (std::size_t j = k + 1; j < width; ++j) row[j] -= factor * pivot[j];
        }
    }
}

}  // namespace

void solveInPlace(Matrix& augmented) {
    const std::size_t n = augmented.rows;
    eliminateColumns(augmented, n, n);
    for (std::size_t k = n; k-- > 0;) {
        const double* const solved = &augmented(k, 0);
        for (std::size_t i = 0; i < k; ++i) {
            double* const row = &augmented(i, 0);
            const double factor = row[k];
            for (std::size_t j = n; j < augmented.columns; ++j) row[j] -= factor * solved[j];
        }
    }
}

void CyclicSystem::reset(std::size_t pieces, std::size_t dimension, std::size_t extras) {
    n_ = dimension;
    if (pieces_.rows != pieces * n_ || pieces_.columns != n_ + extras + 1)
        pieces_ = Matrix(pieces * n_, n_ + extras + 1);
    border_ = Matrix(extras, pieces * n_ + extras);
}

std::vector<Vector> CyclicSystem::solve(std::size_t freed) {
    const std::size_t n = n_;
    const std::size_t extras = border_.rows;
    const std::size_t nodeValues = pieces_.rows;
    // The columns: the present node, the next one, the first one, q, and the right sides.
    const std::size_t first = 2 * n;
    const std::size_t sides = 3 * n + extras;
    const std::size_t width = sides + 1 + freed;
    Matrix work(2 * n + extras, width);
    pivotRows_.rows = nodeValues;
    pivotRows_.columns = width;
    pivotRows_.entries.resize(nodeValues * width);

    const auto load = [&](std::size_t at, std::size_t from, std::size_t to) {
        for (std::size_t i = 0; i < n; ++i) {
            double* const row = &work(n + i, 0);
            const double* const piece = &pieces_(at + i, 0);
            std::fill_n(row, width, 0.0);
            std::copy_n(piece, n, row + from);
            row[to + i] = -1;
            std::copy_n(piece + n, extras, row + first + n);
            row[sides] = -piece[n + extras];
        }
        for (std::size_t k = 0; k < extras; ++k) {
            for (std::size_t j = 0; j < n; ++j) work(2 * n + k, from + j) += border_(k, at + j);
        }
    };
    for (std::size_t k = 0; k < extras; ++k) {
        std::copy_n(&border_(k, nodeValues), extras, &work(2 * n + k, first + n));
        if (k + freed >= extras) work(2 * n + k, sides + 1 + k + freed - extras) = 1;
    }
    if (n > 0) load(0, first, 0);
    for (std::size_t at = n; at < nodeValues; at += n) {
        std::copy_n(&work(n, 0), n * width, &work(0, 0));
        load(at, 0, n);
        eliminateColumns(work, n, 2 * n);
        std::copy_n(&work(0, 0), n * width, &pivotRows_(at, 0));
        for (std::size_t i = n; i < work.rows; ++i) {
            for (std::size_t j = 0; j < n; ++j) work(i, j) = std::exchange(work(i, n + j), 0);
        }
    }

    // The node after the last is the first.
    Matrix closing(n + extras, width - first);
    for (std::size_t i = 0; i < closing.rows; ++i) {
        std::copy_n(&work(n + i, first), closing.columns, &closing(i, 0));
        for (std::size_t j = 0; j < n; ++j) closing(i, j) += work(n + i, j);
    }
    solveInPlace(closing);

    std::vector<Vector> solutions(1 + freed, Vector(nodeValues + extras));
    Vector known(sides);
    for (std::size_t side = 0; side <= freed; ++side) {
        Vector& solution = solutions[side];
        for (std::size_t i = 0; i < closing.rows; ++i) {
            known[first + i] = closing(i, closing.rows + side);
            solution[i < n ? i : nodeValues + i - n] = known[first + i];
        }
        std::copy_n(solution.data(), n, known.data());
        for (std::size_t at = nodeValues - n; at > 0; at -= n) {
            std::copy_n(known.data(), n, known.data() + n);
            for (std::size_t i = n; i-- > 0;) {
                const double* const row = &pivotRows_(at + i, 0);
                double value = row[sides + side];
                for (std::size_t j = i + 1; j < sides; ++j) value -= row[j] * known[j];
                solution[at + i] = known[i] = value;
            }
        }
    }
    return solutions;
}

}  // namespace trophic
