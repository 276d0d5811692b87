#pragma once

#include <string>
#include <vector>

#include "core/analysis/equilibria/equilibrium.h"

namespace trophic {

/// A parameter value at which an equilibrium's stability changes.
struct Bifurcation {
    enum class Type {
        Hopf,  ///< for a map, also known as Neimark–Sacker
        Fold,
        Transcritical,
        Pitchfork,
        PeriodDoubling,  ///< of a map
    };
    /// How swings begin at a Hopf point. Not worked out with delays.
    enum class Onset { Unknown, Gradual, Abrupt, Neutral };

    Type type = Type::Fold;
    double value = 0;
    State state;
    /// Whether the equilibrium has more unstable directions above the value. Not for a fold.
    bool destabilizes = false;
    /// Whether the equilibrium attracts on one side.
    bool touchesAttractor = false;
    Onset onset = Onset::Unknown;
    double period = 0;                   ///< of the swings at a Hopf point
    std::optional<std::size_t> invader;  ///< an absent population that can invade on one side

    bool operator==(const Bifurcation&) const = default;
};
constexpr EnumNames<Bifurcation::Type, 5> bifurcationTypeNames{
    "type", {"hopf", "fold", "transcritical", "pitchfork", "period doubling"}};

constexpr EnumNames<Bifurcation::Onset, 4> onsetNames{"onset",
                                                      {"unknown", "gentle", "abrupt", "neutral"}};

/// A few words for a label on the diagram.
std::string headline(const Bifurcation& bifurcation, const Model& model);

/// A sentence or two for a biology student.
std::string describe(const Bifurcation& bifurcation, const Model& model, std::size_t parameter);

}  // namespace trophic
