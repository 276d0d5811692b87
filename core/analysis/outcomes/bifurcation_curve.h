#pragma once

#include "core/analysis/plane/plane.h"
#include "core/base/enum_names.h"

namespace trophic {

/// A rectangle in two parameters.
struct ParameterPlane {
    std::array<std::size_t, 2> parameters{0, 1};  ///< across and up
    Window window;

    /// From (0, 0) at the lower left to (1, 1).
    PlanePoint shareOf(PlanePoint point) const {
        return {(point.x - window.x.low) / window.x.width(),
                (point.y - window.y.low) / window.y.width()};
    }
    PlanePoint at(PlanePoint share) const { return {window.x.at(share.x), window.y.at(share.y)}; }
    /// In shares of the rectangle.
    double distance(PlanePoint a, PlanePoint b) const;
    double distanceToChord(PlanePoint point, PlanePoint a, PlanePoint b) const;
    double distanceToEdge(PlanePoint point) const;
    RunSetup placed(RunSetup setup, PlanePoint point) const;

    bool operator==(const ParameterPlane&) const = default;
};

/// Where one kind of bifurcation happens in a plane of two parameters.
struct BifurcationCurve {
    enum class Type {
        Hopf,
        Fold,
        Transcritical,
        Pitchfork,
        PeriodDoubling,
        FoldOfCycles,
        Torus,
        BranchingOfCycles,
        Homoclinic,
        Heteroclinic
    };
    struct Point {
        PlanePoint place;
        bool touchesAttractor = false;
        /// Whether the outcome differs across it. Known once the map is colored.
        bool isBorder = false;
        State state;  ///< on the equilibrium or cycle; empty between steps
    };

    Type type = Type::Fold;
    std::vector<Point> points;
    /// Where it was lost inside the rectangle.
    std::vector<PlanePoint> looseEnds;

    bool isFinished() const { return looseEnds.empty(); }
};

constexpr EnumNames<BifurcationCurve::Type, 10> curveTypeNames{
    "type",
    {"hopf", "fold", "transcritical", "pitchfork", "period doubling", "fold of cycles", "torus",
     "branching of cycles", "homoclinic", "heteroclinic"}};

/// Where two conditions hold at once, and curves meet or turn.
struct OrganizingPoint {
    enum class Type { Cusp, BogdanovTakens, Bautin };

    Type type = Type::Cusp;
    PlanePoint place;
    State state;
};

constexpr EnumNames<OrganizingPoint::Type, 3> organizingTypeNames{
    "type", {"cusp", "bogdanov-takens", "bautin"}};

/// Its name as books print it.
std::string titleOf(OrganizingPoint::Type type);
/// A sentence for a biology student.
std::string describe(OrganizingPoint::Type type);
std::string describe(BifurcationCurve::Type type);

}  // namespace trophic
