#include "core/files/xppaut/xppaut_formula.h"

#include <algorithm>
#include <array>

#include "core/base/text.h"
#include "core/base/wording.h"
#include "core/equations/limits.h"

namespace trophic {
namespace {

constexpr auto uncoveredFunctions = std::to_array<std::string_view>(
    {"besseli", "besselis", "besselj", "bessely", "del_shft", "delay", "erf", "erfc", "hom_bcs",
     "int", "ishift", "lgamma", "normal", "poisson", "ran", "set", "shift", "sum"});

class XppautFormulaParser {
public:
    explicit XppautFormulaParser(XppautScanner& scanner) : in_(scanner) {}

    Expr sum(std::size_t depth) {
        if (depth > maxNesting)
            throw pastLimit(say("This formula is nested"), maxNesting, say("levels"), in_.here());
        Expr left = product(depth);
        while (true) {
            if (const auto kind = acceptOneOf({{"+", K::Add}, {"-", K::Subtract}})) {
                left = operation(*kind, std::move(left), product(depth));
            } else if (in_.accept("|")) {
                left = logical("|", std::move(left), product(depth));
            } else {
                return left;
            }
        }
    }

private:
    using K = Expr::Kind;

    static Expr logical(const std::string& sign, Expr left, Expr right) {
        Expr result = operation(K::Call, std::move(left), std::move(right));
        result.name = sign;
        return result;
    }

    std::optional<K> acceptOneOf(std::initializer_list<std::pair<std::string_view, K>> choices) {
        for (const auto& [sign, kind] : choices) {
            if (in_.accept(sign)) return kind;
        }
        return {};
    }

    Expr product(std::size_t depth) {
        Expr left = signedPower(depth);
        while (true) {
            if (const auto kind = acceptOneOf({{"*", K::Multiply}, {"/", K::Divide}})) {
                left = operation(*kind, std::move(left), signedPower(depth));
            } else if (in_.accept("&")) {
                left = logical("&", std::move(left), signedPower(depth));
            } else {
                return left;
            }
        }
    }

    Expr signedPower(std::size_t depth) {
        const SourceSpan sign = in_.here();
        if (in_.accept("-")) return withOperand({.kind = K::Negate, .span = sign}, power(depth));
        in_.accept("+");
        return power(depth);
    }

    Expr power(std::size_t depth) {
        Expr left = atom(depth);
        while (const auto kind = acceptOneOf({{"^", K::Power},
                                              {"**", K::Power},
                                              {"<=", K::LessEqual},
                                              {">=", K::GreaterEqual},
                                              {"==", K::Equal},
                                              {"!=", K::NotEqual},
                                              {"<", K::Less},
                                              {">", K::Greater}})) {
            left = operation(*kind, std::move(left), atom(depth));
        }
        return left;
    }

    Expr bracketed(std::size_t depth) {
        in_.expect("(");
        Expr inner = sum(depth + 1);
        in_.expect(")");
        return inner;
    }

    Expr atom(std::size_t depth) {
        const SourceSpan first = in_.here();
        if (const auto number = in_.number()) return {.number = *number, .span = first};
        if (in_.peek() == '(') return bracketed(depth);
        const XppautWord word = in_.name();
        const bool called = in_.peek() == '(' || in_.peek() == '{' || in_.peek() == '[';
        if (called && std::ranges::count(uncoveredFunctions, word.key) > 0)
            throw notCovered(quote(word.key), word.span);
        if (in_.peek() == '[') throw notCovered(say("arrays, such as x[1..9]"), in_.here());
        if (word.key.empty())
            throw InputError(say("Expected a number, a name or a bracket here."), first);
        Expr result{.kind = called ? K::Call : K::Name, .name = word.key, .span = word.span};
        if (word.key == "if") {
            for (const std::string_view keyword : {"", "then", "else"}) {
                in_.expect(keyword);
                result = withOperand(std::move(result), bracketed(depth));
            }
        } else if (called) {
            in_.expect("(");
            do {
                result = withOperand(std::move(result), sum(depth + 1));
            } while (in_.accept(","));
            in_.expect(")");
        }
        return result;
    }

    XppautScanner& in_;
};

}  // namespace

Expr readXppautFormula(XppautScanner& scanner) {
    Expr formula = XppautFormulaParser(scanner).sum(0);
    scanner.expectEnd();
    return formula;
}

}  // namespace trophic
