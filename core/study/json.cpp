#include "core/study/json.h"

#include <nlohmann/json.hpp>

#include <cmath>
#include <ostream>

namespace trophic {
namespace {

using Json = nlohmann::json;

/// Whole numbers are written without a point, so that a reader may take them as integers.
void dropPoints(Json& value) {
    if (value.is_structured()) {
        for (Json& item : value) dropPoints(item);
    } else if (value.is_number_float()) {
        const auto number = value.get<double>();
        if (number == std::floor(number) && std::abs(number) < 1e15)
            value = static_cast<std::int64_t>(number);
    }
}

void print(std::ostream& out, Json document) {
    dropPoints(document);
    out << document.dump(4, ' ', false, Json::error_handler_t::replace) << '\n';
}

Json numberOrNull(std::optional<double> value) {
    return value ? Json(*value) : Json();
}

template <typename Items, typename Convert>
Json listOf(const Items& items, const Convert& convert) {
    Json list = Json::array();
    for (const auto& item : items) list.push_back(convert(item));
    return list;
}

template <typename Value>
Json byVariable(const std::vector<Value>& values, const Model& model) {
    Json object = Json::object();
    for (std::size_t i = 0; i < values.size(); ++i) object[model.variables()[i].name] = values[i];
    return object;
}

/// Whether small disturbances stay small, or null if that is undecided.
Json isStable(Stability stability) {
    return stability == Stability::Undecided ? Json() : Json(stability != Stability::Unstable);
}

Json jsonOf(const Equilibrium& point, const Model& model) {
    Json jacobian = Json::array();
    for (std::size_t i = 0; i < point.jacobian.rows; ++i) {
        jacobian.push_back(Json::array());
        for (std::size_t j = 0; j < point.jacobian.columns; ++j)
            jacobian.back().push_back(point.jacobian(i, j));
    }
    const auto parts = [](Complex value) {
        return Json{{"re", value.real()}, {"im", value.imag()}};
    };
    return {{"state", byVariable(point.state, model)},
            {"type", equilibriumTypeNames.name(point.type)},
            {"stable", isStable(point.stability)},
            {"stability", stabilityNames.name(point.stability)},
            {"biological", point.isBiological()},
            {"eigenvalues", listOf(point.eigenvalues, parts)},
            {"jacobian", jacobian}};
}

Json jsonOf(const EquilibriumSet& set, const Model& model) {
    return {{"dimension", set.dimension},
            {"zero", listOf(set.absent, [&](std::size_t i) { return model.variables()[i].name; })},
            {"points", listOf(set.points, [&](const Equilibrium& point) {
                 return byVariable(point.state, model);
             })}};
}

Json jsonOf(const Total& total, const Model& model) {
    return {{"weights", byVariable(total.weights, model)}, {"value", total.value}};
}

template <typename AnyCycle>
Json extremesOf(const AnyCycle& cycle, const Model& model) {
    return {{"kind", cycleKindNames.name(cycle.kind)},
            {"period", cycle.period},
            {"min", byVariable(cycle.min, model)},
            {"max", byVariable(cycle.max, model)}};
}

Json jsonOf(const Branch& branch, const Model& model) {
    const auto place = [&](const BranchPoint& point) {
        return Json{{"value", point.value}, {"state", byVariable(point.state, model)}};
    };
    return {{"stable", isStable(branch.stability)},
            {"stability", stabilityNames.name(branch.stability)},
            {"points", listOf(branch.points, place)}};
}

Json jsonOf(const PeriodicOrbit& cycle, const Model& model) {
    const auto multiplier = [](Complex exponent) {
        const Complex value =
            std::polar(std::exp(std::min(exponent.real(), 700.0)), exponent.imag());
        const bool isReal = std::abs(std::sin(exponent.imag())) < 1e-15;
        return Json{{"re", value.real()}, {"im", isReal ? 0 : value.imag()}};
    };
    return {{"period", cycle.period},
            {"min", byVariable(cycle.min, model)},
            {"max", byVariable(cycle.max, model)},
            {"multipliers", listOf(cycle.exponents, multiplier)}};
}

Json jsonOf(const CyclePoint& point, const Model& model) {
    Json object = jsonOf(point.cycle, model);
    object["value"] = point.value;
    return object;
}

Json jsonOf(const CycleBranch& branch, const Model& model) {
    return {{"stable", branch.isStable},
            {"finished", branch.obstacle == CycleBranch::Obstacle::None},
            {"points",
             listOf(branch.points, [&](const CyclePoint& point) { return jsonOf(point, model); })}};
}

Json jsonOf(const LongRunSample& sample, const Model& model) {
    Json object{{"value", sample.value}, {"fate", fateNames.name(sample.fate)}};
    if (sample.cycle) object["cycle"] = extremesOf(*sample.cycle, model);
    if (!sample.visits.empty()) object["visits"] = byVariable(sample.visits, model);
    return object;
}

template <typename Item>
Json jsonOf(const std::vector<Item>& items, const Model& model) {
    return listOf(items, [&](const Item& item) { return jsonOf(item, model); });
}

Json jsonOf(const std::optional<Rhythm>& rhythm) {
    if (!rhythm) return {};
    return {{"period", rhythm->period}, {"lag", numberOrNull(rhythm->lag)}};
}

}  // namespace

void writeJson(std::ostream& out, const AnalysisReport& report) {
    const Model& model = *report.model;
    const auto& lyapunov = report.lyapunov;
    Json object{
        {"variables", listOf(model.variables(), [](const Variable& each) { return each.name; })},
        {"totals", jsonOf(report.equilibria.totals, model)},
        {"equilibria", jsonOf(report.equilibria.points, model)},
        {"equilibrium_sets", jsonOf(report.equilibria.sets, model)},
        {"exhaustive", report.equilibria.exhaustive},
        {"fate", fateNames.name(report.fate.kind)},
        {"followed_until", report.fate.lastTime},
        {"lyapunov", lyapunov ? Json(lyapunov->value) : Json()},
        {"lyapunov_error", lyapunov ? Json(lyapunov->error) : Json()},
        {"chaos", lyapunov && lyapunov->showsChaos},
        {"cycle", nullptr}};
    if (const auto& cycle = report.fate.cycle) {
        object["cycle"] = extremesOf(*cycle, model);
        object["cycle"]["mean"] = byVariable(cycle->mean, model);
        if (const auto lag = report.predatorLag()) object["cycle"]["lag"] = *lag;
    }
    object["cycles"] = listOf(report.cycles, [&](const PeriodicOrbit& cycle) {
        Json entry = jsonOf(cycle, model);
        entry["stable"] = report.isStable(cycle);
        return entry;
    });
    if (report.interaction) object["interaction"] = interactionNames.name(report.interaction->kind);
    print(out, std::move(object));
}

void writeJson(std::ostream& out, const SweepReport& report) {
    const Model& model = *report.model;
    const auto explained = [&](const Bifurcation& found) {
        Json object{{"type", bifurcationTypeNames.name(found.type)},
                    {"value", found.value},
                    {"state", byVariable(found.state, model)},
                    {"meaning", describe(found, model, report.parameter)}};
        if (found.type == Bifurcation::Type::Hopf) object["onset"] = onsetNames.name(found.onset);
        return object;
    };
    const auto explainedCycle = [&](const CycleBifurcation& found) {
        Json object = jsonOf(found, model);
        object["type"] = cycleBifurcationTypeNames.name(found.type);
        object["meaning"] = describe(found, model, report.parameter);
        if (found.endsCycle()) object["period"] = nullptr;
        return object;
    };
    print(out, {{"parameter", model.parameters()[report.parameter].name},
                {"bifurcations", listOf(report.sweep.bifurcations, explained)},
                {"totals", jsonOf(report.sweep.totals, model)},
                {"branches", jsonOf(report.sweep.branches, model)},
                {"cycle_bifurcations", listOf(report.sweep.cycleBifurcations, explainedCycle)},
                {"cycle_branches", jsonOf(report.sweep.cycleBranches, model)},
                {"samples", jsonOf(report.sweep.samples, model)}});
}

void writeJson(std::ostream& out, const OutcomeReport& report) {
    const Model& model = *report.model;
    const std::string& across = model.parameters()[report.plane.parameters[0]].name;
    const std::string& up = model.parameters()[report.plane.parameters[1]].name;
    const auto valuesAt = [&](PlanePoint place) { return Json{{across, place.x}, {up, place.y}}; };
    const auto ofPoint = [&](const OrganizingPoint& point) {
        return Json{{"type", organizingTypeNames.name(point.type)},
                    {"values", valuesAt(point.place)},
                    {"state", byVariable(point.state, model)},
                    {"meaning", describe(point.type)}};
    };
    const auto ofCurve = [&](const BifurcationCurve& curve) {
        return Json{{"type", curveTypeNames.name(curve.type)},
                    {"finished", curve.isFinished()},
                    {"points", listOf(curve.points, [&](const BifurcationCurve::Point& point) {
                         return valuesAt(point.place);
                     })}};
    };
    const auto ofArea = [&](const OutcomeArea& area) {
        return Json{{"outcome", headline(area.outcome, model)},
                    {"share", area.share},
                    {"example", valuesAt(area.example)}};
    };
    print(out, {{"parameters", Json::array({across, up})},
                {"points", listOf(report.map.points, ofPoint)},
                {"curves", listOf(report.map.curves, ofCurve)},
                {"outcomes", listOf(report.map.areas, ofArea)}});
}

void writeJson(std::ostream& out, const FitReport& report) {
    const Fit& fit = report.fit;
    const Model& model = *fit.run.model;
    Json values = Json::object();
    for (const QuantityId id : model.quantities())
        values[model.quantity(id).name] = fit.run.value(id);
    Json errors = Json::object();
    for (const Estimate& estimate : fit.estimates)
        errors[model.quantity(estimate.id).name] = numberOrNull(estimate.standardError);
    Json columns = Json::object();
    for (const Series& series : fit.observations.series) columns[series.variable] = series.label;

    print(out, {{"values", values},
                {"standard_errors", errors},
                {"sse", fit.misfit.sumOfSquares},
                {"error", errorKindNames.name(fit.observations.error)},
                {"observations", fit.misfit.compared},
                {"columns", columns},
                {"from", fit.run.from},
                {"data_cycle", jsonOf(report.observedRhythm)},
                {"model_cycle", jsonOf(report.modeledRhythm)},
                {"notes", fit.notes},
                {"warnings", fit.warnings}});
}

}  // namespace trophic
