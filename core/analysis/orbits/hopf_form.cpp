#include "core/analysis/orbits/hopf_form.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "core/analysis/orbits/cyclic_system.h"

namespace trophic {
namespace {

/// (shift − matrix)⁻¹ target
ComplexVector resolvent(const Matrix& matrix, Complex shift, const ComplexVector& target) {
    const std::size_t n = matrix.rows;
    Matrix real(2 * n, 2 * n + 1);
    for (std::size_t i = 0; i < n; ++i) {
        for (std::size_t j = 0; j < n; ++j)
            real(i, j) = real(n + i, n + j) = (i == j ? shift.real() : 0) - matrix(i, j);
        real(i, n + i) = -shift.imag();
        real(n + i, i) = shift.imag();
        real(i, 2 * n) = target[i].real();
        real(n + i, 2 * n) = target[i].imag();
    }
    solveInPlace(real);
    ComplexVector result(n);
    for (std::size_t i = 0; i < n; ++i) result[i] = {real(i, 2 * n), real(n + i, 2 * n)};
    return result;
}

/// The derivative along complex directions, from those along their real and imaginary parts.
ComplexVector complexDerivative(FaceDynamics& dynamics, std::span<const double> position,
                                const std::vector<ComplexVector>& directions) {
    ComplexVector sum(position.size());
    std::vector<Vector> parts(directions.size(), Vector(position.size()));
    for (unsigned choice = 0; choice < 1U << directions.size(); ++choice) {
        Complex factor = 1;
        for (std::size_t d = 0; d < directions.size(); ++d) {
            const bool isImaginary = ((choice >> d) & 1U) != 0;
            if (isImaginary) factor *= Complex(0, 1);
            std::ranges::transform(directions[d], parts[d].begin(), [&](Complex value) {
                return isImaginary ? value.imag() : value.real();
            });
        }
        const Vector term = dynamics.derivativeAlong(position, parts);
        for (std::size_t i = 0; i < sum.size(); ++i) sum[i] += factor * term[i];
    }
    return sum;
}

}  // namespace

std::optional<ComplexVector> eigenvectorNear(const Matrix& matrix, Complex eigenvalue) {
    ComplexVector vector(matrix.rows);
    for (std::size_t i = 0; i < vector.size(); ++i)
        vector[i] = std::polar(1.0, 1 + static_cast<double>(i * i));
    for (int iteration = 0; iteration < 3; ++iteration) {
        vector = resolvent(matrix, eigenvalue * (1 + 1e-10), vector);
        const Complex largest =
            std::ranges::max(vector, {}, [](Complex value) { return std::abs(value); });
        if (!std::isnormal(std::abs(largest))) return {};
        for (Complex& value : vector) value /= largest;
    }
    return vector;
}

LyapunovCoefficient firstLyapunovCoefficient(FaceDynamics& dynamics,
                                             std::span<const double> position, Complex eigenvalue) {
    const Matrix jacobian = dynamics.jacobianAt(position);
    const auto right = eigenvectorNear(jacobian, eigenvalue);
    const auto left = eigenvectorNear(transposed(jacobian), eigenvalue);
    if (!right || !left) return {};
    ComplexVector mirrored = *right;
    for (Complex& value : mirrored) value = std::conj(value);

    // The projection method of Kuznetsov's Elements of Applied Bifurcation Theory, section 5.4.
    const bool flows = dynamics.setup().model->has().continuousTime;
    const auto along = [&](const std::vector<ComplexVector>& directions) {
        return complexDerivative(dynamics, position, directions);
    };
    const ComplexVector shift = resolvent(jacobian, flows ? 0 : 1, along({*right, mirrored}));
    const ComplexVector overtone = resolvent(
        jacobian, flows ? 2.0 * eigenvalue : eigenvalue * eigenvalue, along({*right, *right}));
    const auto project = [&](const ComplexVector& vector) {
        return std::inner_product(left->begin(), left->end(), vector.begin(), Complex());
    };
    const Complex unit = project(*right) * (flows ? 1 : eigenvalue);
    double sum = 0;
    double size = 0;
    for (const Complex term :
         {project(along({*right, *right, mirrored})), 2.0 * project(along({*right, shift})),
          project(along({mirrored, overtone}))}) {
        sum += (term / unit).real();
        size += std::abs(term / unit);
    }
    return {sum, size};
}

}  // namespace trophic
