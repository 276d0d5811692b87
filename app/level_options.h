// The options for chance and space. All of it throws InputError.
#pragma once

#include "app/arguments.h"
#include "app/command.h"
#include "core/model/scenario.h"

namespace trophic {

constexpr Option runsOption{"--runs", "N", "how many random runs to make by Gillespie’s method"};
constexpr Option seedOption{"--seed", "N", "the same seed gives the same random runs (1)"};
constexpr Option systemSizeOption{"--system-size", "N",
                                  "how many individuals make one unit of a variable (1)"};
constexpr Option diffusionOption{"--diffusion", "NAME=VALUE",
                                 "a variable’s diffusion in space; may be repeated"};
constexpr Option lengthOption{"--length", "L", "the length of the line, or the side of the plane"};
constexpr Option spaceOption{"--space", "line|plane", "solve along a line, or on a square plane"};
constexpr Option cellsOption{"--cells", "N",
                             "how many cells the line, or a side of the plane, has"};
constexpr Option edgesOption{"--edges", "KIND", "those of the plane: closed, or wrapped"};
constexpr Option variableOption{
    "--variable", "NAME", "the variable of the views distribution, spacetime, meadow and twin"};

/// With --method gillespie, or with an option that means nothing without it.
bool asksForChance(const Arguments& arguments);

/// Like scenarioFrom(), for the operand MODEL and with the options for chance.
Scenario scenarioWithChanceFrom(const Arguments& arguments, const Console& console);

/// By --space, or by an option that means nothing without it. Those are about the line, unless the
/// scenario is on a plane.
Habitat habitatAskedFor(const Arguments& arguments, const Scenario& scenario);
/// Of the line.

std::optional<std::size_t> cellsFrom(const Arguments& arguments);

/// Applies the options for space, and goes to the level that the options are about, with its plots.
void chooseLevel(Scenario& scenario, const Arguments& arguments);

}  // namespace trophic
