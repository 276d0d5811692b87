#include "core/equations/statements.h"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "core/base/text.h"
#include "core/base/wording.h"
#include "core/equations/characters.h"
#include "core/equations/lexer.h"
#include "core/equations/outline.h"
#include "core/equations/parser.h"
#include "core/equations/words.h"

namespace trophic {
namespace {

void collectNames(const Expr& expr, std::vector<const Expr*>& names) {
    if (expr.kind == Expr::Kind::Name && expr.name != "pi") names.push_back(&expr);
    for (const Expr& operand : expr.operands) collectNames(operand, names);
}

/// In r(t) = … and f(x, y) = …, the brackets may only say what the formula depends on.
void checkArguments(const StatementOutline& line, const Vocabulary& vocabulary) {
    if (line.statement.kind != Statement::Kind::Assignment) return;
    for (const Token& token : std::span(line.head).subspan(1)) {
        if (token.kind != Token::Kind::Name) continue;
        const Meaning* meaning = vocabulary.find(token.text);
        if (meaning == nullptr ||
            (meaning->role != NameRole::Variable && meaning->role != NameRole::Time))
            throw InputError(say("Only t or a variable can stand in these brackets."), token.span);
    }
}

/// Where e is an efficiency, e^(-a x) is still most likely meant as the exponential.
void checkPowersOfE(const Expr& expr, std::string_view source) {
    for (const Expr& operand : expr.operands) checkPowersOfE(operand, source);
    if (expr.kind != Expr::Kind::Power || expr.operands[0].kind != Expr::Kind::Name ||
        expr.operands[0].name != "e" || namesIn(expr.operands[1]).empty()) {
        return;
    }
    const SourceSpan span{expr.operands[0].span.begin, expr.operands[1].span.end};
    const SourceSpan raised = expr.operands[1].span;
    const std::string exponent(source.substr(raised.begin, raised.end - raised.begin));
    const bool superscript = source.substr(span.begin, raised.begin - span.begin) == "e";
    std::vector<Fix> fixes{writing("exp(" + exponent + ")", span),
                           writing("pow(e, " + exponent + ")", span)};
    if (superscript) fixes.clear();
    throw InputError(say("This model has an e of its own, so a power of e is ambiguous: write "
                         "exp(…) or pow(e, …)."),
                     span, fixes);
}

bool definesEulersNumber(const Statement& s) {
    return s.kind == Statement::Kind::Assignment && s.name == "e" &&
           s.value.kind == Expr::Kind::Number && std::abs(s.value.number - std::numbers::e) < 0.02;
}

/// Books write x₀ = 3 for x(0) = 3.
void readSubscriptedStarts(ParsedText& text) {
    std::set<std::string> used;
    std::map<std::string, std::string> unstartedByKey;
    for (const Statement& s : text.statements) {
        for (const Expr* name : namesIn(s.value)) used.insert(name->name);
        if (s.kind == Statement::Kind::Rate || s.kind == Statement::Kind::NextValue)
            unstartedByKey[spellingKey(s.name) + "0"] = s.name;
    }
    for (const Statement& s : text.statements) {
        if (s.kind == Statement::Kind::Start) unstartedByKey.erase(spellingKey(s.name) + "0");
    }
    for (Statement& s : text.statements) {
        const auto variable = unstartedByKey.find(spellingKey(s.name));
        if (s.kind != Statement::Kind::Assignment || variable == unstartedByKey.end()) continue;
        if (used.contains(s.name)) {
            throw InputError(
                say("%1 is a parameter, since a formula uses it. Give %2(0) a value as well.",
                    quote(s.name), variable->second),
                s.nameSpan);
        }
        s.kind = Statement::Kind::Start;
        s.name = variable->second;
    }
}

}  // namespace

ParsedText parseText(std::string_view text, const std::set<std::string>& supplied) {
    Outline lines = outline(tokenize(text));
    if (lines.mistake) throw InputError(*lines.mistake);
    ParsedText result{.vocabulary = lines.vocabulary};
    for (const std::string& name :
         supplied.empty() ? std::vector<std::string>() : adoptNewNames(lines)) {
        if (supplied.contains(name) && result.vocabulary.add({name}))
            result.suppliedNames.push_back(name);
    }
    for (const StatementOutline& line : lines.statements) checkArguments(line, result.vocabulary);
    for (const StatementOutline& line : lines.statements) {
        Statement& statement = result.statements.emplace_back(line.statement);
        statement.value = parseFormula(line.formula, result.vocabulary, text);
        if (const Meaning* meaning = result.vocabulary.find(statement.name))
            statement.name = meaning->name;
    }
    if (std::ranges::none_of(result.statements, definesEulersNumber)) {
        for (const Statement& statement : result.statements) checkPowersOfE(statement.value, text);
    }
    readSubscriptedStarts(result);
    return result;
}

std::vector<std::string> newNamesIn(std::string_view text) {
    Outline lines = outline(tokenize(text));
    return adoptNewNames(lines);
}

std::vector<const Expr*> namesIn(const Expr& expr) {
    std::vector<const Expr*> names;
    collectNames(expr, names);
    return names;
}

}  // namespace trophic
