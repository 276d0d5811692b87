#pragma once

#include <memory>
#include <string>
#include <vector>

#include "core/data/grid.h"
#include "core/data/workbook_styles.h"
#include "core/data/xml_archive.h"

namespace trophic {

/// An .xlsx file, in bytes that must outlive it. All of it throws InputError.
class Workbook {
public:
    explicit Workbook(std::string_view bytes);

    /// Those that are not hidden; at least one.
    const std::vector<std::string>& sheetNames() const { return sheetNames_; }

    /// Formulas give the values saved with them.
    Grid sheet(std::size_t index);

private:
    Cell store(std::string_view text);
    Cell readCell(pugi::xml_node node);
    Cell readNumber(std::string_view text, std::string_view style);

    XmlArchive archive_;
    std::shared_ptr<std::string> text_ = std::make_shared<std::string>();
    std::vector<std::string> sheetNames_;
    std::vector<std::string> sheetParts_;
    std::vector<Cell> sharedStrings_;
    std::vector<NumberStyle> styles_;
    bool countsFrom1904_ = false;
};

}  // namespace trophic
