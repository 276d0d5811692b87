#include "core/study/view_choices.h"

#include <algorithm>

#include "core/base/wording.h"
#include "core/model/delay_checks.h"

namespace trophic {
namespace {

std::size_t indexOrFirst(const Model& model, const std::string& name, QuantityId::Kind kind) {
    const auto id = model.find(name);
    return id && id->kind == kind ? id->index : 0;
}

}  // namespace

std::vector<DerivedQuantity> derivedQuantities(const Model& model) {
    std::vector<DerivedQuantity> quantities = model.definition().derived;
    if (!model.definition().conserved.empty())
        quantities.push_back({"V", say("Conserved quantity"), model.definition().conserved});
    return quantities;
}

DerivedQuantity shownQuantity(const Scenario& scenario) {
    const auto all = derivedQuantities(scenario.model());
    const auto named = std::ranges::find(all, scenario.view.quantity, &DerivedQuantity::name);
    return named == all.end() ? all.at(0) : *named;
}

std::vector<QuantityId> sweepableParameters(const Model& model) {
    std::vector<QuantityId> ids = model.quantities();
    std::erase_if(ids, [&](QuantityId id) {
        return id.kind != QuantityId::Kind::Parameter || countsGenerations(model, id);
    });
    return ids;
}

QuantityId sweptParameter(const Scenario& scenario) {
    const std::vector<QuantityId> ids = sweepableParameters(scenario.model());
    const auto named = scenario.model().find(scenario.view.sweptParameter);
    if (named && std::ranges::count(ids, *named) > 0) return *named;
    return ids.empty() ? QuantityId() : ids.front();
}

QuantityId secondParameter(const Scenario& scenario) {
    std::vector<QuantityId> ids = sweepableParameters(scenario.model());
    std::erase(ids, sweptParameter(scenario));
    for (const std::string& name :
         {scenario.view.secondParameter, scenario.model().definition().sweptParameter}) {
        const auto named = scenario.model().find(name);
        if (named && std::ranges::count(ids, *named) > 0) return *named;
    }
    return ids.empty() ? QuantityId() : ids.front();
}

bool canCycle(const Model& model) {
    return model.dimension() > 1 || !model.has().vectorField;
}

bool showsPeriod(const Scenario& scenario) {
    return scenario.view.showsPeriod && canCycle(scenario.model());
}

std::size_t sweptVariable(const Scenario& scenario) {
    return indexOrFirst(scenario.model(), scenario.view.sweptVariable, QuantityId::Kind::Variable);
}

}  // namespace trophic
