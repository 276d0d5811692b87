// The only place that knows Eigen, whose templates are slow to compile.
#pragma once

#include <complex>
#include <optional>
#include <span>
#include <vector>

namespace trophic {

using Vector = std::vector<double>;
using Complex = std::complex<double>;

struct Matrix {
    Matrix() = default;
    Matrix(std::size_t rowCount, std::size_t columnCount)
        : rows(rowCount), columns(columnCount), entries(rowCount * columnCount) {}

    double& operator()(std::size_t i, std::size_t j) { return entries[i * columns + j]; }
    double operator()(std::size_t i, std::size_t j) const { return entries[i * columns + j]; }

    bool operator==(const Matrix&) const = default;

    std::size_t rows = 0;
    std::size_t columns = 0;
    Vector entries;  ///< row by row
};

bool allFinite(std::span<const double> values);
double dot(std::span<const double> a, std::span<const double> b);
double largestMagnitude(std::span<const double> values);
/// a + factor · b
Vector addScaled(Vector a, double factor, std::span<const double> b);
Vector normalized(Vector vector);
Matrix product(const Matrix& left, const Matrix& right);
Matrix transposed(const Matrix& matrix);

/// Nothing if the matrix is singular. The units of its rows and columns do not matter.
std::optional<Matrix> inverse(const Matrix& matrix);

/// The shortest x that brings matrix · x closest to the target. Rows may have any units.
Vector solveLeastSquares(const Matrix& matrix, const Vector& target);

/// Unit vectors that span what the matrix shrinks to a length of `tolerance` or less.
std::vector<Vector> nullSpace(const Matrix& matrix, double tolerance);

/// In no particular order. Those on the diagonal of a triangular part are exact.
std::vector<Complex> eigenvalues(const Matrix& matrix);

/// A unit eigenvector for a real eigenvalue.
Vector eigenvector(Matrix matrix, double eigenvalue);

}  // namespace trophic
