// The values are those of AUTO-07p, from `tests/auto/run --reference`.
#include "core/analysis/outcomes/outcome_map.h"
#include "core/analysis/sweep/sweep.h"
#include "tests/support/models.h"

namespace trophic::testing {
namespace {

using SpecialPoint = std::pair<std::string, Vector>;

struct SpecialPointCase {
    std::string name;
    std::string model;  ///< an id, or equations
    std::vector<std::pair<std::string, double>> values;
    std::vector<std::pair<std::string, Interval>> varied;
    std::vector<SpecialPoint> points;
};

std::ostream& operator<<(std::ostream& out, const SpecialPointCase& known) {
    return out << known.name;
}

std::vector<SpecialPoint> specialPointsOf(const SpecialPointCase& known) {
    RunSetup setup =
        known.model.find('=') == std::string::npos ? builtIn(known.model) : typed(known.model);
    for (const auto& [name, value] : known.values) setup.set(setup.model->require(name), value);
    const auto index = [&](std::size_t k) {
        return setup.model->require(known.varied[k].first).index;
    };
    std::vector<SpecialPoint> points;
    if (known.varied.size() == 2) {
        const OutcomeMap map = mapOutcomes(
            setup,
            {{{index(0), index(1)}, {known.varied[0].second, known.varied[1].second}}, {}, false});
        for (const OrganizingPoint& point : map.points)
            points.emplace_back(organizingTypeNames.name(point.type),
                                Vector{point.place.x, point.place.y});
        return points;
    }
    const Sweep sweep = sweepParameter(setup, {index(0), known.varied[0].second, {}, 0});
    EXPECT_FALSE(sweep.unfinished);
    for (const Bifurcation& found : sweep.bifurcations)
        points.emplace_back(bifurcationTypeNames.name(found.type), Vector{found.value});
    for (const CycleBifurcation& found : sweep.cycleBifurcations)
        points.emplace_back(cycleBifurcationTypeNames.name(found.type), Vector{found.value});
    return points;
}

class SpecialPoints : public ::testing::TestWithParam<SpecialPointCase> {};

TEST_P(SpecialPoints, AreThoseOfAuto) {
    std::vector<::testing::Matcher<SpecialPoint>> expected;
    for (const auto& [type, values] : GetParam().points) {
        std::vector<::testing::Matcher<double>> near(values.size());
        std::ranges::transform(values, near.begin(), [](double value) {
            return ::testing::DoubleNear(value, 1e-6 * std::abs(value) + 1e-9);
        });
        expected.push_back(::testing::Pair(type, ::testing::ElementsAreArray(near)));
    }
    EXPECT_THAT(specialPointsOf(GetParam()), ::testing::UnorderedElementsAreArray(expected));
}

std::vector<SpecialPointCase> specialPointCases() {
    return {
        {"rosenzweig_macarthur",
         "rosenzweig-macarthur",
         {},
         {{"K", {0.5, 6}}},
         {{"transcritical", {1.00000000}}, {"hopf", {3.00000000}}}},
        {"holling_tanner",
         "holling-tanner",
         {{"k", 1.5}},
         {{"s", {0.05, 0.4}}},
         {{"hopf", {0.226875216}}, {"fold of cycles", {0.230674153}}}},
        {"holling_iii",
         "holling-iii",
         {},
         {{"C", {0.2, 0.59}}},
         {{"hopf", {0.352626746}}, {"hopf", {0.559346078}}}},
        {"food_chain",
         "food-chain",
         {},
         {{"b1", {2, 2.385}}},
         {{"hopf", {2.11378652}},
          {"period doubling", {2.29088322}},
          {"period doubling", {2.37800243}}}},
        {"two_prey_switching",
         "two-prey-switching",
         {},
         {{"h", {0.05, 0.95}}},
         {{"hopf", {0.179805898}},
          {"hopf", {0.179805898}},
          {"hopf", {0.208807961}},
          {"hopf", {0.688928000}},
          {"hopf", {0.695194102}},
          {"hopf", {0.695194102}},
          {"transcritical", {0.875000000}},
          {"transcritical", {0.875000000}},
          {"transcritical", {0.875000008}}}},
        {"two_predators",
         "x' = x*(1 - x/K) - x*y/(1 + x) - x*z; y' = 0.6*x*y/(1 + x) - 0.3*y; "
         "z' = 0.3*x*z - 0.36*z; K = 0.5; x(0) = 2; y(0) = 1; z(0) = 0.1",
         {},
         {{"K", {0.5, 5}}},
         {{"transcritical", {1.00000000}},
          {"transcritical", {1.20000001}},
          {"hopf", {3.00000000}},
          {"branching of cycles", {3.38386955}}}},
        {"bautin",
         "x' = x*(p + q*(x^2 + y^2) - (x^2 + y^2)^2) - y; "
         "y' = y*(p + q*(x^2 + y^2) - (x^2 + y^2)^2) + x; p = -0.5; q = 1; x(0) = 0.5; "
         "y(0) = -0.5",
         {},
         {{"p", {-0.5, 0.5}}},
         {{"fold of cycles", {-0.250000000}}, {"hopf", {0}}}},
        {"bazykin",
         "x' = x - x*y/(1 + a*x) - 0.01*x^2; y' = -y + x*y/(1 + a*x) - d*y^2; d = 0.02; "
         "a = 0.4; x(0) = 2; y(0) = 1",
         {},
         {{"d", {0.02, 0.3}}},
         {{"homoclinic", {0.130880837}},
          {"fold", {0.130880839}},
          {"homoclinic", {0.196564127}},
          {"hopf", {0.218857723}},
          {"fold", {0.239456214}}}},
        {"harvested_prey",
         "x' = 3*x*(1 - x) - x*y - q*(1 - exp(-5*x)); y' = -y + 3*x*y; q = 0.5; "
         "x(0) = 0.4; y(0) = 0.3",
         {},
         {{"q", {0.5, 0.9}}},
         {{"transcritical", {0.600000000}},
          {"hopf", {0.671593847}},
          {"heteroclinic", {0.708072805}},
          {"transcritical", {0.821904346}},
          {"fold", {0.832929322}}}},
        {"group_defence",
         "x' = x*(1 - x/K) - x*y/(1 + x^2); y' = x*y/(1 + x^2) - 0.4*y; K = 0.3; "
         "x(0) = 0.6; y(0) = 1",
         {},
         {{"K", {0.3, 5}}},
         {{"transcritical", {0.500000001}},
          {"hopf", {1.75000000}},
          {"transcritical", {2.00000000}},
          {"homoclinic", {2.26449487}}}},
        {"allee",
         "x' = x*(x - 0.2)*(1 - x) - x*y; y' = y*(x - m); m = 0.1; x(0) = 0.7; "
         "y(0) = 0.1",
         {},
         {{"m", {0.1, 1.1}}},
         {{"transcritical", {0.199999999}},
          {"heteroclinic", {0.538415986}},
          {"hopf", {0.600000000}},
          {"transcritical", {0.999999999}}}},
        {"lorenz",
         "x' = 10*(y - x); y' = x*(r - z) - y; z' = x*y - 8*z/3; r = 0.5; x(0) = 1; "
         "y(0) = 1; z(0) = 1",
         {},
         {{"r", {0.5, 28}}},
         {{"pitchfork", {0.999999994}},
          {"homoclinic", {13.9265574}},
          {"homoclinic", {13.9265574}},
          {"hopf", {24.7368421}},
          {"hopf", {24.7368421}}}},
        {"rossler",
         "x' = -y - z; y' = x + a*y; z' = b + z*(x - c); a = 0.05; b = 2; c = 4; "
         "x(0) = 1; y(0) = 1; z(0) = 1",
         {},
         {{"a", {0.05, 0.384}}},
         {{"hopf", {0.124967482}},
          {"period doubling", {0.334856621}},
          {"period doubling", {0.374757965}},
          {"period doubling", {0.383333655}}}},
        {"rossler_from_a_run",
         "x' = -y - z; y' = x + a*y; z' = b + z*(x - c); c = 2.3; a = 0.2; b = 0.2; "
         "x(0) = 1; y(0) = 1; z(0) = 1",
         {},
         {{"c", {2.3, 4.15}}},
         {{"period doubling", {2.83244503}},
          {"period doubling", {3.83735817}},
          {"period doubling", {4.12421473}}}},
        {"torus",
         "x' = (p - 1 + z)*x - 3*y; y' = 3*x + (p - 1 + z)*y; "
         "z' = p*z - x^2 - y^2 - z^2 + 0.1*x*z^2; p = 0.3; x(0) = 0.1; y(0) = 0.1; "
         "z(0) = 0.4",
         {},
         {{"p", {0.3, 0.9}}},
         {{"hopf", {0.500000000}}, {"torus", {0.666668229}}}},
        {"saddle_node_on_a_cycle",
         "x' = x*(1 - x^2 - y^2) - y*(p - x); y' = y*(1 - x^2 - y^2) + x*(p - x); "
         "p = 0.5; x(0) = 0.5; y(0) = -0.5",
         {},
         {{"p", {0.5, 2}}},
         {{"fold", {1.00000000}}, {"homoclinic", {1.00000000}}}},
        {"fitzhugh_nagumo",
         "v' = v - v^3/3 - w + I; w' = 0.08*(v + 0.7 - 0.8*w); I = 0; v(0) = -1; "
         "w(0) = -0.5",
         {},
         {{"I", {0, 2}}},
         {{"fold of cycles", {0.324178523}},
          {"hopf", {0.331281337}},
          {"hopf", {1.41871866}},
          {"fold of cycles", {1.42582148}}}},
        {"ricker",
         "x(t+1) = x*exp(r*(1 - x/K)); r = 1.5; K = 100; x(0) = 10",
         {},
         {{"r", {1.5, 2.688}}},
         {{"period doubling", {2.00000000}},
          {"period doubling", {2.52646773}},
          {"period doubling", {2.65635327}},
          {"period doubling", {2.68462336}}}},
        {"logistic_map",
         "x(t+1) = r*x*(1 - x); r = 0.5; x(0) = 0.3",
         {},
         {{"r", {0.5, 3.566}}},
         {{"transcritical", {0.999999999}},
          {"period doubling", {3.00000000}},
          {"period doubling", {3.44948974}},
          {"period doubling", {3.54409036}},
          {"period doubling", {3.56440727}}}},
        {"budworm",
         "x' = A*x*(1 - x/K) - x^2/(1 + x^2); A = 0.1; K = 10; x(0) = 0.5",
         {},
         {{"A", {0.1, 0.8}}},
         {{"fold", {0.383970732}}, {"fold", {0.559525012}}}},
        {"budworm_plane",
         "x' = A*x*(1 - x/K) - x^2/(1 + x^2); A = 0.1; K = 2; x(0) = 0.5",
         {},
         {{"A", {0.1, 0.8}}, {"K", {2, 20}}},
         {{"cusp", {0.649519053, 5.19615242}}}},
        {"bautin_plane",
         "x' = x*(p + q*(x^2 + y^2) - (x^2 + y^2)^2) - y; "
         "y' = y*(p + q*(x^2 + y^2) - (x^2 + y^2)^2) + x; p = -0.5; q = -1; x(0) = 0.5; "
         "y(0) = -0.5",
         {},
         {{"p", {-0.5, 0.5}}, {"q", {-1, 1}}},
         {{"bautin", {0, 0}}}},
        {"bazykin_plane",
         "x' = x - x*y/(1 + a*x) - 0.01*x^2; y' = -y + x*y/(1 + a*x) - d*y^2; a = 0.01; "
         "d = 0.001; x(0) = 2; y(0) = 1",
         {},
         {{"a", {0.01, 1}}, {"d", {0.001, 0.3}}},
         {{"bogdanov-takens", {0.453624328, 0.175127593}},
          {"bogdanov-takens", {0.860704459, 0.00605879439}},
          {"cusp", {0.901232692, 0.00356841937}}}},
        {"bazykin_corner",
         "x' = x - x*y/(1 + a*x) - 0.01*x^2; y' = -y + x*y/(1 + a*x) - d*y^2; a = 0.8; "
         "d = 0.0002; x(0) = 2; y(0) = 1",
         {},
         {{"a", {0.8, 1}}, {"d", {0.0002, 0.01}}},
         {{"bogdanov-takens", {0.860704459, 0.00605879439}},
          {"cusp", {0.901232692, 0.00356841936}},
          {"bautin", {0.956623198, 0.000950448248}}}},
        {"holling_tanner_plane",
         "holling-tanner",
         {},
         {{"k", {0.3, 3}}, {"s", {0.05, 0.4}}},
         {{"bautin", {1.26016811, 0.252604974}}}},
    };
}

INSTANTIATE_TEST_SUITE_P(Models, SpecialPoints, ::testing::ValuesIn(specialPointCases()),
                         ::testing::PrintToStringParamName());

}  // namespace
}  // namespace trophic::testing
