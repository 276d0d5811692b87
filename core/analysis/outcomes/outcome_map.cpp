#include "core/analysis/outcomes/outcome_map.h"

#include <algorithm>
#include <cmath>
#include <map>

#include "core/analysis/sweep/sweep.h"
#include "core/base/parallel.h"
#include "core/base/wording.h"

namespace trophic {
namespace {

/// In the units of OutcomeSearch::work. It is counted and not timed, so that a map is the same on
/// every machine.
constexpr double outcomeMapWork = 7000;

class OutcomeMapper {
public:
    OutcomeMapper(const RunSetup& setup, const OutcomeMapRequest& request,
                  const std::stop_token& stop,
                  const std::function<void(const OutcomeMap&)>& partial)
        : setup_(setup),
          request_(request),
          plane_(request.plane),
          stop_(stop),
          partial_(partial),
          grid_(plane_, {}) {}

    OutcomeMap run() && {
        if (request_.isColored) {
            // The first picture must not wait for many costly samples.
            sample(lattice(2));
            if (work_ < 100) sample(lattice(4));
            show(0.05);
            if (work_ < 400) sample(lattice(7));
            show(0.1);
        }
        if (setup_.model->has().equilibria)
            static_cast<PlaneBifurcations&>(map_) =
                findPlaneBifurcations(setup_, plane_, request_.region, stop_);
        if (request_.isColored && !stop_.stop_requested()) sharpen();
        if (stop_.stop_requested()) return std::move(map_);
        if (request_.isColored) color();
        map_.progress = 1;
        return std::move(map_);
    }

private:
    /// Off the round values, at which special things happen.
    std::vector<PlanePoint> lattice(int count) const {
        std::vector<PlanePoint> places;
        for (int row = 0; row < count; ++row) {
            for (int column = 0; column < count; ++column)
                places.push_back(plane_.at({(column + 0.4731) / count, (row + 0.5419) / count}));
        }
        return places;
    }

    /// A state on the cycle of the nearest fold of cycles that concerns an attractor.
    std::optional<State> nearestFoldingCycle(PlanePoint place) const {
        const BifurcationCurve::Point* nearest = nullptr;
        for (const BifurcationCurve& curve : map_.curves) {
            if (curve.type != BifurcationCurve::Type::FoldOfCycles) continue;
            for (const BifurcationCurve::Point& point : curve.points) {
                if (point.touchesAttractor && !point.state.empty() &&
                    (nearest == nullptr ||
                     plane_.distance(point.place, place) < plane_.distance(nearest->place, place)))
                    nearest = &point;
            }
        }
        return nearest != nullptr ? std::optional(nearest->state) : std::nullopt;
    }

    void sample(const std::vector<PlanePoint>& places) {
        std::vector<OutcomeSearch> found(places.size());
        forEachInParallel(places.size(), [&](std::size_t k) {
            if (!stop_.stop_requested())
                found[k] = findOutcome(plane_.placed(setup_, places[k]),
                                       nearestFoldingCycle(places[k]), stop_);
        });
        if (stop_.stop_requested()) return;
        for (std::size_t k = 0; k < places.size(); ++k) {
            work_ += found[k].work;
            const auto index =
                std::ranges::find(map_.outcomes, found[k].outcome) - map_.outcomes.begin();
            if (index == std::ssize(map_.outcomes)) map_.outcomes.push_back(found[k].outcome);
            samples_.push_back({places[k], static_cast<OutcomeIndex>(index)});
        }
        grid_.add(std::span(samples_).last(places.size()));
    }

    /// As many samples as a share of the whole work allows.
    std::size_t affordable(double share) const {
        return static_cast<std::size_t>(share * outcomeMapWork *
                                        static_cast<double>(samples_.size()) /
                                        std::max(work_, 1.0)) +
               2;
    }

    void sharpen() {
        grid_ = OutcomeGrid(plane_, map_.curves);
        // Beyond a fold of cycles there may be one with a narrow basin, which the runs so far have
        // missed.
        if (nearestFoldingCycle({})) {
            samples_.clear();
            work_ = 0;
            sample(lattice(5));
        } else {
            grid_.add(samples_);
        }
        std::vector<PlanePoint> places = grid_.unreached();
        places.resize(std::min(places.size(), affordable(0.3)));
        sample(places);
        show(0.4);
        sample(lattice(std::min(13, static_cast<int>(std::sqrt(affordable(0.25))))));
        while (work_ < outcomeMapWork && !stop_.stop_requested()) {
            places = doubts(affordable(0.1)).places;
            if (places.empty()) break;
            if (work_ > shownWork_ + 0.1 * outcomeMapWork) show(0.4 + 0.6 * work_ / outcomeMapWork);
            sample(places);
        }
        if (doubts(1).reach > 0.03) map_.remark = say("Coarse in places: zoom in for detail.");
    }

    /// Chaos begins only after endless doublings, so there are cycles between it and a curve.
    OutcomeGrid::Doubts doubts(std::size_t most) const {
        std::vector<bool> isChaotic(map_.outcomes.size());
        for (std::size_t k = 0; k < isChaotic.size(); ++k)
            isChaotic[k] = std::ranges::count(map_.outcomes[k].endings, Ending::Kind::Chaos,
                                              &Ending::kind) > 0;
        return grid_.doubts(most, isChaotic);
    }

    void show(double progress) {
        if (!partial_ || stop_.stop_requested()) return;
        shownWork_ = work_;
        color();
        map_.progress = progress;
        partial_(map_);
    }

    void color() {
        map_.cells = grid_.cells();
        std::vector<std::size_t> counts(map_.outcomes.size());
        for (const OutcomeIndex index : map_.cells.values) {
            if (index >= 0) ++counts[index];
        }
        std::map<std::string, std::vector<std::size_t>> byHeadline;
        for (std::size_t index = 0; index < counts.size(); ++index) {
            if (counts[index] > 0)
                byHeadline[headline(map_.outcomes[index], *setup_.model)].push_back(index);
        }
        map_.areas.clear();
        for (const auto& [words, indices] : byHeadline) {
            const std::size_t commonest =
                std::ranges::max(indices, {}, [&](std::size_t index) { return counts[index]; });
            OutcomeArea area{map_.outcomes[commonest]};
            std::vector<bool> isChosen(counts.size());
            for (const std::size_t index : indices) {
                isChosen[index] = true;
                area.share += static_cast<double>(counts[index]) /
                              static_cast<double>(map_.cells.values.size());
            }
            area.example = OutcomeGrid::middleOf(map_.cells, static_cast<OutcomeIndex>(commonest));
            area.outline = grid_.outline(map_.cells, isChosen);
            map_.areas.push_back(std::move(area));
        }
        std::ranges::stable_sort(map_.areas, std::greater{}, &OutcomeArea::share);
        for (BifurcationCurve& curve : map_.curves) markBorders(curve);
    }

    void markBorders(BifurcationCurve& curve) const {
        constexpr double reach = 2.0 / OutcomeGrid::side;
        // All others add or take away an attractor, if only in a sliver too thin for the grid.
        const bool mayKeepOutcome = curve.type == BifurcationCurve::Type::PeriodDoubling ||
                                    curve.type == BifurcationCurve::Type::Torus;
        for (BifurcationCurve::Point& point : curve.points) {
            const PlanePoint share = plane_.shareOf(point.place);
            std::vector<const Outcome*> around;
            for (const PlanePoint offset :
                 {PlanePoint{reach, 0}, {-reach, 0}, {0, reach}, {0, -reach}})
                around.push_back(
                    map_.outcomeAt(plane_.at({std::clamp(share.x + offset.x, 0.0, 1.0),
                                              std::clamp(share.y + offset.y, 0.0, 1.0)})));
            point.isBorder = point.touchesAttractor &&
                             (!mayKeepOutcome || std::ranges::count(around, around[0]) < 4);
        }
    }

    const RunSetup& setup_;
    const OutcomeMapRequest& request_;
    const ParameterPlane& plane_;
    const std::stop_token& stop_;
    const std::function<void(const OutcomeMap&)>& partial_;
    OutcomeGrid grid_;
    std::vector<OutcomeGrid::Sample> samples_;

    double work_ = 0;
    double shownWork_ = 0;
    OutcomeMap map_;
};

}  // namespace

const Outcome* OutcomeMap::outcomeAt(PlanePoint place) const {
    const Window& window = cells.window;
    if (cells.values.empty() || !window.x.contains(place.x) || !window.y.contains(place.y))
        return nullptr;
    const auto index = [](double value, Interval range, std::size_t count) {
        return std::min(static_cast<std::size_t>((value - range.low) / range.width() *
                                                 static_cast<double>(count)),
                        count - 1);
    };
    const OutcomeIndex found =
        cells.at(index(place.x, window.x, cells.columns), index(place.y, window.y, cells.rows));
    return found < 0 ? nullptr : &outcomes[found];
}

OutcomeMap mapOutcomes(const RunSetup& setup, const OutcomeMapRequest& request,
                       const std::stop_token& stop,
                       const std::function<void(const OutcomeMap&)>& partial) {
    const ParameterPlane& plane = request.plane;
    if (plane.parameters[0] == plane.parameters[1])
        throw InputError(say("Choose two different parameters."));
    validate(setup, SweepRequest{plane.parameters[0], plane.window.x});
    validate(setup, SweepRequest{plane.parameters[1], plane.window.y});
    RunSetup plain = setup;
    plain.events.clear();
    plain.extinctBelow.reset();
    return OutcomeMapper(plain, request, stop, partial).run();
}

}  // namespace trophic
