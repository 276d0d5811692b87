#include "core/equations/plain_text.h"

#include <algorithm>
#include <array>

#include "core/base/encoding.h"
#include "core/equations/characters.h"
#include "core/equations/limits.h"

namespace trophic {
namespace {

class Flattener {
public:
    Flattener(std::string_view source, PlainText& plain) : plain_(plain) {
        for (std::string_view rest = source; !rest.empty();) {
            offsets_.push_back(source.size() - rest.size());
            text_ += plainCharacter(takeCharacter(rest));
        }
        offsets_.push_back(source.size());
    }

    void run() {
        while (next_ < text_.size()) {
            const char32_t c = text_[next_];
            if (underSuperscript(c) != 0) {
                superscript();
            } else if (const auto index = subscriptHere(); !index.text.empty()) {
                subscript(index);
            } else if (c == combiningDot || isRateDot()) {
                dot();
            } else if (!fraction()) {
                put(c);
            }
        }
    }

private:
    struct Subscript {
        std::u32string text;
        std::size_t length = 0;  ///< as written
    };

    char32_t at(std::size_t index) const { return index < text_.size() ? text_[index] : U'\0'; }

    /// Puts characters in the place of so many of the source's.
    void put(std::u32string_view characters, std::size_t replaced) {
        plain_.characters += characters;
        plain_.spans.resize(plain_.characters.size(),
                            {offsets_[next_], offsets_[next_ + replaced]});
        next_ += replaced;
    }
    void put(char32_t c) { put({&c, 1}, 1); }

    void superscript() {
        put(U"^(", 0);
        while (const char32_t c = underSuperscript(at(next_))) put(c);
        put(U")", 0);
    }

    Subscript subscriptHere() const {
        Subscript result;
        if (at(next_) == '_' && (at(next_ + 1) == '{' || at(next_ + 1) == '(')) {
            const auto inside = std::u32string_view(text_).substr(next_ + 2, maxNameLength);
            const auto end = inside.find_first_of(U"})\n");
            if (end == std::u32string_view::npos || inside[end] == '\n') return {};
            result = {std::u32string(inside.substr(0, end)), end + 3};
            std::erase(result.text, U' ');
        } else {
            for (; underSubscript(at(next_ + result.length)) != 0; ++result.length)
                result.text += underSubscript(at(next_ + result.length));
        }
        return result;
    }

    void subscript(const Subscript& index) {
        const bool afterName = !plain_.characters.empty() &&
                               (isNameLetter(plain_.characters.back()) || endsInNameWithDigits());
        if (!afterName) return put(text_[next_] == '_' ? U'{' : text_[next_]);
        if (index.text.find_first_of(U"+-") != std::u32string::npos) {
            return put(U"(" + index.text + U")", index.length);
        }
        put(std::ranges::all_of(index.text, isAsciiDigit) ? index.text : U"_" + index.text,
            index.length);
        put(U" ", 0);
    }

    bool endsInNameWithDigits() const {
        const auto last = plain_.characters.find_last_not_of(U"0123456789");
        return last != std::u32string::npos && isNameLetter(plain_.characters[last]);
    }

    /// In a word such as żubr, the dot is spelling.
    bool isRateDot() const {
        return underDot(at(next_)) != 0 && (next_ == 0 || !isNameLetter(at(next_ - 1))) &&
               (at(next_ + 1) == '_' || !isNameLetter(at(next_ + 1)));
    }

    /// The prime goes after the rest of the name.
    void dot() {
        if (text_[next_] == combiningDot) {
            ++next_;
        } else {
            put(underDot(text_[next_]));
        }
        while (subscriptHere().text.empty() && (isAsciiDigit(at(next_)) || isNameLetter(at(next_))))
            put(text_[next_]);
        if (const auto index = subscriptHere(); !index.text.empty()) subscript(index);
        put(U"'", 0);
    }

    /// After a digit, as in 1½, it would be added and not multiplied.
    bool fraction() {
        constexpr auto spelled =
            std::to_array<std::u32string_view>({U"(1/2)", U"(1/3)", U"(2/3)", U"(1/4)", U"(3/4)"});
        const auto index = std::u32string_view(U"½⅓⅔¼¾").find(text_[next_]);
        if (index == std::u32string_view::npos) return false;
        const auto before = plain_.characters.find_last_not_of(U' ');
        if (before != std::u32string::npos && isAsciiDigit(plain_.characters[before])) return false;
        put(spelled[index], 1);
        return true;
    }

    PlainText& plain_;
    std::u32string text_;
    std::vector<std::size_t> offsets_;
    std::size_t next_ = 0;
};

}  // namespace

PlainText::PlainText(std::string_view source) {
    Flattener(source, *this).run();
}

}  // namespace trophic
