#include "core/model/model_checks.h"

#include <cmath>

#include "core/base/wording.h"

namespace trophic {
namespace {

void readStartsAsVariables(const Model& model, Expr& expr) {
    const auto id = expr.kind == Expr::Kind::Call ? model.find(expr.name) : std::nullopt;
    if (id && id->kind == QuantityId::Kind::Variable) {
        expr.kind = Expr::Kind::Name;
        expr.operands.clear();
    }
    for (Expr& operand : expr.operands) readStartsAsVariables(model, operand);
}

}  // namespace

void validate(const SliderRange& range) {
    if (!(range.low < range.high && std::isfinite(range.low) && std::isfinite(range.high))) {
        throw InputError(say("A slider must run from a lower number to a higher one."));
    }
    if (range.logarithmic && range.low <= 0) {
        throw InputError(say("A logarithmic slider must stay above 0."));
    }
}

void validateAnnotations(const Model& model) {
    for (const auto& [name, annotation] : model.definition().annotations) {
        model.require(name);
        if (annotation.range) validate(*annotation.range);
        if (!std::isfinite(annotation.value.value_or(0))) {
            throw InputError(say("%1 must be a finite number.", quote(name)));
        }
    }
}

void validateFormula(const Model& model, std::string_view formula) {
    if (formula.empty()) return;
    Expr expr = model.equations().parse(formula);
    readStartsAsVariables(model, expr);
    Graph graph = model.equations().graph;
    model.equations().lowerInto(graph, expr);
}

}  // namespace trophic
