#include "core/analysis/orbits/periodic_orbit.h"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "core/analysis/measures/orbit_measures.h"
#include "core/analysis/orbits/hopf_form.h"
#include "core/base/scalar_roots.h"

namespace trophic {
namespace {

Vector peaksAround(const Trajectory& lap, std::size_t variable) {
    Vector peaks;
    for (const Peak peak : localPeaks(lap, variable)) peaks.push_back(peak.value);
    const std::size_t last = lap.stepCount() - 1;
    if (lap.piece(last, variable).c[1] > 0 && lap.piece(0, variable).c[1] <= 0)
        peaks.push_back(lap.valueInStep(last, peakIn(lap.piece(last, variable), {0, 1}), variable));
    return peaks;
}

/// From the solver's own logarithms, where a population may be too small for a double.
Vector positionOnLap(const FaceDynamics& dynamics, const Trajectory& lap, double time) {
    Vector position = dynamics.positionOf(lap.at(time));
    const std::size_t step = lap.stepAt(time);
    const Interval span = lap.stepSpan(step);
    for (std::size_t j = 0; j < position.size(); ++j) {
        const std::size_t i = dynamics.variableOf(j);
        if (dynamics.isLogarithm(j) && lap.isLogarithmic(i) && span.width() > 0)
            position[j] = lap.piece(step, i)((time - span.low) / span.width());
    }
    return position;
}

}  // namespace

PeriodicOrbit measureOrbit(const Trajectory& lap, const Model& model) {
    PeriodicOrbit cycle{lap.span().width()};
    for (std::size_t i = 0; i < lap.dimension(); ++i) {
        Vector visits;
        if (model.has().continuousTime) {
            cycle.min.push_back(lowestPoint(lap, i).value);
            cycle.max.push_back(highestPoint(lap, i).value);
            const bool swings = cycle.max[i] - cycle.min[i] > 1e-7 * std::abs(cycle.max[i]);
            if (swings) visits = peaksAround(lap, i);
            if (visits.empty()) visits.push_back(cycle.max[i]);
        } else {
            for (std::size_t step = 0; step < lap.stepCount(); ++step)
                visits.push_back(lap.valueInStep(step, 0, i));
            cycle.min.push_back(std::ranges::min(visits));
            cycle.max.push_back(std::ranges::max(visits));
        }
        std::ranges::sort(visits, std::greater{});
        cycle.visits.push_back(std::move(visits));
    }
    return cycle;
}

PeriodicOrbit measureOrbit(const CycleEquations& equations, const SolvedOrbit& solved) {
    PeriodicOrbit cycle =
        measureOrbit(equations.lapOf(solved.orbit), *equations.dynamics().setup().model);
    cycle.exponents = solved.spectrum.within;
    std::ranges::copy(solved.spectrum.invading, std::back_inserter(cycle.exponents));
    std::ranges::stable_sort(cycle.exponents, std::greater{},
                             [](Complex value) { return value.real(); });
    return cycle;
}

bool liesBetween(const PeriodicOrbit& cycle, const PeriodicOrbit& a, const PeriodicOrbit& b,
                 double slack) {
    const auto isBetween = [&](double value, double first, double second, double size) {
        const double margin = 0.3 * std::abs(first - second) + slack * size;
        return std::min(first, second) - margin <= value &&
               value <= std::max(first, second) + margin;
    };
    for (std::size_t i = 0; i < cycle.min.size(); ++i) {
        const double size = std::max({cycle.max[i] - cycle.min[i], a.max[i] - a.min[i],
                                      b.max[i] - b.min[i], 0.01 * std::abs(cycle.max[i])});
        if (!isBetween(cycle.min[i], a.min[i], b.min[i], size) ||
            !isBetween(cycle.max[i], a.max[i], b.max[i], size))
            return false;
    }
    return isBetween(cycle.period, a.period, b.period, cycle.period);
}

FaceChoice faceOf(const PeriodicOrbit& cycle) {
    FaceChoice face{cycle.max};
    for (std::size_t i = 0; i < cycle.min.size(); ++i) {
        if (cycle.min[i] < 0) face.sample[i] = -std::max(cycle.max[i], -cycle.min[i]);
    }
    return face;
}

std::optional<SolvedOrbit> solveLap(CycleEquations& equations, const Trajectory& lap,
                                    std::span<const double> varied) {
    const Interval span = lap.span();
    const bool flows = equations.dynamics().setup().model->has().continuousTime;
    const auto path = [&](double share) {
        return positionOnLap(equations.dynamics(), lap,
                             flows ? span.at(share) : std::round(span.at(share)));
    };
    Vector shares;
    for (std::size_t step = 0; step < lap.stepCount(); step += lap.stepCount() / 400 + 1) {
        const double share = (lap.stepSpan(step).low - span.low) / span.width();
        if (shares.empty() || (share > shares.back() + 1e-9 && share < 1 - 1e-9))
            shares.push_back(share);
    }
    // Each mesh is sampled from the lap itself, which is more exact than the mesh before.
    Orbit orbit = equations.along(path, span.width(), shares, varied);
    for (int round = 0; round < 2; ++round) {
        if (!allFinite(orbit.values) || !equations.refit(orbit, {})) return {};
        orbit =
            equations.along(path, span.width(), {orbit.mesh.begin(), orbit.mesh.end() - 1}, varied);
    }
    return equations.correct(orbit, equations.holdingVaried(orbit));
}

std::optional<Newborn> bornAtRest(CycleEquations& equations, const State& state, double period,
                                  std::span<const double> varied) {
    FaceDynamics& dynamics = equations.dynamics();
    const Vector position = dynamics.positionOf(state);
    dynamics.setVaried(varied);
    const bool flows = dynamics.setup().model->has().continuousTime;
    const auto mode = eigenvectorNear(dynamics.jacobianAt(position),
                                      flows ? Complex(0, 2 * std::numbers::pi / period) : -1);
    if (!mode) return {};
    const auto swing = [&](double share) {
        Vector offset;
        for (const Complex part : *mode)
            offset.push_back((part * std::polar(1.0, 2 * std::numbers::pi * share)).real());
        return offset;
    };
    Vector shares(16);
    for (std::size_t i = 0; i < shares.size(); ++i) shares[i] = static_cast<double>(i) / 16;
    Newborn born{equations.along([&](double) { return Vector(position); }, period, shares, varied)};
    born.growth = equations.along(swing, period, shares, varied).values;
    born.growth.resize(equations.positions(born.orbit).size());
    born.growth.resize(born.orbit.values.size());
    return born;
}

Newborn bornByDoubling(CycleEquations& equations, const Orbit& orbit) {
    Newborn born{equations.repeated(orbit, 2)};
    born.growth = equations.slackAt(born.orbit);
    const std::size_t half = equations.positions(born.orbit).size() / 2;
    for (std::size_t i = 0; i < half; ++i) {
        born.growth[i] = (born.growth[i] - born.growth[half + i]) / 2;
        born.growth[half + i] = -born.growth[i];
    }
    born.growth.resize(2 * half);
    born.growth.resize(born.orbit.values.size());
    return born;
}

}  // namespace trophic
