#include "core/analysis/bifurcation.h"

#include "core/base/numbers.h"

namespace trophic {
namespace {

std::string onsetSentence(Bifurcation::Onset onset) {
    switch (onset) {
    case Bifurcation::Onset::Gradual: return " A small limit cycle grows out of it.";
    case Bifurcation::Onset::Abrupt:
        return " No small cycle catches them, so they become large at once.";
    case Bifurcation::Onset::Neutral:
        return " At this very value, orbits of all small sizes close.";
    case Bifurcation::Onset::Unknown: break;
    }
    return "";
}

}  // namespace

std::string headline(const Bifurcation& bifurcation, const Model& model) {
    switch (bifurcation.type) {
    case Bifurcation::Type::Hopf: return bifurcation.destabilizes ? "Swings begin" : "Swings end";
    case Bifurcation::Type::Fold:
        return bifurcation.touchesAttractor ? "Tipping point" : "Equilibria merge";
    case Bifurcation::Type::PeriodDoubling:
        return bifurcation.destabilizes ? "Alternation begins" : "Alternation ends";
    case Bifurcation::Type::Transcritical:
    case Bifurcation::Type::Pitchfork: break;
    }
    if (bifurcation.invader)
        return "Threshold for " + model.variables()[*bifurcation.invader].labelOrName();
    return bifurcation.type == Bifurcation::Type::Pitchfork ? "Equilibrium splits"
                                                            : "Stability changes hands";
}

std::string describe(const Bifurcation& bifurcation, const Model& model, std::size_t parameter) {
    const std::string place =
        model.parameters()[parameter].name + " = " + formatRounded(bifurcation.value, 6);
    const std::string beyond = (bifurcation.destabilizes ? "Above " : "Below ") + place;
    switch (bifurcation.type) {
    case Bifurcation::Type::Hopf:
        return beyond +
               ", swings around the equilibrium grow instead of fading, with a period of about " +
               formatRounded(bifurcation.period, 3) + "." + onsetSentence(bifurcation.onset);
    case Bifurcation::Type::Fold:
        return "At " + place + ", two equilibria meet and vanish." +
               (bifurcation.touchesAttractor
                    ? " One is stable, so a system resting there tips into another state."
                    : "");
    case Bifurcation::Type::PeriodDoubling:
        return beyond + ", the numbers overshoot the fixed point further in each generation.";
    case Bifurcation::Type::Transcritical:
    case Bifurcation::Type::Pitchfork: break;
    }
    if (bifurcation.invader) {
        return beyond + ", " + model.variables()[*bifurcation.invader].name +
               " can invade this equilibrium from a small number. On the other side a small number "
               "dies out.";
    }
    return beyond + ", the equilibrium is unstable in a new direction, " +
           (bifurcation.type == Bifurcation::Type::Pitchfork ? "and two others branch off it there."
                                                             : "having met another one there.");
}

}  // namespace trophic
