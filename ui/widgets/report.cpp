#include "ui/widgets/report.h"

#include <QLabel>
#include <QLayout>

#include "ui/math/symbols.h"
#include "ui/plots/views/naming.h"
#include "ui/widgets/parts.h"

namespace trophic {

Report::Report(Workbench& workbench, const QString& title)
    : FindingsSection(workbench),
      title_(add(heading(title))),
      sentence_(add(plainLabel())),
      table_(add(new ValueTable)) {
    say({});
}

void Report::say(const QString& sentence, TableCells cells) {
    title_->setVisible((!sentence.isEmpty() || !cells.empty()) && !title_->text().isEmpty());
    showText(*sentence_, sentence);
    table_->setCells(std::move(cells));
}

TableCell Report::species(const Variable& variable) {
    return {titleOf(variable), variable.hue};
}

TableCell Report::number(double value, int digits) {
    return {displayNumber(value, digits)};
}

}  // namespace trophic
