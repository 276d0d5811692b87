#include "core/simulation/run.h"

#include <algorithm>

#include "core/base/numbers.h"

namespace trophic {
namespace {

std::string nameInSentence(const Variable& variable) {
    return variable.label.empty() ? variable.name : variable.name + " (" + variable.label + ")";
}

std::string namesInSentence(const Model& model, const std::vector<std::size_t>& variables) {
    std::vector<std::string> names;
    names.reserve(variables.size());
    for (const std::size_t i : variables) names.push_back(nameInSentence(model.variables()[i]));
    return listInWords(names);
}

std::string growsWithoutBound(const Model& model, const std::vector<std::size_t>& variables) {
    const bool populations = std::ranges::all_of(
        variables, [&](std::size_t i) { return model.variables()[i].population; });
    const std::string noun = populations ? "population" : "variable";
    if (variables.size() == 1) {
        return "The " + noun + " " + namesInSentence(model, variables) + " grows without bound";
    }
    const std::string subject = variables.size() < model.dimension()
                                    ? "The " + noun + "s " + namesInSentence(model, variables)
                                    : (variables.size() == 2 ? "Both " : "All ") + noun + "s";
    return subject + " grow without bound";
}

}  // namespace

const std::vector<double>& Run::parametersAt(double time) const {
    const auto after = std::ranges::upper_bound(parameterChanges, time, {}, &ParameterChange::time);
    return after == parameterChanges.begin() ? setup.parameters : std::prev(after)->parameters;
}

std::string methodTitle(Method method) {
    switch (method) {
    case Method::Automatic: return "The automatic method";
    case Method::Ode45: return "Dormand–Prince";
    case Method::Stiff: return "The stiff solver";
    case Method::Euler: return "Euler’s method";
    case Method::Heun: return "Heun’s method";
    case Method::Rk4: break;
    }
    return "RK4";
}

std::optional<std::string> describeTrouble(const Run& run) {
    if (!run.trouble) return {};
    const Model& model = *run.setup.model;
    const auto& [kind, time, variables] = *run.trouble;
    const std::string when = "t = " + formatRounded(time, std::abs(time) < 1000 ? 3 : 6);
    const std::string cause =
        hasFixedStep(run.setup.method) ? ", with a step of " + formatRounded(run.setup.step) : "";
    switch (kind) {
    case Trouble::Kind::Unbounded:
        return growsWithoutBound(model, variables) + " near " + when + ".";
    case Trouble::Kind::Overflow:
        return growsWithoutBound(model, variables) + cause +
               ", and the numbers become too large to follow near " + when + ".";
    case Trouble::Kind::Undefined:
        return (variables.empty() ? "The model"
                                  : "The equation for " + namesInSentence(model, variables)) +
               " is undefined at " + when + cause +
               ", as happens with a division by zero or the root of a negative number.";
    case Trouble::Kind::UndefinedEvent:
        return "The formula of the event at " + when + " is undefined.";
    case Trouble::Kind::Chattering:
        return "From " + when + " a condition in the equations switches on and off without end.";
    case Trouble::Kind::TooMuchWork: break;
    }
    return "The run stops at " + when + ", at the limit on the number of steps" +
           (run.setup.method == Method::Ode45 ? "; the automatic method may get further." : ".");
}

std::optional<std::string> describeNegative(const Run& run) {
    if (!run.wentNegative) return {};
    const std::string name =
        nameInSentence(run.setup.model->variables()[run.wentNegative->variable]);
    const std::string what =
        " drives " + name + " below zero at t = " + formatRounded(run.wentNegative->time);
    if (!run.setup.model->isFlow()) return "The model" + what + ".";
    return methodTitle(run.setup.method) + what + ", which no real population can be.";
}

}  // namespace trophic
