#pragma once

#include <functional>
#include <ostream>
#include <string_view>
#include <vector>

#include "app/arguments.h"

namespace trophic {

enum class ExitStatus { Success = 0, Failure = 1, WrongInput = 2 };

struct Console {
    std::ostream& out;
    std::ostream& err;
};

/// A subcommand. It throws InputError for wrong input, and any other exception when the work fails.
struct Command {
    std::string_view name;
    std::string_view operands;  ///< as the help shows them
    std::string_view summary;
    std::vector<Option> options;
    std::function<ExitStatus(const Arguments&, const Console&)> run;
};

constexpr Option outputOption{"-o", "FILE", "write to a file instead of standard output"};

/// Hands `write` the standard output, or with -o a file that is replaced only once it is whole.
void writeOutput(const Arguments& arguments, const Console& console,
                 const std::function<void(std::ostream&)>& write);

}  // namespace trophic
