#include "core/study/feeding_json.h"

#include <nlohmann/json.hpp>

#include <ostream>

#include "core/data/feeding/feeding_words.h"

namespace trophic {
namespace {

// The library writes an infinite number as null.
nlohmann::json jsonOfRankedFit(const RankedFit& fit) {
    nlohmann::json json{{"sse", fit.sumOfSquares},
                        {"aicc", fit.aicc},
                        {"delta_aicc", fit.behindBest},
                        {"weight", fit.weight}};
    json["values"]["a"] = fit.attackRateIsEndless ? Interval::infinity : fit.response.attackRate;
    json["values"]["h"] = fit.response.handlingTime;
    json["intervals"]["a"] = {fit.attackRates.low, fit.attackRates.high};
    if (fit.handlingTimes)
        json["intervals"]["h"] = {fit.handlingTimes->low, fit.handlingTimes->high};
    return json;
}

}  // namespace

void writeJson(std::ostream& out, const TypeComparison& comparison,
               const std::vector<std::string>& notes) {
    nlohmann::json json{{"best", hollingTypeNames.name(comparison.best)},
                        {"verdict", verdictOn(comparison)},
                        {"trials", comparison.trialCount},
                        {"duration", comparison.design.duration},
                        {"replaced", comparison.design.preyReplaced},
                        {"notes", notes},
                        {"warnings", warningsOn(comparison)}};
    for (const RankedFit& fit : comparison.fits) {
        const std::string type = hollingTypeNames.name(fit.response.type);
        json["fits"][type] = jsonOfRankedFit(fit);
        if (fit.isPlausible) json["plausible"].push_back(type);
    }
    out << json.dump(4, ' ', false, nlohmann::json::error_handler_t::replace) << '\n';
}

}  // namespace trophic
