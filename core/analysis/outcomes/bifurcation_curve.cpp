#include "core/analysis/outcomes/bifurcation_curve.h"

#include <algorithm>
#include <cmath>

#include "core/base/wording.h"

namespace trophic {

double ParameterPlane::distance(PlanePoint a, PlanePoint b) const {
    return std::hypot((a.x - b.x) / window.x.width(), (a.y - b.y) / window.y.width());
}

double ParameterPlane::distanceToChord(PlanePoint point, PlanePoint a, PlanePoint b) const {
    const double chord = distance(a, b);
    if (chord == 0) return distance(point, a);
    const double share =
        (std::pow(distance(point, a), 2) - std::pow(distance(point, b), 2)) / (2 * chord * chord) +
        0.5;
    const double within = std::clamp(share, 0.0, 1.0);
    return distance(point, {std::lerp(a.x, b.x, within), std::lerp(a.y, b.y, within)});
}

double ParameterPlane::distanceToEdge(PlanePoint point) const {
    const PlanePoint share = shareOf(point);
    return std::min({share.x, 1 - share.x, share.y, 1 - share.y});
}

RunSetup ParameterPlane::placed(RunSetup setup, PlanePoint point) const {
    setup.parameters[parameters[0]] = point.x;
    setup.parameters[parameters[1]] = point.y;
    return setup;
}

std::string titleOf(OrganizingPoint::Type type) {
    if (type == OrganizingPoint::Type::Cusp) return say("Cusp");
    return type == OrganizingPoint::Type::Bautin ? say("Bautin point")
                                                 : say("Bogdanov–Takens point");
}

std::string describe(OrganizingPoint::Type type) {
    if (type == OrganizingPoint::Type::Cusp)
        return say(
            "Two folds meet here. Between them there are two more equilibria, so a change can be a "
            "jump; beyond the tip it is smooth.");
    if (type == OrganizingPoint::Type::Bautin)
        return say(
            "Along the Hopf curve, swings begin gently on one side of this point and abruptly on "
            "the other.");
    return say(
        "A Hopf curve ends on a fold here. Close by, a cycle is born, grows, and breaks on a "
        "saddle.");
}

std::string describe(BifurcationCurve::Type type) {
    using Type = BifurcationCurve::Type;
    switch (type) {
    case Type::Hopf: return say("Hopf curve: swings around an equilibrium begin here.");
    case Type::Fold: return say("Fold curve: two equilibria meet and vanish here.");
    case Type::Transcritical:
        return say(
            "Threshold: an equilibrium changes its stability here, as when a species can invade.");
    case Type::Pitchfork: return say("Pitchfork curve: an equilibrium splits here.");
    case Type::PeriodDoubling:
        return say("Period doubling: laps or generations begin to alternate here.");
    case Type::FoldOfCycles: return say("Fold of cycles: two cycles meet and vanish here.");
    case Type::Torus: return say("Torus curve: a cycle gains a second rhythm here.");
    case Type::BranchingOfCycles:
        return say(
            "Threshold: a cycle changes its stability here, as when a species can invade it.");
    case Type::Homoclinic: return say("Homoclinic curve: a cycle breaks on a saddle here.");
    case Type::Heteroclinic: break;
    }
    return say("Heteroclinic curve: a cycle breaks on several saddles here.");
}

}  // namespace trophic
