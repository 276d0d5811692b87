#include "core/data/workbook_styles.h"

#include <map>

#include "core/base/text.h"
#include "core/data/xml_archive.h"

namespace trophic {
namespace {

/// The formats that ECMA-376 numbers, with those for East Asian dates.
NumberStyle builtInStyle(int id) {
    if ((id >= 18 && id <= 21) || (id >= 45 && id <= 47) || id == 32 || id == 33) {
        return NumberStyle::Clock;
    }
    const bool date = (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
    return date ? NumberStyle::Date : NumberStyle::Plain;
}

NumberStyle styleOfCode(std::string_view code) {
    // Quoted and escaped text and [Red] have letters too.
    const std::string lower = replaceAll(asciiLowerCase(code), "[h]", "h");
    std::string letters;
    for (std::size_t i = 0; i < lower.size(); ++i) {
        if (lower[i] == '"' || lower[i] == '[') {
            i = std::min(lower.find(lower[i] == '"' ? '"' : ']', i + 1), lower.size());
        } else if (lower[i] == '\\' || lower[i] == '_' || lower[i] == '*') {
            ++i;
        } else {
            letters += lower[i];
        }
    }
    if (letters.find_first_of("yd") != std::string::npos) return NumberStyle::Date;
    if (letters.find_first_of("hs") != std::string::npos) return NumberStyle::Clock;
    return letters.find('m') != std::string::npos ? NumberStyle::Date : NumberStyle::Plain;
}

}  // namespace

std::vector<NumberStyle> readNumberStyles(pugi::xml_node styleSheet) {
    std::map<int, NumberStyle> custom;
    for (const pugi::xml_node format : childElement(styleSheet, "numFmts")) {
        custom[format.attribute("numFmtId").as_int()] =
            styleOfCode(attributeText(format, "formatCode"));
    }
    std::vector<NumberStyle> styles;
    for (const pugi::xml_node style : childElement(styleSheet, "cellXfs")) {
        const int id = style.attribute("numFmtId").as_int();
        styles.push_back(custom.contains(id) ? custom[id] : builtInStyle(id));
    }
    return styles;
}

}  // namespace trophic
