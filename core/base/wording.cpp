#include "core/base/wording.h"

#include <atomic>
#include <span>

namespace trophic {
namespace {

std::atomic<Translator> chosenTranslator = nullptr;

}  // namespace

void setTranslator(Translator translator) {
    chosenTranslator = translator;
}

std::string sayWith(const char* pattern, std::initializer_list<std::string_view> parts) {
    const Translator translate = chosenTranslator;
    const std::string text = translate != nullptr ? translate(pattern) : pattern;
    const std::span<const std::string_view> numbered(parts);
    std::string sentence;
    for (std::size_t i = 0; i < text.size(); ++i) {
        const auto place = static_cast<std::size_t>(text[i + 1] - '1');
        if (text[i] == '%' && place < numbered.size()) {
            sentence += numbered[place];
            ++i;
        } else {
            sentence += text[i];
        }
    }
    return sentence;
}

}  // namespace trophic
