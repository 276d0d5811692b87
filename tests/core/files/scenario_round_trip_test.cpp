#include "core/base/encoding.h"
#include "core/files/open_model.h"
#include "core/files/picture_scenario.h"
#include "core/files/scenario_file.h"
#include "core/model/model_editing.h"
#include "core/study/plot_table.h"
#include "tests/support/models.h"
#include "tests/support/properties.h"

namespace trophic::testing {
namespace {

bool anyTruth() {
    return anyIndexBelow(2) == 1;
}

/// Made of what TOML, XML and line ends are touchy about.
std::string anyAwkwardText() {
    constexpr std::u32string_view characters =
        U"ab \"'\\\n\r\t#=[]<>&;\x01\x7F\u0085é\u2028\uFEFF\uFFFF🦊";
    std::string text;
    for (std::size_t size = anyIndexBelow(12); size > 0; --size)
        text += toUtf8(characters[anyIndexBelow(characters.size())]);
    return text;
}

// In this function and the next, the bindings stop compiling when the struct gains a member. Save
// the member (see core/files/fields.h), and give it a value here.
RunSetup anyRunOf(const ModelRef& ofModel) {
    RunSetup run(ofModel);
    auto& [model, parameters, start, from, until, method, step, events, extinctBelow] = run;
    for (double& value : parameters) value = anyPositiveNumber(200) * (anyTruth() ? 1 : -1);
    for (std::size_t i = 0; i < parameters.size(); ++i) {
        if (setsADelay(model->equations(), i)) parameters[i] = anyPositiveNumber(2);
    }
    for (double& value : start) value = anyPositiveNumber(200);
    from = -anyPositiveNumber(2);
    until = anyPositiveNumber(2);
    if (model->has().continuousTime)
        method = static_cast<Method>(anyIndexBelow(methodNames.words.size()));
    step = anyPositiveNumber(2);
    for (std::size_t count = anyIndexBelow(3); count > 0; --count) {
        const std::string& name = model->variables()[0].name;
        events.push_back({anyPositiveNumber(2), {}, name, name + "/2"});
        if (anyTruth()) events.back().every = anyPositiveNumber(1);
        if (anyTruth())
            events.back() = {.target = name, .formula = "1", .condition = name + " > 8"};
        if (anyTruth()) events.back().name = "“Hunt” <b> \"#1\"";
    }
    if (anyTruth()) extinctBelow = anyPositiveNumber(20);
    return run;
}

Scenario anyScenario() {
    ModelDefinition definition = builtInModels()[anyIndexBelow(builtInModels().size())];
    definition.title = anyAwkwardText();
    Scenario scenario{ModelRef(definition)};
    scenario = withLabel(scenario, {QuantityId::Kind::Variable, 0}, anyAwkwardText());
    auto& [run, extraStarts, pinned, comparison, ranges, observations, view, level, chance, space,
           feeding] = scenario;
    run = anyRunOf(run.model);
    for (std::size_t count = anyIndexBelow(4); count > 0; --count) {
        extraStarts.push_back(anyRunOf(run.model).start);
        pinned.push_back(
            {anyRunOf(anyTruth() ? run.model : ModelRef(definition)), anyAwkwardText()});
    }
    if (anyTruth() && run.model->has().continuousTime)
        comparison = {Method::Heun, anyPositiveNumber(2)};
    const std::string& first = run.model->variables()[0].name;
    if (anyTruth()) {
        const Series series{
            first, anyAwkwardText(), {{anyPositiveNumber(3), anyPositiveNumber(9)}}};
        observations = {SharedSeries({series}),
                        anyAwkwardText(),
                        anyAwkwardText(),
                        ErrorKind::Logarithmic,
                        {first}};
    }
    if (anyTruth()) {
        feeding = {{{anyPositiveNumber(6), anyPositiveNumber(6)}, {4, {}}, {}, {{}, 0}},
                   anyPositiveNumber(6),
                   anyTruth(),
                   anyAwkwardText()};
    }
    if (anyTruth()) ranges[first] = {1e-9, anyPositiveNumber(8), anyTruth()};
    if (anyTruth()) chance = {1 + anyIndexBelow(999), anyPositiveNumber(8), 4'000'000'000};
    if (anyTruth())
        space = {anyPositiveNumber(8),
                 {{first, run.model->has().continuousTime ? anyPositiveNumber(8) : 0.25}}};
    if (anyTruth()) {
        const auto paint = static_cast<Paint>(anyIndexBelow(paintNames.words.size()));
        view.brush = {paint, needsVariable(paint) ? first : "", 0.125};
        space.cells = 8 + anyIndexBelow(1000);
        space.edges = static_cast<Edges>(anyIndexBelow(2));
        space.strokes = {
            {anyPositiveNumber(3), *view.brush, anyPositiveNumber(3), {{0.1, 1}, {-0.5, 1.0 / 3}}}};
    }
    view.logScale = anyTruth();
    view.equalScales = anyTruth();
    if (anyTruth()) view.lanes = anyTruth();
    if (anyTruth()) view.cursors = {{anyPositiveNumber(3)}, {1, first, anyIndexBelow(9)}};
    if (anyTruth())
        view.notes = {{"time", "", first, {-1, anyPositiveNumber(9)}, anyAwkwardText()},
                      {"phase",
                       "x y",
                       "",
                       {0, 0},
                       anyAwkwardText(),
                       std::array{-40.0, anyPositiveNumber(2)}}};
    view.plots = {plotTable()[anyIndexBelow(plotTable().size())].name};
    level = {static_cast<Counting>(anyIndexBelow(2)),
             static_cast<Habitat>(anyIndexBelow(habitatNames.words.size()))};
    view.overlays.clear();
    if (anyTruth())
        view.overlays.insert(static_cast<Overlay>(anyIndexBelow(overlayNames.words.size())));
    if (run.start.size() > 1 && anyTruth()) view.phaseAxes = {1, 0};
    if (anyTruth())
        view.zoom[timePlot] = {{-anyPositiveNumber(9), 1}, {1e-10, anyPositiveNumber(9)}};
    return scenario;
}

TEST(ScenarioFile, OpensAsItWasSavedAlsoInsidePictures) {
    const std::string png = readUserFile(TROPHIC_SAMPLES "/dot.png", megabyte);
    expectAlways(200, [&] {
        const Scenario scenario = anyScenario();
        const std::string text = writeScenario(scenario);
        RC_LOG() << text;
        RC_ASSERT(openBytes("s.trophic", text) == scenario);
        RC_ASSERT(openBytes("s.trophic", replaceAll(text, "\n", "\r\n")) == scenario);
        RC_ASSERT(openBytes("s.png", embedInPng(png, scenario)) == scenario);
        RC_ASSERT(openBytes("s.svg", embedInSvg("<svg></svg>", scenario)) == scenario);
    });
}

}  // namespace
}  // namespace trophic::testing
