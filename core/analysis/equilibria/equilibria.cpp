#include "core/analysis/equilibria/equilibria.h"

#include <algorithm>
#include <utility>

#include "core/analysis/equilibria/equilibrium_sets.h"
#include "core/analysis/equilibria/likely_roots.h"
#include "core/analysis/equilibria/root_search.h"
#include "core/analysis/equilibria/stability.h"
#include "core/analysis/large_models.h"
#include "core/base/numbers.h"
#include "core/base/text.h"
#include "core/base/wording.h"
#include "core/model/run_populations.h"

namespace trophic {
namespace {

constexpr std::size_t maxFaces = 1024;
constexpr std::size_t maxEquilibria = 1024;
constexpr std::size_t maxEquilibriumSets = 32;

struct FaceList {
    /// The variables present on each, the largest face first.
    std::vector<std::vector<std::size_t>> present;
    bool complete = true;
};

FaceList listFaces(const RestEquations& equations, const Box& limits) {
    FaceList faces{{{}}};
    for (std::size_t i = 0; i < limits.size(); ++i) {
        const bool mayBeAbsent =
            limits[i].contains(0) && (equations.isFactor(i) || limits[i].low == 0);
        const std::size_t count = faces.present.size();
        const bool hasRoom = 2 * count <= maxFaces;
        faces.complete = faces.complete && (hasRoom || !mayBeAbsent);
        // Without room for all, keep at least the origin and the axes.
        for (std::size_t k = 0; k < count; ++k) {
            if (mayBeAbsent && (hasRoom || faces.present[k].size() < 2)) {
                faces.present.push_back(faces.present[k]);
            }
            faces.present[k].push_back(i);
        }
    }
    std::ranges::stable_sort(faces.present, std::greater{},
                             [](const auto& face) { return face.size(); });
    return faces;
}

bool liesInAny(const State& state, const std::vector<EquilibriumSet>& sets,
               RestEquations& equations) {
    return std::ranges::any_of(
        sets, [&](const EquilibriumSet& set) { return liesIn(state, set, equations); });
}

/// Sorts the roots of one face into isolated ones and sets.
void collectRoots(const Face& face, const std::vector<Root>& roots, std::vector<Root>& isolated,
                  std::vector<EquilibriumSet>& sets) {
    RestEquations& equations = face.equations();
    bool hasSurface = false;
    for (const Root& root : roots) {
        const auto same = [&](const Root& known) {
            const auto bothOrNeitherZero = [](double a, double b) { return (a == 0) == (b == 0); };
            return known.coincidesWith(root) &&
                   std::ranges::equal(known.state, root.state, bothOrNeitherZero);
        };
        if (!equations.isAtRest(root.state) || std::ranges::any_of(isolated, same)) continue;
        if (liesInAny(root.state, sets, equations) || sets.size() == maxEquilibriumSets) continue;
        if (isOnlyRounding(face, root.state)) continue;
        auto set = equilibriumSetThrough(face, root.state);
        if (!set) {
            isolated.push_back(root);
        } else if (set->dimension == 1 || !std::exchange(hasSurface, true)) {
            sets.push_back(std::move(*set));
        }
    }
}

bool hasPeriodicFormula(const Equations& equations) {
    return std::ranges::any_of(equations.graph.reachableFrom(equations.rates), [&](NodeId id) {
        const Op op = equations.graph[id].op;
        return op == Op::Sin || op == Op::Cos || op == Op::Tan || op == Op::Floor;
    });
}

/// Of an endless row, the far ones that happened to be hit would only suggest gaps.
void keepNearest(std::vector<Root>& roots, const RunSetup& setup) {
    constexpr std::size_t kept = 33;
    const State typical = typicalSizes(setup);
    std::ranges::stable_sort(roots, {}, [&](const Root& root) {
        double distance = 0;
        for (std::size_t i = 0; i < typical.size(); ++i)
            distance += std::abs(root.state[i] - setup.start[i]) / typical[i];
        return distance;
    });
    roots.resize(std::min(roots.size(), kept));
}

std::string whereItLooked(const RestEquations& equations, const Box& limits, double reach) {
    std::vector<std::string> ranges;
    for (std::size_t i = 0; i < limits.size(); ++i) {
        ranges.push_back(say("%1 from %2 to %3", equations.model().variables()[i].name,
                             formatRounded(std::max(limits[i].low, -reach), 3),
                             formatRounded(std::min(limits[i].high, reach), 3)));
    }
    return say("The search tried %1, most closely at sizes like those of the start.",
               listInWords(ranges));
}

std::vector<Equilibrium> classifyAll(const std::vector<Root>& roots, RestEquations& equations,
                                     const RunSetup& setup) {
    const bool hasAngles = hasPeriodicFormula(setup.model->equations());
    std::vector<Equilibrium> points;
    for (const Root& root : roots) {
        Equilibrium& point = points.emplace_back(classify(equations, root));
        for (std::size_t i = 0; i < point.state.size(); ++i) {
            if (point.state[i] < 0 && !hasAngles && mustNotBeNegative(setup, i))
                point.negativeCounts.push_back(i);
        }
    }
    std::ranges::sort(points, {}, &Equilibrium::state);
    return points;
}

}  // namespace

Equilibria findEquilibria(const RunSetup& setup, const Region& region,
                          const std::stop_token& stop) {
    return findEquilibriaWith(conservedTotals(setup), setup, region, stop);
}

Equilibria findEquilibriaWith(const Totals& totals, const RunSetup& setup, const Region& region,
                              const std::stop_token& stop, Thoroughness thoroughness) {
    Equilibria result;
    if (setup.model->dependsOnTime()) {
        result.exhaustive = false;
        result.remark = say("The rates change with time, so equilibria are not sought.");
        return result;
    }
    if (isLarge(*setup.model))
        return findLikelyEquilibria(totals, setup, region, stateAfterAWhile(setup, stop), stop);
    result.totals = totals;
    RestEquations equations(setup, totals);
    const Box limits = boxOf(*withOwnPopulations(setup).model, region);
    const double reach = searchReach(setup);
    const FaceList faces = listFaces(equations, limits);
    const std::size_t boxesPerFace = std::clamp<std::size_t>(
        32'000 / faces.present.size(), 30,
        thoroughness == Thoroughness::Full ? 4000 : 50 * limits.size() + 50);
    result.exhaustive = faces.complete;

    std::vector<Root> isolated;
    for (const auto& present : faces.present) {
        const Face face(equations, present, limits);
        const RootSearch search = searchRoots(face, reach, boxesPerFace, stop);
        result.exhaustive = result.exhaustive && search.exhaustive && !stop.stop_requested();
        if (stop.stop_requested()) break;
        collectRoots(face, search.roots, isolated, result.sets);
    }
    std::erase_if(isolated,
                  [&](const Root& root) { return liesInAny(root.state, result.sets, equations); });
    // So many that the search ran out of work are the sign of a periodic formula.
    const bool isEndless = !result.exhaustive && isolated.size() > 16;
    if (isEndless && region.empty() && hasPeriodicFormula(setup.model->equations()))
        keepNearest(isolated, setup);
    if (!faces.complete || isEndless || isolated.size() > maxEquilibria ||
        result.sets.size() == maxEquilibriumSets) {
        isolated.resize(std::min(isolated.size(), maxEquilibria));
        result.exhaustive = false;
        result.remark = say("There may be more equilibria than can be listed. %1",
                            whereItLooked(equations, limits, reach));
    } else if (!result.exhaustive && result.sets.empty()) {
        result.remark = say("Other equilibria could not be ruled out. %1",
                            whereItLooked(equations, limits, reach));
    }
    result.points = classifyAll(isolated, equations, setup);
    return result;
}

Equilibria findLikelyEquilibria(const Totals& totals, const RunSetup& setup, const Region& region,
                                const State& reached, const std::stop_token& stop) {
    RestEquations equations(setup, totals);
    const Box limits = boxOf(*withOwnPopulations(setup).model, region);
    const bool hasSpecies = std::ranges::any_of(setup.model->variables(), &Variable::population);
    const std::string count = std::to_string(limits.size());
    return {.points = classifyAll(likelyRoots(equations, limits, reached, stop), equations, setup),
            .totals = totals,
            .exhaustive = false,
            .remark = hasSpecies
                          ? say("With %1 variables, equilibria were sought only with no species, "
                                "with all of them, and beside where the run ends up. Other "
                                "combinations of species were not searched, nor were lines of "
                                "equilibria or cycles from other starts.",
                                count)
                          : say("With %1 variables, equilibria were sought only at 0, beside the "
                                "start, and beside where the run ends up. Other states were not "
                                "searched, nor were lines of equilibria or cycles from other "
                                "starts.",
                                count)};
}

std::string describe(const Totals& totals, const Model& model) {
    return say(
        "From this start, %1 at all times. Only equilibria at which that holds are shown, "
        "with their stability against disturbances that keep it so.",
        formatTotals(totals, model));
}

}  // namespace trophic
