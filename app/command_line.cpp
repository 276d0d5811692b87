#include "app/command_line.h"

#include <algorithm>

#include "app/commands.h"
#include "core/base/failure.h"
#include "core/base/input_error.h"

namespace trophic {
namespace {

std::vector<Command> subcommands() {
    return {
        modelsCommand(), runCommand(),       plotCommand(),  analyzeCommand(),
        sweepCommand(),  dataCommand(),      fitCommand(),   feedingCommand(),
        exportCommand(), worksheetCommand(), classCommand(),
    };
}

void printHelpRow(std::ostream& out, std::string left, std::string_view right) {
    left.resize(std::max<std::size_t>(left.size() + 2, 30), ' ');
    out << "  " << left << right << '\n';
}

void printHelp(const Command& command, std::ostream& out) {
    const bool general = command.name.empty();
    out << "Usage: trophic " << command.name << (general ? "" : " ") << command.operands
        << " [OPTIONS]\n";
    if (general) {
        out << "       trophic COMMAND …\n\nTrophic is a laboratory for predator–prey dynamics. "
               "Without a command it opens its window.\n\nCommands, which need no display:\n";
        for (const Command& sub : subcommands()) {
            printHelpRow(out, std::string(sub.name) + " " + std::string(sub.operands), sub.summary);
        }
    } else {
        out << "\nThis command will " << command.summary << ".\n";
    }
    if (command.operands.find("MODEL") != std::string_view::npos) {
        out << "\nMODEL is the id of a built-in model, or a file.\n";
    }
    out << "\nOptions:\n";
    for (const Option& option : command.options) {
        printHelpRow(out, std::string(option.flag) + " " + std::string(option.value), option.help);
    }
    printHelpRow(out, "-h, --help",
                 general ? "this text; after a command, that command's" : "this text");
    if (general) printHelpRow(out, "--version", "the version");
}

ExitStatus dispatch(std::span<const std::string> words, const Console& console) {
    Command command = windowCommand();
    for (Command& sub : subcommands()) {
        if (words.empty() || words.front() != sub.name) continue;
        command = std::move(sub);
        words = words.subspan(1);
        break;
    }
    const auto mentions = [&](std::string_view flag) {
        return std::ranges::count(words, flag) > 0;
    };
    if (mentions("--help") || mentions("-h")) {
        printHelp(command, console.out);
    } else if (mentions("--version")) {
        console.out << "Trophic " << TROPHIC_VERSION << '\n';
    } else {
        return command.run(Arguments(words, command.options), console);
    }
    return ExitStatus::Success;
}

}  // namespace

ExitStatus runCommandLine(const std::vector<std::string>& words, const Console& console) {
    try {
        return dispatch(words, console);
    } catch (const InputError& error) {
        console.err << error.what() << '\n';
        return ExitStatus::WrongInput;
    } catch (...) {
        console.err << describeFailure(std::current_exception()) << '\n';
        return ExitStatus::Failure;
    }
}

}  // namespace trophic
