#include "core/solve/meadow/encounters.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

#include "core/solve/meadow/neighborhoods.h"
#include "core/solve/meadow/wandering.h"

namespace trophic {
namespace {

constexpr std::size_t maxHappeningsInTick = 2'000'000;

/// The animals of one variable in the order of their neighborhoods.
struct SortedAnimals {
    SortedAnimals(const std::vector<AnimalPlace>& animals, const Neighborhoods::Cut& cut,
                  std::size_t cells)
        : places(animals.size()), begins(cut.cellsOfPart.size() + 2) {
        for (const AnimalPlace place : animals)
            ++begins[cut.partOfCell[place.cellAmong(cells)] + 2];
        std::partial_sum(begins.begin(), begins.end(), begins.begin());
        for (const AnimalPlace place : animals)
            places[begins[cut.partOfCell[place.cellAmong(cells)] + 1]++] = place;
    }

    std::span<const AnimalPlace> in(std::size_t part) const {
        return std::span(places).subspan(begins[part], begins[part + 1] - begins[part]);
    }

    std::vector<AnimalPlace> places;
    std::vector<std::size_t> begins;
};

}  // namespace

Encounters::Encounters(const MeadowSetup& setup, MeadowState& state)
    : setup_(setup),
      state_(state),
      propensities_(*state.processes, state.parameters, setup.dimension(), 1),
      rates_(setup.run.model->rates(), state.parameters),
      onRichGround_(setup.dimension()),
      present_(setup.dimension()),
      counts_(setup.dimension()) {}

void Encounters::happenUntil(double limit) {
    if (!state_.neighborhoods)
        state_.neighborhoods =
            std::make_shared<const Neighborhoods>(setup_, *state_.processes, state_.ground.get());
    const Neighborhoods::Cut& cut = state_.neighborhoods->cutAt(state_.tick);
    takeRatesAt(setup_.timeOf(state_.tick) + setup_.tickLength() / 2);
    population_ = happenings_ = 0;

    std::vector<SortedAnimals> sorted;
    for (std::size_t i = 0; i < setup_.dimension(); ++i) {
        population_ += state_.animals[i].size();
        sorted.emplace_back(state_.animals[i], cut, setup_.cells);
        state_.animals[i].clear();
    }
    const std::uint64_t step = ++state_.randomSteps;
    for (std::size_t part = 0; part < cut.cellsOfPart.size(); ++part) {
        for (std::size_t i = 0; i < present_.size(); ++i)
            present_[i].assign(sorted[i].in(part).begin(), sorted[i].in(part).end());
        // In a sliver at the rim of painted ground, one animal alone would count as a crowd.
        const double cells = std::max(static_cast<double>(cut.cellsOfPart[part].size()),
                                      cut.usualCells > 0.9 * static_cast<double>(setup_.cellCount())
                                          ? 1
                                          : cut.usualCells / 4);
        happenIn(cut.cellsOfPart[part],
                 *setup_.systemSize * cells / static_cast<double>(setup_.cellCount()),
                 limit - state_.time, {setup_.seed, step, part});
        for (std::size_t i = 0; i < present_.size(); ++i)
            state_.animals[i].insert(state_.animals[i].end(), present_[i].begin(),
                                     present_[i].end());
    }
}

void Encounters::takeRatesAt(double time) {
    const bool hasMovedOn = std::exchange(time_, time) != time;
    const bool timeMatters = state_.processes->dependsOnTime || setup_.run.model->dependsOnTime();
    if (probedWith_ == state_.parameters && !(hasMovedOn && timeMatters)) return;
    probedWith_ = state_.parameters;
    propensities_.setParameters(state_.parameters);
    propensities_.leaveOutSelf(time_, setup_.run.start);
    rates_.setFixed(state_.parameters);
    for (std::size_t i = 0; i < setup_.dimension(); ++i)
        onRichGround_[i] = ownGrowth(rates_, time_, setup_.run.start, i);
}

void Encounters::happenIn(std::span<const std::uint32_t> cells, double size, double duration,
                          SplitMix random) {
    const Ground::Kind* const kind = state_.ground ? &state_.ground->at(cells.front()) : nullptr;
    if (kind != nullptr && kind->isBarrier) return;
    const auto extraBirthsOf = [&](std::size_t i) {
        return kind != nullptr && kind->isRich
                   ? onRichGround_[i].inflow * size + onRichGround_[i].perCapita * counts_[i]
                   : 0;
    };
    propensities_.setSystemSize(size);
    for (double time = 0; !state_.hasEnded();) {
        for (std::size_t i = 0; i < counts_.size(); ++i)
            counts_[i] = static_cast<double>(present_[i].size());
        const double usual = propensities_.update(time_, counts_);
        if (!(usual >= 0 && std::isfinite(usual)))
            state_.trouble = {Trouble::Kind::Undefined, state_.time};
        double total = usual;
        for (std::size_t i = 0; i < counts_.size(); ++i) total += extraBirthsOf(i);
        time -= std::log(1 - random.uniform()) / total;
        if (!(time < duration) || state_.trouble) return;

        double drawn = random.uniform() * total;
        if (const auto process = propensities_.processAt(drawn)) {
            change(state_.processes->changes[*process], propensities_.direction(*process), cells,
                   random);
        } else {
            drawn -= usual;
            for (std::size_t i = 0; i < counts_.size() && drawn >= 0; ++i) {
                drawn -= extraBirthsOf(i);
                if (drawn < 0) change(std::array{CountChange{i, 1}}, 1, cells, random);
            }
        }
        if (population_ > maxAnimals) state_.hasTooManyAnimals = true;
        if (++happenings_ > maxHappeningsInTick)
            state_.trouble = {Trouble::Kind::TooMuchWork, state_.time};
    }
}

// A newcomer takes the place of one that the same process took away, or else that of a parent.
void Encounters::change(std::span<const CountChange> changes, int direction,
                        std::span<const std::uint32_t> cells, SplitMix& random) {
    std::optional<AnimalPlace> vacated;
    for (const CountChange& change : changes) {
        std::vector<AnimalPlace>& animals = present_[change.variable];
        for (int i = direction * change.amount; i < 0; ++i, --population_) {
            vacated = std::exchange(animals[random.below(animals.size())], animals.back());
            animals.pop_back();
        }
    }
    for (const CountChange& change : changes) {
        if (state_.ground && !state_.ground->isOpen(cells.front(), change.variable)) continue;
        std::vector<AnimalPlace>& animals = present_[change.variable];
        const bool spreads = setup_.diffusion[change.variable] > 0;
        for (int i = direction * change.amount; i > 0 && population_ <= maxAnimals;
             --i, ++population_) {
            if (vacated) {
                animals.push_back(*vacated);
            } else if (spreads && !animals.empty()) {
                animals.push_back(animals[random.below(animals.size())]);
            } else {
                // Plants that never move would otherwise pile up on one spot.
                animals.push_back(placeIn(cells[random.below(cells.size())], setup_.cells, random));
            }
        }
    }
}

}  // namespace trophic
