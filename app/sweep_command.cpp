
#include <cmath>

#include "app/analysis_options.h"
#include "app/commands.h"
#include "app/scenario_options.h"
#include "core/base/numbers.h"
#include "core/study/json.h"
#include "core/study/study.h"

namespace trophic {
namespace {

constexpr Option varyOption{"--vary", "NAME=LO:HI",
                            "the parameter to vary, and its range; give two for an outcome map"};
constexpr Option samplesOption{"--samples", "N",
                               "at how many values to follow the run; 0 for the branches only"};

SweepRequest sweepRequestFrom(const std::string& varied, const Arguments& arguments,
                              const Model& model) {
    const auto [name, range] = splitRange(varyOption, varied);
    const QuantityId id = model.require(name);
    if (id.kind != QuantityId::Kind::Parameter) {
        throw InputError("--vary takes a parameter, and " + quote(name) + " is a variable.");
    }
    SweepRequest request{id.index, range, regionFrom(arguments, model)};
    if (const auto count = arguments.number(samplesOption)) {
        if (*count < 0 || *count > maxSweepSamples || *count != std::floor(*count)) {
            throw InputError("--samples takes a whole number from 0 to " +
                             std::to_string(maxSweepSamples) + ".");
        }
        request.sampleCount = static_cast<std::size_t>(*count);
    }
    return request;
}

std::string longRunAsText(const LongRunSample& sample) {
    return sample.cycle ? cycleKindNames.name(sample.cycle->kind) : fateNames.name(sample.fate);
}

void writeSweepAsText(std::ostream& out, const SweepReport& report) {
    const Sweep& sweep = report.sweep;
    const Model& model = *report.model;
    const std::size_t parameter = report.parameter;
    const auto valueText = [&](double value) {
        return model.parameters()[parameter].name + " = " + formatRounded(value, 6);
    };
    const auto pointText = [&](const BranchPoint& point) {
        return valueText(point.value) + " (" + stateAsText(point.state, model) + ")";
    };
    if (!sweep.totals.empty()) out << describe(sweep.totals, model) << "\n\n";
    out << "Bifurcations\n" << (sweep.bifurcations.empty() ? "  None were found.\n" : "");
    for (const Bifurcation& found : sweep.bifurcations) {
        out << "  " << pointText({found.value, found.state}) << ": "
            << bifurcationTypeNames.name(found.type) << "\n    "
            << describe(found, model, parameter) << '\n';
    }
    out << "\nBranches of equilibria\n" << (sweep.branches.empty() ? "  None were found.\n" : "");
    for (const Branch& branch : sweep.branches) {
        out << "  " << pointText(branch.points.front()) << " to " << pointText(branch.points.back())
            << ": " << stabilityNames.name(branch.stability) << '\n';
        // The ends alone would hide how far a branch reaches that bends back.
        const auto [lowEnd, highEnd] =
            std::minmax(branch.points.front().value, branch.points.back().value);
        const auto [lowest, highest] = std::ranges::minmax(branch.points, {}, &BranchPoint::value);
        const double margin = 1e-6 * (highest.value - lowest.value);
        if (lowest.value < lowEnd - margin)
            out << "    It turns back at " << pointText(lowest) << ".\n";
        if (highest.value > highEnd + margin)
            out << "    It turns back at " << pointText(highest) << ".\n";
    }
    if (!sweep.cycleBifurcations.empty()) out << "\nBifurcations of cycles\n";
    for (const CycleBifurcation& found : sweep.cycleBifurcations) {
        out << "  " << valueText(found.value) << ": " << cycleBifurcationTypeNames.name(found.type)
            << "\n    " << describe(found, model, parameter) << '\n';
    }
    const auto cycleText = [&](const CyclePoint& point) {
        return valueText(point.value) + " (period " + formatRounded(point.cycle.period, 6) + ")";
    };
    if (!sweep.cycleBranches.empty()) out << "\nBranches of cycles\n";
    for (const CycleBranch& branch : sweep.cycleBranches) {
        out << "  " << cycleText(branch.points.front()) << " to " << cycleText(branch.points.back())
            << ": " << (branch.isStable ? "attracting" : "unstable")
            << (branch.obstacle == CycleBranch::Obstacle::None ? "\n" : ", unfinished\n");
    }

    if (!sweep.samples.empty()) out << "\nWhere the run ends up\n";
    for (auto first = sweep.samples.begin(); first != sweep.samples.end();) {
        const auto end = std::find_if(first, sweep.samples.end(), [&](const LongRunSample& sample) {
            return longRunAsText(sample) != longRunAsText(*first);
        });
        out << "  " << valueText(first->value);
        if (end - first > 1) out << " to " << formatRounded(std::prev(end)->value, 6);
        out << ": " << longRunAsText(*first) << '\n';
        first = end;
    }
}

void writeOutcomesAsText(std::ostream& out, const OutcomeReport& report) {
    const Model& model = *report.model;
    const auto placeText = [&](PlanePoint place) {
        return model.parameters()[report.plane.parameters[0]].name + " = " +
               formatRounded(place.x, 6) + ", " +
               model.parameters()[report.plane.parameters[1]].name + " = " +
               formatRounded(place.y, 6);
    };
    if (!report.map.areas.empty()) out << "Outcomes\n";
    for (const OutcomeArea& area : report.map.areas)
        out << "  " << headline(area.outcome, model) << ": " << formatRounded(100 * area.share, 2)
            << "% of the plane, as at " << placeText(area.example) << '\n';
    out << (report.map.areas.empty() ? "" : "\n") << "Curves\n"
        << (report.map.curves.empty() ? "  None were found.\n" : "");
    for (const BifurcationCurve& curve : report.map.curves)
        out << "  (" << placeText(curve.points.front().place) << ") to ("
            << placeText(curve.points.back().place) << "): " << curveTypeNames.name(curve.type)
            << (curve.isFinished() ? "\n" : ", unfinished\n");
    if (!report.map.points.empty()) out << "\nSpecial points\n";
    for (const OrganizingPoint& point : report.map.points)
        out << "  " << placeText(point.place) << ": " << organizingTypeNames.name(point.type)
            << "\n    " << describe(point.type) << '\n';
}

ExitStatus printOutcomes(const RunSetup& setup, const SweepRequest& across, const SweepRequest& up,
                         const Arguments& arguments, const Console& console) {
    if (setup.extinctBelow)
        console.err << "The extinction threshold plays no part in an outcome map.\n";
    Study study;
    const OutcomeReport report(study, setup,
                               {{{across.parameter, up.parameter}, {across.range, up.range}},
                                across.region,
                                across.sampleCount != 0});
    writeOutput(arguments, console, [&](std::ostream& out) {
        arguments.has(analysisJsonOption) ? writeJson(out, report)
                                          : writeOutcomesAsText(out, report);
    });
    if (!std::ranges::all_of(report.map.curves, &BifurcationCurve::isFinished))
        console.err << "Some curves could not be followed to their ends.\n";
    if (report.map.remark) console.err << *report.map.remark << '\n';
    return ExitStatus::Success;
}

ExitStatus printSweep(const Arguments& arguments, const Console& console) {
    const RunSetup setup = scenarioFrom(arguments.operands({"MODEL"})[0], arguments, console).run;
    const std::vector<std::string> varied = arguments.all(varyOption);
    if (varied.empty() || varied.size() > 2)
        throw InputError("Name one parameter and its range with --vary NAME=LO:HI, or two.");
    const SweepRequest request = sweepRequestFrom(varied[0], arguments, *setup.model);
    if (!setup.events.empty()) console.err << "Events play no part in a sweep.\n";
    if (varied.size() == 2)
        return printOutcomes(setup, request, sweepRequestFrom(varied[1], arguments, *setup.model),
                             arguments, console);
    Study study;
    const SweepReport report(study, setup, request);
    writeOutput(arguments, console, [&](std::ostream& out) {
        arguments.has(analysisJsonOption) ? writeJson(out, report) : writeSweepAsText(out, report);
    });
    for (const auto& sentence : {report.sweep.remark, report.sweep.unfinished}) {
        if (sentence) console.err << *sentence << '\n';
    }
    return ExitStatus::Success;
}

}  // namespace

Command sweepCommand() {
    return {"sweep", "MODEL", "follow the equilibria and cycles as one or two parameters vary",
            scenarioOptionsAnd(
                {varyOption, regionOption, samplesOption, analysisJsonOption, outputOption}),
            printSweep};
}

}  // namespace trophic
