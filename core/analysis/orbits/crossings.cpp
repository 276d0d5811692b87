#include "core/analysis/orbits/crossings.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace trophic {
namespace {

/// (μ − 1)/(|μ| + 1) for the multiplier of an exponent, which may be far too large to work out.
Complex excessOverOne(Complex exponent) {
    const double growth = std::tanh(exponent.real() / 2);
    return growth + (1 + growth) / 2 * (std::polar(1.0, exponent.imag()) - 1.0);
}

/// The real product of factors that come in conjugate pairs, but with the size of the smallest,
/// so that many of them do not underflow.
class SignedSmallest {
public:
    void multiply(Complex factor) {
        smallest_ = std::min(smallest_, std::abs(factor));
        if (smallest_ > 0) phase_ *= factor / std::abs(factor);
    }
    double value() const { return std::copysign(smallest_, phase_.real()); }

private:
    Complex phase_ = 1;
    double smallest_ = 1;
};

double shiftedTest(const Spectrum& spectrum, double angle) {
    SignedSmallest test;
    for (const Complex exponent : spectrum.within)
        test.multiply(excessOverOne(exponent + Complex(0, angle)));
    return test.value();
}

}  // namespace

double unitTest(const Spectrum& spectrum) {
    return shiftedTest(spectrum, 0);
}

double flipTest(const Spectrum& spectrum) {
    return shiftedTest(spectrum, std::numbers::pi);
}

double pairTest(const Spectrum& spectrum) {
    SignedSmallest test;
    for (std::size_t i = 0; i < spectrum.within.size(); ++i) {
        for (std::size_t j = 0; j < i; ++j)
            test.multiply(excessOverOne(spectrum.within[i] + spectrum.within[j]));
    }
    return test.value();
}

std::pair<Complex, Complex> criticalPair(const Spectrum& spectrum) {
    const std::vector<Complex>& all = spectrum.within;
    std::pair best{all.at(0), all.at(1)};
    for (std::size_t i = 0; i < all.size(); ++i) {
        for (std::size_t j = 0; j < i; ++j) {
            if (std::abs(excessOverOne(all[i] + all[j])) <
                std::abs(excessOverOne(best.first + best.second)))
                best = {all[j], all[i]};
        }
    }
    return best;
}

double othersGrowth(const Spectrum& spectrum, std::size_t critical) {
    std::vector<Complex> all = spectrum.within;
    std::ranges::copy(spectrum.invading, std::back_inserter(all));
    std::ranges::sort(all, {}, [](Complex exponent) { return std::abs(exponent.real()); });
    double fastest = -1e3;
    for (std::size_t k = critical; k < all.size(); ++k) fastest = std::max(fastest, all[k].real());
    return std::min(fastest, 1e3);
}

}  // namespace trophic
