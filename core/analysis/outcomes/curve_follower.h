#pragma once

#include <functional>
#include <stop_token>

#include "core/analysis/orbits/orbit_equations.h"
#include "core/analysis/outcomes/bifurcation_curve.h"

namespace trophic {

/// Steps along the curve on which a test is 0, among the orbits of two parameters. Those form a
/// surface, so the test needs no derivative: the secant method finds its zero across the curve.
class CurveFollower {
public:
    using Test = std::function<double(const SolvedOrbit&)>;
    struct Fineness {
        double longestStep = 0;
        /// How exactly the zero is found, as a distance.
        double tolerance = 0;
    };

    CurveFollower(OrbitEquations& equations, const ParameterPlane& plane, Test test,
                  Fineness fineness);

    /// From a bifurcation that was found by varying one of the parameters, given by its place.
    bool begin(const Orbit& seed, std::size_t varied, double heading);

    enum class Progress { Moved, AtEdge, Lost };
    Progress step();

    const SolvedOrbit& here() const { return here_; }
    const SolvedOrbit& before() const { return before_; }
    PlanePoint placeOf(const SolvedOrbit& solved) const;
    State stateOf(const SolvedOrbit& solved) const {
        return equations_.dynamics().stateAt(equations_.node(solved.orbit.values, 0));
    }
    const Vector& weights() const { return weights_; }
    void limitNextStep(double length) { length_ = std::min(length_, length); }

    /// Where another test changes sign within the last step.
    std::optional<SolvedOrbit> zeroInLastStep(const Test& other, double atBefore, double atHere);

private:
    struct Crossing {
        SolvedOrbit solved;
        double offset = 0;  ///< across the curve
        double slope = 0;
    };

    bool prepareDirections();
    std::optional<Crossing> crossingAt(double distance, double offset);
    double roomAhead() const;

    OrbitEquations& equations_;
    const ParameterPlane& plane_;
    Test test_;
    Fineness fineness_;
    SolvedOrbit here_;
    SolvedOrbit before_;
    Vector along_;
    Vector across_;
    Vector weights_;
    /// Those of the last step.
    Vector lastAlong_;
    Vector lastAcross_;
    double lastLength_ = 0;
    double lastOffset_ = 0;
    double slope_ = 0;  ///< of the test, across
    double length_ = 0;
};

}  // namespace trophic
