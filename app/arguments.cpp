#include "app/arguments.h"

#include <algorithm>

#include "core/base/input_error.h"
#include "core/base/numbers.h"
#include "core/base/text.h"

namespace trophic {
namespace {

const Option& findOption(const std::string& flag, std::span<const Option> known) {
    const auto found = std::ranges::find(known, flag, &Option::flag);
    if (found != known.end()) return *found;
    std::vector<std::string> flags;
    for (const Option& option : known) flags.emplace_back(option.flag);
    const auto closest = closestWord(flag, flags);
    throw InputError("This command has no option " + quote(flag) + ". " +
                     (closest ? "Did you mean " + *closest + "?" : "--help lists those it has."));
}

}  // namespace

Arguments::Arguments(std::span<const std::string> words, std::span<const Option> known) {
    for (auto word = words.begin(); word != words.end(); ++word) {
        if (*word == "--") {
            operands_.insert(operands_.end(), word + 1, words.end());
            break;
        }
        if (word->size() < 2 || word->front() != '-') {
            operands_.push_back(*word);
            continue;
        }
        const auto equals = word->find('=');
        const Option& option = findOption(word->substr(0, equals), known);
        const std::string flag(option.flag);
        if (option.value.empty()) {
            if (equals != std::string::npos) throw InputError(flag + " takes no value.");
            values_.emplace_back(option.flag, "");
        } else if (equals != std::string::npos) {
            values_.emplace_back(option.flag, word->substr(equals + 1));
        } else if (++word != words.end()) {
            values_.emplace_back(option.flag, *word);
        } else {
            throw InputError(flag + " needs a value: " + std::string(option.value) + ".");
        }
    }
}

const std::vector<std::string>& Arguments::operands(const std::vector<std::string>& names) const {
    if (operands_.size() < names.size()) {
        throw InputError(names[operands_.size()] +
                         " is missing. --help shows how to call this command.");
    }
    if (operands_.size() > names.size()) {
        throw InputError(quote(operands_[names.size()]) +
                         " is one word too many for this command.");
    }
    return operands_;
}

std::vector<std::string> Arguments::all(const Option& option) const {
    std::vector<std::string> result;
    for (const auto& [flag, value] : values_) {
        if (flag == option.flag) result.push_back(value);
    }
    return result;
}

std::optional<std::string> Arguments::text(const Option& option) const {
    const auto values = all(option);
    if (values.empty()) return {};
    return values.back();
}

std::optional<double> Arguments::number(const Option& option) const {
    const auto value = text(option);
    if (!value) return {};
    try {
        return parseNumber(*value);
    } catch (const InputError& error) {
        throw InputError(std::string(option.flag) + ": " + error.what());
    }
}

Arguments Arguments::without(std::initializer_list<Option> options) const {
    Arguments rest = *this;
    std::erase_if(rest.values_, [&](const auto& given) {
        return std::ranges::count(options, given.first, &Option::flag) > 0;
    });
    return rest;
}

std::pair<std::string, std::string> splitAssignment(const Option& option, const std::string& text) {
    const auto equals = text.find('=');
    if (equals == std::string::npos) {
        throw InputError(std::string(option.flag) + " takes " + std::string(option.value) +
                         ", not " + quote(text) + ".");
    }
    return {std::string(trim(text.substr(0, equals))), text.substr(equals + 1)};
}

}  // namespace trophic
