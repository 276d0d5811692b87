#include "core/analysis/orbits/collocation.h"

#include <boost/math/quadrature/gauss.hpp>

#include <algorithm>
#include <cmath>
#include <numeric>

namespace trophic {
namespace {

/// The polynomial that is 1 at one of some places, and 0 at the others.
Quartic lagrangeBasis(std::span<const double> places, std::size_t own) {
    Quartic result{{1}};
    for (std::size_t other = 0; other < places.size(); ++other) {
        if (other == own) continue;
        for (std::size_t power = result.c.size(); power-- > 0;) {
            const double lower = power > 0 ? result.c[power - 1] : 0;
            result.c[power] =
                (lower - places[other] * result.c[power]) / (places[own] - places[other]);
        }
    }
    return result;
}

Collocation gaussCollocation() {
    using Rule = boost::math::quadrature::gauss<double, Collocation::stages>;
    const auto& offsets = Rule::abscissa();
    Collocation made{{0, (1 - offsets[1]) / 2, (1 - offsets[0]) / 2, (1 + offsets[0]) / 2,
                      (1 + offsets[1]) / 2}};
    for (std::size_t k = 0; k < Collocation::points; ++k)
        made.basis[k] = lagrangeBasis(made.shares, k);
    for (std::size_t l = 0; l < Collocation::stages; ++l) {
        const Quartic slope = lagrangeBasis(std::span(made.shares).subspan(1), l);
        made.weights[l] = Rule::integrate(slope, 0.0, 1.0);
        for (std::size_t k = 0; k < Collocation::stages; ++k)
            made.coupling[k][l] = Rule::integrate(slope, 0.0, made.shares[k + 1]);
    }
    return made;
}

}  // namespace

const Collocation& Collocation::gauss() {
    static const Collocation made = gaussCollocation();
    return made;
}

Quartic Collocation::through(const double* values, std::size_t stride) const {
    Quartic result{{values[0]}};
    for (std::size_t k = 1; k < points; ++k) {
        for (std::size_t power = 1; power < points; ++power)
            result.c[power] += (values[k * stride] - values[0]) * basis[k].c[power];
    }
    return result;
}

Vector piecesNeeded(const Vector& mesh, std::span<const double> positions,
                    const Vector& tolerances) {
    // The error inside a piece is this times its width to the fifth, times the fifth derivative.
    constexpr double errorConstant = 1.2e-5;
    const std::size_t count = mesh.size() - 1;
    const std::size_t n = tolerances.size();
    const auto width = [&](std::size_t piece) { return mesh[piece + 1] - mesh[piece]; };
    Vector fourth(count * n);
    for (std::size_t piece = 0; piece < count; ++piece) {
        const double squared = width(piece) * width(piece);
        for (std::size_t j = 0; j < n; ++j) {
            const double* const first = &positions[piece * Collocation::points * n + j];
            fourth[piece * n + j] = 24 * Collocation::gauss().through(first, n).c[4] /
                                    (squared * squared * tolerances[j]);
        }
    }
    Vector atNode(count);
    for (std::size_t piece = 0; piece < count; ++piece) {
        const std::size_t before = (piece + count - 1) % count;
        double jump = 0;
        for (std::size_t j = 0; j < n; ++j)
            jump = std::max(jump, std::abs(fourth[piece * n + j] - fourth[before * n + j]));
        atNode[piece] = std::pow(errorConstant * 2 * jump / (width(piece) + width(before)), 0.2);
    }
    Vector needed(count);
    for (std::size_t piece = 0; piece < count; ++piece)
        needed[piece] = width(piece) * ((atNode[piece] + atNode[(piece + 1) % count]) / 2 + 4);
    return needed;
}

Vector evenedMesh(const Vector& mesh, const Vector& needed, std::size_t count) {
    const double each = std::reduce(needed.begin(), needed.end()) / static_cast<double>(count);
    Vector evened{0};
    double passed = 0;
    for (std::size_t piece = 0; piece < needed.size(); passed += needed[piece++]) {
        while (evened.size() < count) {
            const double share =
                (static_cast<double>(evened.size()) * each - passed) / needed[piece];
            if (share > 1) break;
            evened.push_back(std::lerp(mesh[piece], mesh[piece + 1], share));
        }
    }
    evened.push_back(1);
    return evened;
}

}  // namespace trophic
