#include "core/analysis/orbits/cycle_bifurcation.h"

#include "core/base/numbers.h"
#include "core/base/wording.h"

namespace trophic {

std::string headline(const CycleBifurcation& bifurcation, const Model& model) {
    switch (bifurcation.type) {
    case CycleBifurcation::Type::Fold:
        return bifurcation.isLostAbove ? say("Cycles vanish") : say("Cycles appear");
    case CycleBifurcation::Type::PeriodDoubling:
        return bifurcation.isLostAbove ? say("Period doubles") : say("Period halves");
    case CycleBifurcation::Type::Torus: return say("Second rhythm");
    case CycleBifurcation::Type::Branching:
        if (bifurcation.invader)
            return say("Threshold for %1", model.variables()[*bifurcation.invader].labelOrName());
        return say("Cycles cross");
    case CycleBifurcation::Type::Homoclinic:
    case CycleBifurcation::Type::Heteroclinic: break;
    }
    return say("Cycle breaks");
}

std::string describe(const CycleBifurcation& bifurcation, const Model& model,
                     std::size_t parameter) {
    const std::string place =
        model.parameters()[parameter].name + " = " + formatRounded(bifurcation.value, 6);
    const std::string beyond =
        bifurcation.isLostAbove ? say("Above %1", place) : say("Below %1", place);
    const std::string period = formatRounded(bifurcation.cycle.period, 3);
    switch (bifurcation.type) {
    case CycleBifurcation::Type::Fold:
        return bifurcation.touchesAttractor
                   ? say("At %1, a stable cycle meets an unstable one. %2 both are gone, so swings "
                         "of this size start and stop abruptly.",
                         place, bifurcation.isLostAbove ? say("Above it") : say("Below it"))
                   : say("At %1, two unstable cycles meet and vanish.", place);
    case CycleBifurcation::Type::PeriodDoubling:
        return bifurcation.touchesAttractor
                   ? say("%1, the cycle of period %2 is unstable: each lap differs from the last, "
                         "and a cycle of twice the period branches off.",
                         beyond, period)
                   : say("At %1, a cycle of twice the period branches off an unstable one of "
                         "period %2.",
                         place, period);
    case CycleBifurcation::Type::Torus:
        return say(
            "%1, the swings of the cycle of period %2 wax and wane ever more, in a second rhythm.",
            beyond, period);
    case CycleBifurcation::Type::Branching:
        if (bifurcation.invader)
            return say("%1, %2 can invade this cycle from a small number.", beyond,
                       model.variables()[*bifurcation.invader].name);
        return say("%1, the cycle is unstable in a new direction, having met others there.",
                   beyond);
    case CycleBifurcation::Type::Homoclinic:
        return bifurcation.isOnSaddleNode
                   ? say("Towards %1 the period grows without end, until two equilibria appear on "
                         "the cycle and block it. %2 there is no such cycle.",
                         place, beyond)
                   : say("Towards %1 the cycle runs into a saddle, and its period grows without "
                         "end. %2 there is no such cycle.",
                         place, beyond);
    case CycleBifurcation::Type::Heteroclinic: break;
    }
    return say(
        "Towards %1 the cycle runs into several saddles at once, and its period grows without end. "
        "%2 there is no such cycle.",
        place, beyond);
}

}  // namespace trophic
