#pragma once

#include <filesystem>
#include <string>
#include <string_view>

#include "core/base/input_error.h"

namespace trophic {

constexpr std::size_t megabyte = 1'000'000;

/// A path given in UTF-8, whatever the system's code page.
std::filesystem::path pathFromUtf8(std::string_view path);
std::string pathToUtf8(const std::filesystem::path& path);

/// The bytes of a file or pipe. Throws an InputError that starts with "PATH: " and says why not.
std::string readUserFile(const std::string& path, std::size_t maxBytes);

/// Like readUserFile(), then decodeText().
std::string readUserText(const std::string& path, std::size_t maxBytes);

/// The error with "PATH:LINE:COLUMN: " in front, or "PATH: " if it has no place in the text.
InputError inFile(const std::string& path, std::string_view text, const InputError& error);

}  // namespace trophic
