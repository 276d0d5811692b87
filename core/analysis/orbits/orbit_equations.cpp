#include "core/analysis/orbits/orbit_equations.h"

#include <algorithm>
#include <cmath>

namespace trophic {

std::size_t Spectrum::growing() const {
    const auto grows = [](Complex exponent) { return exponent.real() > 0; };
    return static_cast<std::size_t>(std::ranges::count_if(within, grows) +
                                    std::ranges::count_if(invading, grows));
}

Spectrum OrbitEquations::spectrumOfProduct(const Matrix& product, double scale) {
    Spectrum spectrum;
    for (const Complex value : eigenvalues(product))
        spectrum.within.emplace_back(std::log(std::max(std::abs(value), 1e-300)) + scale,
                                     std::arg(value));
    std::ranges::sort(spectrum.within, std::greater{}, [](Complex value) { return value.real(); });
    spectrum.isSwamped = product.rows > 1 && scale > 20;
    return spectrum;
}

Vector OrbitEquations::unitsOf(const Orbit& orbit) const {
    Vector units(dynamics_.dimension());
    for (std::size_t j = 0; j < units.size(); ++j) {
        Interval range = Interval::empty();
        for (std::size_t piece = 0; piece < orbit.pieces(); ++piece)
            range.include(node(orbit.values, piece)[j]);
        if (dynamics_.isLogarithm(j)) {
            // A population on its way out takes ever longer strides.
            const double usual = std::log(dynamics_.choice().sample[dynamics_.variableOf(j)]);
            units[j] = std::max({1.0, 0.5 * range.width(), 0.5 * std::abs(range.high - usual)});
        } else {
            units[j] = std::max({0.3, 0.5 * range.width(), 0.5 * std::abs(range.at(0.5))});
        }
    }
    return units;
}

Vector OrbitEquations::weightsOf(const Orbit& orbit, std::span<const double> variedUnits) const {
    const Vector units = unitsOf(orbit);
    const std::size_t count = orbit.pieces();
    const auto width = [&](std::size_t piece) { return orbit.mesh[piece + 1] - orbit.mesh[piece]; };
    Vector weights(orbit.values.size());
    for (std::size_t piece = 0; piece < count; ++piece) {
        const double share = (width(piece) + width((piece + count - 1) % count)) / 2;
        for (std::size_t j = 0; j < units.size(); ++j)
            weights[piece * stride() + j] = share / (units[j] * units[j]);
    }
    if (hasPeriod_) weights[count * stride()] = 1;
    for (std::size_t k = 0; k < variedUnits.size(); ++k)
        weights[weights.size() - variedUnits.size() + k] = 1 / (variedUnits[k] * variedUnits[k]);
    return weights;
}

void OrbitEquations::setUp(const Orbit& orbit, const Orbit& reference, const Vector& units,
                           const std::vector<Vector>& normals) {
    const std::size_t n = dynamics_.dimension();
    const std::size_t count = orbit.pieces();
    system_.reset(count, n, extras());
    dynamics_.setVaried(variedOf(orbit.values));
    linearize(orbit, system_);
    work_ += static_cast<double>(count * (stride() + 6) * (stride() + 6) * (stride() + 6));

    // A cycle is held in phase by not moving along itself.
    for (std::size_t piece = 0; piece < count && hasPeriod_; ++piece) {
        const auto before = node(reference.values, (piece + count - 1) % count);
        const auto after = node(reference.values, (piece + 1) % count);
        for (std::size_t j = 0; j < n; ++j)
            system_.borderRow(0)[piece * n + j] = (after[j] - before[j]) / (units[j] * units[j]);
    }
    for (std::size_t k = 0; k < normals.size(); ++k) {
        double* const row = system_.borderRow(extras() - normals.size() + k);
        for (std::size_t piece = 0; piece < count; ++piece)
            std::ranges::copy(node(normals[k], piece), row + piece * n);
        std::ranges::copy(std::span(normals[k]).last(extras()), row + count * n);
    }
}

std::optional<SolvedOrbit> OrbitEquations::correct(const Orbit& guess,
                                                   const std::vector<Vector>& normals) {
    const Vector units = unitsOf(guess);
    SolvedOrbit solved{guess};
    double before = Interval::infinity;
    for (solved.iterations = 1; solved.iterations <= 12; ++solved.iterations) {
        setUp(solved.orbit, guess, units, normals);
        std::vector<Vector> moves = system_.solve(normals.size());
        const Vector move = expanded(std::move(moves[0]), true);
        if (!allFinite(move)) break;

        const std::size_t positionCount = guess.pieces() * stride();
        double size = hasPeriod_ ? std::abs(move[positionCount]) : 0;
        for (std::size_t at = 0; at < positionCount; at += units.size()) {
            for (std::size_t j = 0; j < units.size(); ++j)
                size = std::max(size, std::abs(move[at + j]) / units[j]);
        }
        for (std::size_t k = 0; k < normals.size(); ++k) {
            const double unit = std::abs(variedOf(guess.values)[k]) + dynamics_.smallValueOf(k);
            size = std::max(size, std::abs(variedOf(move)[k]) / unit);
        }

        // Near a singularity, rounding keeps the moves from shrinking further.
        const bool isDone = size < 1e-8 || (size < 2e-6 && size > 0.3 * before);
        if (isDone) solved.spectrum = spectrumOf(solved.orbit, system_);
        solved.orbit.values = addScaled(std::move(solved.orbit.values), 1, move);
        if (isDone) {
            for (std::size_t k = 1; k < moves.size(); ++k)
                solved.tangents.push_back(expanded(std::move(moves[k]), false));
            return solved;
        }
        if (solved.iterations > 2 && size > before) break;
        before = size;
    }
    return {};
}

std::vector<Vector> OrbitEquations::holdingVaried(const Orbit& orbit) const {
    std::vector<Vector> normals(dynamics_.varied().size(), Vector(orbit.values.size()));
    for (std::size_t k = 0; k < normals.size(); ++k)
        normals[k][orbit.values.size() - normals.size() + k] = 1;
    return normals;
}

Vector OrbitEquations::slackAt(const Orbit& orbit) {
    setUp(orbit, orbit, unitsOf(orbit), holdingVaried(orbit));
    const std::size_t n = dynamics_.dimension();
    // Any push will do that no symmetry is likely to share.
    for (std::size_t i = 0; i < orbit.pieces() * n; ++i)
        system_.pieceRow(i / n, i % n)[n + extras()] = std::sin(1 + static_cast<double>(i * i));
    return expanded(system_.solve(0)[0], false);
}

Vector weighted(const Vector& weights, Vector direction) {
    for (std::size_t i = 0; i < weights.size(); ++i) direction[i] *= weights[i];
    return direction;
}

double lengthIn(const Vector& weights, const Vector& move) {
    return std::sqrt(dot(weighted(weights, move), move));
}

Vector scaled(Vector vector, double factor) {
    for (double& value : vector) value *= factor;
    return vector;
}

double parameterUnit(double value, Interval range) {
    const double smallest = range.low < 0 && range.high > 0 ? 0.05 : range.contains(0) ? 0.01 : 0;
    return std::clamp(1.5 * std::abs(value), smallest * range.width(), 0.3 * range.width());
}

}  // namespace trophic
