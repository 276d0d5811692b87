#pragma once

#include <functional>
#include <memory>

#include "core/analysis/orbits/orbit_equations.h"
#include "core/solve/run/trajectory.h"

namespace trophic {

/// The equations of the cycles of a flow or of a map.
class CycleEquations : public OrbitEquations {
public:
    /// A position, by the share of the period.
    using Path = std::function<Vector(double share)>;

    /// A guess at the cycle along a path. `shares` are where its pieces may begin.
    virtual Orbit along(const Path& path, double period, const Vector& shares,
                        std::span<const double> varied) const = 0;
    virtual double periodOf(const Orbit& orbit) const = 0;
    /// Of the orbit whose mesh this is, or of a direction on it.
    virtual Vector positionAt(const Vector& mesh, const Vector& values, double share) const = 0;
    /// Once around, from the time 0.
    virtual Trajectory lapOf(const Orbit& orbit) const = 0;

    /// The same path, run through twice, or only its first half.
    Orbit repeated(const Orbit& orbit, double times) const;
    /// What changes sign when it is shifted by half a period. It vanishes where a cycle shrinks to
    /// a point, or to two laps of a shorter one. Only the nodes are filled in.
    Vector alternatingPart(const Vector& mesh, const Vector& values) const;

protected:
    using OrbitEquations::OrbitEquations;
};

/// Gauss collocation of degree 4 on a mesh that adapts, as in AUTO.
std::unique_ptr<CycleEquations> flowCycleEquations(FaceDynamics& dynamics);
std::unique_ptr<CycleEquations> mapCycleEquations(FaceDynamics& dynamics);
std::unique_ptr<CycleEquations> cycleEquations(FaceDynamics& dynamics);

}  // namespace trophic
