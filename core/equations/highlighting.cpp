#include "core/equations/highlighting.h"

#include <algorithm>

#include "core/equations/lexer.h"
#include "core/equations/words.h"

namespace trophic {
namespace {

Highlight::Kind highlightOf(NameRole role) {
    switch (role) {
    case NameRole::Variable: return Highlight::Kind::Variable;
    case NameRole::Parameter: return Highlight::Kind::Parameter;
    case NameRole::Expression: return Highlight::Kind::Expression;
    case NameRole::Function: return Highlight::Kind::Function;
    case NameRole::Constant: return Highlight::Kind::Number;
    case NameRole::Time: break;
    }
    return Highlight::Kind::Keyword;
}

/// The tokens before the formula, with the d of dx/dt apart from its variable.
Tokens headWords(const StatementOutline& line) {
    Tokens words = line.head;
    const SourceSpan name = line.statement.nameSpan;
    if (line.statement.kind == Statement::Kind::Rate && words[0].span.end == name.end) {
        words[0].span.end = name.begin;
        words.push_back({Token::Kind::Name, name, line.statement.name});
    }
    return words;
}

}  // namespace

std::vector<Highlight> highlight(std::string_view text) {
    std::vector<Highlight> result;
    Tokens tokens = scan(text).tokens;
    for (const Token& token : tokens) {
        if (token.kind == Token::Kind::Comment)
            result.push_back({Highlight::Kind::Comment, token.span});
        if (token.kind == Token::Kind::Number)
            result.push_back({Highlight::Kind::Number, token.span});
    }
    std::erase_if(tokens, [](const Token& token) { return token.kind == Token::Kind::Comment; });
    Outline lines = outline(tokens);
    adoptNewNames(lines);
    const auto addName = [&](const Token& token) {
        const Meaning* meaning =
            token.kind == Token::Kind::Name ? lines.vocabulary.find(token.text) : nullptr;
        if (meaning != nullptr)
            result.push_back({highlightOf(meaning->role), token.span, meaning->name});
    };
    for (const StatementOutline& line : lines.statements) {
        const Statement& statement = line.statement;
        for (const Token& token : headWords(line)) {
            const bool keyword =
                statement.kind == Statement::Kind::Until ||
                (statement.kind == Statement::Kind::Rate && token.span != statement.nameSpan);
            if (!keyword) addName(token);
            if (keyword && token.kind == Token::Kind::Name)
                result.push_back({Highlight::Kind::Keyword, token.span});
        }
        std::ranges::for_each(splitWords(line.formula, lines.vocabulary), addName);
    }
    // Tokens that stand for one character, such as those of ½, share its span.
    std::ranges::stable_sort(result, {}, [](const Highlight& h) { return h.span.begin; });
    std::size_t covered = 0;
    std::erase_if(result, [&](const Highlight& h) {
        if (h.span.begin < covered || h.span.begin >= h.span.end) return true;
        covered = h.span.end;
        return false;
    });
    return result;
}

}  // namespace trophic
