#include "core/base/encoding.h"

#include <boost/locale/utf.hpp>

#include <algorithm>
#include <array>
#include <iterator>
#include <optional>

#include "core/base/input_error.h"
#include "core/base/wording.h"

namespace trophic {
namespace {

namespace utf = boost::locale::utf;
using namespace std::string_view_literals;

enum class ByteOrder { Little, Big };

/// Collects characters as UTF-8, with every kind of line end turned into "\n".
class DecodedText {
public:
    void add(char32_t character) {
        const bool afterReturn = previous_ == '\r';
        previous_ = character;
        if (character == '\n' && afterReturn) return;
        if (character == '\r' || character == 0x85 || character == 0x2028 || character == 0x2029) {
            character = '\n';
        }
        // Old programs pad with NUL, or end a file with Ctrl-Z.
        if (character == 0 || character == 0x1A) {
            ended_ = true;
        } else if (ended_ && character != '\n') {
            binary_ = true;
        } else if (character != 0xFEFF) {
            binary_ = binary_ || character < '\t' || (character > '\r' && character < ' ');
            utf::utf_traits<char>::encode(character, std::back_inserter(text_));
        }
    }

    std::string take() && {
        if (binary_ || (ended_ && text_.empty())) throw InputError(say("This is not a text file."));
        return std::move(text_);
    }

private:
    std::string text_;
    char32_t previous_ = 0;
    bool ended_ = false;
    bool binary_ = false;
};

template <typename Unit>
std::optional<DecodedText> decodeUnits(std::basic_string_view<Unit> units) {
    DecodedText text;
    for (auto next = units.begin(); next != units.end();) {
        const auto character = utf::utf_traits<Unit>::decode(next, units.end());
        if (character == utf::illegal || character == utf::incomplete) return {};
        text.add(character);
    }
    return text;
}

template <typename Unit>
std::optional<DecodedText> decodeWide(std::string_view bytes, ByteOrder order) {
    if (bytes.size() % sizeof(Unit) != 0) return {};
    std::basic_string<Unit> units(bytes.size() / sizeof(Unit), 0);
    for (std::size_t i = 0; i < bytes.size(); ++i) {
        const std::size_t place = i % sizeof(Unit);
        const std::size_t shift = order == ByteOrder::Little ? place : sizeof(Unit) - 1 - place;
        const char32_t byte = static_cast<unsigned char>(bytes[i]);
        units[i / sizeof(Unit)] |= static_cast<Unit>(byte << (8 * shift));
    }
    return decodeUnits<Unit>(units);
}

DecodedText decodeWindows1252(std::string_view bytes) {
    // The rest of the code page agrees with Unicode.
    constexpr std::u16string_view from80 =
        u"€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ";
    DecodedText text;
    for (const char byte : bytes) {
        const char32_t code = static_cast<unsigned char>(byte);
        text.add(code >= 0x80 && code < 0xA0 ? from80[code - 0x80] : code);
    }
    return text;
}

/// In UTF-16, every digit, space and Latin letter has a zero byte on the same side.
std::optional<ByteOrder> unmarkedUtf16(std::string_view bytes) {
    std::array<std::size_t, 2> zeros{};
    for (std::size_t i = 0; i < bytes.size(); ++i) zeros.at(i % 2) += bytes[i] == 0 ? 1 : 0;
    const auto [fewer, more] = std::minmax(zeros[0], zeros[1]);
    if (more * 8 <= bytes.size() || fewer * 4 > more) return {};
    return zeros[1] > zeros[0] ? ByteOrder::Little : ByteOrder::Big;
}

std::string markedAs(const std::string& encoding, std::optional<DecodedText> text) {
    if (text) return std::move(*text).take();
    throw InputError(say("This file is marked as %1 text, but is damaged or cut short.", encoding));
}

}  // namespace

std::string decodeText(std::string_view bytes) {
    if (bytes.starts_with("\xEF\xBB\xBF")) return markedAs("UTF-8", decodeUnits(bytes));
    if (bytes.starts_with("\xFF\xFE\0\0"sv)) {
        return markedAs("UTF-32", decodeWide<char32_t>(bytes, ByteOrder::Little));
    }
    if (bytes.starts_with("\0\0\xFE\xFF"sv)) {
        return markedAs("UTF-32", decodeWide<char32_t>(bytes, ByteOrder::Big));
    }
    if (bytes.starts_with("\xFF\xFE"))
        return markedAs("UTF-16", decodeWide<char16_t>(bytes, ByteOrder::Little));
    if (bytes.starts_with("\xFE\xFF"))
        return markedAs("UTF-16", decodeWide<char16_t>(bytes, ByteOrder::Big));

    const auto order = unmarkedUtf16(bytes);
    auto text = order ? decodeWide<char16_t>(bytes, *order) : decodeUnits(bytes);
    return (text ? std::move(*text) : decodeWindows1252(bytes)).take();
}

char32_t takeCharacter(std::string_view& text) {
    auto next = text.begin();
    const auto character = utf::utf_traits<char>::decode(next, text.end());
    const bool broken = character == utf::illegal || character == utf::incomplete;
    text.remove_prefix(broken ? 1 : next - text.begin());
    return broken ? replacementCharacter : character;
}

std::string toUtf8(char32_t character) {
    std::string text;
    utf::utf_traits<char>::encode(character, std::back_inserter(text));
    return text;
}

}  // namespace trophic
