#pragma once

#include <cstddef>
#include <optional>
#include <stdexcept>
#include <string>

namespace trophic {

/// A stretch of UTF-8 text, in bytes.
struct SourceSpan {
    std::size_t begin = 0;
    std::size_t end = 0;

    bool operator==(const SourceSpan&) const = default;
};

/// Something the user gave us is wrong. The message is one plain sentence that names the cause.
class InputError : public std::runtime_error {
public:
    explicit InputError(const std::string& message, std::optional<SourceSpan> span = {})
        : std::runtime_error(message), span_(span) {}

    /// Where in the text being read the mistake is.
    const std::optional<SourceSpan>& span() const { return span_; }

private:
    std::optional<SourceSpan> span_;
};

}  // namespace trophic
