#include "core/base/linear_algebra.h"

#include <Eigen/Eigenvalues>
#include <Eigen/LU>
#include <Eigen/QR>
#include <Eigen/SVD>

#include <algorithm>
#include <numeric>

namespace trophic {
namespace {

using Dense = Eigen::MatrixXd;
using RowMajor = Eigen::Matrix<double, Eigen::Dynamic, Eigen::Dynamic, Eigen::RowMajor>;
using SquareSvd = Eigen::JacobiSVD<Dense, Eigen::NoQRPreconditioner>;

Dense toDense(const Matrix& matrix) {
    return Eigen::Map<const RowMajor>(matrix.entries.data(), static_cast<Eigen::Index>(matrix.rows),
                                      static_cast<Eigen::Index>(matrix.columns));
}

Vector toVector(const Eigen::VectorXd& vector) {
    return {vector.begin(), vector.end()};
}

/// A power of two, so that scaling by it rounds nothing.
double scaleFor(double size) {
    return std::isnormal(size) ? std::ldexp(1.0, -std::ilogb(size)) : 1;
}

Eigen::VectorXd equalizeRows(Dense& matrix) {
    Eigen::VectorXd factors(matrix.rows());
    for (Eigen::Index i = 0; i < matrix.rows(); ++i) {
        factors[i] = scaleFor(matrix.row(i).cwiseAbs().maxCoeff());
        matrix.row(i) *= factors[i];
    }
    return factors;
}

/// Changes the units of the variables until rows and columns weigh alike. Returns those units.
Eigen::VectorXd balance(Dense& matrix) {
    Eigen::VectorXd units = Eigen::VectorXd::Ones(matrix.rows());
    const Eigen::VectorXd diagonal = matrix.diagonal();
    matrix.diagonal().setZero();
    for (int sweep = 0; sweep < 8; ++sweep) {
        for (Eigen::Index i = 0; i < matrix.rows(); ++i) {
            const double factor = scaleFor(
                std::sqrt(matrix.col(i).cwiseAbs().sum() / matrix.row(i).cwiseAbs().sum()));
            matrix.col(i) *= factor;
            matrix.row(i) /= factor;
            units[i] *= factor;
        }
    }
    matrix.diagonal() = diagonal;
    return units;
}

/// Whether a variable affects none of the others, or is affected by none.
bool standsAlone(const Matrix& matrix, std::size_t i, const std::vector<std::size_t>& among) {
    return std::ranges::all_of(among, [&](std::size_t j) { return j == i || matrix(i, j) == 0; }) ||
           std::ranges::all_of(among, [&](std::size_t j) { return j == i || matrix(j, i) == 0; });
}

}  // namespace

bool allFinite(std::span<const double> values) {
    return std::ranges::all_of(values, [](double value) { return std::isfinite(value); });
}

double dot(std::span<const double> a, std::span<const double> b) {
    return std::inner_product(a.begin(), a.end(), b.begin(), 0.0);
}

double largestMagnitude(std::span<const double> values) {
    double largest = 0;
    for (const double value : values) largest = std::max(largest, std::abs(value));
    return largest;
}

Vector addScaled(Vector a, double factor, std::span<const double> b) {
    for (std::size_t i = 0; i < a.size(); ++i) a[i] += factor * b[i];
    return a;
}

Vector normalized(Vector vector) {
    const double length = std::sqrt(dot(vector, vector));
    for (double& value : vector) value /= length;
    return vector;
}

Matrix product(const Matrix& left, const Matrix& right) {
    Matrix result(left.rows, right.columns);
    for (std::size_t i = 0; i < left.rows; ++i) {
        for (std::size_t k = 0; k < left.columns; ++k) {
            for (std::size_t j = 0; j < right.columns; ++j)
                result(i, j) += left(i, k) * right(k, j);
        }
    }
    return result;
}

Matrix transposed(const Matrix& matrix) {
    Matrix result(matrix.columns, matrix.rows);
    for (std::size_t i = 0; i < matrix.rows; ++i) {
        for (std::size_t j = 0; j < matrix.columns; ++j) result(j, i) = matrix(i, j);
    }
    return result;
}

std::optional<Matrix> inverse(const Matrix& matrix) {
    if (!allFinite(matrix.entries)) return {};
    // Eigen takes no empty matrix, which is what remains when every species is absent.
    if (matrix.entries.empty()) return matrix;
    Dense scaled = toDense(matrix);
    const Eigen::VectorXd rowFactors = equalizeRows(scaled);
    scaled.transposeInPlace();
    const Eigen::VectorXd columnFactors = equalizeRows(scaled);
    const Eigen::FullPivLU<Dense> factors(scaled);
    if (!factors.isInvertible()) return {};
    const Dense flipped = factors.inverse();
    Matrix result(matrix.rows, matrix.rows);
    Eigen::Map<Dense>(result.entries.data(), scaled.rows(), scaled.rows()) =
        rowFactors.asDiagonal() * flipped * columnFactors.asDiagonal();
    return result;
}

Vector solveLeastSquares(const Matrix& matrix, const Vector& target) {
    if (matrix.entries.empty()) return Vector(matrix.columns);
    Dense scaled = toDense(matrix);
    const Eigen::VectorXd right = equalizeRows(scaled).cwiseProduct(
        Eigen::Map<const Eigen::VectorXd>(target.data(), std::ssize(target)));
    Eigen::CompleteOrthogonalDecomposition<Dense> factors;
    factors.setThreshold(1e-13);
    return toVector(factors.compute(scaled).solve(right));
}

std::vector<Vector> nullSpace(const Matrix& matrix, double tolerance) {
    if (matrix.columns == 0) return {};
    const Dense given = toDense(matrix);
    Dense square = Dense::Zero(given.cols(), given.cols());
    square.topRows(given.rows()) = given;
    const SquareSvd svd(square, Eigen::ComputeFullV);
    std::vector<Vector> basis;
    for (Eigen::Index i = square.cols() - 1; i >= 0 && svd.singularValues()[i] <= tolerance; --i) {
        basis.push_back(toVector(svd.matrixV().col(i)));
    }
    return basis;
}

std::vector<Complex> eigenvalues(const Matrix& matrix) {
    std::vector<Complex> values;
    std::vector<std::size_t> coupled(matrix.rows);
    std::iota(coupled.begin(), coupled.end(), 0);
    while (!coupled.empty()) {
        const auto alone = std::ranges::find_if(
            coupled, [&](std::size_t i) { return standsAlone(matrix, i, coupled); });
        if (alone == coupled.end()) break;
        values.emplace_back(matrix(*alone, *alone));
        coupled.erase(alone);
    }
    if (coupled.empty()) return values;
    Dense rest = toDense(matrix)(coupled, coupled);
    balance(rest);
    const Eigen::EigenSolver<Dense> solver(rest, false);
    if (solver.info() == Eigen::Success) {
        values.insert(values.end(), solver.eigenvalues().begin(), solver.eigenvalues().end());
    }
    values.resize(matrix.rows, std::numeric_limits<double>::quiet_NaN());
    return values;
}

Vector eigenvector(Matrix matrix, double eigenvalue) {
    for (std::size_t i = 0; i < matrix.rows; ++i) matrix(i, i) -= eigenvalue;
    Dense shifted = toDense(matrix);
    const Eigen::VectorXd units = balance(shifted);
    const SquareSvd svd(shifted, Eigen::ComputeFullV);
    return normalized(toVector(units.cwiseProduct(svd.matrixV().col(shifted.cols() - 1))));
}

}  // namespace trophic
