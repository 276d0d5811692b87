#include "core/data/feeding/population_model.h"

#include <cmath>

#include "core/base/numbers.h"

namespace trophic {
namespace {

std::string feedingTermOf(HollingType type) {
    switch (type) {
    case HollingType::I: return "a*x*y";
    case HollingType::II: return "a*x*y/(1 + a*h*x)";
    case HollingType::III: break;
    }
    return "a*x^2*y/(1 + a*h*x^2)";
}

}  // namespace

ModelDefinition populationModelWith(const FunctionalResponse& response, double mostOffered) {
    const double a = response.attackRate;
    const double h = response.handlingTime;
    // Predators that break even while at most half full, on land that feeds less than three times
    // as many prey, come to rest for every type.
    double prey = mostOffered / 3;
    if (h > 0) prey = std::min(prey, std::pow(a * h, -1.0 / response.exponent()));
    constexpr double efficiency = 0.2;
    const double death = efficiency * response.rateAmong(prey);
    const double capacity = 2.2 * prey;
    const double predators = 2 * efficiency * prey * (1 - prey / capacity);

    const std::string type = hollingTypeNames.name(response.type);
    const std::string term = feedingTermOf(response.type);
    ModelDefinition model{
        .title = say("Your predator, type %1", type),
        .description =
            say("The predator feeds as in the trials: x is the prey in one arena, and time has the "
                "trials’ unit. Prey growth, carrying capacity, efficiency and predator death were "
                "not measured, and are made up."),
        .equations = "dx/dt = r*x*(1 - x/K) - " + term + "\ndy/dt = e*" + term + " - m*y\n",
        .overlays = {Overlay::Equilibria},
        .sweptParameter = "K"};
    const auto add = [&](const std::string& name, const std::string& label, double value,
                         int digits, double most) {
        const bool isVariable = name == "x" || name == "y";
        model.equations += name + (isVariable ? "(0) = " : " = ") +
                           formatExact(roundToDigits(value, digits)) + '\n';
        model.annotations[name] = {
            label, SliderRange{name == "K" ? niceCeiling(value / 50) : 0, niceCeiling(most)}};
    };
    add("a", say("Attack rate, fitted"), a, 4, 2 * a);
    if (response.type != HollingType::I)
        add("h", say("Handling time, fitted"), h, 4, h > 0 ? 2 * h : efficiency / death);
    add("r", say("Prey growth"), 2 * death, 2, 4 * death);
    add("K", say("Carrying capacity"), capacity, 2, 3 * capacity);
    add("e", say("Conversion efficiency"), efficiency, 2, 1);
    add("m", say("Predator death"), death, 2, 2 * death);
    add("x", say("Prey"), 1.5 * prey, 2, 2 * capacity);
    add("y", say("Predators"), predators / 2, 2, 3 * predators);
    model.equations += "until " + formatExact(roundToDigits(50 / death, 1)) + '\n';
    return model;
}

}  // namespace trophic
