#pragma once

#include <optional>

#include "core/analysis/orbits/cyclic_system.h"
#include "core/analysis/orbits/face_dynamics.h"

namespace trophic {

/// An equilibrium or a cycle as the unknowns of Newton's method, or a direction in which one moves.
struct Orbit {
    /// Where its pieces begin, as shares of the period, and then 1.
    Vector mesh{0, 1};
    /// The positions of each piece, its node first. Then a flow's cycle has the logarithm of its
    /// period, and last come the varied parameters.
    Vector values;

    std::size_t pieces() const { return mesh.size() - 1; }
    Orbit moved(double length, const Vector& direction) const {
        return {mesh, addScaled(values, length, direction)};
    }
    bool operator==(const Orbit&) const = default;
};

/// How small disturbances grow: the logarithms of multipliers, or a flow's eigenvalues.
struct Spectrum {
    std::vector<Complex> within;  ///< the face, the fastest first
    std::vector<Complex> invading;

    std::size_t growing() const;
    /// Whether one is so fast that rounding hides the others.
    bool isSwamped = false;
};

struct SolvedOrbit {
    Orbit orbit;
    /// For each normal, the move along the solutions that advances by 1 in it and by 0 in the
    /// others.
    std::vector<Vector> tangents;
    Spectrum spectrum;
    int iterations = 0;
};

/// The equations that one kind of orbit solves. With each varied parameter their solutions gain a
/// dimension.
class OrbitEquations {
public:
    virtual ~OrbitEquations() = default;
    OrbitEquations(const OrbitEquations&) = delete;
    OrbitEquations& operator=(const OrbitEquations&) = delete;

    FaceDynamics& dynamics() const { return dynamics_; }
    std::span<const double> variedOf(const Vector& values) const {
        return std::span(values).last(dynamics_.varied().size());
    }
    std::span<const double> node(const Vector& values, std::size_t piece) const {
        return std::span(values).subspan(piece * stride(), dynamics_.dimension());
    }
    std::span<const double> positions(const Orbit& orbit) const {
        return std::span(orbit.values).first(orbit.pieces() * stride());
    }

    /// Newton's method, in moves at right angles to the normals: one for each varied parameter.
    std::optional<SolvedOrbit> correct(const Orbit& guess, const std::vector<Vector>& normals);
    /// The normals that hold all varied parameters.
    std::vector<Vector> holdingVaried(const Orbit& orbit) const;
    /// The direction in which the equations are all but singular, with the parameters held.
    Vector slackAt(const Orbit& orbit);

    /// The size of a notable change in each coordinate.
    Vector unitsOf(const Orbit& orbit) const;
    /// The weight of each value's square in a distance, given the units of the parameters.
    Vector weightsOf(const Orbit& orbit, std::span<const double> variedUnits) const;

    /// Gives the orbit a mesh that suits it, and carries directions over to that. False if it
    /// would take too many pieces.
    virtual bool refit(Orbit& /*orbit*/, const std::vector<Vector*>& /*directions*/) const {
        return true;
    }
    virtual bool isResolved(const Orbit& /*orbit*/) const { return true; }

    /// Roughly the arithmetic done so far.
    double work() const { return work_; }

protected:
    OrbitEquations(FaceDynamics& dynamics, std::size_t pointsPerPiece, bool hasPeriod)
        : dynamics_(dynamics), pointsPerPiece_(pointsPerPiece), hasPeriod_(hasPeriod) {}

    std::size_t stride() const { return pointsPerPiece_ * dynamics_.dimension(); }
    std::size_t extras() const { return dynamics_.varied().size() + (hasPeriod_ ? 1 : 0); }

    /// Fills in the pieces of the system.
    virtual void linearize(const Orbit& orbit, CyclicSystem& system) = 0;
    /// From a move of the nodes to one of all values.
    virtual Vector expanded(Vector move, bool /*withResiduals*/) const { return move; }
    /// Of the orbit that was linearized last.
    virtual Spectrum spectrumOf(const Orbit& orbit, CyclicSystem& system) = 0;

    /// The logarithms of the eigenvalues of a matrix, which is to be multiplied by e^scale.
    static Spectrum spectrumOfProduct(const Matrix& product, double scale);

private:
    void setUp(const Orbit& orbit, const Orbit& reference, const Vector& units,
               const std::vector<Vector>& normals);

    FaceDynamics& dynamics_;
    std::size_t pointsPerPiece_;
    bool hasPeriod_;
    CyclicSystem system_;
    double work_ = 0;
};

Vector weighted(const Vector& weights, Vector direction);
double lengthIn(const Vector& weights, const Vector& move);
Vector scaled(Vector vector, double factor);
/// The size of a notable change in a parameter. Over several orders of magnitude, the low end gets
/// its share of the steps.
double parameterUnit(double value, Interval range);

}  // namespace trophic
