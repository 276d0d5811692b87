#include "core/data/feeding/feeding_curve.h"

#include <gsl/gsl_sf_lambert.h>

#include <cmath>

namespace trophic {
namespace {

/// W(eˣ), also where eˣ would overflow.
double lambertOfExponential(double x) {
    if (x < 500) {
        gsl_sf_result result{};
        gsl_sf_lambert_W0_e(std::exp(x), &result);
        return result.val;
    }
    // Each round gains a factor of w in accuracy.
    double w = x;
    for (int round = 0; round < 6; ++round) w = x - std::log(w);
    return w;
}

/// Solves eaten = offered (1 - exp(a (h eaten - T))).
double eatenByRogers(double a, double h, double duration, double offered) {
    const double load = a * h * offered;
    const double exponent = load - a * duration;
    const double w = load > 0 ? lambertOfExponential(std::log(load) + exponent) : 0;
    // The two forms are equal, and each loses digits where the other is used.
    return offered * (load < 1 ? -std::expm1(exponent - w) : 1 - w / load);
}

/// The smaller root of eaten = a offered (offered - eaten) (T - h eaten).
double eatenByHassell(double a, double h, double duration, double offered) {
    const double search = a * offered * duration;
    const double load = a * offered * h * offered;
    const double root = std::sqrt((search - load) * (search - load) + 2 * (search + load) + 1);
    return 2 * offered * search / (1 + search + load + root);
}

}  // namespace

double FunctionalResponse::rateAmong(double prey) const {
    const double encounters = attackRate * (exponent() == 2 ? prey * prey : prey);
    return encounters / (1 + handlingTime * encounters);
}

double eatenInTrial(const FunctionalResponse& response, const TrialDesign& design, double offered) {
    if (design.preyReplaced) return design.duration * response.rateAmong(offered);
    const auto solve = response.type == HollingType::III ? eatenByHassell : eatenByRogers;
    return solve(response.attackRate, response.handlingTime, design.duration, offered);
}

}  // namespace trophic
