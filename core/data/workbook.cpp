#include "core/data/workbook.h"

#include <charconv>
#include <map>

#include "core/base/numbers.h"
#include "core/base/wording.h"
#include "core/data/cell_numbers.h"
#include "core/data/dates.h"

namespace trophic {
namespace {

/// Plain text, or the runs of formatted text put together.
std::string richText(pugi::xml_node node) {
    std::string text;
    for (const pugi::xml_node child : node) {
        if (isElement(child, "t")) text += child.text().get();
        if (isElement(child, "r")) text += childElement(child, "t").text().get();
    }
    return text;
}

std::optional<std::size_t> indexIn(std::string_view text) {
    std::size_t index = 0;
    const auto result = std::from_chars(text.data(), text.data() + text.size(), index);
    return result.ec == std::errc{} ? std::optional(index) : std::nullopt;
}

/// 1 for "A7", 27 for "AA7", and 0 if there is no reference.
std::size_t columnNumber(std::string_view reference) {
    std::size_t number = 0;
    for (const char letter : reference.substr(0, 3)) {
        if (letter >= 'A' && letter <= 'Z') number = 26 * number + (letter - 'A' + 1);
    }
    return number;
}

std::string partNamedBy(pugi::xml_node relationship) {
    const std::string target(attributeText(relationship, "Target"));
    return target.starts_with('/') ? target.substr(1) : "xl/" + target;
}

}  // namespace

Workbook::Workbook(std::string_view bytes) : archive_(bytes) {
    std::map<std::string, std::string, std::less<>> parts;
    const auto relationships = archive_.read("xl/_rels/workbook.xml.rels");
    for (const pugi::xml_node relationship : relationships->root()) {
        if (!attributeText(relationship, "Type").ends_with("/worksheet")) continue;
        parts.emplace(attributeText(relationship, "Id"), partNamedBy(relationship));
    }
    const auto book = archive_.read("xl/workbook.xml");
    for (const pugi::xml_node sheet : childElement(book->root(), "sheets")) {
        const auto part = parts.find(attributeText(sheet, "id"));
        const std::string_view state = attributeText(sheet, "state");
        if (part == parts.end() || !(state.empty() || state == "visible")) continue;
        sheetNames_.emplace_back(attributeText(sheet, "name"));
        sheetParts_.push_back(part->second);
    }
    if (sheetNames_.empty()) {
        throw InputError(
            say("This is a zip archive, but no .xlsx workbook. Save it as .xlsx or CSV."));
    }
    countsFrom1904_ = childElement(book->root(), "workbookPr").attribute("date1904").as_bool();
    styles_ = readNumberStyles(archive_.read("xl/styles.xml")->root());
    const auto strings = archive_.read("xl/sharedStrings.xml");
    for (const pugi::xml_node item : strings->root()) {
        if (isElement(item, "si")) sharedStrings_.push_back(store(richText(item)));
    }
}

Cell Workbook::store(std::string_view text) {
    const std::size_t begin = text_->size();
    text_->append(trimCell(text));
    return makeCell(*text_, std::string_view(*text_).substr(begin));
}

Cell Workbook::readNumber(std::string_view text, std::string_view style) {
    const auto number = parsePlainNumber(text);
    if (!number) return store(text);
    const std::size_t index = indexIn(style).value_or(0);
    const NumberStyle kind = index < styles_.size() ? styles_[index] : NumberStyle::Plain;
    constexpr double lastDay = 2'950'000;
    if (kind == NumberStyle::Plain || std::abs(*number) > lastDay) {
        Cell cell = store(text);
        if (cell.kind == CellKind::Number) cell.kind = CellKind::StoredNumber;
        return cell;
    }
    if (kind == NumberStyle::Clock && *number >= 0 && *number < 400) {
        return store(formatClock(*number));
    }
    if (countsFrom1904_) return store(formatDate(*daysOfDate(1904, 1, 1) + *number));
    // Excel counts a 29 February 1900, which there never was.
    const double leapDay = *number >= 1 && *number < 60 ? 1 : 0;
    return store(formatDate(*daysOfDate(1899, 12, 30) + *number + leapDay));
}

Cell Workbook::readCell(pugi::xml_node node) {
    const std::string_view type = attributeText(node, "t");
    const std::string_view value = childElement(node, "v").text().get();
    if (type == "inlineStr") return store(richText(childElement(node, "is")));
    if (value.empty() && type != "str" && childElement(node, "f")) {
        throw InputError(say(
            "The formula in %1 has no saved value. Open the workbook in a spreadsheet and save it.",
            quote(attributeText(node, "r"))));
    }
    if (value.empty()) return {};
    if (type == "s") {
        const auto index = indexIn(value);
        if (index && *index < sharedStrings_.size()) return sharedStrings_[*index];
        throw InputError(say("This workbook is damaged: the text of a cell is missing."));
    }
    if (type == "b") return store(value == "0" ? "FALSE" : "TRUE");
    return type.empty() || type == "n" ? readNumber(value, attributeText(node, "s")) : store(value);
}

Grid Workbook::sheet(std::size_t index) {
    const auto part = archive_.read(sheetParts_.at(index));
    Grid grid(text_, Separator::None);
    std::size_t line = 0;
    for (const pugi::xml_node row : childElement(part->root(), "sheetData")) {
        line = indexIn(attributeText(row, "r")).value_or(line + 1);
        grid.beginRow(line);
        std::size_t column = 0;
        std::size_t filled = 0;
        for (const pugi::xml_node node : row) {
            if (!isElement(node, "c")) continue;
            column = std::max(column + 1, columnNumber(attributeText(node, "r")));
            const Cell cell = readCell(node);
            if (cell.length == 0) continue;
            for (++filled; filled < column; ++filled) grid.add({});
            grid.add(cell);
        }
        grid.endRow();
    }
    return grid;
}

}  // namespace trophic
