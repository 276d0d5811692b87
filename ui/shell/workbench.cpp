#include "ui/shell/workbench.h"

#include "core/study/meadow_question.h"
#include "ui/kit/faults/faults.h"

namespace trophic {

Workbench::Workbench(const Scenario& scenario) : document(scenario) {
    QObject::connect(&document, &Document::refused, &notices, &Notices::warn);
    QObject::connect(&document, &Document::remarked, &notices, &Notices::tell);
    QObject::connect(&bridge, &StudyBridge::failed, &notices, &Notices::warn);
    QObject::connect(&files, &FileQueue::failed, &notices, &Notices::warn);
    QObject::connect(&Faults::instance(), &Faults::occurred, &notices, &Notices::warn);

    QObject::connect(&document, &Document::equationsChanged, &selection,
                     [this] { selection.selectEquilibrium({}); });
    QObject::connect(&selection, &Selection::equilibriumSelected, &pages, [this] {
        if (selection.equilibrium()) pages.open(Page::Analysis);
    });
    QObject::connect(&course, &Course::changed, &pages, [this] {
        playback.setKeepsGoing(false);
        if (!course.lesson()) return;
        if (pages.current() == Page::Lessons) pages.open({});
        playback.pause();
        // A meadow at its end would give the prediction away.
        const bool waitsAtTheStart = course.isPredicting() && runsOnPlane(document.scenario());
        playback.seek(waitsAtTheStart ? playback.times().low : playback.times().high);
        if (course.sketch() && course.sketch()->revealed) playback.play();
    });
}

}  // namespace trophic
