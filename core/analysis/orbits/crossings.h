#pragma once

#include "core/analysis/orbits/orbit_equations.h"

namespace trophic {

// Functions of a spectrum that change sign at one kind of bifurcation, and only there or where
// noted. Each lies between -1 and 1.

/// A real multiplier passes through 1.
double unitTest(const Spectrum& spectrum);
/// A real multiplier passes through -1.
double flipTest(const Spectrum& spectrum);
/// The product of two multipliers passes through 1. They may also be real, which means nothing.
double pairTest(const Spectrum& spectrum);

/// The exponents of the two multipliers whose product is nearest to 1. There must be two.
std::pair<Complex, Complex> criticalPair(const Spectrum& spectrum);

/// The fastest growth of any disturbance, apart from so many that are nearest to neutral.
double othersGrowth(const Spectrum& spectrum, std::size_t critical);

}  // namespace trophic
