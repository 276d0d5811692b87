#include <algorithm>
#include <cmath>
#include <numeric>

#include "core/analysis/orbits/collocation.h"
#include "core/analysis/orbits/cycle_equations.h"

namespace trophic {
namespace {

/// Between the nodes. At them, and in the period and parameters, the error is far smaller.
constexpr double collocationTolerance = 3e-7;
constexpr std::size_t fewestCyclePieces = 12;
constexpr std::size_t mostCyclePieces = 2000;

class FlowCycleEquations final : public CycleEquations {
public:
    explicit FlowCycleEquations(FaceDynamics& dynamics)
        : CycleEquations(dynamics, Collocation::points, true),
          n_(dynamics.dimension()),
          stageSystem_(stages * n_, stages * n_ + n_ + extras() + 1) {}

    Orbit along(const Path& path, double period, const Vector& shares,
                std::span<const double> varied) const override {
        Orbit orbit{shares, {}};
        orbit.mesh.push_back(1);
        for (std::size_t piece = 0; piece < orbit.pieces(); ++piece) {
            for (const double share : scheme_.shares) {
                std::ranges::copy(path(std::lerp(orbit.mesh[piece], orbit.mesh[piece + 1], share)),
                                  std::back_inserter(orbit.values));
            }
        }
        orbit.values.push_back(std::log(period));
        orbit.values.insert(orbit.values.end(), varied.begin(), varied.end());
        return orbit;
    }

    double periodOf(const Orbit& orbit) const override {
        return std::exp(orbit.values[orbit.pieces() * stride()]);
    }

    Vector positionAt(const Vector& mesh, const Vector& values, double share) const override {
        const auto after = std::upper_bound(mesh.begin() + 1, mesh.end() - 1, share);
        Vector position(n_);
        interpolate(mesh, values, static_cast<std::size_t>(after - mesh.begin()) - 1, share,
                    position.data());
        return position;
    }

    Trajectory lapOf(const Orbit& orbit) const override {
        const State start = dynamics().stateAt(node(orbit.values, 0));
        std::vector<bool> logarithmic(start.size());
        for (std::size_t j = 0; j < n_; ++j)
            logarithmic[dynamics().variableOf(j)] = dynamics().isLogarithm(j);
        const bool isAllLogarithms = std::ranges::count(logarithmic, true) == std::ssize(start);
        Trajectory lap(logarithmic, 0, start);
        Matrix values(Collocation::points, start.size());
        std::vector<Quartic> pieces(start.size());
        const double period = periodOf(orbit);
        for (std::size_t piece = 0; piece < orbit.pieces(); ++piece) {
            for (std::size_t k = 0; k < Collocation::points; ++k) {
                const auto position =
                    std::span(orbit.values).subspan(piece * stride() + k * n_, n_);
                if (!isAllLogarithms)
                    std::ranges::copy(dynamics().stateAt(position), &values(k, 0));
                for (std::size_t j = 0; j < n_; ++j) {
                    if (dynamics().isLogarithm(j))
                        values(k, dynamics().variableOf(j)) = position[j];
                }
            }
            for (std::size_t i = 0; i < pieces.size(); ++i)
                pieces[i] = scheme_.through(&values(0, i), values.columns);
            lap.append(period * orbit.mesh[piece + 1], pieces);
        }
        return lap;
    }

    bool refit(Orbit& orbit, const std::vector<Vector*>& directions) const override {
        const Vector needed = neededFor(orbit);
        const double total = std::reduce(needed.begin(), needed.end());
        if (!(total < mostCyclePieces)) return false;
        Vector mesh = evenedMesh(orbit.mesh, needed,
                                 std::max(fewestCyclePieces, static_cast<std::size_t>(total) + 1));
        for (Vector* direction : directions) *direction = onMesh(mesh, orbit.mesh, *direction);
        orbit.values = onMesh(mesh, orbit.mesh, orbit.values);
        orbit.mesh = std::move(mesh);
        return true;
    }

    bool isResolved(const Orbit& orbit) const override {
        return std::ranges::max(neededFor(orbit)) < 3.5;
    }

private:
    static constexpr std::size_t stages = Collocation::stages;

    void interpolate(const Vector& mesh, const Vector& values, std::size_t piece, double share,
                     double* position) const {
        const double within = (share - mesh[piece]) / (mesh[piece + 1] - mesh[piece]);
        const double* const first = &values[piece * stride()];
        std::copy_n(first, n_, position);
        for (std::size_t k = 1; k < Collocation::points; ++k) {
            const double weight = scheme_.basis[k](within);
            for (std::size_t j = 0; j < n_; ++j)
                position[j] += weight * (first[k * n_ + j] - first[j]);
        }
    }

    Vector onMesh(const Vector& mesh, const Vector& oldMesh, const Vector& values) const {
        Vector result((mesh.size() - 1) * stride());
        std::size_t oldPiece = 0;
        for (std::size_t piece = 0; piece + 1 < mesh.size(); ++piece) {
            for (std::size_t k = 0; k < Collocation::points; ++k) {
                const double share =
                    mesh[piece] + (mesh[piece + 1] - mesh[piece]) * scheme_.shares[k];
                while (oldPiece + 2 < oldMesh.size() && oldMesh[oldPiece + 1] <= share) ++oldPiece;
                interpolate(oldMesh, values, oldPiece, share, &result[piece * stride() + k * n_]);
            }
        }
        std::ranges::copy(std::span(values).last(extras()), std::back_inserter(result));
        return result;
    }

    Vector neededFor(const Orbit& orbit) const {
        Vector swings(n_);
        for (std::size_t j = 0; j < n_; ++j) {
            Interval range = Interval::empty();
            for (std::size_t piece = 0; piece < orbit.pieces(); ++piece)
                range.include(node(orbit.values, piece)[j]);
            swings[j] = dynamics().isLogarithm(j) ? std::min(range.width(), 3.0) : range.width();
        }
        const double smallest = std::max(1e-3 * std::ranges::max(swings), 1e-6);
        for (double& swing : swings) swing = collocationTolerance * std::max(swing, smallest);
        return piecesNeeded(orbit.mesh, positions(orbit), swings);
    }

    /// The columns of the stages' system: their own moves, the node's, the logarithm of the
    /// period, the parameters, and the residual.
    void setUpStages(const double* values, double duration) {
        const std::size_t inner = stages * n_;
        const std::size_t slopeCount = n_ + extras() - 1;
        const std::size_t absent = invading_.size();
        std::ranges::fill(stageSystem_.entries, 0);
        for (std::size_t l = 0; l < stages; ++l) {
            const FaceDynamics::Local local = dynamics().at({values + (l + 1) * n_, n_});
            for (std::size_t k = 0; k < stages; ++k) {
                const double factor = duration * scheme_.coupling[k][l];
                for (std::size_t i = 0; i < n_; ++i) {
                    double* const row = &stageSystem_(k * n_ + i, 0);
                    const double* const slopes = local.slopes + i * slopeCount;
                    for (std::size_t j = 0; j < n_; ++j) row[l * n_ + j] = -factor * slopes[j];
                    row[inner + n_] += factor * local.rates[i];
                    for (std::size_t j = n_; j < slopeCount; ++j)
                        row[inner + 1 + j] += factor * slopes[j];
                }
            }
            const double weight = duration * scheme_.weights[l];
            for (std::size_t i = 0; i < n_; ++i)
                divergence_ += weight * local.slopes[i * slopeCount + i];
            for (std::size_t i = 0; i < absent; ++i)
                invading_[i] += weight * local.invasion[i * absent + i];
        }
        for (std::size_t k = 0; k < stages; ++k) {
            for (std::size_t i = 0; i < n_; ++i) {
                double* const row = &stageSystem_(k * n_ + i, 0);
                row[k * n_ + i] += 1;
                row[inner + i] = 1;
                row[inner + n_ + extras()] = row[inner + n_] + values[i] - values[(k + 1) * n_ + i];
            }
        }
    }

    void linearize(const Orbit& orbit, CyclicSystem& system) override {
        const std::size_t inner = stages * n_;
        const std::size_t width = n_ + extras() + 1;
        const double period = periodOf(orbit);
        divergence_ = 0;
        invading_.assign(dynamics().absent().size(), 0);
        stageMoves_.resize(orbit.pieces() * inner * width);
        for (std::size_t piece = 0; piece < orbit.pieces(); ++piece) {
            const double* const values = &orbit.values[piece * stride()];
            setUpStages(values, period * (orbit.mesh[piece + 1] - orbit.mesh[piece]));
            solveInPlace(stageSystem_);
            const auto next = node(orbit.values, (piece + 1) % orbit.pieces());
            for (std::size_t i = 0; i < n_; ++i) {
                double* const row = system.pieceRow(piece, i);
                std::fill_n(row, width, 0.0);
                row[i] = scheme_.basis[0](1);
                row[width - 1] = values[i] - next[i];
                for (std::size_t k = 0; k < stages; ++k) {
                    const double weight = scheme_.basis[k + 1](1);
                    const double* const solved = &stageSystem_(k * n_ + i, inner);
                    double* const kept = &stageMoves_[(piece * inner + k * n_ + i) * width];
                    for (std::size_t j = 0; j < width; ++j) {
                        kept[j] = solved[j];
                        row[j] += weight * solved[j];
                    }
                    row[width - 1] += weight * (values[(k + 1) * n_ + i] - values[i]);
                }
            }
        }
    }

    Vector expanded(Vector move, bool withResiduals) const override {
        const std::size_t count = (move.size() - extras()) / n_;
        const std::size_t width = n_ + extras() + 1;
        const double* const extra = &move[count * n_];
        Vector whole(count * stride() + extras());
        const double* row = stageMoves_.data();
        double* next = whole.data();
        for (std::size_t piece = 0; piece < count; ++piece) {
            const double* const atNode = &move[piece * n_];
            for (std::size_t j = 0; j < n_; ++j) *next++ = atNode[j];
            for (std::size_t i = 0; i < stages * n_; ++i, row += width) {
                const double fromNode =
                    std::inner_product(row, row + n_, atNode, withResiduals ? row[width - 1] : 0.0);
                *next++ = std::inner_product(extra, extra + extras(), row + n_, fromNode);
            }
        }
        std::copy_n(extra, extras(), next);
        return whole;
    }

    /// Disturbances are kept at right angles to the flow, which takes away the multiplier 1 and
    /// the errors that it would bring.
    Spectrum spectrumAcrossFlow(const Orbit& orbit, CyclicSystem& system) {
        const auto flowAt = [&](std::size_t piece) {
            const double* const rates =
                dynamics().at(node(orbit.values, piece % orbit.pieces())).rates;
            return normalized(Vector(rates, rates + n_));
        };
        Matrix firstFlow(1, n_);
        firstFlow.entries = flowAt(0);
        if (!allFinite(firstFlow.entries)) return {.isSwamped = true};
        const std::vector<Vector> basis = nullSpace(firstFlow, 0.5);
        std::vector<Vector> carried = basis;
        Vector next(n_);
        double scale = 0;
        for (std::size_t piece = 0; piece < orbit.pieces(); ++piece) {
            const Vector flow = flowAt(piece + 1);
            double size = 1e-150;
            for (Vector& disturbance : carried) {
                for (std::size_t i = 0; i < n_; ++i)
                    next[i] = dot({system.pieceRow(piece, i), n_}, disturbance);
                const double alongFlow = dot(next, flow);
                for (std::size_t i = 0; i < n_; ++i) disturbance[i] = next[i] - alongFlow * flow[i];
                size = std::max(size, largestMagnitude(disturbance));
            }
            for (Vector& disturbance : carried)
                disturbance = scaled(std::move(disturbance), 1 / size);
            scale += std::log(size);
        }
        Matrix across(basis.size(), basis.size());
        for (std::size_t i = 0; i < basis.size(); ++i) {
            for (std::size_t j = 0; j < basis.size(); ++j) across(i, j) = dot(basis[i], carried[j]);
        }
        return spectrumOfProduct(across, scale);
    }

    Spectrum spectrumOf(const Orbit& orbit, CyclicSystem& system) override {
        // In a plane, Liouville's formula gives the one multiplier however large or small it is.
        Spectrum spectrum = n_ == 2 ? Spectrum{{divergence_}} : spectrumAcrossFlow(orbit, system);
        spectrum.invading = invading_;
        return spectrum;
    }

    const Collocation& scheme_ = Collocation::gauss();
    std::size_t n_;
    Matrix stageSystem_;
    Vector stageMoves_;  ///< the right-hand columns of each piece's solved system
    double divergence_ = 0;
    std::vector<Complex> invading_;
};

}  // namespace

std::unique_ptr<CycleEquations> flowCycleEquations(FaceDynamics& dynamics) {
    return std::make_unique<FlowCycleEquations>(dynamics);
}

}  // namespace trophic
