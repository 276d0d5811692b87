#pragma once

#include <pugixml.hpp>

#include <vector>

namespace trophic {

/// A workbook stores dates as numbers of days. Only a cell's style tells them apart.
enum class NumberStyle { Plain, Date, Clock };

/// By the index that cells give, from the root of a workbook's styles.
std::vector<NumberStyle> readNumberStyles(pugi::xml_node styleSheet);

}  // namespace trophic
