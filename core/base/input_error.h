#pragma once

#include <cstddef>
#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

#include "core/base/wording.h"

namespace trophic {

/// A stretch of UTF-8 text, in bytes.
struct SourceSpan {
    std::size_t begin = 0;
    std::size_t end = 0;

    bool operator==(const SourceSpan&) const = default;
};

/// One way to mend a mistake: put the replacement in the span's place.
struct Fix {
    SourceSpan span;
    std::string replacement;
    std::string label;  ///< for a button

    std::string appliedTo(std::string text) const {
        return text.replace(span.begin, span.end - span.begin, replacement);
    }
};

/// A fix that is labelled with its own text.
inline Fix writing(const std::string& replacement, SourceSpan span) {
    return {span, replacement, say("Write %1", replacement)};
}

/// Something the user gave us is wrong. The message is one plain sentence that names the cause.
class InputError : public std::runtime_error {
public:
    explicit InputError(const std::string& message, std::optional<SourceSpan> span = {},
                        std::vector<Fix> fixes = {})
        : std::runtime_error(message), span_(span), fixes_(std::move(fixes)) {}

    /// Where in the text being read the mistake is.
    const std::optional<SourceSpan>& span() const { return span_; }
    const std::vector<Fix>& fixes() const { return fixes_; }

private:
    std::optional<SourceSpan> span_;
    std::vector<Fix> fixes_;
};

}  // namespace trophic
