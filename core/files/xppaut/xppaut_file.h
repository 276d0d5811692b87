// What an .ode file says, line by line, before any name is looked up.
#pragma once

#include <string_view>
#include <vector>

#include "core/equations/syntax.h"
#include "core/files/xppaut/xppaut_scanner.h"

namespace trophic {

struct XppautDefinition {
    enum class Kind { Rate, NextValue, Parameter, Derived, Fixed, Function, Auxiliary };

    Kind kind = Kind::Rate;
    XppautWord name;
    Expr value;
    std::vector<std::string> arguments;  ///< of a Function, in lower case
};

struct XppautSetting {
    XppautWord name;
    XppautWord value;
};

struct XppautFile {
    std::vector<XppautDefinition> definitions;
    std::vector<XppautSetting> starts;
    std::vector<XppautSetting> options;
};

/// Throws InputError, also for any statement that matters and that Trophic has no equal of.
XppautFile readXppautFile(std::string_view source);

}  // namespace trophic
