#include "core/files/built_in_text.h"

#include <algorithm>
#include <array>

#include "core/base/wording.h"

namespace trophic {
namespace {

/// packaging/translation.py reads this list.
constexpr auto proseKeys =
    std::to_array<std::string_view>({"title", "topic", "description", "time_unit", "label",
                                     "comparison_label", "summary", "text", "question", "answer"});

void translateProse(TomlValue& value) {
    if (value.kind == TomlValue::Kind::Text && std::ranges::count(proseKeys, value.key) > 0)
        value.text = sayWith(value.text.c_str(), {});
    for (TomlValue& item : value.items) translateProse(item);
}

}  // namespace

TomlValue parseBuiltIn(std::string_view text) {
    TomlValue file = parseToml(text);
    translateProse(file);
    return file;
}

}  // namespace trophic
