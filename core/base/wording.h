// The engine's sentences, in the user's language.
#pragma once

#include <initializer_list>
#include <string>
#include <string_view>

namespace trophic {

/// Must be safe to call from any thread, and return the text itself if it has no translation.
using Translator = std::string (*)(const char* english);

/// The engine's only global setting. Make it before anything else; null stands for English.
void setTranslator(Translator translator);

/// Translates the pattern, and puts the parts in the places of %1 to %9. What the parts hold is
/// never read as a place.
std::string sayWith(const char* pattern, std::initializer_list<std::string_view> parts);

/// Give the pattern as a literal, so that packaging/translation.py finds it.
template <typename... Parts>
std::string say(const char* pattern, const Parts&... parts) {
    return sayWith(pattern, {std::string_view(parts)...});
}

}  // namespace trophic
