#include "core/analysis/equilibria/rest_equations.h"

#include "core/analysis/equilibria/eigenvalue_reading.h"
#include "core/equations/calculus.h"

namespace trophic {

struct RestEquations::Roots {
    Roots(const Model& model, Totals kept, std::optional<std::size_t> varied)
        : graph(model.equations().graph),
          slots(model.equations().slots()),
          totals(std::move(kept)) {
        const std::vector<NodeId>& rates = model.equations().rates;
        const NodeId neutral = graph.constant(eigenvalueReadingOf(model).neutral);
        for (std::size_t i = 0; i < rates.size(); ++i) {
            const std::size_t slot = Slots::firstVariable + i;
            changes.push_back(changeOf(model, graph, i));
            const auto perCapita = divideOut(graph, rates[i], slot);
            isFactor.push_back(perCapita.has_value());
            reduced.push_back(perCapita ? graph.subtract(*perCapita, neutral) : changes.back());
        }
        for (const Total& total : totals) {
            NodeId excess = graph.constant(-total.value);
            for (std::size_t i = 0; i < rates.size(); ++i) {
                excess = graph.add(excess, graph.multiply(graph.constant(total.weights[i]),
                                                          graph.input(Slots::firstVariable + i)));
            }
            reduced.push_back(excess);
        }
        for (const NodeId id : graph.reachableFrom(rates)) {
            if (isSwitch(graph[id].op)) switches.push_back(id);
        }
        jacobian = trophic::jacobian(graph, rates, Slots::firstVariable, rates.size());
        reducedJacobian = trophic::jacobian(graph, reduced, Slots::firstVariable, rates.size());
        if (varied) reducedByVaried = differentiate(graph, reduced, slots.firstFixed() + *varied);
        changeSizes = trustedTermSizes(graph, changes);
        jacobianSizes = termSizes(graph, jacobian);
        reducedSizes = trustedTermSizes(graph, reduced);
        reducedLostTerms = lostTerms(graph, reduced);
    }

    Graph graph;
    Slots slots;
    Totals totals;
    std::vector<bool> isFactor;
    std::vector<NodeId> changes, changeSizes, jacobian, jacobianSizes;
    std::vector<NodeId> reduced, reducedSizes, reducedJacobian, reducedByVaried, reducedLostTerms;
    std::vector<NodeId> switches;
};

RestEquations::RestEquations(const RunSetup& setup, Totals totals,
                             std::optional<std::size_t> varied)
    : RestEquations(setup, varied, Roots(*setup.model, std::move(totals), varied)) {}

RestEquations::RestEquations(const RunSetup& setup, std::optional<std::size_t> varied,
                             const Roots& roots)
    : setup_(setup),
      typical_(typicalSizes(setup)),
      totals_(roots.totals),
      isFactor_(roots.isFactor),
      varied_(varied),
      changes(roots.graph, roots.changes, roots.slots, setup.parameters),
      changeSizes(roots.graph, roots.changeSizes, roots.slots, setup.parameters),
      jacobian(roots.graph, roots.jacobian, roots.slots, setup.parameters),
      jacobianSizes(roots.graph, roots.jacobianSizes, roots.slots, setup.parameters),
      reduced(roots.graph, roots.reduced, roots.slots, setup.parameters),
      reducedSizes(roots.graph, roots.reducedSizes, roots.slots, setup.parameters),
      reducedJacobian(roots.graph, roots.reducedJacobian, roots.slots, setup.parameters),
      reducedByVaried(roots.graph, roots.reducedByVaried, roots.slots, setup.parameters),
      reducedLostTerms(roots.graph, roots.reducedLostTerms, roots.slots, setup.parameters),
      switches(roots.graph, roots.switches, roots.slots, setup.parameters) {
    if (model().has().memory) delayedSlopes.emplace(model(), setup.parameters);
}

void RestEquations::setVaried(double value) {
    setup_.parameters[varied_.value()] = value;
    for (Formulas* formulas :
         {&changes, &changeSizes, &jacobian, &jacobianSizes, &reduced, &reducedSizes,
          &reducedJacobian, &reducedByVaried, &reducedLostTerms, &switches}) {
        formulas->setParameter(varied_.value(), value);
    }
    if (delayedSlopes) delayedSlopes->setParameter(varied_.value(), value);
}

bool RestEquations::isAtRest(const State& state) {
    const Vector& values = changes.at(state);
    const Vector& sizes = changeSizes.at(state);
    for (std::size_t i = 0; i < values.size(); ++i) {
        // A change that a total stands in for collects the rounding of all the others.
        const bool isInTotal =
            std::ranges::any_of(totals_, [&](const Total& total) { return total.weights[i] != 0; });
        if (!isNegligible(values[i], (isInTotal ? 1e4 : 1) * sizes[i])) return false;
    }
    return hasTotals(state, totals_, 1e-12);
}

}  // namespace trophic
