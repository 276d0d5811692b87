#include "ui/shell/classwork.h"

#include <QBoxLayout>
#include <QFileDialog>
#include <QLabel>
#include <QPushButton>
#include <QRegularExpression>

#include "ui/kit/files/safe_file.h"
#include "ui/kit/text/local_numbers.h"
#include "ui/kit/widgets/file_dialogs.h"
#include "ui/kit/widgets/parts.h"
#include "ui/kit/widgets/text_field.h"
#include "ui/panels/lesson/class_dialog.h"

namespace trophic {

Classwork::Classwork(Course& course, Scheduler& scheduler, FileQueue& files, Notices& notices,
                     QWidget* window)
    : QObject(window),
      course_(course),
      files_(files),
      notices_(notices),
      window_(window),
      jobs_(scheduler, Priority::Verdict) {
    connect(&jobs_, &Jobs::failed, &notices, &Notices::warn);
    connect(&course, &Course::wantsToHandIn, this, &Classwork::askToHandIn);
}

void Classwork::askToHandIn() {
    if (!course_.lesson()) return;
    auto* dialog = new QDialog(window_);
    dialog->setWindowTitle(tr("Hand in"));
    auto* name = new TextField;
    name->setAccessibleName(tr("Your name"));
    name->setMaxLength(100);
    name->setText(course_.progress().student);
    QPushButton* cancel = textButton(tr("Cancel"));
    QPushButton* proceed = textButton(tr("Save the PDF…"));
    proceed->setDefault(true);
    auto* column = new QVBoxLayout(dialog);
    column->addWidget(
        plainLabel(tr("Your answers, sketches and figures go into one PDF for your teacher.")));
    column->addWidget(heading(tr("Your name")));
    column->addWidget(name);
    column->addWidget(rowOf({new QWidget, cancel, proceed}));
    dialog->setMinimumWidth(24 * dialog->fontInfo().pixelSize());

    const auto follow = [name, proceed] { proceed->setEnabled(!name->text().trimmed().isEmpty()); };
    follow();
    connect(name, &QLineEdit::textChanged, dialog, follow);
    connect(cancel, &QPushButton::clicked, dialog, &QDialog::reject);
    connect(proceed, &QPushButton::clicked, dialog, &QDialog::accept);
    connect(dialog, &QDialog::accepted, this, [this, name] {
        course_.setStudent(name->text().simplified());
        askToSave(LessonPaper::Kind::HandIn);
    });
    openOnce(dialog);
}

void Classwork::askToSave(LessonPaper::Kind kind) {
    if (!course_.lesson()) return;
    const QString whose = kind == LessonPaper::Kind::HandIn      ? course_.progress().student
                          : kind == LessonPaper::Kind::Worksheet ? tr("worksheet")
                                                                 : tr("answer key");
    QString name =
        QString::fromStdString(course_.lesson()->title).left(60) + " - " + whose.left(60);
    name.replace(QRegularExpression(R"([\x00-\x1f/\\:*?"<>|])"), " ");
    askWhereToSave(window_, tr("Save as a PDF"), suggestPath(name.simplified(), "pdf"),
                   {{tr("PDF document"), "pdf"}},
                   [this, kind](const QString& path) { save(kind, path); });
}

void Classwork::save(LessonPaper::Kind kind, const QString& path) {
    if (!course_.lesson()) return;
    notices_.tell(tr("Drawing the figures…"));
    jobs_.run([this, kind, path, work = HandIn{*course_.lesson(), course_.progress()},
               stop = jobs_.stopToken()] {
        return [this, path, paper = prepareLessonPaper(kind, work, stop)] {
            files_.inOrder(path, [this, path, bytes = asPdf(paper)] {
                writeFileSafely(path, bytes);
                return [this, path] { tellSaved(path); };
            });
        };
    });
}

void Classwork::askToOpenClass() {
    auto* dialog = new QFileDialog(window_, tr("Choose the folder of hand-ins"),
                                   QFileInfo(suggestPath("class", "csv")).path());
    dialog->setFileMode(QFileDialog::Directory);
    dialog->setOption(QFileDialog::ShowDirsOnly);
    connect(dialog, &QFileDialog::fileSelected, this, &Classwork::wantsFile, Qt::QueuedConnection);
    openOnce(dialog);
}

void Classwork::show(const ClassTable& table) {
    class_ = table;
    auto* dialog = new ClassDialog(table, window_);
    connect(dialog, &ClassDialog::wantsHandIn, this, &Classwork::wantsFile);
    connect(dialog, &ClassDialog::wantsCsv, this, [this, dialog, table] {
        askWhereToSave(dialog, tr("Save the class’s answers"), suggestPath(tr("class"), "csv"),
                       {{tr("Table for a spreadsheet"), "csv"}},
                       [this, table](const QString& path) { saveCsv(table, path); });
    });
    openOnce(dialog);
}

void Classwork::show(const HandIn& work) {
    LessonProgress fromTheTop = work.progress;
    fromTheTop.step = 0;
    course_.begin(work.lesson, fromTheTop);
    Notice notice{tr("This is what %1 handed in. Changes are kept only by handing it in again.")
                      .arg(work.progress.student)};
    if (class_) {
        notice.actionText = tr("Back to the class");
        notice.action = [this, table = *class_] { show(table); };
    }
    notices_.post(notice);
}

void Classwork::saveCsv(const ClassTable& table, const QString& path) {
    files_.inOrder(path, [this, table, path, mark = numberHabitsOf(QLocale()).decimalMark] {
        writeFileSafely(path, [&](std::ostream& out) {
            // Without this mark, Excel garbles the accents in names.
            out << "\xEF\xBB\xBF";
            writeClassCsv(out, table, mark);
        });
        return [this, path] { tellSaved(path); };
    });
}

void Classwork::tellSaved(const QString& path) {
    notices_.tell(tr("Saved “%1”.").arg(QDir::toNativeSeparators(path)));
}

}  // namespace trophic
