#pragma once

#include "core/equations/tape.h"

namespace trophic {

constexpr std::size_t seriesOrder = 16;

/// The coefficients of a Taylor series, lowest power first.
using TaylorSeries = std::array<double, seriesOrder + 1>;

/// Runs a Tape on Taylor series, one power after another, so that an input's next coefficient may
/// depend on the outputs' last. The tape must outlive it.
class SeriesEvaluator {
public:
    /// Only arithmetic, exponentials and fixed powers have their recurrences here.
    static bool supports(const Tape& tape);

    /// With an evaluator's tape and fixed inputs. The tape must not read the time.
    explicit SeriesEvaluator(const Evaluator& evaluator);

    TaylorSeries& variable(std::size_t i) { return registers_[Slots::firstVariable + i]; }
    const TaylorSeries& output(std::size_t i) const { return registers_[tape_->outputs_[i]]; }

    /// Finds the coefficients of one power. Those of all lower powers must have been found.
    void evaluate(std::size_t power);

private:
    const Tape* tape_;
    std::vector<TaylorSeries> registers_;
    std::vector<char> varies_;
};

/// One coefficient of `result` = exp(`exponent`), beyond the first, from those before it.
double exponentialTerm(const TaylorSeries& exponent, const TaylorSeries& result, std::size_t power);

}  // namespace trophic
