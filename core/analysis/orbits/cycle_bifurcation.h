#pragma once

#include "core/analysis/orbits/periodic_orbit.h"
#include "core/base/enum_names.h"

namespace trophic {

struct CyclePoint {
    double value = 0;
    PeriodicOrbit cycle;

    bool operator==(const CyclePoint&) const = default;
};

/// A parameter value at which a cycle's stability changes, or the cycle ends.
struct CycleBifurcation : CyclePoint {
    enum class Type { Fold, PeriodDoubling, Torus, Branching, Homoclinic, Heteroclinic };

    Type type = Type::Fold;
    /// Whether the cycle is less stable above the value, or for one that ends here, missing above
    /// it.
    bool isLostAbove = false;
    bool touchesAttractor = false;
    /// Whether it ends because two equilibria appear on it.
    bool isOnSaddleNode = false;
    std::optional<std::size_t> invader;  ///< an absent population that can invade on one side

    /// To go on from.
    FaceChoice face;
    Orbit orbit;

    bool endsCycle() const { return type == Type::Homoclinic || type == Type::Heteroclinic; }
    bool operator==(const CycleBifurcation&) const = default;
};

constexpr EnumNames<CycleBifurcation::Type, 6> cycleBifurcationTypeNames{
    "type",
    {"fold of cycles", "period doubling", "torus", "branching of cycles", "homoclinic",
     "heteroclinic"}};

/// A few words for a label on the diagram.
std::string headline(const CycleBifurcation& bifurcation, const Model& model);
/// A sentence or two for a biology student.
std::string describe(const CycleBifurcation& bifurcation, const Model& model,
                     std::size_t parameter);

}  // namespace trophic
