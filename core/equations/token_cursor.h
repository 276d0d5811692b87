#pragma once

#include <algorithm>
#include <initializer_list>

#include "core/base/wording.h"
#include "core/equations/token.h"

namespace trophic {

/// Walks along tokens that finish with an End, and that must outlive it.
class TokenCursor {
public:
    using T = Token::Kind;

    explicit TokenCursor(const Tokens& tokens) : tokens_(&tokens) {}

    const Token& peek(std::size_t ahead = 0) const {
        return (*tokens_)[std::min(position_ + ahead, tokens_->size() - 1)];
    }
    const Token& previous() const { return tokens_->at(position_ - 1); }

    /// Takes the next tokens if they are of these kinds.
    bool accept(std::initializer_list<T> kinds) {
        std::size_t ahead = 0;
        for (const T kind : kinds) {
            if (peek(ahead++).kind != kind) return false;
        }
        position_ += ahead;
        return true;
    }

    const Token& expect(T kind, const std::string& what) {
        if (!accept({kind})) throw InputError(say("Expected %1 here.", what), peek().span);
        return previous();
    }

    Tokens taken() const { return {tokens_->begin(), here()}; }
    Tokens remaining() const { return {here(), tokens_->end()}; }

private:
    Tokens::const_iterator here() const {
        return tokens_->begin() + static_cast<std::ptrdiff_t>(position_);
    }

    const Tokens* tokens_;
    std::size_t position_ = 0;
};

}  // namespace trophic
