#include "core/data/feeding/feeding_columns.h"

#include <algorithm>
#include <numeric>

#include "core/data/headings.h"

namespace trophic {
namespace {

enum class FeedingRole { Offered, Prey, Eaten, Left, Share, Summary, Repeat, Other, Unknown };

FeedingRole feedingRoleOf(std::string_view heading) {
    // What stands in brackets may be all that tells "prey (offered)" from "prey (eaten)".
    const auto words = headingWords(replaceAll(replaceAll(heading, "(", " "), "[", " "));
    const auto has = [&](std::string_view list) {
        return std::ranges::any_of(words, [&](const auto& word) { return isListed(word, list); });
    };
    const std::string symbol = asciiLowerCase(replaceAll(heading, "_", ""));
    if (heading.find('%') != std::string_view::npos ||
        has(" proportion prop fraction share percent percentage pct ratio anteil prozent "))
        return FeedingRole::Share;
    if (has(" sd se sem std stdev variance error ")) return FeedingRole::Other;
    if (has(" left remaining remain surviving survived survivors alive uneaten not final übrig "
            "restantes "))
        return FeedingRole::Left;
    if (isListed(symbol, " ne na ") ||
        has(" eaten neaten preyeaten killed kills consumed consumption captured captures caught "
            "catch taken found picked collected attacked removed dead intake parasitized "
            "parasitised gefressen gefressene gefangen erbeutet mangées consommées capturées "
            "comidas consumidas capturadas gegeten "))
        return isSummaryLabel(heading) ? FeedingRole::Summary : FeedingRole::Eaten;
    if (has(" predator predators temperature temp id size mass weight age "))
        return FeedingRole::Other;
    if (isListed(symbol, " n0 n₀ ") ||
        has(" offered preyoffered density densities initial start starting available supplied "
            "provided presented given angeboten angebotene dichte beutedichte offertes densité "
            "ofrecidas densidad aangeboden "))
        return FeedingRole::Offered;
    if (has(" trial rep replicate repeat run group student team arena versuch essai "))
        return FeedingRole::Repeat;
    if (timeWordOf(heading) || has(" duration dauer durée ")) return FeedingRole::Other;
    if (isSummaryLabel(heading)) return FeedingRole::Summary;
    return has(" prey discs disks beute proies presas ") ? FeedingRole::Prey : FeedingRole::Unknown;
}

bool numbersTheRows(const SourceColumn& column) {
    const std::vector<double>& values = column.values;
    return values.front() <= 1 && std::ranges::adjacent_find(values, [](double one, double next) {
                                      return next != one + 1;
                                  }) == values.end();
}

double totalOf(const SourceColumn& column) {
    double total = 0;
    for (const double value : column.values) total += isGap(value) ? 0 : value;
    return total;
}

class FeedingColumnSearch {
public:
    using Places = std::vector<std::size_t>;

    FeedingColumnSearch(const std::vector<SourceColumn>& columns, std::vector<std::string>& notes)
        : columns_(columns), notes_(notes) {
        for (const SourceColumn& column : columns) {
            names_.push_back(column.name());
            roles_.push_back(column.content == ColumnContent::Numbers
                                 ? feedingRoleOf(column.heading)
                                 : FeedingRole::Other);
        }
    }

    FeedingColumns find(const FeedingHeadings& named) {
        if (named.offered) offered_ = {requireHeading(*named.offered, names_)};
        if (named.eaten) outcomes_ = {requireHeading(*named.eaten, names_)};
        if (!offered_.empty() && offered_ == outcomes_)
            throw InputError(say("The prey offered and eaten cannot be the same column."));
        if (offered_.empty()) offered_ = unusedWith({FeedingRole::Offered});
        if (outcomes_.empty()) outcomes_ = unusedWith({FeedingRole::Eaten});
        if (outcomes_.empty()) outcomes_ = unusedWith({FeedingRole::Left});
        const bool survivors =
            !named.eaten && !outcomes_.empty() && roles_[outcomes_.front()] == FeedingRole::Left;
        if (offered_.empty() || outcomes_.empty()) guessTheRest();
        if (offered_.size() != 1 || outcomes_.empty() || !areRepeats(outcomes_)) throw doubt();

        if (survivors)
            notes_.push_back(
                say("The prey eaten are those offered less those in %1.", listed(outcomes_)));
        if (outcomes_.size() > 1)
            notes_.push_back(say("Each of %1 is read as a trial.", listed(outcomes_)));
        noteUnused();
        return {offered_.front(), outcomes_, survivors};
    }

private:
    bool isUsed(std::size_t place) const {
        return std::ranges::count(offered_, place) + std::ranges::count(outcomes_, place) > 0;
    }

    Places unusedWith(std::initializer_list<FeedingRole> roles) const {
        Places places;
        for (std::size_t place = 0; place < roles_.size(); ++place) {
            if (!isUsed(place) && std::ranges::count(roles, roles_[place]) > 0)
                places.push_back(place);
        }
        return places;
    }

    /// As "eaten 1" and "eaten 2" are, and "eaten by males" and "eaten by females" are not.
    bool areRepeats(const Places& places) const {
        return std::ranges::all_of(places, [&](std::size_t place) {
            return headingWords(names_[place]) == headingWords(names_[places.front()]);
        });
    }

    void guessTheRest() {
        const Places repeats = unusedWith({FeedingRole::Repeat});
        if (outcomes_.empty() && repeats.size() > 1 && areRepeats(repeats)) outcomes_ = repeats;
        Places open = unusedWith({FeedingRole::Prey, FeedingRole::Unknown});
        const auto wanted = [&] {
            return (offered_.empty() ? 1U : 0U) + (outcomes_.empty() ? 1U : 0U);
        };
        if (open.size() > wanted())
            std::erase_if(open, [&](std::size_t place) { return numbersTheRows(columns_[place]); });
        if (outcomes_.empty() && open.size() < wanted())
            outcomes_ = unusedWith({FeedingRole::Summary});
        if (const Places prey = unusedWith({FeedingRole::Prey});
            offered_.empty() && !outcomes_.empty() && prey.size() == 1)
            open = prey;
        if (wanted() == 0) return;
        if (open.size() != wanted()) throw doubt();

        if (totalOf(columns_[open.front()]) < totalOf(columns_[open.back()]))
            std::ranges::reverse(open);
        if (offered_.empty()) {
            offered_ = {open.front()};
            notes_.push_back(say("%1 is read as the prey offered.", listed(offered_)));
        }
        if (outcomes_.empty()) {
            outcomes_ = {open.back()};
            notes_.push_back(say("%1 is read as the prey eaten.", listed(outcomes_)));
        }
    }

    void noteUnused() {
        Places unused;
        for (std::size_t place = 0; place < columns_.size(); ++place) {
            if (!isUsed(place)) unused.push_back(place);
        }
        if (unused.empty()) return;
        notes_.push_back(say("Left out: %1. All trials are taken to be alike but for the prey.",
                             listed(unused)));
    }

    std::string listed(const Places& places) const {
        constexpr std::size_t mostListed = 8;
        std::vector<std::string> names;
        for (std::size_t i = 0; i < std::min(places.size(), mostListed); ++i)
            names.push_back(quote(names_[places[i]]));
        if (places.size() > mostListed) names.push_back(say("others"));
        return listInWords(names);
    }

    InputError doubt() const {
        if (const Places shares = unusedWith({FeedingRole::Share});
            outcomes_.empty() && !shares.empty()) {
            return InputError(say("%1 seems to hold shares. Give the numbers of prey eaten.",
                                  listed({shares.front()})));
        }
        Places all(columns_.size());
        std::iota(all.begin(), all.end(), 0);
        return InputError(
            say("It is not clear which of %1 are the prey offered and eaten. Head "
                "one column “offered” and one “eaten”.",
                listed(all)));
    }

    const std::vector<SourceColumn>& columns_;
    std::vector<std::string>& notes_;
    std::vector<std::string> names_;
    std::vector<FeedingRole> roles_;
    Places offered_;
    Places outcomes_;
};

}  // namespace

bool namesPreyOffered(std::string_view heading) {
    const FeedingRole role = feedingRoleOf(heading);
    return role == FeedingRole::Offered || role == FeedingRole::Prey;
}

FeedingColumns findFeedingColumns(const std::vector<SourceColumn>& columns,
                                  const FeedingHeadings& named, std::vector<std::string>& notes) {
    return FeedingColumnSearch(columns, notes).find(named);
}

}  // namespace trophic
