#include "core/files/built_in_text.h"

#include <algorithm>
#include <array>

#include "core/base/wording.h"

namespace trophic {
namespace {

/// packaging/translation.py reads this list.
constexpr auto proseKeys = std::to_array<std::string_view>(
    {"title", "topic", "description", "time_unit", "label", "comparison_label", "summary", "text",
     "question", "answer", "choices"});

/// The items of an array go by its key.
void translateProse(TomlValue& value, std::string_view key = {}) {
    if (value.kind == TomlValue::Kind::Text && std::ranges::count(proseKeys, key) > 0)
        value.text = sayWith(value.text.c_str(), {});
    for (TomlValue& item : value.items)
        translateProse(item, value.kind == TomlValue::Kind::Array ? key : item.key);
}

}  // namespace

TomlValue parseBuiltIn(std::string_view text) {
    TomlValue file = parseToml(text);
    translateProse(file);
    return file;
}

}  // namespace trophic
