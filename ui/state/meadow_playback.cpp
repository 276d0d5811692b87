#include "ui/state/meadow_playback.h"

#include "core/study/meadow_question.h"
#include "core/study/meadow_store.h"
#include "ui/state/document.h"

namespace trophic {

MeadowPlayback::MeadowPlayback(const Document& document, Playback& playback, SliderMode& sliders,
                               StudyBridge& bridge)
    : document_(document),
      playback_(playback),
      sliders_(sliders),
      study_(bridge.study()),
      agenda_(study_),
      ahead_(study_) {
    connect(&document, &Document::changed, this, &MeadowPlayback::followScenario);
    connect(&playback, &Playback::changed, this, &MeadowPlayback::keepPace);
    connect(&bridge, &StudyBridge::answered, this, [this] {
        if (agenda_.hasNews()) keepPace();
    });
    followScenario();
}

void MeadowPlayback::followScenario() {
    const Scenario& scenario = document_.scenario();
    const bool isOtherWork =
        std::exchange(origin_, document_.origin().get()) != document_.origin().get();
    const auto before = std::exchange(
        setup_, runsOnPlane(scenario) ? std::optional(MeadowSetup(scenario)) : std::nullopt);
    if (!before && !setup_) return;
    if (!setup_) {
        agenda_.ask({});
        askAhead(false);
        study_.meadows().clear();
        playback_.waitAt({});
        return setLive(false);
    }
    if (!before || isOtherWork) {
        // A lesson says when to play, and its goals ask about the sliders.
        setLive(!document_.isVisiting());
    } else if (playback_.time() > scenario.run.until &&
               firstDifference(*before, *setup_) <= scenario.run.from) {
        // Catching up could take as long as it has been watched.
        playback_.restart();
    }
    keepPace();
}

void MeadowPlayback::setLive(bool on) {
    sliders_.setActsFromNow(on);
    if (on) playback_.restart();
    playback_.setKeepsGoing(on);
    if (on) return;
    playback_.pause();
    playback_.seek(playback_.times().high);
}

void MeadowPlayback::keepPace() {
    if (!setup_ || !runsOnPlane(document_.scenario())) return;
    agenda_.ask(Questions().add(MeadowQuestion(document_.scenario(), playback_.time())));
    const auto meadow = agenda_.answers().to<MeadowQuestion>();
    askAhead(playback_.isPlaying() && agenda_.isSettled() && meadow && !meadow->state->hasEnded());
    if (agenda_.failure()) return playback_.waitAt({});
    const double lead = std::max(5.0, static_cast<double>(setup_->ticksInRun()) / 120) *
                        std::max(playback_.speed(), 1.0) * setup_->tickLength();
    playback_.waitAt((meadow ? meadow->state->time : setup_->run.from) + lead);
    // Its last picture stays, with the sentence that says why.
    if (meadow && meadow->state->hasEnded() && agenda_.isSettled() && playback_.isPlaying())
        playback_.pause();
}

// Asked for only when it is due, a state is in time for some frames and late for others. Each one
// that is in time then hides a late one.
void MeadowPlayback::askAhead(bool isWanted) {
    if (!isWanted) return ahead_.ask({});
    MeadowQuestion next(document_.scenario(), playback_.time());
    ++next.tick;
    ahead_.ask(Questions().add(next));
}

}  // namespace trophic
