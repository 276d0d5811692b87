#pragma once

#include "ui/panels/data/table_source.h"
#include "ui/shell/lesson_records.h"
#include "ui/shell/saving.h"
#include "ui/shell/workbench.h"
#include "ui/state/jobs.h"

namespace trophic {

class Classwork;

/// A model or a scenario with its origin. Only a scenario file is saved back to. Slow, and throws
/// InputError.
std::pair<Scenario, Origin> readWork(const QString& idOrPath);

/// Brings other work into the window: models, files, lessons and tables.
class Filing : public QObject {
    Q_OBJECT

public:
    Filing(Workbench& workbench, Saving& saving, LessonRecords& lessons, QWidget* window);

    void newModel();
    void newFoodWeb();
    /// With the same overlays, and with the pinned runs and data where they fit.
    void chooseBuiltIn(const std::string& id);

    void askToOpen();
    void askToOpenLesson();
    void askToOpenTable();
    void pasteTable();
    /// If the file cannot be opened, the work at hand stays.
    void open(const QString& path);

    Classwork& classwork() { return *classwork_; }

private:
    enum class Way { Undo, Redo };

    /// Returns whether there was anything.
    bool tellWhatWasLeft(const Document::Step& left, Way back, const QString& more = {});
    void replace(const Scenario& scenario, const Origin& origin);
    /// Into the feeding lab while that is open, and else as observations.
    void importTable(const TableSource& source);
    void importTrials(const TableSource& source);

    Workbench& workbench_;
    Saving& saving_;
    LessonRecords& lessons_;
    QWidget* window_;
    Classwork* classwork_;
    Jobs jobs_;
    /// What comes late must not push aside what was asked for since.
    std::uint64_t requests_ = 0;
    QTimer slowOpening_;
    QString opening_;
};

}  // namespace trophic
