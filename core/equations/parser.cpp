#include "core/equations/parser.h"

#include <algorithm>
#include <initializer_list>
#include <optional>

#include "core/base/text.h"
#include "core/equations/lexer.h"

namespace trophic {
namespace {

class Parser {
public:
    explicit Parser(std::string_view text) : tokens_(tokenize(text)) {}

    std::vector<Statement> statements() {
        std::vector<Statement> result;
        while (peek().kind != T::EndOfText) {
            if (accept({T::EndOfStatement})) continue;
            result.push_back(statement());
            if (peek().kind != T::EndOfText) expect(T::EndOfStatement, "the end of the line");
        }
        return result;
    }

    Expr wholeExpression() {
        Expr result = comparison(0);
        expect(T::EndOfText, "the end of the formula");
        return result;
    }

private:
    using T = Token::Kind;
    using K = Expr::Kind;

    const Token& peek(std::size_t ahead = 0) const {
        return tokens_[std::min(position_ + ahead, tokens_.size() - 1)];
    }

    bool accept(std::initializer_list<T> kinds) {
        std::size_t ahead = 0;
        for (const T kind : kinds) {
            if (peek(ahead++).kind != kind) return false;
        }
        position_ += ahead;
        return true;
    }

    const Token& expect(T kind, const std::string& what) {
        if (peek().kind != kind) throw InputError("Expected " + what + " here.", peek().span);
        return tokens_[position_++];
    }

    Statement statement() {
        const Token& name = expect(T::Name, "a statement such as dx/dt = A*x or A = 2");
        Statement result{Statement::Kind::Assignment, name.text, name.span};
        if (name.text == "until" && peek().kind != T::Assign) {
            result.kind = Statement::Kind::Until;
            result.value = comparison(0);
            return result;
        }
        if (accept({T::Prime})) {
            result.kind = Statement::Kind::Rate;
        } else if (name.text.size() > 1 && name.text[0] == 'd' && peek(1).text == "dt" &&
                   accept({T::Slash, T::Name})) {
            result.kind = Statement::Kind::Rate;
            result.name.erase(0, 1);
        } else if (peek(1).number == 0 && accept({T::Open, T::Number, T::Close})) {
            result.kind = Statement::Kind::Start;
        } else if (peek(1).text == "t" && peek(3).number == 1 &&
                   accept({T::Open, T::Name, T::Plus, T::Number, T::Close})) {
            result.kind = Statement::Kind::NextValue;
        }
        expect(T::Assign, "“=”");
        result.value = comparison(0);
        return result;
    }

    static Expr combine(K kind, Expr left, Expr right) {
        Expr result{.kind = kind, .span = {left.span.begin, right.span.end}};
        result.operands.push_back(std::move(left));
        result.operands.push_back(std::move(right));
        return result;
    }

    std::optional<K> acceptOperator(std::initializer_list<std::pair<T, K>> choices) {
        for (const auto& [token, kind] : choices) {
            if (accept({token})) return kind;
        }
        return {};
    }

    Expr comparison(int depth) {
        Expr left = sum(depth);
        const auto kind = acceptOperator({{T::Less, K::Less},
                                          {T::LessEqual, K::LessEqual},
                                          {T::Greater, K::Greater},
                                          {T::GreaterEqual, K::GreaterEqual},
                                          {T::Equal, K::Equal},
                                          {T::NotEqual, K::NotEqual}});
        if (!kind) return left;
        return combine(*kind, std::move(left), sum(depth + 1));
    }

    Expr sum(int depth) {
        Expr left = product(depth);
        while (const auto kind = acceptOperator({{T::Plus, K::Add}, {T::Minus, K::Subtract}})) {
            left = combine(*kind, std::move(left), product(++depth));
        }
        return left;
    }

    Expr product(int depth) {
        Expr left = signedPower(depth);
        while (const auto kind = acceptOperator({{T::Times, K::Multiply}, {T::Slash, K::Divide}})) {
            left = combine(*kind, std::move(left), signedPower(++depth));
        }
        return left;
    }

    Expr signedPower(int depth) {
        const SourceSpan start = peek().span;
        if (depth > maxNesting) {
            throw InputError("This formula is nested past the limit of " +
                                 std::to_string(maxNesting) + " levels.",
                             start);
        }
        if (accept({T::Plus})) return signedPower(depth + 1);
        if (accept({T::Minus})) {
            Expr result{.kind = K::Negate};
            result.operands.push_back(signedPower(depth + 1));
            result.span = {start.begin, result.operands[0].span.end};
            return result;
        }
        Expr base = atom(depth);
        if (!accept({T::Caret})) return base;
        return combine(K::Power, std::move(base), signedPower(depth + 1));
    }

    Expr atom(int depth) {
        const Token& first = peek();
        if (accept({T::Number})) return {.number = first.number, .span = first.span};
        if (accept({T::Open})) {
            Expr inner = comparison(depth + 1);
            expect(T::Close, "a closing bracket");
            return inner;
        }
        expect(T::Name, "a number, a name or a bracket");
        Expr result{.kind = K::Name, .name = first.text, .span = first.span};
        if (accept({T::Open})) {
            result.kind = K::Call;
            do {
                result.operands.push_back(comparison(depth + 1));
            } while (accept({T::Comma}));
            result.span.end = expect(T::Close, "a closing bracket").span.end;
        }
        return result;
    }

    std::vector<Token> tokens_;
    std::size_t position_ = 0;
};

}  // namespace

std::vector<Statement> parseStatements(std::string_view text) {
    return Parser(text).statements();
}

Expr parseExpression(std::string_view text) {
    return Parser(text).wholeExpression();
}

}  // namespace trophic
