#include "app/application.h"
#include "app/commands.h"
#include "ui/kit/files/safe_file.h"
#include "ui/panels/lesson/lesson_paper.h"
#include "ui/state/class_table.h"

namespace trophic {
namespace {

constexpr Option worksheetFileOption{"-o", "FILE", "the PDF to write"};
constexpr Option answerKeyOption{"--key", "", "write the answer key instead"};

Lesson lessonByNumberOrPath(const std::string& word) {
    for (std::size_t i = 0; i < builtInLessons().size(); ++i) {
        if (word == std::to_string(i + 1)) return builtInLessons()[i];
    }
    return openLesson(word);
}

ExitStatus writeWorksheet(const Arguments& arguments, const Console& /*console*/) {
    const Lesson lesson = lessonByNumberOrPath(arguments.operands({"LESSON"})[0]);
    const QString path = QString::fromStdString(arguments.text(worksheetFileOption).value_or(""));
    if (!path.endsWith(".pdf", Qt::CaseInsensitive))
        throw InputError("Name the PDF to write, as in -o worksheet.pdf.");
    const auto application = startQt(Display::NotNeeded);
    const auto kind = arguments.has(answerKeyOption) ? LessonPaper::Kind::AnswerKey
                                                     : LessonPaper::Kind::Worksheet;
    writeFileSafely(path, asPdf(prepareLessonPaper(kind, {lesson})));
    return ExitStatus::Success;
}

ExitStatus printClass(const Arguments& arguments, const Console& console) {
    const ClassTable table = readClass(QString::fromStdString(arguments.operands({"FOLDER"})[0]));
    for (const QString& sentence : table.unread) console.err << sentence.toStdString() << '\n';
    if (table.students.empty()) throw InputError("No hand-in could be read.");
    writeOutput(arguments, console, [&](std::ostream& out) {
        // Without this mark, Excel garbles the accents in names.
        if (arguments.has(outputOption)) out << "\xEF\xBB\xBF";
        writeClassCsv(out, table);
    });
    return table.unread.isEmpty() ? ExitStatus::Success : ExitStatus::Failure;
}

}  // namespace

Command worksheetCommand() {
    return {"worksheet",
            "LESSON -o FILE",
            "write a lesson, given by its number or file, as a PDF",
            {worksheetFileOption, answerKeyOption},
            writeWorksheet};
}

Command classCommand() {
    return {"class",
            "FOLDER",
            "print the answers in a folder of hand-ins as CSV",
            {outputOption},
            printClass};
}

}  // namespace trophic
