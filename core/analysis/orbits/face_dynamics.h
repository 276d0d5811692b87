#pragma once

#include <memory>
#include <optional>

#include "core/analysis/formulas.h"
#include "core/analysis/totals_chart.h"
#include "core/model/run_setup.h"

namespace trophic {

/// Which variables are absent, and which the totals decide.
struct FaceChoice {
    /// A state on the face, with sizes like those to come.
    State sample;
    /// Whether only populations that do not feed each other count as absent. The growth of each
    /// along a
    /// cycle is then a plain mean.
    bool onlyLoners = true;

    bool operator==(const FaceChoice&) const = default;
};

/// A made-up parameter that is 0 in the model itself, and gives an equilibrium a Hopf point.
struct Deformation {
    /// The equilibrium towards which it damps. Without one, it turns a plane's arrows by an angle.
    std::optional<State> center;
};

/// A model's rates, or a map's next state, in the coordinates that suit continuation: without
/// absent and bound variables, and in the logarithms of populations.
class FaceDynamics {
public:
    FaceDynamics(const RunSetup& setup, Totals totals, FaceChoice choice,
                 std::vector<std::size_t> varied,
                 const std::optional<Deformation>& deformation = {});

    const RunSetup& setup() const { return setup_; }
    const Totals& totals() const { return totals_; }
    const FaceChoice& choice() const { return choice_; }
    std::size_t dimension() const { return free_.size(); }
    /// Indices of parameters. A deformation comes after those of the model.
    const std::vector<std::size_t>& varied() const { return varied_; }
    /// One that is as good as 0 for a varied parameter.
    double smallValueOf(std::size_t varied) const;
    const std::vector<std::size_t>& absent() const { return absent_; }
    std::size_t variableOf(std::size_t coordinate) const { return free_[coordinate]; }
    bool isLogarithm(std::size_t coordinate) const { return units_[coordinate] == 0; }

    /// Of a coordinate that is no logarithm.
    double unitOf(std::size_t coordinate) const { return units_[coordinate]; }

    Vector positionOf(const State& state) const;
    State stateAt(std::span<const double> position) const;

    /// Holds until the next evaluation.
    struct Local {
        const double* rates;
        /// A row for each rate: by each coordinate, and then by each varied parameter.
        const double* slopes;
        /// Of the absent variables' rates by those variables, row by row.
        const double* invasion;
    };
    void setVaried(std::span<const double> values);
    Local at(std::span<const double> position);
    Matrix jacobianAt(std::span<const double> position);
    /// The second derivative along the first two directions, or the third along all three.
    Vector derivativeAlong(std::span<const double> position, std::span<const Vector> directions);

    /// Whether a comparison or a floor differs between any two of these positions.
    bool switchesBetween(std::span<const double> positions);

private:
    void chooseCoordinates();
    std::vector<NodeId> variablesInCoordinates();
    void deform(const Deformation& deformation);

    RunSetup setup_;
    Totals totals_;
    FaceChoice choice_;
    std::vector<std::size_t> varied_;
    std::vector<std::size_t> absent_;
    std::vector<std::size_t> free_;
    Vector units_;  ///< of each coordinate; 0 for a logarithm
    std::optional<TotalsChart> chart_;

    Graph graph_;
    Slots slots_;
    Vector fixed_;
    std::vector<NodeId> rates_;
    std::unique_ptr<Formulas> local_;
    std::unique_ptr<Formulas> switches_;
    std::unique_ptr<Formulas> higher_;  ///< made when first needed
};

}  // namespace trophic
