#include "core/analysis/sweep/bifurcation.h"

#include "core/base/numbers.h"
#include "core/base/wording.h"

namespace trophic {
namespace {

std::string onsetSentence(Bifurcation::Onset onset) {
    switch (onset) {
    case Bifurcation::Onset::Gradual:
        return say(" They begin gently: small swings that grow with the distance from this value.");
    case Bifurcation::Onset::Abrupt:
        return say(
            " They begin abruptly: no small cycle catches them, so they become large at once.");
    case Bifurcation::Onset::Neutral:
        return say(" At this very value, orbits of all small sizes close.");
    case Bifurcation::Onset::Unknown: break;
    }
    return "";
}

}  // namespace

std::string headline(const Bifurcation& bifurcation, const Model& model) {
    switch (bifurcation.type) {
    case Bifurcation::Type::Hopf:
        return bifurcation.destabilizes ? say("Swings begin") : say("Swings end");
    case Bifurcation::Type::Fold:
        return bifurcation.touchesAttractor ? say("Tipping point") : say("Equilibria merge");
    case Bifurcation::Type::PeriodDoubling:
        return bifurcation.destabilizes ? say("Alternation begins") : say("Alternation ends");
    case Bifurcation::Type::Transcritical:
    case Bifurcation::Type::Pitchfork: break;
    }
    if (bifurcation.invader)
        return say("Threshold for %1", model.variables()[*bifurcation.invader].labelOrName());
    return bifurcation.type == Bifurcation::Type::Pitchfork ? say("Equilibrium splits")
                                                            : say("Stability changes hands");
}

std::string describe(const Bifurcation& bifurcation, const Model& model, std::size_t parameter) {
    const std::string place =
        model.parameters()[parameter].name + " = " + formatRounded(bifurcation.value, 6);
    const std::string beyond =
        bifurcation.destabilizes ? say("Above %1", place) : say("Below %1", place);
    switch (bifurcation.type) {
    case Bifurcation::Type::Hopf:
        return say(
            "%1, swings around the equilibrium grow instead of fading, with a period of about "
            "%2.%3",
            beyond, formatRounded(bifurcation.period, 3), onsetSentence(bifurcation.onset));
    case Bifurcation::Type::Fold:
        return say("At %1, two equilibria meet and vanish.%2", place,
                   bifurcation.touchesAttractor
                       ? say(" One is stable, so a system resting there tips into another state.")
                       : "");
    case Bifurcation::Type::PeriodDoubling:
        return say("%1, the numbers overshoot the fixed point further in each generation.", beyond);
    case Bifurcation::Type::Transcritical:
    case Bifurcation::Type::Pitchfork: break;
    }
    if (bifurcation.invader) {
        return say(
            "%1, %2 can invade this equilibrium from a small number. On the other side a small "
            "number dies out.",
            beyond, model.variables()[*bifurcation.invader].name);
    }
    return say("%1, the equilibrium is unstable in a new direction, %2", beyond,
               bifurcation.type == Bifurcation::Type::Pitchfork
                   ? say("and two others branch off it there.")
                   : say("having met another one there."));
}

}  // namespace trophic
