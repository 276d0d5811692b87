#include "core/lessons/comparison.h"

#include "core/equations/formula_compiler.h"

namespace trophic {
namespace {

Tape compileComparison(const std::string& comparison, const Model& model) {
    return model.compile(conditionFromWords(comparison));
}

Tape compileLongRun(const std::string& comparison, const Model& model) {
    FormulaContext context{.extraNames = {"period"}};
    context.extraNames.reserve(1 + 2 * model.dimension());
    for (const Variable& variable : model.variables()) {
        context.extraNames.push_back(variable.name + "_min");
        context.extraNames.push_back(variable.name + "_max");
    }
    return FormulaCompiler(model.equations(), context).compile(conditionFromWords(comparison));
}

}  // namespace

void validateComparison(const std::string& comparison, const Model& model) {
    compileComparison(comparison, model);
}

void validateLongRunComparison(const std::string& comparison, const Model& model) {
    compileLongRun(comparison, model);
}

bool holdsAt(const std::string& comparison, const Model& model,
             const std::vector<double>& parameters, double time, const State& state) {
    try {
        const Tape tape = compileComparison(comparison, model);
        return Evaluator(tape, parameters).value(time, state) > 0;
    } catch (const InputError&) {
        return false;
    }
}

bool holdsInTheLongRun(const std::string& comparison, const RunSetup& setup, const Fate& fate) {
    const std::optional<Cycle>& cycle = fate.cycle;
    if (fate.kind != Fate::Kind::Rest && !cycle) return false;
    std::vector<double> inputs =
        fate.lastParameters.empty() ? setup.parameters : fate.lastParameters;
    const std::size_t dimension = setup.model->dimension();
    inputs.reserve(inputs.size() + 1 + 2 * dimension);
    inputs.push_back(cycle ? cycle->period : 0);
    for (std::size_t i = 0; i < dimension; ++i) {
        inputs.push_back(cycle ? cycle->min.at(i) : fate.last.at(i));
        inputs.push_back(cycle ? cycle->max.at(i) : fate.last.at(i));
    }
    try {
        const Tape tape = compileLongRun(comparison, *setup.model);
        return Evaluator(tape, inputs).value(fate.lastTime, cycle ? cycle->mean : fate.last) > 0;
    } catch (const InputError&) {
        return false;
    }
}

}  // namespace trophic
