#include "ui/views/common/notes.h"

#include "ui/views/common/starts.h"

namespace trophic {
namespace {

QPointF tipOf(const PlotNote& note, const Model& model, const Viewport& viewport) {
    const auto id = model.find(note.variable);
    for (std::size_t i = 0; i < viewport.lanes().size() && !id; ++i) {
        if (viewport.lanes()[i].series.empty())
            return viewport.lane(i).toPixel(note.point[0], note.point[1]);
    }
    return viewport.of(id && id->kind == QuantityId::Kind::Variable ? id->index : 0)
        .toPixel(note.point[0], note.point[1]);
}

void aim(PlotNote& note, QPointF pixel, const Model& model, const Viewport& viewport) {
    Viewport lane = viewport;
    for (std::size_t i = 0; i < viewport.lanes().size(); ++i) {
        if (i > 0 && pixel.y() < viewport.lane(i).area().top()) break;
        lane = viewport.lane(i);
        const std::vector<std::size_t>& series = viewport.lanes()[i].series;
        note.variable = series.empty() ? "" : model.variables().at(series.front()).name;
    }
    note.point = {pointedValue(lane, pixel, Qt::Horizontal),
                  pointedValue(lane, pixel, Qt::Vertical)};
}

}  // namespace

bool belongsTo(const PlotNote& note, const Plot& plot, const Scenario& scenario) {
    return note.plot == plot.name.word && note.subject == viewOf(plot).subject(scenario);
}

PlotNote noteAt(QPointF pixel, const Viewport& viewport, const Plot& plot,
                const Scenario& scenario) {
    PlotNote note{std::string(plot.name.word), viewOf(plot).subject(scenario)};
    aim(note, pixel, scenario.model(), viewport);
    return note;
}

void labelNotes(Canvas& canvas, const Plot& plot, const Scenario& scenario) {
    for (const PlotNote& note : scenario.view.notes) {
        Label label{.anchor = {qQNaN(), qQNaN()}, .tie = Label::Tie::Arrow};
        if (belongsTo(note, plot, scenario)) {
            const QString text = QString::fromStdString(note.text);
            const double room = canvas.area().width() - 12;
            const auto add = [&](int size, double width) {
                label.wordings.push_back(wrappedText(text, textFont(size, QFont::Medium),
                                                     canvas.theme().text, std::min(width, room)));
            };
            label.anchor = tipOf(note, scenario.model(), canvas.viewport());
            add(14, 190 + static_cast<double>(text.size()) / 2);
            if (text.size() > 100) add(11, room);
            if (note.offset)
                label.fixedCenter = label.anchor + QPointF((*note.offset)[0], (*note.offset)[1]);
        }
        canvas.label(std::move(label));
    }
}

std::vector<Handle> noteHandles(const Scenario& scenario, const Viewport& viewport,
                                const std::vector<QRectF>& boxes) {
    std::vector<Handle> handles;
    for (std::size_t i = 0; i < std::min(boxes.size(), scenario.view.notes.size()); ++i) {
        if (boxes[i].isEmpty()) continue;
        const QPointF tip = tipOf(scenario.view.notes[i], scenario.model(), viewport);
        handles.push_back({.pixel = tip,
                           .hint = PlotView::tr("Drag the arrow’s tip to what the note is about."),
                           .drag = [i](Scenario& edited, const Viewport& shown, QPointF to) {
                               if (i < edited.view.notes.size())
                                   aim(edited.view.notes[i], to, edited.model(), shown);
                           }});
        handles.push_back(
            {.pixel = boxes[i].center(),
             .hint = PlotView::tr("Drag to move this note. Click to rewrite or delete it."),
             .drag =
                 [i, tip](Scenario& edited, const Viewport&, QPointF to) {
                     if (i < edited.view.notes.size())
                         edited.view.notes[i].offset = {std::round(to.x() - tip.x()),
                                                        std::round(to.y() - tip.y())};
                 },
             .box = boxes[i],
             .note = i});
    }
    return handles;
}

}  // namespace trophic
