#include "core/data/headings.h"

#include <algorithm>

#include "core/base/input_error.h"
#include "core/base/text.h"
#include "core/base/wording.h"

namespace trophic {
namespace {

constexpr std::string_view yearWords =
    " year years yr yrs jahr jahre année annee années año ano anno jaar år rok vuosi год 年 ";
constexpr std::string_view monthWords = " month months monat monate mois mes mês mese maand 月 ";
constexpr std::string_view dayWords = " day days tag tage jour jours día dia días giorno dag 日 ";
constexpr std::string_view otherTimeWords =
    " t time times date dates datetime timestamp when week weeks hour hours hr hrs minute minutes "
    "second seconds generation generations gen step timestep tick ticks season period round zeit "
    "datum woche stunde stunden temps semaine heure tiempo fecha semana hora tempo tijd tid czas "
    "время дата 时间 時間 ";

std::string_view withoutUnit(std::string_view heading) {
    return trim(heading.substr(0, heading.find_first_of("([", 1)));
}

bool isOneWordOf(std::string_view heading, std::string_view list) {
    const auto words = headingWords(heading);
    return words.size() == 1 && isListed(words.front(), list);
}

bool isTimeWord(std::string_view word) {
    return isListed(word, yearWords) || isListed(word, monthWords) || isListed(word, dayWords) ||
           isListed(word, otherTimeWords);
}

}  // namespace

bool isListed(std::string_view word, std::string_view list) {
    return !word.empty() && list.find(" " + std::string(word) + " ") != std::string_view::npos;
}

std::vector<std::string> headingWords(std::string_view heading) {
    constexpr std::size_t longestHeading = 200;
    std::vector<std::string> words(1);
    for (const char letter : asciiLowerCase(withoutUnit(heading.substr(0, longestHeading)))) {
        if ((letter >= 'a' && letter <= 'z') || static_cast<unsigned char>(letter) >= 0x80) {
            words.back() += letter;
        } else if (!words.back().empty()) {
            words.emplace_back();
        }
    }
    if (words.back().empty()) words.pop_back();
    return words;
}

std::optional<std::string> timeWordOf(std::string_view heading) {
    const auto words = headingWords(heading);
    if (words.empty() || words.size() > 3) return {};
    if (isTimeWord(words.front())) return words.front();
    // "Kills per day" and "eggs/day" are rates.
    const bool rate = std::ranges::count(words, "per") > 0 ||
                      withoutUnit(heading).find('/') != std::string_view::npos;
    if (!rate && isTimeWord(words.back())) return words.back();
    return {};
}

bool namesYears(std::string_view heading) {
    return isOneWordOf(heading, yearWords);
}
bool namesMonths(std::string_view heading) {
    return isOneWordOf(heading, monthWords);
}
bool namesDays(std::string_view heading) {
    return isOneWordOf(heading, dayWords);
}

bool namesRowNumbers(std::string_view heading) {
    return headingWords(heading).empty() ||
           isOneWordOf(heading, " unnamed index id row rownames rowname no nr obs ");
}

bool namesSpecies(std::string_view heading) {
    return isOneWordOf(
        heading,
        " species sp spp taxon animal organism variable series art tierart espèce especie specie ");
}

bool namesCounts(std::string_view heading) {
    return isOneWordOf(heading,
                       " count counts value values n number population abundance density pelts "
                       "anzahl wert nombre valor ");
}

bool isUnit(std::string_view text) {
    if (text.starts_with('(') || text.starts_with('[') || text == "%") return true;
    if (withoutUnit(text).find('/') != std::string_view::npos) return true;
    return isOneWordOf(text, " unit units thousands millions individuals ind kg g mg ml ");
}

bool isSummaryLabel(std::string_view text) {
    const auto words = headingWords(text);
    return std::ranges::any_of(words, [](const std::string& word) {
        return isListed(word,
                        " total totals sum mean average avg median min max minimum maximum sd std "
                        "stdev summe gesamt mittelwert moyenne somme media suma ");
    });
}

std::size_t requireHeading(std::string_view name, std::span<const std::string> headings) {
    name = trim(name);
    if (const auto exact = std::ranges::find(headings, name); exact != headings.end()) {
        return exact - headings.begin();
    }
    const std::string wanted = asciiLowerCase(name);
    const auto isMeant = [&](const std::string& heading) {
        return asciiLowerCase(heading) == wanted || asciiLowerCase(withoutUnit(heading)) == wanted;
    };
    if (std::ranges::count_if(headings, isMeant) == 1) {
        return std::ranges::find_if(headings, isMeant) - headings.begin();
    }
    constexpr std::size_t mostListed = 12;
    std::vector<std::string> choices;
    for (const std::string& heading : headings.first(std::min(headings.size(), mostListed))) {
        choices.push_back(quote(heading));
    }
    if (headings.size() > mostListed) choices.emplace_back("others");
    const auto closest = closestWord(name, headings);
    throw InputError(say("The table has no column %1. %2", quote(name),
                         closest ? say("Did you mean %1?", quote(*closest))
                                 : say("It has %1.", listInWords(choices))));
}

}  // namespace trophic
