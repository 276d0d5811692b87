// All that `trophic analyze` does, for random webs of 100 species.
#include <benchmark/benchmark.h>

#include <random>
#include <sstream>

#include "core/base/numbers.h"
#include "core/study/json.h"
#include "core/study/study.h"

namespace trophic {
namespace {

constexpr std::size_t speciesInWeb = 100;

std::string speciesNumbered(std::size_t i) {
    return "x" + std::to_string(i);
}

/// In hundredths, and the same with every standard library.
std::string drawnNumber(std::minstd_rand& random, std::size_t low, std::size_t high) {
    return formatExact(static_cast<double>(low + random() % (high - low + 1)) / 100);
}

std::string webWithRates(const std::vector<std::string>& perCapita) {
    std::ostringstream text;
    for (std::size_t i = 0; i < speciesInWeb; ++i) {
        const std::string x = speciesNumbered(i);
        text << x << "' = " << x << "*(" << perCapita[i] << "); " << x << "(0) = 0.2\n";
    }
    return text.str() + "until 200";
}

/// All against all. The stronger it is, the fewer are left, and the slower they settle.
std::string competingWeb(std::size_t strongest) {
    std::minstd_rand random(1);
    std::vector<std::string> rates(speciesInWeb, "1");
    for (std::size_t i = 0; i < speciesInWeb; ++i) {
        for (std::size_t j = 0; j < speciesInWeb; ++j)
            rates[i] +=
                "-" + (i == j ? "" : drawnNumber(random, 1, strongest)) + speciesNumbered(j);
    }
    return webWithRates(rates);
}

/// Fifty prey, and fifty predators with a type II response to three of them each.
std::string feedingWeb() {
    constexpr std::size_t prey = speciesInWeb / 2;
    std::minstd_rand random(1);
    std::vector<std::string> rates;
    for (std::size_t i = 0; i < prey; ++i) rates.push_back("1 - " + speciesNumbered(i) + "/3");
    for (std::size_t i = prey; i < speciesInWeb; ++i) {
        std::vector<std::pair<std::size_t, std::string>> attacks;
        std::ostringstream food;
        for (int k = 0; k < 3; ++k) {
            const std::size_t eaten = random() % prey;
            attacks.emplace_back(eaten, drawnNumber(random, 30, 100));
            food << (k == 0 ? "(" : " + ") << attacks.back().second << speciesNumbered(eaten);
        }
        const std::string handling = "/(1 + 0.5*" + food.str() + "))";
        for (const auto& [eaten, attack] : attacks)
            rates[eaten].append(" - ").append(attack).append(speciesNumbered(i)).append(handling);
        rates.push_back("0.5*" + food.str() + ")" + handling + " - " + drawnNumber(random, 5, 20));
    }
    return webWithRates(rates);
}

std::string chainOfSpecies() {
    std::vector<std::string> rates;
    for (std::size_t i = 0; i < speciesInWeb; ++i) {
        rates.push_back((i == 0 ? "1" : speciesNumbered(i - 1) + " - 0.01") + " - 0.1" +
                        speciesNumbered(i) +
                        (i + 1 < speciesInWeb ? " - " + speciesNumbered(i + 1) : ""));
    }
    return webWithRates(rates);
}

void analyzeWeb(benchmark::State& state, const std::string& equations) {
    while (state.KeepRunning()) {
        Study study;
        std::ostringstream out;
        writeJson(out, AnalysisReport(study, RunSetup(ModelRef({.equations = equations})), {}));
    }
}
BENCHMARK_CAPTURE(analyzeWeb, competition, competingWeb(40))->Iterations(1);
BENCHMARK_CAPTURE(analyzeWeb, rivalry, competingWeb(99))->Iterations(1);
BENCHMARK_CAPTURE(analyzeWeb, predation, feedingWeb())->Iterations(1);
BENCHMARK_CAPTURE(analyzeWeb, chain, chainOfSpecies())->Iterations(1);

}  // namespace
}  // namespace trophic
