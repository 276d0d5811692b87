#include <algorithm>
#include <cmath>

#include "core/base/encoding.h"
#include "core/base/numbers.h"
#include "core/files/toml_value.h"

namespace trophic {
namespace {

constexpr std::size_t tomlLineWidth = 100;

/// Besides TOML's own, those that would not survive decodeText() or a trip through XML.
bool needsTomlEscape(char32_t c) {
    return c < ' ' || (c >= 0x7F && c < 0xA0) || c == 0x2028 || c == 0x2029 || c == 0xFEFF ||
           c == 0xFFFE || c == 0xFFFF;
}

std::string tomlString(std::string_view text, bool multiline) {
    std::string result = multiline ? "\"\"\"\n" : "\"";
    while (!text.empty()) {
        const char32_t c = takeCharacter(text);
        if (c == '"' || c == '\\') result += '\\';
        if (needsTomlEscape(c) && !(c == '\n' && multiline)) {
            result += "\\u";
            for (const int shift : {12, 8, 4, 0}) result += "0123456789ABCDEF"[(c >> shift) & 0xFU];
        } else {
            result += toUtf8(c);
        }
    }
    return result + (multiline ? R"(""")" : "\"");
}

std::string tomlKey(const std::string& key) {
    const bool bare = !key.empty() && std::ranges::all_of(key, [](char c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') ||
               c == '_';
    });
    return bare ? key : tomlString(key, false);
}

std::string tomlInline(const TomlValue& value) {
    using Kind = TomlValue::Kind;
    if (value.kind == Kind::Text) return tomlString(value.text, false);
    if (value.kind == Kind::Boolean) return value.number != 0 ? "true" : "false";
    if (value.kind == Kind::Number)
        return std::isnan(value.number) ? "nan" : formatExact(value.number);
    const bool table = value.kind == Kind::Table;
    std::string items;
    for (const TomlValue& item : value.items) {
        items += (items.empty() ? "" : ", ") + (table ? tomlKey(item.key) + " = " : "") +
                 tomlInline(item);
    }
    return table ? "{ " + items + " }" : "[" + items + "]";
}

/// A value that has its lines to itself, so that a long one can wrap.
std::string tomlBlock(const TomlValue& value, const std::string& indent) {
    if (value.text.find('\n') != std::string::npos) return tomlString(value.text, true);
    std::string text = tomlInline(value);
    if (value.kind != TomlValue::Kind::Array || text.size() <= tomlLineWidth) return text;
    const std::string inner = indent + "    ";
    text = "[";
    std::size_t column = tomlLineWidth;
    for (const TomlValue& item : value.items) {
        const std::string written = tomlBlock(item, inner) + ",";
        const bool wraps = column + written.size() >= tomlLineWidth;
        text.append(wraps ? "\n" + inner : " ").append(written);
        column = (wraps ? inner.size() : column + 1) + written.size();
    }
    return text + "\n" + indent + "]";
}

bool isTomlTable(const TomlValue& value) {
    return value.kind == TomlValue::Kind::Table;
}

/// Whether a value goes under a [heading] of its own. Small tables deep down read better inline.
bool getsTomlHeading(const TomlValue& value, int depth) {
    if (isTomlTable(value)) return depth < 2 || tomlInline(value).size() > 2 * tomlLineWidth;
    return !value.items.empty() && std::ranges::all_of(value.items, isTomlTable);
}

void writeTomlTable(std::string& out, const TomlValue& table, const std::string& path, int depth) {
    for (const TomlValue& item : table.items) {
        if (!getsTomlHeading(item, depth))
            out += tomlKey(item.key) + " = " + tomlBlock(item, "") + "\n";
    }
    for (const TomlValue& item : table.items) {
        if (!getsTomlHeading(item, depth)) continue;
        const std::string name = path + tomlKey(item.key);
        const auto write = [&](const TomlValue& section, const char* open, const char* close) {
            out.append(open).append(name).append(close);
            writeTomlTable(out, section, name + ".", depth + 1);
        };
        if (isTomlTable(item)) {
            write(item, "\n[", "]\n");
        } else {
            for (const TomlValue& element : item.items) write(element, "\n[[", "]]\n");
        }
    }
}

}  // namespace

std::string formatToml(const TomlValue& table) {
    std::string text;
    writeTomlTable(text, table, "", 0);
    return text;
}

}  // namespace trophic
