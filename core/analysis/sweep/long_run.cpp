#include "core/analysis/sweep/long_run.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <numeric>

#include "core/analysis/orbits/cycle_search.h"
#include "core/analysis/sweep/cycle_branches.h"
#include "core/base/parallel.h"
#include "core/base/wording.h"

namespace trophic {
namespace {

constexpr double branchesShareOfWork = 0.2;

/// Every index below a count, in an order that covers the whole range early.
std::vector<std::size_t> coarseToFine(std::size_t count) {
    std::vector<std::size_t> order(count);
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, std::greater{},
                             [](std::size_t i) { return std::countr_zero(i); });
    return order;
}

template <typename AnyBranch>
bool passesValue(const AnyBranch& branch, double value) {
    const auto [lowest, highest] = std::ranges::minmax_element(
        branch.points, {}, [](const auto& point) { return point.value; });
    return lowest->value <= value && value <= highest->value;
}

class LongRunSampler {
public:
    LongRunSampler(const RunSetup& setup, const RunSetup& throughout, const SweepRequest& request,
                   Sweep& sweep, const std::stop_token& stop)
        : setup_(setup),
          request_(request),
          sweep_(sweep),
          stop_(stop),
          cycles_(throughout, request, sweep, stop) {}

    /// Runs at a few values find the cycles that no Hopf point leads to. They are the same values
    /// however many samples are wanted, and so are the branches.
    void followCycles() {
        const Model& model = *setup_.model;
        if (!hasFollowableCycles(model)) {
            if (model.has().memory && !sweep_.remark && !sweep_.bifurcations.empty())
                sweep_.unfinished =
                    say("With a delay, only the cycles that runs end on are shown.");
            return;
        }
        if (model.has().continuousTime && model.dimension() == 1) return;
        const std::size_t probeCount = request_.isRough ? 3 : 12;
        std::vector<std::optional<Cycle>> found(probeCount);
        const auto valueOf = [&](std::size_t probe) {
            return request_.range.at((static_cast<double>(probe) + 0.4142) /
                                     static_cast<double>(probeCount));
        };
        forEachInParallel(probeCount + 1, [&](std::size_t job) {
            if (job == 0) return cycles_.followFromEquilibria();
            RunSetup probe = at(valueOf(job - 1));
            probe.extinctBelow.reset();
            found[job - 1] = findFate(probe, stop_, 6'000).cycle;
        });
        for (std::size_t probe = 0; probe < probeCount; ++probe) {
            if (const auto& cycle = found[probe]) cycles_.followFromRun(valueOf(probe), *cycle);
        }
        cycles_.finish();
    }

    void takeSamples(const std::function<void(const Sweep&)>& partial) {
        const std::size_t count = request_.sampleCount.value_or(usualCount());
        const std::vector<std::size_t> order = coarseToFine(count);
        const std::size_t batchSize = std::max<std::size_t>(count / 32 + 1, 8);
        for (std::size_t done = 0; done < count && !stop_.stop_requested(); done += batchSize) {
            sweep_.progress = std::lerp(branchesShareOfWork, 1.0,
                                        static_cast<double>(done) / static_cast<double>(count));
            std::vector<LongRunSample> batch;
            for (const std::size_t index :
                 std::span(order).subspan(done, std::min(batchSize, count - done))) {
                const double share = static_cast<double>(index) /
                                     static_cast<double>(std::max<std::size_t>(count - 1, 1));
                const double value = std::lerp(request_.range.low, request_.range.high, share);
                batch.push_back(
                    {.value = value, .isOnBranch = request_.isForPicture && !isInGap(value)});
            }
            const auto take = [&](std::size_t k) {
                LongRunSample& sample = batch[k];
                if (sample.isOnBranch) return;
                // Beside a known attractor, a slow approach to it must not pass for chaos.
                const bool isRough = request_.isForPicture && !hasAttractorAt(sample.value);
                sample = sampleLongRun(at(sample.value), request_.parameter, stop_,
                                       isRough ? Thoroughness::Rough : Thoroughness::Full);
                if (const auto& cycle = sample.cycle)
                    sample.isOnBranch =
                        cycles_.isKnown(sample.value, {cycle->period, cycle->min, cycle->max});
            };
            if (!std::ranges::all_of(batch, &LongRunSample::isOnBranch)) {
                if (partial) partial(sweep_);
                forEachInParallel(batch.size(), take);
            }
            if (stop_.stop_requested()) return;
            for (LongRunSample& sample : batch) {
                const auto place = std::ranges::upper_bound(sweep_.samples, sample.value, {},
                                                            &LongRunSample::value);
                sweep_.samples.insert(place, std::move(sample));
            }
        }
    }

private:
    bool isPlanar() const {
        return setup_.model->has().vectorField && setup_.model->dimension() <= 2;
    }

    /// In a plane the samples of a picture lie on smooth curves, and form no cloud of dots.
    std::size_t usualCount() const {
        if (request_.isForPicture && isPlanar()) return 65;
        return setup_.model->has().continuousTime ? 129 : 513;
    }

    RunSetup at(double value) const {
        RunSetup setup = setup_;
        setup.parameters[request_.parameter] = value;
        return setup;
    }

    bool hasAttractorAt(double value) const {
        return std::ranges::any_of(sweep_.branches,
                                   [&](const Branch& branch) {
                                       return branch.stability == Stability::Attracting &&
                                              passesValue(branch, value);
                                   }) ||
               std::ranges::any_of(sweep_.cycleBranches, [&](const CycleBranch& branch) {
                   return branch.isStable && passesValue(branch, value);
               });
    }

    /// Whether a run at this value may end on something that the branches do not show.
    bool isInGap(double value) const {
        const auto isUnexplained = [&](const LongRunSample& sample) {
            return !sample.isOnBranch && !sample.visits.empty();
        };
        if (!hasAttractorAt(value)) return true;
        const auto after =
            std::ranges::upper_bound(sweep_.samples, value, {}, &LongRunSample::value);
        if ((after != sweep_.samples.end() && isUnexplained(*after)) ||
            (after != sweep_.samples.begin() && isUnexplained(*std::prev(after))))
            return true;
        // Beside a followed attractor, only a flow in a plane leaves no room for chaos.
        return !isPlanar() && sweep_.samples.size() < 8;
    }

    const RunSetup& setup_;
    const SweepRequest& request_;
    Sweep& sweep_;
    const std::stop_token& stop_;
    CycleBranches cycles_;
};

}  // namespace

void addLongRun(const RunSetup& setup, const RunSetup& throughout, const SweepRequest& request,
                Sweep& sweep, const std::stop_token& stop,
                const std::function<void(const Sweep&)>& partial) {
    LongRunSampler sampler(setup, throughout, request, sweep, stop);
    sampler.followCycles();
    sampler.takeSamples(partial);
}

}  // namespace trophic
