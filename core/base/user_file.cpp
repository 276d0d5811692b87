#include "core/base/user_file.h"

#include <array>
#include <fstream>

#include "core/base/encoding.h"
#include "core/base/numbers.h"
#include "core/base/text.h"
#include "core/base/wording.h"

namespace trophic {

std::filesystem::path pathFromUtf8(std::string_view path) {
    return std::u8string(path.begin(), path.end());
}

std::string pathToUtf8(const std::filesystem::path& path) {
    const std::u8string text = path.u8string();
    return {text.begin(), text.end()};
}

std::string readUserFile(const std::string& path, std::size_t maxBytes) {
    const auto refusal = [&](const std::string& reason) {
        return InputError(path + ": " + reason);
    };
    std::error_code ignored;
    const auto type = std::filesystem::status(pathFromUtf8(path), ignored).type();
    if (type == std::filesystem::file_type::not_found) throw refusal(say("There is no such file."));
    if (type == std::filesystem::file_type::directory)
        throw refusal(say("This is a folder, not a file."));
    std::ifstream file(pathFromUtf8(path), std::ios::binary);
    if (!file)
        throw refusal(say("The file cannot be opened. Check that you have permission to read it."));

    // A pipe has no size to ask for, so the limit is checked while reading.
    std::string bytes;
    std::array<char, 16384> block{};
    while (file.read(block.data(), block.size()) || file.gcount() > 0) {
        bytes.append(block.data(), file.gcount());
        if (bytes.size() <= maxBytes) continue;
        throw refusal(say("The file is larger than the limit of %1 MB.",
                          formatRounded(static_cast<double>(maxBytes) / megabyte)));
    }
    if (file.bad()) throw refusal(say("The file cannot be read to its end."));
    return bytes;
}

std::string readUserText(const std::string& path, std::size_t maxBytes) {
    const std::string bytes = readUserFile(path, maxBytes);
    try {
        return decodeText(bytes);
    } catch (const InputError& error) {
        throw inFile(path, {}, error);
    }
}

InputError inFile(const std::string& path, std::string_view text, const InputError& error) {
    const std::string place = error.span() ? ":" + lineAndColumn(text, error.span()->begin) : "";
    return InputError(path + place + ": " + error.what());
}

}  // namespace trophic
