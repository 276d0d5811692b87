#pragma once

#include <optional>
#include <stop_token>
#include <string>
#include <vector>

#include "core/analysis/equilibria/equilibrium.h"
#include "core/analysis/region.h"
#include "core/analysis/thoroughness.h"
#include "core/analysis/totals.h"

namespace trophic {

struct Equilibria {
    std::vector<Equilibrium> points;  ///< the isolated ones, sorted by state
    std::vector<EquilibriumSet> sets;
    /// Those of the start. Only equilibria that have them are listed.
    Totals totals;
    /// Whether all other states were ruled out, and not just probed from many starts.
    bool exhaustive = true;
    /// A sentence, if there is a reason why none or only some are listed.
    std::optional<std::string> remark;

    bool operator==(const Equilibria&) const = default;
};

/// The equilibria of a flow or the fixed points of a map, at the setup's parameters. Start values
/// give the conserved totals and hint at the scale, and events play no part. If stopped, returns
/// those found so far.
Equilibria findEquilibria(const RunSetup& setup, const Region& region = {},
                          const std::stop_token& stop = {});

/// The same, with totals that are known already.
Equilibria findEquilibriaWith(const Totals& totals, const RunSetup& setup, const Region& region,
                              const std::stop_token& stop,
                              Thoroughness thoroughness = Thoroughness::Full);

/// For a large model, of whose equilibria only a few are sought: `reached` is where its run gets
/// to.
Equilibria findLikelyEquilibria(const Totals& totals, const RunSetup& setup, const Region& region,
                                const State& reached, const std::stop_token& stop);

/// A sentence on what the totals mean for the equilibria that are listed. There must be some.
std::string describe(const Totals& totals, const Model& model);

}  // namespace trophic
