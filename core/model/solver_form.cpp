#include "core/model/solver_form.h"

#include <algorithm>

#include "core/equations/calculus.h"
#include "core/equations/series_evaluator.h"

namespace trophic {

SolverForm makeSolverForm(const Equations& equations, const std::vector<bool>& populations) {
    SolverForm form;
    Graph graph = equations.graph;
    Slots slots = equations.slots();

    std::vector<NodeId> rates = equations.rates;
    for (std::size_t i = 0; i < rates.size(); ++i) {
        Coordinate coordinate = Coordinate::Free;
        if (populations[i]) {
            const auto perCapita = divideOut(graph, rates[i], Slots::firstVariable + i);
            rates[i] = perCapita.value_or(rates[i]);
            coordinate = perCapita ? Coordinate::Logarithm : Coordinate::NonNegative;
        }
        form.coordinates.push_back(coordinate);
    }

    std::vector<NodeId> switches;
    std::map<NodeId, NodeId> settingOf;
    for (const NodeId id : graph.reachableFrom(rates)) {
        if (!isSwitch(graph[id].op) || !graph.reads({&id, 1}, 0, slots.firstFixed())) continue;
        switches.push_back(id);
        settingOf[id] = graph.input(slots.size());
        ++slots.fixedCount;
    }
    std::vector<NodeId> watched;
    for (const NodeId id : switches) {
        const Node node = graph[id];
        const auto operands = graph.replace(node.usedOperands(), settingOf);
        watched.push_back(graph.apply(node.op, operands.front(), operands.back()));
    }
    rates = graph.replace(rates, settingOf);
    const auto derivatives = jacobian(graph, rates, Slots::time, slots.firstFixed());

    form.rates = Tape(graph, rates, slots);
    form.derivatives = Tape(graph, derivatives, slots);
    form.settings = Tape(graph, switches, slots);
    form.switches = Tape(graph, watched, slots);
    form.hasSeries = switches.empty() && !graph.reads(rates, Slots::time, Slots::firstVariable) &&
                     std::ranges::count(form.coordinates, Coordinate::NonNegative) == 0 &&
                     SeriesEvaluator::supports(form.rates);
    return form;
}

}  // namespace trophic
