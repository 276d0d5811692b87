#include <toml++/toml.h>

#include <algorithm>

#include "core/base/encoding.h"
#include "core/base/wording.h"
#include "core/files/toml_value.h"

namespace trophic {
namespace {

constexpr int maxTomlDepth = 32;

/// toml++ recurses once for each part of a dotted key, without a limit of its own.
void refuseEndlessKeys(std::string_view text) {
    constexpr std::ptrdiff_t maxDots = 2000;
    for (std::size_t begin = 0; begin < text.size();) {
        const std::string_view line = text.substr(begin, text.find('\n', begin) - begin);
        if (std::ranges::count(line.substr(0, line.find_last_of("=]") + 1), '.') > maxDots) {
            throw InputError(say("This line is too long."), SourceSpan{begin, begin});
        }
        begin += line.size() + 1;
    }
}

/// A large file is large because of its observations, which are text. Each value costs far more.
void refuseCountlessValues(std::string_view text) {
    constexpr std::ptrdiff_t maxValues = 500'000;
    if (std::ranges::count_if(text, [](char c) { return c == ',' || c == '=' || c == '['; }) >
        maxValues)
        throw InputError(
            say("The file is past the limit of %1 values.", std::to_string(maxValues)));
}

class TomlConverter {
public:
    explicit TomlConverter(std::string_view source) : source_(source) {
        std::size_t characters = 0;
        for (std::string_view rest = source; !rest.empty();) {
            if (characters++ % stride == 0) strideOffsets_.push_back(source.size() - rest.size());
            if (takeCharacter(rest) == '\n') lineStarts_.push_back(characters);
        }
    }

    SourceSpan spanOf(const toml::source_region& region) const {
        return {offsetOf(region.begin), std::max(offsetOf(region.begin), offsetOf(region.end))};
    }

    TomlValue convert(const toml::node& node, int depth) const {
        using Kind = TomlValue::Kind;
        TomlValue value{.kind = Kind::Date, .span = spanOf(node.source())};
        if (depth > maxTomlDepth) throw InputError(say("This is nested too deeply."), value.span);
        if (const auto* table = node.as_table()) {
            value.kind = Kind::Table;
            for (const auto& [key, item] : *table) {
                value.items.push_back(convert(item, depth + 1));
                value.items.back().key = key.str();
            }
        } else if (const auto* array = node.as_array()) {
            value.kind = Kind::Array;
            for (const auto& item : *array) value.items.push_back(convert(item, depth + 1));
        } else if (const auto* text = node.as_string()) {
            value.kind = Kind::Text;
            value.text = text->get();
            narrowToContent(value);
        } else if (const auto* boolean = node.as_boolean()) {
            value.kind = Kind::Boolean;
            value.number = boolean->get() ? 1 : 0;
        } else if (node.is_number()) {
            value.kind = Kind::Number;
            value.number = node.is_integer() ? static_cast<double>(node.as_integer()->get())
                                             : node.as_floating_point()->get();
        }
        return value;
    }

private:
    /// toml++ counts lines and characters from 1.
    std::size_t offsetOf(toml::source_position position) const {
        if (!position) return 0;
        if (position.line > lineStarts_.size()) return source_.size();
        const std::size_t character = lineStarts_[position.line - 1] + position.column - 1;
        if (character / stride >= strideOffsets_.size()) return source_.size();
        std::string_view rest = source_.substr(strideOffsets_[character / stride]);
        for (std::size_t i = 0; i < character % stride && !rest.empty(); ++i) takeCharacter(rest);
        return source_.size() - rest.size();
    }

    void narrowToContent(TomlValue& value) const {
        const auto written = source_.substr(value.span.begin, value.span.end - value.span.begin);
        const auto found = written.rfind(value.text);
        if (found == std::string_view::npos) return;
        value.span = {value.span.begin + found, value.span.begin + found + value.text.size()};
    }

    std::string_view source_;
    static constexpr std::size_t stride = 32;
    std::vector<std::size_t> strideOffsets_;  // of every so many characters, to save memory
    std::vector<std::size_t> lineStarts_{0};  // in characters
};

}  // namespace

const TomlValue* TomlValue::find(std::string_view itemKey) const {
    const auto found = std::ranges::find(items, itemKey, &TomlValue::key);
    return found == items.end() ? nullptr : &*found;
}

InputError TomlValue::locate(const InputError& error) const {
    const bool verbatim = kind == Kind::Text && span.end - span.begin == text.size();
    if (!verbatim || !error.span()) return InputError(error.what(), span);
    return InputError(error.what(),
                      SourceSpan{span.begin + error.span()->begin, span.begin + error.span()->end});
}

TomlValue parseToml(std::string_view text) {
    refuseCountlessValues(text);
    refuseEndlessKeys(text);
    const TomlConverter converter(text);
    try {
        return converter.convert(toml::parse(text), 0);
    } catch (const toml::parse_error& error) {
        throw InputError(say("The file is damaged. %1.", std::string(error.description())),
                         converter.spanOf(error.source()));
    }
}

}  // namespace trophic
