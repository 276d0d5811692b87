#pragma once

#include <limits>
#include <span>
#include <vector>

#include "core/base/linear_algebra.h"
#include "core/model/run_setup.h"

namespace trophic {

/// A generous bound on the rounding error of a formula, as a share of the size of its terms.
constexpr double roundingShare = 16 * std::numeric_limits<double>::epsilon();

/// Formulas over a model's state, ready to evaluate. Each thread needs its own.
class Formulas {
public:
    Formulas(const Graph& graph, std::span<const NodeId> roots, Slots slots,
             std::span<const double> parameters);
    Formulas(const Formulas&) = delete;
    Formulas& operator=(const Formulas&) = delete;

    void setParameter(std::size_t index, double value) { evaluator_.setFixed({&value, 1}, index); }
    void setParameters(std::size_t first, std::span<const double> values) {
        evaluator_.setFixed(values, first);
    }

    /// Both results hold until the next call.
    const Vector& at(std::span<const double> state, double time = 0);
    const std::vector<Interval>& over(std::span<const Interval> box);

private:
    Tape tape_;
    Evaluator evaluator_;
    Vector values_;
    std::vector<Interval> bounds_;
};

/// A variable's rate, or for a map its change from one generation to the next, in a copy of the
/// model's graph.
NodeId changeOf(const Model& model, Graph& graph, std::size_t variable);
/// The same from another form of its right-hand side.
NodeId changeFrom(NodeId rate, const Model& model, Graph& graph, std::size_t variable);

/// For each root, a formula for the size of the terms that cancel in it. A value far below that
/// size is rounding, whatever the units.
std::vector<NodeId> termSizes(Graph& graph, std::span<const NodeId> roots);

/// The same, but undefined where the terms have underflowed, so that a 0 there proves nothing.
std::vector<NodeId> trustedTermSizes(Graph& graph, std::span<const NodeId> roots);

/// For each root, a formula that is positive where a term is all but lost in the rounding of
/// another, or a function has levelled off within its own.
std::vector<NodeId> lostTerms(Graph& graph, std::span<const NodeId> roots);

}  // namespace trophic
