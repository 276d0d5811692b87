#include "ui/state/playback.h"

#include "core/base/numbers.h"
#include "core/solve/run/time_grid.h"

namespace trophic {
namespace {

constexpr double secondsPerRun = 10;

Interval spanOf(const Document& document) {
    return {document.scenario().run.from, document.scenario().run.until};
}

}  // namespace

Playback::Playback(const Document& document)
    : document_(document),
      run_(spanOf(document)),
      origin_(document.origin().get()),
      time_(run_.high),
      horizon_(run_.high) {
    timer_.setTimerType(Qt::PreciseTimer);
    timer_.setInterval(16);
    connect(&timer_, &QTimer::timeout, this, [this] {
        const double seconds = static_cast<double>(sinceFrame_.nsecsElapsed()) / 1e9;
        sinceFrame_.start();
        // After a stall, go on from where the eye left off.
        advance(std::min(seconds, 0.1));
    });
    connect(&document, &Document::changed, this, &Playback::followScenario);
}

Interval Playback::times() const {
    return horizon_ > run_.high ? Interval{horizon_ - run_.width(), horizon_} : run_;
}

std::size_t Playback::laps() const {
    // Half a lap ahead, so that the playhead does not catch up with the solver.
    const double reach =
        std::max(horizon_, keepsGoing_ && isPlaying() ? time_ + run_.width() / 2 : time_);
    const double beyond = horizon_ > run_.high ? horizon_ + run_.width() / 2 : reach;
    return static_cast<std::size_t>(std::ceil((beyond - run_.high) / run_.width()));
}

bool Playback::isUnderWay() const {
    return time_ > run_.low && (time_ < horizon_ || keepsGoing_);
}

void Playback::play() {
    if (time_ >= horizon_ && !keepsGoing_) restart();
    sinceFrame_.start();
    timer_.start();
    Q_EMIT changed();
}

void Playback::pause() {
    timer_.stop();
    Q_EMIT changed();
}

void Playback::restart() {
    horizon_ = run_.high;
    moveTo(run_.low);
}

void Playback::step(int count) {
    timer_.stop();
    const double stride =
        document_.scenario().run.fixedStep().value_or(niceCeiling(run_.width() / 200));
    const double position = (time_ - run_.low) / stride;
    const double index =
        (count > 0 ? std::floor(position + 1e-6) : std::ceil(position - 1e-6)) + count;
    moveTo(TimeGrid(run_.low, stride)[static_cast<std::size_t>(std::max(index, 0.0))]);
}

void Playback::seek(double time) {
    moveTo(std::min(time, horizon_));
}

void Playback::advance(double seconds) {
    const double time = std::min(time_ + seconds * speed_ * run_.width() / secondsPerRun,
                                 std::max(time_, limit_.value_or(maxTime)));
    if (time >= maxTime || (time >= horizon_ && !keepsGoing_)) timer_.stop();
    moveTo(time);
}

void Playback::moveTo(double time) {
    if (keepsGoing_) horizon_ = std::max(horizon_, std::min(time, maxTime));
    time_ = std::clamp(time, times().low, horizon_);
    Q_EMIT changed();
}

void Playback::setSpeed(double speed) {
    speed_ = speed;
    Q_EMIT changed();
}

void Playback::setKeepsGoing(bool on) {
    keepsGoing_ = on;
    if (on) return play();
    horizon_ = run_.high;
    seek(time_);
}

void Playback::followScenario() {
    const bool otherWork =
        std::exchange(origin_, document_.origin().get()) != document_.origin().get();
    if (!otherWork && spanOf(document_) == run_) return;
    const bool wasAtEnd = time_ >= run_.high;
    run_ = spanOf(document_);
    horizon_ = run_.high;
    if (otherWork || time_ < run_.low) return seek(isPlaying() ? run_.low : run_.high);
    seek(wasAtEnd ? run_.high : time_);
}

}  // namespace trophic
