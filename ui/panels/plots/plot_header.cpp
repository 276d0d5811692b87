#include "ui/panels/plots/plot_header.h"

#include "core/study/plots.h"
#include "ui/panels/plots/plot_widget.h"
#include "ui/views/common/notes.h"

namespace trophic {

HeaderControls::HeaderControls(PlotWidget& plot, const Scenario& scenario) {
    const Plot* row = plotFor(plot.name(), scenario.model());
    if (row == nullptr) return;
    if (scenario.view.zoom.contains(plot.name()))
        shown.push_back({PlotWidget::tr("Fit"),
                         [name = plot.name()](Scenario& edited) { edited.view.zoom.erase(name); }});

    tools.push_back({.text = PlotWidget::tr("Add a note"),
                     .act = [&plot] { plot.addNote(plot.viewport().area().center()); }});
    PlotControl notes{PlotWidget::tr("Rewrite or delete a note")};
    for (std::size_t i = 0; i < scenario.view.notes.size(); ++i) {
        const PlotNote& note = scenario.view.notes[i];
        if (belongsTo(note, *row, scenario))
            notes.menu.push_back({.text = QString::fromStdString(note.text).left(50),
                                  .act = [&plot, i] { plot.rewriteNote(i); }});
    }
    if (!notes.menu.empty()) tools.push_back(notes);

    for (PlotControl& tool :
         plot.view() != nullptr ? plot.view()->tools(plot.input()) : std::vector<PlotControl>()) {
        // What is on stays in sight, and one click turns it off.
        if (tool.apply) (tool.on == true ? shown : tools).push_back(std::move(tool));
    }
    for (PlotControl& control : viewOf(*row).controls(scenario)) {
        if (control.apply || !control.menu.empty()) shown.push_back(std::move(control));
    }
}

std::vector<PlotControl> HeaderControls::row(std::size_t count) const {
    const auto rest = shown.begin() + static_cast<std::ptrdiff_t>(count);
    std::vector<PlotControl> controls(shown.begin(), rest);
    PlotControl menu{.text = PlotWidget::tr("Tools"), .menu = {rest, shown.end()}};
    if (const auto mode = std::ranges::find(menu.menu, true, &PlotControl::isMode);
        mode != menu.menu.end()) {
        menu.text = mode->text;
        menu.isMode = true;
    }
    if (!menu.menu.empty()) menu.menu.emplace_back();
    menu.menu.insert(menu.menu.end(), tools.begin(), tools.end());
    controls.push_back(std::move(menu));
    return controls;
}

std::vector<PlotControl> contextControls(PlotWidget& plot, const Scenario& scenario,
                                         QPointF pixel) {
    const HeaderControls header(plot, scenario);
    std::vector<PlotControl> controls = header.tools;
    if (controls.empty()) return controls;
    controls.front() = {.text = PlotWidget::tr("Add a note here"),
                        .act = [&plot, pixel] { plot.addNote(pixel); }};
    controls.emplace_back();
    controls.insert(controls.end(), header.shown.begin(), header.shown.end());
    return controls;
}

}  // namespace trophic
