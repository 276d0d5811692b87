#include "ui/findings/background_findings.h"

namespace trophic {

std::any BackgroundFindings::lookUp(std::type_index type, Inquiry inquiry) {
    ++timesAsked_;
    Lane& lane = lanes_[type];
    if (lane.question.has_value() && inquiry.equals(lane.question)) return lane.answer;
    lane.question = inquiry.question;
    lane.stage = Stage::Working;
    if (!lane.worker) lane.worker = std::make_unique<Worker>();
    lane.worker->submit([this, &lane, job = ++lane.newestJob,
                         answer = std::move(inquiry.answer)](const std::stop_token& stop) {
        try {
            std::any whole = answer({stop, [&](double share, std::any soFar) {
                                         deliver(lane, job, std::move(soFar), share);
                                     }});
            if (!stop.stop_requested()) deliver(lane, job, std::move(whole), {});
        } catch (const std::exception& error) {
            deliver(lane, job, {}, {});
            Q_EMIT failed(QString::fromUtf8(error.what()));
        }
    });
    return lane.answer;
}

void BackgroundFindings::deliver(Lane& lane, std::uint64_t job, std::any answer,
                                 std::optional<double> progress) {
    QMetaObject::invokeMethod(
        this,
        [this, &lane, job, answer = std::move(answer), progress] {
            if (job < lane.oldestWantedJob) return;
            lane.answer = answer;
            lane.progress = progress;
            if (job == lane.newestJob && !progress) lane.stage = Stage::Settled;
            Q_EMIT answered();
        },
        Qt::QueuedConnection);
}

void BackgroundFindings::abandon(Lane& lane) {
    if (lane.worker) lane.worker->cancel();
    lane.oldestWantedJob = lane.newestJob + 1;
    lane.progress.reset();
}

void BackgroundFindings::adopt(const BackgroundFindings& other) {
    for (const auto& [type, lane] : other.lanes_) {
        if (lane.stage == Stage::Settled)
            lanes_.try_emplace(type, Lane{lane.question, lane.answer});
    }
}

void BackgroundFindings::forget() {
    for (auto& [type, lane] : lanes_) {
        abandon(lane);
        lane.question.reset();
        lane.answer.reset();
        lane.stage = Stage::Settled;
    }
}

void BackgroundFindings::cancel() {
    for (auto& [type, lane] : lanes_) {
        if (!lane.progress) continue;
        abandon(lane);
        lane.stage = Stage::Cancelled;
    }
    Q_EMIT answered();
}

void BackgroundFindings::resume() {
    for (auto& [type, lane] : lanes_) {
        if (lane.stage != Stage::Cancelled) continue;
        lane.question.reset();
        lane.stage = Stage::Settled;
    }
    Q_EMIT answered();
}

bool BackgroundFindings::isSettled() const {
    return std::ranges::none_of(
        lanes_, [](const auto& entry) { return entry.second.stage == Stage::Working; });
}

bool BackgroundFindings::wasCancelled() const {
    return std::ranges::any_of(
        lanes_, [](const auto& entry) { return entry.second.stage == Stage::Cancelled; });
}

std::optional<double> BackgroundFindings::progress() const {
    std::optional<double> least;
    for (const auto& [type, lane] : lanes_) {
        if (lane.progress) least = std::min(least.value_or(1), *lane.progress);
    }
    return least;
}

}  // namespace trophic
