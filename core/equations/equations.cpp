#include "core/equations/equations.h"

#include <algorithm>
#include <numbers>

#include "core/base/text.h"
#include "core/equations/lowering.h"
#include "core/equations/parser.h"

namespace trophic {
namespace {

bool mentionsNames(const Expr& expr) {
    return (expr.kind == Expr::Kind::Name && expr.name != "pi") ||
           std::ranges::any_of(expr.operands, mentionsNames);
}

class Resolver {
public:
    explicit Resolver(std::vector<Statement> statements) : statements_(std::move(statements)) {}

    Equations resolve() {
        declare();
        for (const Statement& statement : statements_) {
            if (isEquation(statement)) result_.rates.push_back(lowerHere(statement.value));
            if (isEquation(statement) || isNamedExpression(statement)) {
                lookUp({.kind = Expr::Kind::Name, .name = statement.name});
                result_.shown.push_back(statement);
            }
        }
        readStartAndEnd();
        return std::move(result_);
    }

private:
    using Kind = Statement::Kind;

    static bool isEquation(const Statement& s) {
        return s.kind == Kind::Rate || s.kind == Kind::NextValue;
    }
    static bool isNamedExpression(const Statement& s) {
        return s.kind == Kind::Assignment && mentionsNames(s.value);
    }

    void declare() {
        result_.names["t"] = result_.graph.input(Slots::time);
        result_.names["pi"] = result_.graph.constant(std::numbers::pi);
        for (const Statement& s : statements_) {
            if (s.kind == Kind::Start || s.kind == Kind::Until) continue;
            if (s.name == "t" || s.name == "pi" || isFunctionName(s.name)) {
                throw InputError(quote(s.name) + " has a fixed meaning; choose another name.",
                                 s.nameSpan);
            }
            if (!declared_.emplace(s.name, &s).second) {
                throw InputError(quote(s.name) + " is defined twice.", s.nameSpan);
            }
            if (isEquation(s)) {
                declareVariable(s);
            } else if (!isNamedExpression(s)) {
                result_.parameters.push_back({s.name, numberOf(s.value)});
            }
        }
        if (result_.variables.empty()) {
            throw InputError("There is no equation yet. Write one such as dx/dt = A*x.",
                             SourceSpan{});
        }
        std::size_t slot = Slots::firstVariable;
        for (const auto& v : result_.variables) result_.names[v.name] = result_.graph.input(slot++);
        for (const auto& p : result_.parameters)
            result_.names[p.name] = result_.graph.input(slot++);
    }

    void declareVariable(const Statement& s) {
        const Dynamics dynamics = s.kind == Kind::Rate ? Dynamics::Flow : Dynamics::Map;
        if (!result_.variables.empty() && dynamics != result_.dynamics) {
            throw InputError("A model has either rates (dx/dt) or generations (x(t+1)), not both.",
                             s.nameSpan);
        }
        result_.dynamics = dynamics;
        result_.variables.push_back({s.name, 1});
    }

    void readStartAndEnd() {
        for (const Statement& s : statements_) {
            if (s.kind == Kind::Until) {
                result_.until = numberOf(s.value);
                if (result_.until <= 0)
                    throw InputError("The end time must be above 0.", s.value.span);
            } else if (s.kind == Kind::Start) {
                const auto variable =
                    std::ranges::find(result_.variables, s.name, &NamedValue::name);
                if (variable == result_.variables.end()) {
                    throw InputError(quote(s.name) + " has a start value but no equation.",
                                     s.nameSpan);
                }
                variable->value = numberOf(s.value);
            }
        }
    }

    double numberOf(const Expr& expr) {
        const Node node = result_.graph[lowerHere(expr)];
        if (node.op != Op::Constant || !std::isfinite(node.value)) {
            throw InputError("This must be a finite number.", expr.span);
        }
        return node.value;
    }

    NodeId lowerHere(const Expr& expr) {
        return lower(expr, result_.graph, [this](const Expr& name) { return lookUp(name); });
    }

    NodeId lookUp(const Expr& name) {
        const auto definition = declared_.find(name.name);
        if (definition != declared_.end() && !result_.names.contains(name.name)) {
            if (const auto first = std::ranges::find(pending_, name.name);
                first != pending_.end()) {
                throw InputError("The definition of " + listInWords({first, pending_.end()}) +
                                     " goes round in a circle.",
                                 name.span);
            }
            pending_.push_back(name.name);
            const NodeId node = lowerHere(definition->second->value);
            pending_.pop_back();
            result_.names[name.name] = node;
        }
        return result_.lowerInto(result_.graph, name);
    }

    std::vector<Statement> statements_;
    std::map<std::string, const Statement*> declared_;
    std::vector<std::string> pending_;
    Equations result_;
};

}  // namespace

NodeId Equations::lowerInto(Graph& copy, const Expr& formula) const {
    return lower(formula, copy, [this](const Expr& name) {
        if (name.kind == Expr::Kind::Call) {
            throw InputError("There is no function " + quote(name.name) + ".", name.span);
        }
        const auto found = names.find(name.name);
        if (found == names.end()) throw InputError(quote(name.name) + " has no value.", name.span);
        return found->second;
    });
}

Equations readEquations(std::string_view text) {
    return Resolver(parseStatements(text)).resolve();
}

}  // namespace trophic
