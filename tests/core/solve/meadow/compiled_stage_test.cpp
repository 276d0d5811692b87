#include <random>

#include "core/solve/meadow/stage_runner.h"
#include "tests/core/solve/meadow/meadows.h"

namespace trophic::testing {
namespace {

/// Each of the values equally often, or without any, numbers between 0 and 2.
Grids drawnGrids(const MeadowSetup& setup, unsigned seed, const std::vector<double>& values = {}) {
    std::mt19937 random(seed);
    Grids grids(setup.dimension(), Grid(setup.cells));
    for (Grid& grid : grids) {
        for (std::size_t cell = 0; cell < setup.cellCount(); ++cell) {
            grid[cell] = values.empty() ? std::uniform_real_distribution(0.0, 2.0)(random)
                                        : values[random() % values.size()];
        }
        grid.finishRows(setup.edges);
    }
    return grids;
}

/// All cells and then the error, of a stage of each shape.
std::vector<double> resultsOfStages(const MeadowSetup& setup, const Grids& at, MachineCode code) {
    const GroundGrids ground{drawnGrids(setup, 2, {-1, 2, 4}), drawnGrids(setup, 3, {0, 1})[0]};
    const std::array addends{drawnGrids(setup, 4), drawnGrids(setup, 5), drawnGrids(setup, 6)};
    StageRunner runner(setup, 1, code);
    for (double own = 1; StageRules::OfVariable & variable : runner.rules().variables) {
        own += 0.1;
        variable = {0.3 * own, 0.2 * own, 0.01 * own, {0.4 * own, 0.5 * own}};
    }
    std::vector<double> results;
    for (unsigned traits = 0; traits < 16; ++traits) {
        Grids out = at;
        Stage stage{0.1 * traits, &at, 0.6, 0.07, {{{addends.data(), 0.4}}}, &out};
        if ((traits & 1U) != 0)
            stage.addends = {{{addends.data(), 0.4}, {&addends[1], -0.3}, {&addends[2], 0.2}}};
        if ((traits & 2U) != 0) stage.error = {1.1, -2.3, 0.9};
        stage.isState = (traits & 4U) != 0;
        runner.rules().ground = (traits & 8U) != 0 ? &ground : nullptr;
        const double error = runner.run(stage);
        for (const Grid& grid : out) std::ranges::copy(cellsOf(grid), std::back_inserter(results));
        results.push_back(error);
    }
    return results;
}

class MeadowMachineCode : public ::testing::TestWithParam<MachineCode> {
protected:
    void SetUp() override {
        if (GetParam() > widestMachineCode()) GTEST_SKIP() << "Not in this build or processor";
    }

    static bool isCompiled(const Scenario& scenario) {
        return CompiledStage::make(RowProgram(scenario.model().rates()), {{}, {}}, GetParam(), 8)
            .has_value();
    }

    static void expectAsInterpreted(Scenario scenario, const std::vector<double>& values = {}) {
        scenario.space.cells = 13;
        const MeadowSetup setup(scenario);
        const Grids at = drawnGrids(setup, 1, values);
        const std::vector<double> compiled = resultsOfStages(setup, at, GetParam());
        const std::vector<double> interpreted = resultsOfStages(setup, at, MachineCode::None);
        for (std::size_t i = 0; i < compiled.size(); ++i) {
            if (std::isnan(compiled[i]) && std::isnan(interpreted[i])) continue;
            ASSERT_EQ(compiled[i], interpreted[i]) << i;
        }
    }
};

TEST_P(MeadowMachineCode, GivesTheInterpretersNumbersForEveryBuiltInModel) {
    for (const ModelDefinition& definition : builtInModels()) {
        SCOPED_TRACE(definition.id);
        const Scenario scenario{ModelRef(definition)};
        if (scenario.model().has().plane) expectAsInterpreted(scenario);
    }
}

TEST_P(MeadowMachineCode, GivesThemAtTiesAndWhereRatesAreUndefined) {
    for (const char* rate :
         {"x*y/(x + y)", "-sqrt(x - y)", "min(x, y) - abs(x - 1)", "max(x/y, t)", "1/x - y/x", "3",
          "y", "if(x <= y, x, 2) + if(x == y, 1, y)", "if(x/y < 1, 2, 3)"}) {
        SCOPED_TRACE(rate);
        const Scenario scenario =
            planeOf("x' = " + std::string(rate) + "; y' = x*y - t; x(0) = 1; y(0) = 1", {});
        ASSERT_TRUE(isCompiled(scenario));
        expectAsInterpreted(scenario, {0, 1, 1.5});
    }
}

TEST_P(MeadowMachineCode, GivesThemWithMoreVariablesThanRegisters) {
    constexpr int count = 40;
    const auto name = [](int i) { return "n" + std::to_string(i % count); };
    std::string equations;
    for (int i = 0; i < count; ++i) {
        equations += name(i) + "' = " + name(i) + "*(1." + std::to_string(i) + " - " + name(i + 7) +
                     ") + min(" + name(i + 1) + ", 1)/(1 + " + name(i + 20) + "); " + name(i) +
                     "(0) = 1\n";
    }
    const Scenario scenario = planeOf(equations, {});
    ASSERT_TRUE(isCompiled(scenario));
    expectAsInterpreted(scenario);
}

TEST_P(MeadowMachineCode, LeavesOtherFunctionsToTheInterpreter) {
    EXPECT_FALSE(isCompiled(planeOf("x' = sin(x); x(0) = 1", {})));
    EXPECT_TRUE(isCompiled(planeOf("x' = sin(t)*x; x(0) = 1", {})));
}

INSTANTIATE_TEST_SUITE_P(BothWidths, MeadowMachineCode,
                         ::testing::Values(MachineCode::Avx2, MachineCode::Avx512));

}  // namespace
}  // namespace trophic::testing
