#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace trophic {

struct Option {
    std::string_view flag;
    std::string_view value;  ///< its name in the help; empty for an option that takes none
    std::string_view help;
};

/// The words after a subcommand, sorted into options and operands. All of it throws InputError.
///
/// QCommandLineParser is not used because its help and its messages need an application object,
/// and it knows nothing of subcommands.
class Arguments {
public:
    Arguments(std::span<const std::string> words, std::span<const Option> known);

    /// The operands, of which there must be one for each name.
    const std::vector<std::string>& operands(const std::vector<std::string>& names) const;
    bool hasOperands() const { return !operands_.empty(); }

    bool has(const Option& option) const { return !all(option).empty(); }
    std::vector<std::string> all(const Option& option) const;
    /// The last value given.
    std::optional<std::string> text(const Option& option) const;
    std::optional<double> number(const Option& option) const;

    /// For a command that gives these options a meaning of its own.
    Arguments without(std::initializer_list<Option> options) const;

private:
    std::vector<std::string> operands_;
    std::vector<std::pair<std::string_view, std::string>> values_;
};

/// Splits "NAME=VALUE", as given to an option.
std::pair<std::string, std::string> splitAssignment(const Option& option, const std::string& text);

}  // namespace trophic
