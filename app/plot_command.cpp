#include <QRegularExpression>

#include "app/analysis_options.h"
#include "app/application.h"
#include "app/commands.h"
#include "app/level_options.h"
#include "app/scenario_options.h"
#include "core/study/meadow_question.h"
#include "core/study/study.h"
#include "core/study/view_choices.h"
#include "ui/kit/files/safe_file.h"
#include "ui/views/figure/figure_file.h"

namespace trophic {
namespace {

constexpr Option figureOption{"-o", "FILE", "the figure; its ending chooses PNG, JPEG, SVG or PDF"};
constexpr Option viewOption{
    "--view", "NAME,…", "time, phase, both, bifurcation, 3d and more; a wrong name lists them all"};
constexpr Option sizeOption{"--size", "WxH", "size in pixels; text and lines grow with it"};
constexpr Option dpiOption{"--dpi", "N", "pixels per inch, which decides the size on paper (150)"};
constexpr Option axesOption{"--axes", "X,Y", "the two variables of the phase portrait"};
constexpr Option showOption{"--show", "NAME,…",
                            "overlays: field, nullclines, regions, equilibria, separatrices, "
                            "basins, cycle, contours, heatmap, curves, flow, or none"};
constexpr Option sweptOption{"--vary", "NAME[=LO:HI]",
                             "the parameter of the bifurcation diagram; two for the outcome map"};
constexpr Option quantityOption{
    "--quantity", "NAME",
    "the derived quantity, or the variable or period up the bifurcation diagram"};
constexpr Option logOption{"--log", "", "a log scale for the populations over time"};
constexpr Option captionOption{"--caption", "", "add the equations and values"};
constexpr Option styleOption{"--style", "NAME",
                             "light, dark, transparent, or print for black and white"};

std::vector<std::string> listedWords(const Arguments& arguments, const Option& option) {
    std::vector<std::string> words;
    for (const std::string& text : arguments.all(option)) {
        for (const QString& word : QString::fromStdString(text).split(','))
            words.push_back(word.trimmed().toStdString());
    }
    return words;
}

void choosePlots(Scenario& scenario, const Arguments& arguments) {
    if (!arguments.has(viewOption)) return;
    scenario.view.plots.clear();
    for (const std::string& word : listedWords(arguments, viewOption)) {
        if (word == "both") {
            scenario.view.plots.insert({timePlot, phasePlot});
        } else if (const PlotName name = parsePlotName(word);
                   plotFor(name, scenario.model()) != nullptr) {
            scenario.view.plots.insert(name);
        } else {
            throw InputError("The view " + quote(word) + " does not apply to this model.");
        }
    }
    // There is no other way to ask for a level here, and no window that could keep one running.
    const Level needed = levelNeededBy(scenario.view.plots);
    if (needed.includes(onAPlane) || habitatAskedFor(arguments, scenario) == Habitat::Plane) {
        const std::set plots = scenario.view.plots;
        const double systemSize = scenario.chance.systemSize;
        enterLevel(scenario, {needed.counting, Habitat::Plane});
        if (arguments.has(systemSizeOption)) scenario.chance.systemSize = systemSize;
        scenario.view.plots = plots;
    } else {
        scenario.level = needed;
    }
}

void chooseLook(Scenario& scenario, const Arguments& arguments) {
    ViewSettings& view = scenario.view;
    if (arguments.has(showOption)) view.overlays.clear();
    for (const std::string& word : listedWords(arguments, showOption)) {
        if (word == "none") continue;
        if (!appliesTo(overlayNames.parse(word), scenario.model()))
            throw InputError("The overlay " + quote(word) + " does not apply to this model.");
        view.overlays.insert(overlayNames.parse(word));
    }
    if (arguments.has(logOption) && !std::exchange(view.logScale, true)) view.zoom.erase(timePlot);
    if (!arguments.has(axesOption)) return;
    const auto names = listedWords(arguments, axesOption);
    if (names.size() != 2 || names[0] == names[1])
        throw InputError("--axes takes two different variables, such as x,y.");
    for (std::size_t axis = 0; axis < 2; ++axis) {
        const QuantityId id = scenario.model().require(names[axis]);
        if (id.kind != QuantityId::Kind::Variable)
            throw InputError(quote(names[axis]) + " is a parameter, and cannot be an axis.");
        view.phaseAxes.at(axis) = id.index;
    }
    view.zoom.erase(phasePlot);
}

void chooseQuantities(Scenario& scenario, const Arguments& arguments) {
    const Model& model = scenario.model();
    const std::vector<std::string> varied = arguments.all(sweptOption);
    const bool isMap = scenario.view.plots.contains(outcomesPlot) && varied.size() > 1;
    for (std::size_t k = 0; k < varied.size(); ++k) {
        const std::string name = varied[k].substr(0, varied[k].find('='));
        if (model.require(name).kind != QuantityId::Kind::Parameter)
            throw InputError(quote(name) + " is not a parameter.");
        if (isMap && k > 0 && (k > 1 || name == scenario.view.sweptParameter))
            throw InputError("The outcome map takes two different parameters.");
        (isMap && k > 0 ? scenario.view.secondParameter : scenario.view.sweptParameter) = name;
        scenario.view.zoom.erase(bifurcationPlot);
        scenario.view.zoom.erase(outcomesPlot);
        if (name != varied[k]) {
            const Interval range = splitRange(sweptOption, varied[k]).second;
            scenario.ranges.insert_or_assign(name, SliderRange{range.low, range.high});
        }
    }
    const auto name = arguments.text(quantityOption);
    if (!name) return;
    if (std::ranges::count(derivedQuantities(model), *name, &DerivedQuantity::name) > 0) {
        scenario.view.quantity = *name;
    } else if (*name == "period" && !model.find(*name) && canCycle(model)) {
        scenario.view.showsPeriod = true;
    } else if (model.require(*name).kind == QuantityId::Kind::Variable) {
        scenario.view.showsPeriod = false;
        scenario.view.sweptVariable = *name;
    } else {
        throw InputError(quote(*name) + " is a parameter. Use --vary for it.");
    }
}

QSize figureSize(const Arguments& arguments, std::size_t plotCount) {
    const auto text = arguments.text(sizeOption);
    if (!text) return usualFigureSize(plotCount);
    const auto match =
        QRegularExpression(R"(^(\d+)[xX×](\d+)$)").match(QString::fromStdString(*text));
    if (!match.hasMatch())
        throw InputError("--size takes a width and a height such as 1600x1200, not " +
                         quote(*text) + ".");
    const QSize size(match.captured(1).toInt(), match.captured(2).toInt());
    if (std::min(size.width(), size.height()) < smallestFigureSide ||
        std::max(size.width(), size.height()) > largestFigureSide) {
        throw InputError("--size is outside the limits of " + std::to_string(smallestFigureSide) +
                         " to " + std::to_string(largestFigureSide) + " pixels a side.");
    }
    return size;
}

ExitStatus drawFigure(const Arguments& arguments, const Console& console) {
    Scenario scenario = scenarioWithChanceFrom(arguments, console);
    // The options for space are then about the plane.
    if (std::ranges::count(listedWords(arguments, viewOption), meadowPlot.word) > 0 &&
        canRun(scenario.model(), onAPlane))
        enterLevel(scenario, onAPlane);
    if (arguments.has(cellsOption) && habitatAskedFor(arguments, scenario) == Habitat::Line)
        throw InputError(
            "A figure chooses the cells of a line itself. For a plane, add --space plane.");
    chooseLevel(scenario, arguments);
    if (!arguments.has(figureOption))
        throw InputError("Name the file to write, as in -o figure.png.");
    const QString path = QString::fromStdString(*arguments.text(figureOption));
    const FigureFormat format = formatOfFile(path);
    choosePlots(scenario, arguments);
    chooseLook(scenario, arguments);
    chooseQuantities(scenario, arguments);
    const std::vector<const Plot*> plots = shownPlots(scenario);
    const QSize size = figureSize(arguments, plots.size());
    const double dotsPerInch = arguments.number(dpiOption).value_or(150);
    if (dotsPerInch < 30 || dotsPerInch > 2400)
        throw InputError("--dpi is outside the limits of 30 to 2400.");

    const auto application = startQt(Display::NotNeeded);
    Study study;
    Figure figure{{snapshotOf(scenario, study)},
                  plots,
                  size,
                  qRound(dotsPerInch),
                  arguments.has(captionOption),
                  figureStyleNames.parse(arguments.text(styleOption).value_or("light"))};
    gatherAnswers(figure, study);
    writeFileSafely(path, prepareFigureFile(figure, format)());
    if (const auto& leftOut = figure.input.runs.leftOut) console.err << *leftOut << '\n';
    if (runsOnPlane(scenario)) {
        const auto meadow = study.answer(MeadowQuestion(figure.input));
        for (const std::string& sentence : meadow->warnings) console.err << sentence << '\n';
        if (meadow->state->hasEnded()) return ExitStatus::Failure;
    }
    return reportOn(figure.input.run(), console);
}

}  // namespace

Command plotCommand() {
    return {"plot", "MODEL -o FILE", "draw a figure",
            scenarioOptionsAnd({figureOption, viewOption,       sizeOption,     dpiOption,
                                axesOption,   sweptOption,      quantityOption, showOption,
                                logOption,    captionOption,    styleOption,    runsOption,
                                seedOption,   systemSizeOption, spaceOption,    cellsOption,
                                edgesOption,  diffusionOption,  lengthOption,   variableOption}),
            drawFigure};
}

}  // namespace trophic
