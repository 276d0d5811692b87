#include "core/files/xppaut/xppaut_translator.h"

#include <algorithm>

#include "core/base/text.h"
#include "core/base/wording.h"
#include "core/equations/characters.h"
#include "core/equations/limits.h"
#include "core/equations/lowering.h"
#include "core/equations/printer.h"
#include "core/equations/vocabulary.h"

namespace trophic {
namespace {

using DefinitionKind = XppautDefinition::Kind;

// Functions that call each other can double in size at every level when written out.
constexpr std::size_t maxTranslatedNodes = 200'000;

void expectArgumentCount(const Expr& call, std::size_t count) {
    if (call.operands.size() == count) return;
    throw InputError(say("%1 takes %2%3", quote(call.name), std::to_string(count),
                         count == 1 ? say(" value.") : say(" values.")),
                     call.span);
}

Expr asTruthValue(Expr expr) {
    return expr.kind >= Expr::Kind::Less ? expr
                                         : operation(Expr::Kind::NotEqual, std::move(expr), {});
}

Expr translateBuiltIn(Expr call) {
    using K = Expr::Kind;
    std::vector<Expr>& x = call.operands;
    if (call.name == "heav" || call.name == "not") {
        expectArgumentCount(call, 1);
        return operation(call.name == "heav" ? K::GreaterEqual : K::Equal, std::move(x[0]), {});
    }
    if (call.name == "&" || call.name == "|") {
        Expr both = operation(call.name == "&" ? K::Multiply : K::Add,
                              asTruthValue(std::move(x[0])), asTruthValue(std::move(x[1])));
        return call.name == "&" ? both : operation(K::Greater, std::move(both), {});
    }
    if (call.name == "flr") call.name = "floor";
    if (!isFunctionName(call.name))
        throw InputError(say("There is no function %1.", quote(call.name)), call.span);
    expectArgumentCount(call, argumentCountOf(call.name));
    if (call.name == "mod" && x[1].kind == K::Negate)
        throw notCovered(say("“mod” by a negative number"), call.span);
    if (call.name == "asin" || call.name == "acos" || call.name == "atan")
        call.name.replace(0, 1, "arc");
    return call;
}

}  // namespace

XppautTranslator::XppautTranslator(const XppautFile& file) {
    Vocabulary taken;
    taken.add({"until"});
    for (const XppautDefinition& definition : file.definitions) {
        if (definition.kind == DefinitionKind::Auxiliary) continue;
        const XppautWord& word = definition.name;
        if (word.key == "t" || word.key == "pi" || word.key == "if")
            throw InputError(say("%1 has a fixed meaning; choose another name.", quote(word.text)),
                             word.span);
        if (!definitions_.emplace(word.key, &definition).second)
            throw InputError(say("%1 is defined twice.", quote(word.text)), word.span);
        if (definition.kind == DefinitionKind::Function) continue;
        std::string name = firstSymbolSize(word.text) == 0 ? "v" + word.text : word.text;
        while (taken.find(name) != nullptr) name += "_1";
        taken.add({name});
        names_[word.key] = name;
    }
}

const XppautDefinition* XppautTranslator::find(const std::string& key) const {
    const auto found = definitions_.find(key);
    return found == definitions_.end() ? nullptr : found->second;
}

const std::string& XppautTranslator::nameOf(const XppautDefinition& definition) const {
    return names_.at(definition.name.key);
}

std::string XppautTranslator::formulaOf(const XppautDefinition& definition) {
    current_ = &definition;
    return formatExpression(translate(definition.value, {}, 0));
}

Expr XppautTranslator::translate(const Expr& expr, const Arguments& arguments, std::size_t depth) {
    if (depth > maxTreeHeight) {
        throw InputError(say("The functions used here call each other in a circle, or too deeply."),
                         current_->name.span);
    }
    if (expr.kind == Expr::Kind::Name) {
        const auto argument = arguments.find(expr.name);
        Expr result = argument == arguments.end() ? translateName(expr) : argument->second;
        spend(result);
        return result;
    }
    Expr result{.kind = expr.kind, .number = expr.number, .name = expr.name, .span = expr.span};
    spend(result);
    for (const Expr& operand : expr.operands)
        result = withOperand(std::move(result), translate(operand, arguments, depth + 1));
    if (result.kind == Expr::Kind::Call) return translateCall(std::move(result), depth);
    if (result.kind == Expr::Kind::Power && result.operands[0].name == "e") {
        result.kind = Expr::Kind::Call;
        result.name = std::string("pow");
    }
    return result;
}

Expr XppautTranslator::translateName(const Expr& name) const {
    const XppautDefinition* used = find(name.name);
    const bool builtIn = name.name == "t" || name.name == "pi";
    if (!builtIn && (used == nullptr || used->kind == DefinitionKind::Function))
        throw InputError(say("%1 has no value.", quote(name.name)), name.span);
    // XPPAUT would go on with a stale value in both of these cases.
    const bool constant =
        builtIn ? name.name == "pi"
                : used->kind == DefinitionKind::Parameter || used->kind == DefinitionKind::Derived;
    if (current_->kind == DefinitionKind::Derived && !constant) {
        throw InputError(say("A derived parameter cannot depend on %1.", quote(name.name)),
                         name.span);
    }
    if (builtIn) return name;
    if (current_->kind == DefinitionKind::Fixed && used->kind == DefinitionKind::Fixed &&
        used >= current_) {
        throw InputError(
            say("%1 is used before it is defined. Move its line up.", quote(used->name.text)),
            name.span);
    }
    return {.kind = Expr::Kind::Name, .name = nameOf(*used), .span = name.span};
}

Expr XppautTranslator::translateCall(Expr call, std::size_t depth) {
    const XppautDefinition* function = find(call.name);
    if (function == nullptr || function->kind != DefinitionKind::Function)
        return translateBuiltIn(std::move(call));
    expectArgumentCount(call, function->arguments.size());
    Arguments arguments;
    for (std::size_t i = 0; i < call.operands.size(); ++i)
        arguments.emplace(function->arguments[i], std::move(call.operands[i]));
    return translate(function->value, arguments, depth + 1);
}

void XppautTranslator::spend(const Expr& expr) {
    if (++nodes_ > maxTranslatedNodes) {
        throw pastLimit(say("With its functions written out, the model is"), maxTranslatedNodes,
                        say("operations"), current_->name.span);
    }
    for (const Expr& operand : expr.operands) spend(operand);
}

}  // namespace trophic
