#include "core/equations/calculus.h"

#include "core/equations/lowering.h"
#include "tests/support/models.h"

namespace trophic::testing {
namespace {

/// Compares the derivatives by time, by each variable and by each parameter with a five-point
/// difference, whose error is of order h⁴.
void expectDerivativesAt(Graph graph, std::span<const NodeId> roots, std::vector<double> inputs) {
    const Slots slots{inputs.size() - 1, 0};
    const auto derivatives = jacobian(graph, roots, 0, inputs.size());
    const auto evaluate = [&](std::span<const NodeId> outputs) {
        const Tape tape(graph, outputs, slots);
        std::vector<double> values(outputs.size());
        Evaluator(tape, {}).evaluate(inputs[0], std::span(inputs).subspan(1), values);
        return values;
    };
    const auto symbolic = evaluate(derivatives);
    for (std::size_t slot = 0; slot < inputs.size(); ++slot) {
        const double at = inputs[slot];
        const double h = 1e-4 * std::abs(at);
        std::vector<double> difference(roots.size());
        for (const auto& [steps, weight] : {std::pair{-2, 1}, {-1, -8}, {1, 8}, {2, -1}}) {
            inputs[slot] = at + steps * h;
            const auto values = evaluate(roots);
            for (std::size_t row = 0; row < roots.size(); ++row)
                difference[row] += weight * values[row] / (12 * h);
        }
        inputs[slot] = at;
        const auto values = evaluate(roots);
        for (std::size_t row = 0; row < roots.size(); ++row) {
            const double size = std::abs(difference[row]) + std::abs(values[row] / at);
            EXPECT_NEAR(symbolic[row * inputs.size() + slot], difference[row], 1e-7 * size)
                << "row " << row << " by input " << slot;
        }
    }
}

TEST(Derivatives, OfEveryOperationMatchFiniteDifferences) {
    for (int index = static_cast<int>(Op::Negate); index <= static_cast<int>(Op::Select); ++index) {
        SCOPED_TRACE("operation " + std::to_string(index));
        Graph graph;
        const NodeId product = graph.multiply(graph.input(0), graph.input(1));
        const NodeId root = graph.apply(static_cast<Op>(index), product,
                                        graph.add(graph.input(1), graph.input(2)), graph.input(2));
        expectDerivativesAt(graph, {&root, 1}, {0.7, 0.6, 1.3});
        expectDerivativesAt(graph, {&root, 1}, {-0.4, -1.9, 0.3});
    }
}

TEST(Derivatives, OfEveryFunctionMatchFiniteDifferences) {
    constexpr std::array arguments{"", "(x y)", "(x y, x + t)", "(x < y, x y, t x^2)"};
    for (const std::string& function : functionNames()) {
        SCOPED_TRACE(function);
        const Equations equations = readEquations(
            "x' = " + function + arguments.at(argumentCountOf(function)) + "; y' = 0");
        expectDerivativesAt(equations.graph, equations.rates, {0.7, 0.6, 1.3});
        expectDerivativesAt(equations.graph, equations.rates, {0.2, -0.4, -1.9});
    }
}

TEST(Derivatives, OfEveryBuiltInModelMatchFiniteDifferences) {
    for (const ModelDefinition& definition : builtInModels()) {
        SCOPED_TRACE(definition.id);
        const Model model(definition);
        std::vector<double> inputs{1.5};
        for (const Variable& variable : model.variables())
            inputs.push_back(1.1 * variable.value + 0.07);
        for (const Quantity& parameter : model.parameters())
            inputs.push_back(parameter.value + 1e-3);
        expectDerivativesAt(model.equations().graph, model.equations().rates, inputs);
    }
}

TEST(Derivatives, OfPowersHaveTheirLimitsAtZero) {
    Equations equations = readEquations("x' = x^n; n' = 0");
    const auto derivatives =
        jacobian(equations.graph, {equations.rates.data(), 1}, Slots::firstVariable, 2);
    const Tape tape(equations.graph, derivatives, equations.slots());
    State values(2);
    Evaluator(tape, {}).evaluate(0, State{0, 2.5}, values);
    EXPECT_EQ(values, (State{0, 0}));
    Evaluator(tape, {}).evaluate(0, State{0, 1}, values);
    EXPECT_EQ(values, (State{1, 0}));
}

}  // namespace
}  // namespace trophic::testing
