// What the words in a column's heading say about it.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace trophic {

/// Whether a word is in a list of words, each with a space before and after it.
bool isListed(std::string_view word, std::string_view list);

/// The words of a heading in lower case, without digits, punctuation or a unit in brackets.
std::vector<std::string> headingWords(std::string_view heading);

/// The word by which a heading such as "Time (days)" or "hare_year" names a time.
std::optional<std::string> timeWordOf(std::string_view heading);

bool namesYears(std::string_view heading);
bool namesMonths(std::string_view heading);
bool namesDays(std::string_view heading);
bool namesRowNumbers(std::string_view heading);
/// As the two columns of a long table do.
bool namesSpecies(std::string_view heading);
bool namesCounts(std::string_view heading);

bool isUnit(std::string_view text);
/// "Total", "Mean" and the like.
bool isSummaryLabel(std::string_view text);

/// The heading that a user means by a name. Throws an InputError that lists the choices.
std::size_t requireHeading(std::string_view name, std::span<const std::string> headings);

}  // namespace trophic
