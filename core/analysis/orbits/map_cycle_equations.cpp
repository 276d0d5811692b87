#include <algorithm>
#include <cmath>

#include "core/analysis/orbits/cycle_equations.h"

namespace trophic {
namespace {

/// One piece for each generation.
class MapCycleEquations final : public CycleEquations {
public:
    explicit MapCycleEquations(FaceDynamics& dynamics) : CycleEquations(dynamics, 1, false) {}

    Orbit along(const Path& path, double period, const Vector& /*shares*/,
                std::span<const double> varied) const override {
        Orbit orbit{{}, {}};
        for (int generation = 0; generation < period; ++generation) {
            orbit.mesh.push_back(generation / period);
            std::ranges::copy(path(generation / period), std::back_inserter(orbit.values));
        }
        orbit.mesh.push_back(1);
        orbit.values.insert(orbit.values.end(), varied.begin(), varied.end());
        return orbit;
    }

    double periodOf(const Orbit& orbit) const override {
        return static_cast<double>(orbit.pieces());
    }

    Vector positionAt(const Vector& mesh, const Vector& values, double share) const override {
        const std::size_t count = mesh.size() - 1;
        const auto generation = static_cast<std::size_t>(share * static_cast<double>(count) + 0.25);
        const auto position = node(values, generation % count);
        return {position.begin(), position.end()};
    }

    Trajectory lapOf(const Orbit& orbit) const override {
        const auto stateIn = [&](std::size_t generation) {
            return dynamics().stateAt(node(orbit.values, generation % orbit.pieces()));
        };
        State state = stateIn(0);
        Trajectory lap(std::vector<bool>(state.size()), 0, state);
        std::vector<Quartic> lines(state.size());
        for (std::size_t generation = 1; generation <= orbit.pieces(); ++generation) {
            const State next = stateIn(generation);
            std::ranges::transform(state, next, lines.begin(), &Quartic::line);
            lap.append(static_cast<double>(generation), lines);
            state = next;
        }
        return lap;
    }

private:
    void linearize(const Orbit& orbit, CyclicSystem& system) override {
        const std::size_t n = dynamics().dimension();
        const std::size_t absent = dynamics().absent().size();
        invading_.assign(absent, 0);
        for (std::size_t piece = 0; piece < orbit.pieces(); ++piece) {
            const FaceDynamics::Local local = dynamics().at(node(orbit.values, piece));
            const auto next = node(orbit.values, (piece + 1) % orbit.pieces());
            for (std::size_t i = 0; i < n; ++i) {
                double* const row = system.pieceRow(piece, i);
                std::copy_n(local.slopes + i * (n + extras()), n + extras(), row);
                row[n + extras()] = local.rates[i] - next[i];
            }
            for (std::size_t i = 0; i < absent; ++i)
                invading_[i] +=
                    std::log(std::max(std::abs(local.invasion[i * absent + i]), 1e-300));
        }
    }

    Spectrum spectrumOf(const Orbit& orbit, CyclicSystem& system) override {
        const std::size_t n = dynamics().dimension();
        Matrix whole(n, n);
        Matrix step(n, n);
        double scale = 0;
        for (std::size_t piece = 0; piece < orbit.pieces(); ++piece) {
            for (std::size_t i = 0; i < n; ++i)
                std::copy_n(system.pieceRow(piece, i), n, &step(i, 0));
            whole = piece == 0 ? step : product(step, whole);
            const double size = std::max(largestMagnitude(whole.entries), 1e-150);
            whole.entries = scaled(std::move(whole.entries), 1 / size);
            scale += std::log(size);
        }
        Spectrum spectrum = spectrumOfProduct(whole, scale);
        spectrum.invading = invading_;
        return spectrum;
    }

    std::vector<Complex> invading_;
};

}  // namespace

std::unique_ptr<CycleEquations> mapCycleEquations(FaceDynamics& dynamics) {
    return std::make_unique<MapCycleEquations>(dynamics);
}

}  // namespace trophic
