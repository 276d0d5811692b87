
#include "app/analysis_options.h"
#include "app/commands.h"
#include "app/scenario_options.h"
#include "core/base/numbers.h"
#include "core/study/json.h"
#include "core/study/study.h"

namespace trophic {
namespace {

void writeEquilibriaAsText(std::ostream& out, const Equilibria& equilibria, const Model& model) {
    out << (model.has().continuousTime ? "Equilibria\n" : "Fixed points\n");
    if (!equilibria.totals.empty()) out << "  " << describe(equilibria.totals, model) << '\n';
    if (equilibria.points.empty() && equilibria.sets.empty())
        out << (model.dependsOnTime() ? "  None were sought.\n" : "  None were found.\n");
    for (const Equilibrium& point : equilibria.points) {
        out << "  " << stateAsText(point.state, model) << ": "
            << equilibriumTypeNames.name(point.type) << '\n';
        std::vector<std::string> values;
        for (const Complex value : point.eigenvalues) values.push_back(formatComplex(value));
        if (!values.empty())
            out << (model.has().memory ? "    Leading roots: " : "    Eigenvalues: ")
                << listInWords(values) << '\n';
        out << "    " << describe(point, model) << '\n';
    }
    for (const EquilibriumSet& set : equilibria.sets) out << "  " << describe(set, model) << '\n';
}

void writeAnalysisAsText(std::ostream& out, const AnalysisReport& report) {
    if (report.interaction)
        out << "Interaction\n  " << describe(*report.interaction, *report.model) << "\n\n";
    writeEquilibriaAsText(out, report.equilibria, *report.model);
    out << "\nIn the long run\n  " << describe(report.fate, *report.model) << '\n';
    if (const auto& cycle = report.fate.cycle) {
        out << "    Lowest:  " << stateAsText(cycle->min, *report.model) << '\n'
            << "    Highest: " << stateAsText(cycle->max, *report.model) << '\n'
            << "    Mean:    " << stateAsText(cycle->mean, *report.model) << '\n';
    }
    if (const auto lag = report.predatorLag()) {
        const Interaction& pair = report.interaction.value();
        const auto& variables = report.model->variables();
        const bool named = isBetweenSpecies(pair, *report.model);
        out << "    " << (named ? "The predators peak" : variables[pair.species[1]].name + " peaks")
            << " a time of " << formatRounded(*lag) << " after "
            << (named ? "the prey" : variables[pair.species[0]].name) << ".\n";
    }
    if (report.lyapunov) out << "  " << describe(*report.lyapunov, *report.model) << '\n';

    if (report.cycles.size() > (report.fate.cycle ? 1 : 0)) {
        out << "\nAll cycles found\n";
        for (const PeriodicOrbit& cycle : report.cycles) {
            out << "  " << (report.isStable(cycle) ? "Stable" : "Unstable") << ", with period "
                << formatRounded(cycle.period, 6)
                << "\n    Lowest:  " << stateAsText(cycle.min, *report.model)
                << "\n    Highest: " << stateAsText(cycle.max, *report.model) << '\n';
        }
    }
}

ExitStatus printAnalysis(const Arguments& arguments, const Console& console) {
    const RunSetup setup = scenarioFrom(arguments.operands({"MODEL"})[0], arguments, console).run;
    Study study;
    const AnalysisReport report(study, setup, regionFrom(arguments, *setup.model));
    writeOutput(arguments, console, [&](std::ostream& out) {
        arguments.has(analysisJsonOption) ? writeJson(out, report)
                                          : writeAnalysisAsText(out, report);
    });
    if (report.equilibria.remark) console.err << *report.equilibria.remark << '\n';
    return ExitStatus::Success;
}

}  // namespace

Command analyzeCommand() {
    return {"analyze", "MODEL", "find the equilibria and cycles, and where the run ends up",
            scenarioOptionsAnd({regionOption, analysisJsonOption, outputOption}), printAnalysis};
}

}  // namespace trophic
