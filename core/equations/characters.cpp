#include "core/equations/characters.h"

#include <array>

#include "core/base/encoding.h"

namespace trophic {
namespace {

// In the order of Unicode, which has two sigmas.
constexpr auto greekNames = std::to_array<std::string_view>(
    {"alpha", "beta",   "gamma",   "delta", "epsilon", "zeta",    "eta",  "theta", "iota",
     "kappa", "lambda", "mu",      "nu",    "xi",      "omicron", "pi",   "rho",   "sigma",
     "sigma", "tau",    "upsilon", "phi",   "chi",     "psi",     "omega"});

char32_t translated(char32_t c, std::u32string_view from, std::u32string_view to) {
    const auto index = from.find(c);
    return index == std::u32string_view::npos ? 0 : to[index];
}

bool isBlankCharacter(char32_t c) {
    constexpr std::u32string_view blanks = U"\t\r\v\f\u00A0\u00AD\u202F\u205F\u3000\uFEFF";
    return blanks.find(c) != std::u32string_view::npos || (c >= 0x2000 && c <= 0x200F) ||
           (c >= 0x2060 && c <= 0x2062);
}

/// Word's and the web's formulas use alphabets of their own for italic and bold.
char32_t fromMathAlphabet(char32_t c) {
    if (c >= 0x1D400 && c <= 0x1D6A3) {
        const char32_t letter = (c - 0x1D400) % 52;
        return letter < 26 ? U'A' + letter : U'a' + letter - 26;
    }
    if (c >= 0x1D6A8 && c <= 0x1D7C9) {
        constexpr std::u32string_view greek =
            U"ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΘΣΤΥΦΧΨΩ∇αβγδεζηθικλμνξοπρςστυφχψωdεθκφρπ";
        return greek[(c - 0x1D6A8) % greek.size()];
    }
    return c >= 0x1D7CE && c <= 0x1D7FF ? U'0' + (c - 0x1D7CE) % 10 : c;
}

}  // namespace

char32_t plainCharacter(char32_t c) {
    if (c >= ' ' && c <= '~') return c;
    if (isBlankCharacter(c)) return ' ';
    if (c >= U'！' && c <= U'～') return c - U'！' + '!';
    if (const char32_t sign = translated(c, U"﹣−–—‐‑‒·⋅∙•×∗✕÷∕⁄′’‘´ʹʼˆ⩽⩾",  //
                                         U"-------*******///''''''^≤≥")) {
        return sign;
    }
    if (c == 0x2028 || c == 0x2029) return '\n';
    const char32_t letter = translated(c, U"\u00B5ϵϑϕϱ\u2126\u2206ℎⅆ∂ⅇ", U"μεθφρΩΔhdde");
    return letter != 0 ? letter : fromMathAlphabet(c);
}

bool isNameLetter(char32_t c) {
    const auto within = [c](char32_t first, char32_t last) { return c >= first && c <= last; };
    return within('a', 'z') || within('A', 'Z') || c == '_' || within(U'À', U'Ö') ||
           within(U'Ø', U'ö') || within(U'ø', 0x24F) || within(U'Ά', U'ώ') ||
           within(0x400, 0x4FF) || within(0x1E00, 0x1EFF) || within(0x3041, 0x9FFF) ||
           within(0xAC00, 0xD7A3);
}

char32_t underSubscript(char32_t c) {
    return translated(c, U"₀₁₂₃₄₅₆₇₈₉₊₋ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓ", U"0123456789+-aehijklmnoprstuvx");
}

char32_t underSuperscript(char32_t c) {
    return translated(c, U"⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻᴺᴾ",
                      U"0123456789+-()abcdefghijklmnoprstuvwxyzNP");
}

char32_t underDot(char32_t c) {
    return translated(c, U"ȦȧḂḃĊċḊḋĖėḞḟĠġḢḣİṀṁṄṅṖṗṘṙṠṡṪṫẆẇẊẋẎẏŻż",
                      U"AaBbCcDdEeFfGgHhIMmNnPpRrSsTtWwXxYyZz");
}

std::string spellingKey(std::string_view name) {
    // The typesetter lowers digits, and the m of Km, even without an underscore.
    const bool likeKm = name.size() == 3 && name[0] >= 'A' && name[0] <= 'Z' && name[2] >= 'a';
    std::string key;
    while (!name.empty()) {
        const char32_t c = plainCharacter(takeCharacter(name));
        if (c < 0x80) {
            const bool implied = c == '_' && !name.empty() && (likeKm || isAsciiDigit(name[0]));
            if (!implied) key += static_cast<char>(c);
        } else if (c >= U'α' && c <= U'ω') {
            key += greekNames[c - U'α'];
        } else if (c >= U'Α' && c <= U'Ω') {
            const std::string_view spelled = greekNames[c - U'Α'];
            key.append(1, static_cast<char>(spelled[0] - 'a' + 'A')).append(spelled.substr(1));
        } else {
            key += toUtf8(underSubscript(c) != 0 ? underSubscript(c) : c);
        }
    }
    return key;
}

std::size_t firstSymbolSize(std::string_view name) {
    std::string_view rest = name;
    if (name.empty() || name[0] == '_' || !isNameLetter(takeCharacter(rest))) return 0;
    for (const std::string_view spelled : greekNames) {
        if (name.starts_with(spelled)) rest = name.substr(spelled.size());
    }
    while (!rest.empty() && isAsciiDigit(rest[0])) rest.remove_prefix(1);
    return name.size() - rest.size();
}

}  // namespace trophic
