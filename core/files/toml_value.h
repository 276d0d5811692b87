// TOML as a plain tree. toml++ reads it, in one source file because it is slow to compile. The
// writer is ours: toml++ would sort the keys and write 0.1 with seventeen digits.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/base/input_error.h"

namespace trophic {

struct TomlValue {
    enum class Kind { Table, Array, Text, Number, Boolean, Date };

    Kind kind = Kind::Table;
    std::string key;  ///< under which it stands in its table
    std::string text;
    double number = 0;  ///< 0 or 1 for a Boolean
    std::vector<TomlValue> items;

    /// Where it was read. For a Text without escapes, exactly its content.
    SourceSpan span;

    /// The item of a table, or null.
    const TomlValue* find(std::string_view itemKey) const;

    /// Moves an error about this Text's content, or about the whole value, to its place in the
    /// file.
    InputError locate(const InputError& error) const;
};

/// Throws InputError with the place of the mistake.
TomlValue parseToml(std::string_view text);

std::string formatToml(const TomlValue& table);

}  // namespace trophic
