#include "core/analysis/cycles/fate.h"

#include "core/analysis/cycles/delayed_fate.h"
#include "core/analysis/cycles/flow_fate.h"
#include "core/analysis/cycles/map_fate.h"
#include "core/analysis/cycles/triggered_fate.h"
#include "core/analysis/large_models.h"
#include "core/base/numbers.h"
#include "core/base/text.h"
#include "core/base/wording.h"
#include "core/model/run_populations.h"

namespace trophic {
namespace {

std::string unsettledSentence(const Fate& fate, const std::string& names) {
    const std::string time = formatRounded(fate.lastTime, 3);
    if (fate.cause == Fate::Cause::Receding)
        return say("Not settled by t = %1: the run was still taking %2 further from 0.", time,
                   names);
    if (fate.cause == Fate::Cause::Chattering)
        return say("Not settled by t = %1, where a switch flips back and forth without end.", time);
    if (fate.cause == Fate::Cause::EndlessEvents)
        return say("Not settled by t = %1, where an event fires again and again without end.",
                   time);
    if (fate.cause == Fate::Cause::Underflow)
        return say("Not settled by t = %1, by which time rounding had taken %2 to 0.", time, names);
    return say("Not settled by t = %1: up to then the run was not seen to repeat or come to rest.",
               time);
}

std::string restOnSwitchSentence(const Fate& fate, const Model& model) {
    std::vector<std::string> values;
    for (std::size_t i = 0; i < fate.last.size(); ++i)
        values.push_back(model.variables()[i].name + " = " + formatRounded(fate.last[i]));
    return say(
        "The run comes to rest on a switch, at %1. The rates on either side lead back to it.",
        listInWords(values));
}

}  // namespace

Fate findFate(const RunSetup& setup, const std::stop_token& stop, std::size_t maxSteps) {
    RunSetup accurate = withOwnPopulations(setup);
    accurate.method = Method::Automatic;
    std::erase_if(accurate.events,
                  [&](const Event& event) { return event.isTimed() && event.time > setup.until; });
    const auto affordable = [&](std::size_t steps) { return affordableSteps(*setup.model, steps); };
    if (anyHasCondition(accurate.events))
        return findTriggeredFate(accurate, affordable(maxSteps), stop);
    // A step with delays costs about twice as much.
    if (setup.model->has().memory) return findDelayedFate(accurate, affordable(maxSteps) / 2, stop);
    return setup.model->has().continuousTime
               ? findFlowFate(accurate, affordable(maxSteps), stop)
               : findMapFate(accurate, affordable(maxSteps / 4), stop);
}

std::string describe(const Fate& fate, const Model& model) {
    std::vector<std::string> names;
    for (const std::size_t i : fate.variables) names.push_back(model.variables()[i].name);
    switch (fate.kind) {
    case Fate::Kind::Rest:
        if (fate.cause == Fate::Cause::OnSwitch) return restOnSwitchSentence(fate, model);
        if (names.empty() && fate.cause == Fate::Cause::Unstable)
            return say(
                "The run comes to rest at an unstable state: a small disturbance can lead it "
                "away.");
        return names.empty() ? say("The run comes to rest.")
                             : say("The run comes to rest, with %1 dying out.", listInWords(names));
    case Fate::Kind::Cycle:
        if (fate.cause == Fate::Cause::OnSwitch) {
            return say(
                "A closed orbit with period %1 that just touches a switch. Swings that cross the "
                "switch are brought back to this size, and those that stay clear of it keep their "
                "own.",
                formatRounded(fate.cycle.value().period));
        }
        if (fate.cause != Fate::Cause::Unstable) return describe(fate.cycle.value());
        return say(
            "An unstable cycle with period %1. The run keeps to it only because its start is "
            "special, and a small disturbance can lead it away.",
            formatRounded(fate.cycle.value().period));
    case Fate::Kind::Trouble: return say("The solution grows without bound or becomes undefined.");
    case Fate::Kind::Unsettled: break;
    }
    return unsettledSentence(fate, listInWords(names));
}

}  // namespace trophic
