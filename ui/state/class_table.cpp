#include "ui/state/class_table.h"

#include <QCoreApplication>
#include <QDir>
#include <QDirIterator>

#include <set>

#include "core/base/failure.h"
#include "core/base/numbers.h"
#include "core/base/text.h"
#include "core/data/table_csv.h"
#include "ui/kit/text/showable.h"
#include "ui/state/hand_in.h"

namespace trophic {
namespace {

struct ClassWords {
    Q_DECLARE_TR_FUNCTIONS(ClassWords)
};

/// The task is part of it, so that answers to two versions of a lesson never share a column.
struct ClassColumn {
    QString lesson;
    std::size_t step = 0;
    WorkItem::Kind kind = WorkItem::Kind::Sketch;
    QString task;

    bool operator<(const ClassColumn& other) const {
        return std::tie(lesson, step, kind, task) <
               std::tie(other.lesson, other.step, other.kind, other.task);
    }
};

struct StudentWork {
    QString path;
    QString name;
    QString lesson;
    std::map<ClassColumn, WorkItem> items;
};

QStringList pdfsBelow(const QDir& folder) {
    QStringList paths;
    QDirIterator files(folder.path(), {"*.pdf"}, QDir::Files, QDirIterator::Subdirectories);
    while (files.hasNext()) paths << files.next();
    paths.sort();
    return paths;
}

StudentWork readStudentWork(const QString& path) {
    const HandIn work = openHandIn(path);
    StudentWork read{path, work.progress.student.simplified(),
                     QString::fromStdString(work.lesson.title)};
    for (std::size_t step = 0; step < work.lesson.steps.size(); ++step) {
        for (const WorkItem& item : workOn(work, step))
            read.items[{read.lesson, step, item.kind, item.task}] = item;
    }
    return read;
}

/// Predictions are left out: a wrong one is how a lesson is meant to begin.
std::pair<int, int> scoreOf(const StudentWork& work) {
    int right = 0;
    int possible = 0;
    for (const auto& [column, item] : work.items) {
        if (!item.canBeRight() || item.kind == WorkItem::Kind::Prediction) continue;
        ++possible;
        if (item.marking == Marking::Right && !item.isLate) ++right;
    }
    return {right, possible};
}

ClassTable::Student rowOfStudent(const StudentWork& work,
                                 const std::map<ClassColumn, QString>& columns,
                                 const QDir& folder) {
    const auto [right, possible] = scoreOf(work);
    ClassTable::Student student{work.path,
                                {{work.name},
                                 {work.lesson},
                                 {QString::number(right), right},
                                 {QString::number(possible), possible}}};
    student.entries.reserve(student.entries.size() + columns.size() + 1);
    for (const auto& [column, title] : columns) {
        const auto found = work.items.find(column);
        const WorkItem item = found == work.items.end() ? WorkItem() : found->second;
        student.entries.push_back({item.response, item.number, item.marking, item.remark()});
    }
    student.entries.push_back({folder.relativeFilePath(work.path)});
    return student;
}

std::string textCell(const QString& text) {
    // Some spreadsheets skip spaces before they look for a formula.
    return headingCell(showable(text).trimmed().toStdString());
}

}  // namespace

ClassTable readClass(const QString& folder) {
    const QDir root(folder);
    if (!root.exists())
        throw InputError(ClassWords::tr("“%1” is not a folder.").arg(folder).toStdString());
    const QStringList paths = pdfsBelow(root);
    if (paths.isEmpty())
        throw InputError(ClassWords::tr("There is no PDF in “%1”.").arg(folder).toStdString());

    ClassTable table;
    std::vector<StudentWork> works;
    for (const QString& path : paths) {
        const auto failure = failureOf([&] { works.push_back(readStudentWork(path)); });
        if (!failure) continue;
        QString reason = QString::fromStdString(*failure);
        if (reason.startsWith(path + ": ")) reason.remove(0, path.size() + 2);
        table.unread << root.relativeFilePath(path) + ": " + reason;
    }
    std::ranges::stable_sort(works, [](const StudentWork& a, const StudentWork& b) {
        return QString::localeAwareCompare(a.name.toLower(), b.name.toLower()) < 0;
    });

    std::map<ClassColumn, QString> columns;
    std::set<QString> lessons;
    for (const StudentWork& work : works) {
        lessons.insert(work.lesson);
        for (const auto& [column, item] : work.items)
            columns[column] = QString::number(column.step + 1) + ". " + item.title();
    }
    table.headings = {{ClassWords::tr("Name")},
                      {ClassWords::tr("Lesson")},
                      {ClassWords::tr("Solved")},
                      {ClassWords::tr("Out of")}};
    table.headings.reserve(table.headings.size() + columns.size() + 1);
    for (const auto& [column, title] : columns)
        table.headings.push_back(
            {lessons.size() > 1 ? column.lesson + ", " + title : title, column.task});
    table.headings.push_back({ClassWords::tr("File")});
    table.students.reserve(works.size());
    for (const StudentWork& work : works)
        table.students.push_back(rowOfStudent(work, columns, root));
    return table;
}

void writeClassCsv(std::ostream& out, const ClassTable& table, char decimalMark) {
    const char separator = decimalMark == ',' ? ';' : ',';
    std::vector<bool> hasRemarks(table.headings.size());
    for (std::size_t i = 0; i < table.headings.size(); ++i) {
        const auto& [title, task] = table.headings[i];
        hasRemarks[i] = std::ranges::any_of(table.students, [i](const auto& student) {
            return !student.entries[i].remark.isEmpty();
        });
        if (i > 0) out << separator;
        out << textCell(task.isEmpty() ? title : title + ": " + task);
        if (hasRemarks[i]) out << separator << textCell(ClassWords::tr("%1 (mark)").arg(title));
    }
    out << '\n';
    for (const ClassTable::Student& student : table.students) {
        for (std::size_t i = 0; i < student.entries.size(); ++i) {
            const ClassTable::Entry& entry = student.entries[i];
            if (i > 0) out << separator;
            out << (entry.number ? replaceAll(formatExact(*entry.number), ".", {&decimalMark, 1})
                                 : textCell(entry.text));
            if (hasRemarks[i]) out << separator << textCell(entry.remark);
        }
        out << '\n';
    }
}

}  // namespace trophic
