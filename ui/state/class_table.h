#pragma once

#include <QStringList>

#include <optional>
#include <ostream>
#include <vector>

#include "core/lessons/prompt.h"

namespace trophic {

/// The hand-ins of a folder: a row for each, and a column for each thing that was asked.
struct ClassTable {
    struct Heading {
        QString title;
        QString task;  ///< empty for the name, the totals and the file
    };
    struct Entry {
        QString text;
        std::optional<double> number;
        Marking marking = Marking::None;
        QString remark;
    };
    struct Student {
        QString path;
        std::vector<Entry> entries;  ///< one for each heading
    };

    std::vector<Heading> headings;
    std::vector<Student> students;  ///< by name
    /// A sentence on each PDF that could not be read, which names it.
    QStringList unread;
};

/// Also looks in the folders below, since course websites make one for each student. Throws
/// InputError if there is no PDF at all.
ClassTable readClass(const QString& folder);

/// With a decimal comma, semicolons part the cells. Remarks get columns of their own.
void writeClassCsv(std::ostream& out, const ClassTable& table, char decimalMark = '.');

}  // namespace trophic
