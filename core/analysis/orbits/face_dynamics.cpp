#include "core/analysis/orbits/face_dynamics.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <utility>

#include "core/analysis/region.h"
#include "core/equations/calculus.h"

namespace trophic {
namespace {

/// Those of the candidates that stay at 0 together, whatever the other values are.
std::vector<std::size_t> stayingAtZero(const RunSetup& setup, std::vector<std::size_t> candidates,
                                       const State& sample,
                                       const std::vector<std::size_t>& varied) {
    Vector parameters = setup.parameters;
    for (const std::size_t i : varied) parameters[i] = 1.0137 * parameters[i] + 1e-7;
    Evaluator evaluator(setup.model->rates(), parameters);
    const State typical = typicalSizes(setup);
    State rates(sample.size());
    do {
        State state = sample;
        for (std::size_t i = 0; i < state.size(); ++i)
            state[i] += 0.0137 * typical[i] / static_cast<double>(i + 1);
        for (const std::size_t i : candidates) state[i] = 0;
        evaluator.evaluate(0, state, rates);
    } while (std::erase_if(candidates, [&](std::size_t i) { return rates[i] != 0; }) > 0);
    return candidates;
}

}  // namespace

FaceDynamics::FaceDynamics(const RunSetup& setup, Totals totals, FaceChoice choice,
                           std::vector<std::size_t> varied,
                           const std::optional<Deformation>& deformation)
    : setup_(setup),
      totals_(std::move(totals)),
      choice_(std::move(choice)),
      varied_(std::move(varied)),
      graph_(setup.model->equations().graph),
      slots_(setup.model->equations().slots()),
      fixed_(setup.parameters) {
    chooseCoordinates();
    const std::vector<NodeId>& written = setup.model->equations().rates;
    const bool flows = setup.model->has().continuousTime;
    const auto slotOf = [](std::size_t i) { return Slots::firstVariable + i; };

    std::map<NodeId, NodeId> inCoordinates;
    const std::vector<NodeId> variables = variablesInCoordinates();
    for (std::size_t i = 0; i < variables.size(); ++i)
        inCoordinates[graph_.input(slotOf(i))] = variables[i];
    for (std::size_t j = 0; j < dimension(); ++j) {
        const NodeId rate = written[free_[j]];
        const auto perCapita =
            isLogarithm(j) ? divideOut(graph_, rate, slotOf(free_[j])) : std::nullopt;
        const NodeId size =
            isLogarithm(j) ? graph_.input(slotOf(free_[j])) : graph_.constant(units_[j]);
        rates_.push_back(perCapita ? *perCapita : graph_.divide(rate, size));
    }
    rates_ = graph_.replace(rates_, inCoordinates);
    for (std::size_t j = 0; j < dimension() && !flows; ++j) {
        if (isLogarithm(j))
            rates_[j] = graph_.add(graph_.input(slotOf(j)), graph_.apply(Op::Log, rates_[j]));
    }
    if (deformation) deform(*deformation);

    std::vector<std::vector<NodeId>> columns;
    columns.reserve(dimension() + varied_.size());
    for (std::size_t j = 0; j < dimension(); ++j)
        columns.push_back(differentiate(graph_, rates_, slotOf(j)));
    for (const std::size_t parameter : varied_)
        columns.push_back(differentiate(graph_, rates_, slots_.firstFixed() + parameter));
    std::vector<NodeId> outputs = rates_;
    for (std::size_t i = 0; i < dimension(); ++i) {
        for (const auto& column : columns) outputs.push_back(column[i]);
    }
    std::vector<NodeId> invasion;
    for (const std::size_t row : absent_) {
        for (const std::size_t column : absent_)
            invasion.push_back(differentiate(graph_, {&written[row], 1}, slotOf(column))[0]);
    }
    std::ranges::copy(graph_.replace(invasion, inCoordinates), std::back_inserter(outputs));
    local_ = std::make_unique<Formulas>(graph_, outputs, slots_, fixed_);

    std::vector<NodeId> switches = graph_.reachableFrom(rates_);
    std::erase_if(switches, [&](NodeId id) { return !isSwitch(graph_[id].op); });
    if (!switches.empty()) switches_ = std::make_unique<Formulas>(graph_, switches, slots_, fixed_);
}

void FaceDynamics::chooseCoordinates() {
    const Model& model = *setup_.model;
    const State& sample = choice_.sample;
    const auto isFactor = [&](std::size_t i) {
        return divideOut(graph_, model.equations().rates[i], Slots::firstVariable + i).has_value();
    };
    for (std::size_t i = 0; i < sample.size(); ++i) {
        if (sample[i] == 0 && (!choice_.onlyLoners || model.variables()[i].population))
            absent_.push_back(i);
    }
    absent_ = stayingAtZero(setup_, absent_, sample, varied_);
    if (choice_.onlyLoners && std::ranges::count_if(absent_, std::not_fn(isFactor)) > 1)
        std::erase_if(absent_, std::not_fn(isFactor));

    State sizes = sample;
    for (double& size : sizes) size = std::abs(size);
    chart_.emplace(totals_, sizes);
    const State typical = typicalSizes(setup_);
    for (const std::size_t i : chart_->free()) {
        if (std::ranges::count(absent_, i) > 0) continue;
        free_.push_back(i);
        const bool isPositive = model.variables()[i].population && sample[i] > 0;
        units_.push_back(isPositive ? 0 : std::max(sizes[i], typical[i]));
    }
}

std::vector<NodeId> FaceDynamics::variablesInCoordinates() {
    std::vector<NodeId> variables(choice_.sample.size(), graph_.constant(0));
    for (std::size_t j = 0; j < dimension(); ++j) {
        const NodeId coordinate = graph_.input(Slots::firstVariable + j);
        variables[free_[j]] = isLogarithm(j)
                                  ? graph_.apply(Op::Exp, coordinate)
                                  : graph_.multiply(graph_.constant(units_[j]), coordinate);
    }
    for (const TotalsChart::Bond& bond : chart_->bonds()) {
        NodeId rest = graph_.constant(bond.solved.value);
        for (const std::size_t i : free_) {
            rest = graph_.subtract(
                rest, graph_.multiply(graph_.constant(bond.solved.weights[i]), variables[i]));
        }
        variables[bond.variable] = rest;
    }
    return variables;
}

void FaceDynamics::deform(const Deformation& deformation) {
    const NodeId amount = graph_.input(slots_.size());
    varied_.push_back(slots_.fixedCount++);
    fixed_.push_back(0);
    if (!deformation.center) {
        const NodeId cosine = graph_.apply(Op::Cos, amount);
        const NodeId sine = graph_.apply(Op::Sin, amount);
        const NodeId across = rates_.at(0);
        const NodeId up = rates_.at(1);
        rates_ = {graph_.subtract(graph_.multiply(cosine, across), graph_.multiply(sine, up)),
                  graph_.add(graph_.multiply(sine, across), graph_.multiply(cosine, up))};
        return;
    }
    const Vector center = positionOf(*deformation.center);
    for (std::size_t j = 0; j < dimension(); ++j) {
        const NodeId offset =
            graph_.subtract(graph_.input(Slots::firstVariable + j), graph_.constant(center[j]));
        rates_[j] = graph_.subtract(rates_[j], graph_.multiply(amount, offset));
    }
}

double FaceDynamics::smallValueOf(std::size_t varied) const {
    const std::vector<Quantity>& parameters = setup_.model->parameters();
    if (varied_[varied] >= parameters.size()) return 0.01;
    const SliderRange range = parameters[varied_[varied]].range;
    return 0.01 * (range.high - range.low);
}

Vector FaceDynamics::positionOf(const State& state) const {
    Vector position(dimension());
    for (std::size_t j = 0; j < dimension(); ++j)
        position[j] = isLogarithm(j) ? std::log(state[free_[j]]) : state[free_[j]] / units_[j];
    return position;
}

State FaceDynamics::stateAt(std::span<const double> position) const {
    State state(choice_.sample.size());
    for (std::size_t j = 0; j < dimension(); ++j)
        state[free_[j]] = isLogarithm(j) ? std::exp(position[j]) : position[j] * units_[j];
    return chart_->completed(std::move(state));
}

void FaceDynamics::setVaried(std::span<const double> values) {
    for (std::size_t k = 0; k < varied_.size(); ++k) {
        if (std::exchange(fixed_[varied_[k]], values[k]) == values[k]) continue;
        for (Formulas* formulas : {local_.get(), switches_.get(), higher_.get()}) {
            if (formulas != nullptr) formulas->setParameter(varied_[k], values[k]);
        }
    }
}

FaceDynamics::Local FaceDynamics::at(std::span<const double> position) {
    const double* const rates = local_->at(position).data();
    const std::size_t n = dimension();
    return {rates, rates + n, rates + n + n * (n + varied_.size())};
}

Matrix FaceDynamics::jacobianAt(std::span<const double> position) {
    const std::size_t n = dimension();
    const double* const slopes = at(position).slopes;
    Matrix jacobian(n, n);
    for (std::size_t i = 0; i < n; ++i)
        std::copy_n(slopes + i * (n + varied_.size()), n, &jacobian(i, 0));
    return jacobian;
}

Vector FaceDynamics::derivativeAlong(std::span<const double> position,
                                     std::span<const Vector> directions) {
    // Each direction takes n more inputs, and one for the distance along it, which stays 0.
    const std::size_t n = dimension();
    const auto distanceOf = [&](std::size_t direction) {
        return fixed_.size() + direction * (n + 1);
    };
    if (!higher_) {
        const auto input = [&](std::size_t i) { return graph_.input(slots_.firstFixed() + i); };
        std::map<NodeId, NodeId> moved;
        for (std::size_t j = 0; j < n; ++j) {
            const NodeId coordinate = graph_.input(Slots::firstVariable + j);
            NodeId sum = coordinate;
            for (std::size_t d = 0; d < 3; ++d)
                sum = graph_.add(
                    sum, graph_.multiply(input(distanceOf(d)), input(distanceOf(d) + 1 + j)));
            moved[coordinate] = sum;
        }
        std::vector<NodeId> derivative = graph_.replace(rates_, moved);
        std::vector<NodeId> outputs;
        for (std::size_t d = 0; d < 3; ++d) {
            derivative = differentiate(graph_, derivative, slots_.firstFixed() + distanceOf(d));
            if (d > 0) std::ranges::copy(derivative, std::back_inserter(outputs));
        }
        higher_ = std::make_unique<Formulas>(graph_, outputs,
                                             Slots{slots_.variableCount, distanceOf(3)}, fixed_);
    }
    for (std::size_t d = 0; d < directions.size(); ++d)
        higher_->setParameters(distanceOf(d) + 1, directions[d]);
    const auto wanted = std::span(higher_->at(position)).subspan((directions.size() - 2) * n, n);
    return {wanted.begin(), wanted.end()};
}

bool FaceDynamics::switchesBetween(std::span<const double> positions) {
    if (!switches_) return false;
    const Vector first = switches_->at(positions.first(dimension()));
    for (std::size_t at = dimension(); at < positions.size(); at += dimension()) {
        if (switches_->at(positions.subspan(at, dimension())) != first) return true;
    }
    return false;
}

}  // namespace trophic
