#include "ui/state/document.h"

namespace trophic {
namespace {

constexpr std::size_t mostUndoSteps = 10'000;
constexpr int nudgePause = 600;  // ms; longer than a keyboard's delay before it repeats

}  // namespace

Document::Document(const Scenario& scenario)
    : present_{scenario, std::make_shared<Origin>(Origin{{}, scenario})} {
    nudgeTimer_.setSingleShot(true);
    nudgeTimer_.setInterval(nudgePause);
    connect(&nudgeTimer_, &QTimer::timeout, this, &Document::endGesture);
}

bool Document::edit(const Edit& change) {
    if (nudgeTimer_.isActive()) endGesture();
    Scenario next = scenario();
    try {
        change(next);
        if (next == scenario()) return true;
        validate(next);
    } catch (const InputError& error) {
        Q_EMIT refused(QString::fromUtf8(error.what()));
        return false;
    }
    moveTo({std::move(next), origin()});
    return true;
}

bool Document::nudge(const QObject* source, const Edit& change) {
    if (inGesture() && nudgeSource_ == nullptr) return edit(change);
    if (source != nudgeSource_) beginGesture();
    nudgeSource_ = source;
    nudgeTimer_.stop();
    const bool accepted = edit(change);
    nudgeTimer_.start();
    return accepted;
}

void Document::replace(Scenario scenario, Origin origin) {
    endGesture();
    moveTo({std::move(scenario), std::make_shared<Origin>(std::move(origin))});
}

void Document::visit(const Scenario& scenario) {
    endGesture();
    if (!aside_) aside_ = History{present_, std::move(past_), std::move(future_)};
    present_ = {scenario, std::make_shared<Origin>(Origin{{}, scenario})};
    past_ = future_ = {};
    Q_EMIT changed();
}

void Document::endVisit() {
    if (!aside_) return;
    endGesture();
    present_ = std::move(aside_->present);
    past_ = std::move(aside_->past);
    future_ = std::move(aside_->future);
    aside_.reset();
    Q_EMIT visitEnded();
    Q_EMIT changed();
}

void Document::moveTo(Step next) {
    if (gesture_ != Gesture::Recorded) past_.push_back(std::move(present_));
    if (past_.size() > mostUndoSteps) past_.pop_front();
    if (inGesture()) gesture_ = Gesture::Recorded;
    future_.clear();
    present_ = std::move(next);
    Q_EMIT changed();
}

void Document::beginGesture() {
    endGesture();
    gesture_ = Gesture::Begun;
}

void Document::endGesture() {
    nudgeTimer_.stop();
    nudgeSource_ = nullptr;
    if (!inGesture()) return;
    if (gesture_ == Gesture::Recorded && past_.back().scenario == scenario()) past_.pop_back();
    gesture_ = Gesture::None;
    Q_EMIT gestureEnded();
}

void Document::travel(std::deque<Step>& from, std::deque<Step>& to) {
    endGesture();
    if (from.empty()) return;
    to.push_back(std::exchange(present_, std::move(from.back())));
    from.pop_back();
    Q_EMIT changed();
}

void followDocument(Document& document, QObject* context,
                    const std::function<void(const Scenario&)>& show) {
    QObject::connect(&document, &Document::changed, context,
                     [&document, show] { show(document.scenario()); });
    show(document.scenario());
}

}  // namespace trophic
