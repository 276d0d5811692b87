#include "core/files/xppaut/xppaut_file.h"

#include <algorithm>
#include <array>

#include "core/base/text.h"
#include "core/base/wording.h"
#include "core/equations/limits.h"
#include "core/files/xppaut/xppaut_formula.h"

namespace trophic {
namespace {

// XPPAUT knows a keyword by its first letter or two.
constexpr auto xppautKeywords = std::to_array<std::pair<std::string_view, std::string_view>>({
    {"a", "aux"},
    {"b", "bdry"},
    {"e", "export"},
    {"gr", "group"},
    {"g", "global"},
    {"i", "init"},
    {"m", "markov"},
    {"n", "number"},
    {"on", "only"},
    {"o", "options"},
    {"p", "par"},
    {"se", "set"},
    {"so", "solve"},
    {"sp", "special"},
    {"t", "table"},
    {"v", "volterra"},
    {"w", "wiener"},
});

/// Blanks take the place of each backslash and line end, so that all else keeps its position.
std::string joinContinuedLines(std::string_view source) {
    std::string text(source);
    for (auto slash = text.find('\\'); slash != std::string::npos;
         slash = text.find('\\', slash + 1)) {
        const auto end = text.find_first_not_of(" \t", slash + 1);
        if (end != std::string::npos && text[end] == '\n') text[slash] = text[end] = ' ';
    }
    return text;
}

class XppautLineReader {
public:
    XppautLineReader(XppautScanner scanner, XppautFile& file) : in_(scanner), file_(file) {}

    /// Returns false at "done".
    bool read() {
        const SourceSpan first = in_.here();
        if (in_.peek() == '\0' || in_.peek() == '"') return true;
        if (in_.accept("%[")) throw notCovered(say("arrays, such as %[1..9]"), first);
        if (in_.accept("%")) return true;
        if (in_.accept("0")) throw notCovered(say("algebraic equations, “0=”"), first);
        if (in_.accept("@")) {
            readSettings(file_.options);
        } else if (in_.accept("!")) {
            define(Kind::Derived, in_.expectName());
        } else {
            return readAfter(in_.expectName());
        }
        return true;
    }

private:
    using Kind = XppautDefinition::Kind;

    bool readAfter(const XppautWord& word) {
        refuseArray();
        const bool spaced = in_.here().begin > word.span.end;
        if (in_.peek() == '=') {
            define(Kind::Fixed, word);
        } else if (in_.accept("'")) {
            define(Kind::Rate, word);
        } else if (word.key.size() > 1 && word.key[0] == 'd' && in_.accept("/")) {
            in_.expect("dt");
            define(Kind::Rate, {word.text.substr(1), word.key.substr(1), word.span});
        } else if (!(spaced && word.key[0] == 'b') && in_.accept("(")) {
            readAfterBracket(word);
        } else if (std::string_view("done").starts_with(word.key) || word.key.starts_with("done")) {
            return false;
        } else {
            if (!spaced) in_.expect("=");
            readAfterKeyword(word);
        }
        return true;
    }

    void readAfterBracket(const XppautWord& name) {
        if (in_.accept("0")) {
            in_.expect(")");
            in_.expect("=");
            file_.starts.push_back({name, in_.upTo("#")});
            if (in_.peek() != '\0')
                throw InputError(say("A start value must be a plain number."), in_.here());
            return;
        }
        std::vector<std::string> arguments;
        do {
            arguments.push_back(in_.expectName().key);
        } while (in_.accept(","));
        const bool next = arguments == std::vector<std::string>{"t"} && in_.accept("+");
        if (next) in_.expect("1");
        in_.expect(")");
        define(next ? Kind::NextValue : Kind::Function, name);
        if (!next) file_.definitions.back().arguments = std::move(arguments);
    }

    void readAfterKeyword(const XppautWord& word) {
        const auto* entry = std::ranges::find_if(xppautKeywords, [&](const auto& keyword) {
            return word.key.starts_with(keyword.first);
        });
        if (entry == xppautKeywords.end())
            throw InputError(say("%1 does not begin any XPPAUT statement.", quote(word.text)),
                             word.span);
        const std::string_view keyword = entry->second;
        if (keyword == "par" || keyword == "number") {
            std::vector<XppautSetting> settings;
            readSettings(settings);
            for (const auto& [name, value] : settings)
                file_.definitions.push_back(
                    {Kind::Parameter, name, {.number = xppautNumber(value)}});
        } else if (keyword == "init") {
            readSettings(file_.starts);
        } else if (keyword == "aux") {
            const XppautWord name = in_.upTo("=[");
            refuseArray();
            define(Kind::Auxiliary, name);
        } else if (keyword != "bdry" && keyword != "set" && keyword != "only") {
            // Those three take effect only through XPPAUT's menus, or on its output.
            throw notCovered(quote(keyword), word.span);
        }
    }

    /// A name without a value stands for 0.
    void readSettings(std::vector<XppautSetting>& settings) {
        while (in_.peek() != '\0') {
            if (in_.accept(",") || in_.accept(";")) continue;
            const XppautWord name = in_.expectName();
            refuseArray();
            settings.push_back(
                {name, in_.accept("=") ? in_.upTo(",;#") : XppautWord{"0", "0", name.span}});
        }
    }

    void refuseArray() {
        if (in_.peek() == '[') throw notCovered(say("arrays, such as x[1..9]"), in_.here());
    }

    void define(Kind kind, const XppautWord& name) {
        in_.expect("=");
        file_.definitions.push_back({kind, name, readXppautFormula(in_)});
    }

    XppautScanner in_;
    XppautFile& file_;
};

}  // namespace

XppautFile readXppautFile(std::string_view source) {
    if (source.size() > maxEquationBytes)
        throw pastLimit(say("The file is"), maxEquationBytes, say("bytes"), {});
    const std::string text = joinContinuedLines(source);
    XppautFile file;
    for (SourceSpan line; line.begin < text.size(); line.begin = line.end + 1) {
        line.end = std::min(text.find('\n', line.begin), text.size());
        if (text.compare(line.begin, 9, "#include ") == 0) throw notCovered("“#include”", line);
        if (!XppautLineReader({text, line}, file).read()) break;
        if (file.definitions.size() > maxStatements)
            throw pastLimit(say("The file is"), maxStatements, say("definitions"), line);
    }
    return file;
}

}  // namespace trophic
