#pragma once

#include "ui/panels/lesson/lesson_paper.h"
#include "ui/state/class_table.h"
#include "ui/state/course.h"
#include "ui/state/file_queue.h"
#include "ui/state/jobs.h"
#include "ui/state/notices.h"

namespace trophic {

/// What passes between students and their teacher: hand-ins, worksheets and the class's table.
class Classwork : public QObject {
    Q_OBJECT

public:
    Classwork(Course& course, Scheduler& scheduler, FileQueue& files, Notices& notices,
              QWidget* window);

    /// These three are about the present lesson, and do nothing without one.
    void askToHandIn();
    void askToSave(LessonPaper::Kind kind);
    void save(LessonPaper::Kind kind, const QString& path);

    void askToOpenClass();
    void show(const ClassTable& table);
    void show(const HandIn& work);

Q_SIGNALS:
    void wantsFile(const QString& path);

private:
    void saveCsv(const ClassTable& table, const QString& path);
    void tellSaved(const QString& path);

    Course& course_;
    FileQueue& files_;
    Notices& notices_;
    QWidget* window_;
    Jobs jobs_;
    /// The one last shown, to go back to from a hand-in.
    std::optional<ClassTable> class_;
};

}  // namespace trophic
