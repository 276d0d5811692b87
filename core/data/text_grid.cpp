// CSV libraries want to be told the separator, and know nothing of aligned columns, commented
// headers or the position of a cell. So the splitting is ours.

#include "core/data/text_grid.h"

#include <algorithm>
#include <array>

#include "core/data/cell_numbers.h"

namespace trophic {
namespace {

constexpr std::size_t notFound = std::string_view::npos;

class RowSplitter {
public:
    RowSplitter(const std::shared_ptr<const std::string>& text, Separator separator)
        : text_(*text),
          grid_(text, separator),
          aligned_(separator == Separator::Spaces),
          separators_(aligned_ ? " \t" : std::string(1, static_cast<char>(separator))),
          padding_(separator == Separator::Tab ? " " : " \t") {}

    /// Stops at the end of the row that passes either limit.
    Grid split(std::size_t rowLimit, std::size_t byteLimit) && {
        while (next_ < std::min(text_.size(), byteLimit) && grid_.rowCount() < rowLimit) splitRow();
        return std::move(grid_);
    }

private:
    std::string_view restOfLine() const { return text_.substr(next_, lineEnd_ - next_); }
    void findLineEnd() { lineEnd_ = std::min(text_.find('\n', next_), text_.size()); }
    void skipAny(std::string_view letters) {
        next_ += std::min(restOfLine().find_first_not_of(letters), restOfLine().size());
    }

    bool skipCommentMark() {
        const std::string_view line = restOfLine();
        const bool marked = (line.starts_with('#') && !line.starts_with("#N/A")) ||
                            line.starts_with('%') || line.starts_with("//");
        if (marked) skipAny("#%/");
        return marked;
    }

    void splitRow() {
        findLineEnd();
        skipAny(padding_);
        const bool comment = skipCommentMark();
        grid_.beginRow(++line_, comment);
        const std::string_view line = restOfLine();
        if (!line.empty() && isDecimalDigit(line.front()) && line.find('"') == notFound) {
            lineEnd_ = next_ + std::min(line.find(" # "), line.size());
        }
        for (;; ++next_) {
            skipAny(padding_);
            if (aligned_ && next_ == lineEnd_) break;
            const auto quoted = takeQuoted(comment);
            grid_.add(makeCell(text_, trimCell(quoted ? *quoted : takePlain())));
            if (next_ == lineEnd_) break;
        }
        grid_.endRow();
        findLineEnd();
        next_ = lineEnd_ + 1;
    }

    /// A quotation mark that is not closed at the end of a cell is ordinary text.
    std::optional<std::string_view> takeQuoted(bool comment) {
        if (!restOfLine().starts_with('"')) return {};
        std::size_t close = text_.find('"', next_ + 1);
        while (close != notFound && text_.substr(close).starts_with("\"\"")) {
            close = text_.find('"', close + 2);
        }
        if (close == notFound || (comment && close > lineEnd_)) return {};
        const std::size_t after =
            aligned_ ? close + 1
                     : std::min(text_.find_first_not_of(padding_, close + 1), text_.size());
        if (after < text_.size() && text_[after] != '\n' &&
            separators_.find(text_[after]) == notFound) {
            return {};
        }
        const std::string_view content = text_.substr(next_ + 1, close - next_ - 1);
        line_ += std::ranges::count(content, '\n');
        next_ = after;
        if (next_ > lineEnd_) findLineEnd();
        return content;
    }

    std::string_view takePlain() {
        const std::string_view line = restOfLine();
        std::size_t end = std::min(line.find_first_of(separators_), line.size());
        if (aligned_ && end < line.size()) {
            // A date and its clock time are one cell.
            const std::string_view both = line.substr(0, line.find_first_of(separators_, end + 1));
            if (both.find(':', end) != notFound && makeCell(text_, both).kind == CellKind::Date) {
                end = both.size();
            }
        }
        next_ += end;
        return line.substr(0, end);
    }

    std::string_view text_;
    Grid grid_;
    bool aligned_;
    std::string separators_;
    std::string_view padding_;
    std::size_t next_ = 0;
    std::size_t lineEnd_ = 0;
    std::size_t line_ = 0;
};

/// The right separator leaves the most digits in cells that are values. Where decimal commas and
/// thousands spaces make that a tie, it gives the header as many cells as the first row.
std::pair<std::size_t, bool> senseMadeBy(const Grid& grid) {
    std::size_t digits = 0;
    bool headerMatches = false;
    for (std::size_t row = 0; row < grid.rowCount(); ++row) {
        if (grid.row(row).comment || grid.valueCount(row) < 2) continue;
        if (digits == 0) headerMatches = row > 0 && grid.width(row - 1) == grid.width(row);
        std::size_t inRow = 0;
        std::size_t words = 0;
        for (std::size_t column = 0; column < grid.width(row); ++column) {
            words += grid.kind(row, column) == CellKind::Text ? 1 : 0;
            if (!isValue(grid.kind(row, column))) continue;
            inRow += std::ranges::count_if(grid.text(row, column), isDecimalDigit);
        }
        // Split at spaces, any sentence with numbers in it would look like a row.
        const bool prose = grid.separator() == Separator::Spaces && words > grid.valueCount(row);
        digits += prose ? 1 : inRow;
    }
    return {digits, headerMatches};
}

Separator likeliestSeparator(const std::shared_ptr<const std::string>& text) {
    constexpr std::size_t sampleRows = 1000;
    Separator best = Separator::Comma;
    std::pair<std::size_t, bool> mostSense;
    for (const Separator candidate : {Separator::Tab, Separator::Semicolon, Separator::Bar,
                                      Separator::Comma, Separator::Spaces}) {
        const auto sense = senseMadeBy(RowSplitter(text, candidate).split(sampleRows, megabyte));
        const bool settlesTie = best == Separator::Comma && sense > mostSense;
        if (sense.first <= mostSense.first && !settlesTie) continue;
        mostSense = sense;
        best = candidate;
    }
    return best;
}

}  // namespace

Grid splitText(const std::shared_ptr<const std::string>& text) {
    return RowSplitter(text, likeliestSeparator(text)).split(notFound, notFound);
}

}  // namespace trophic
