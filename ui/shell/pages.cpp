#include "ui/shell/pages.h"

#include "ui/panels/analysis/analysis_page.h"
#include "ui/panels/data/data_page.h"
#include "ui/panels/editor/editor_page.h"
#include "ui/panels/experiments/experiments_page.h"
#include "ui/panels/feeding/feeding_page.h"
#include "ui/panels/lesson/lessons_page.h"
#include "ui/panels/table/table_page.h"
#include "ui/panels/web/web_page.h"

namespace trophic {

QWidget* makePage(Page page, Workbench& workbench, Filing& filing, LessonRecords& lessons) {
    Document& document = workbench.document;
    Results& results = workbench.results;
    switch (page) {
    case Page::Analysis: return new AnalysisPage(document, results, workbench.selection);
    case Page::Experiments:
        return new ExperimentsPage(document, workbench.playback, results, workbench.sliders);
    case Page::Table:
        return new TablePage(document, workbench.playback, results, workbench.notices);
    case Page::Equations: {
        auto* editor = new EditorPage(document, workbench.scheduler());
        QObject::connect(editor, &EditorPage::wantsNewModel, &filing, &Filing::newModel);
        return editor;
    }
    case Page::Data: {
        auto* data = new DataPage(document, results);
        QObject::connect(data, &DataPage::wantsTableFile, &filing, &Filing::askToOpenTable);
        QObject::connect(data, &DataPage::wantsPastedTable, &filing, &Filing::pasteTable);
        QObject::connect(data, &DataPage::wantsFeedingLab, &workbench.pages,
                         [&workbench] { workbench.pages.open(Page::Feeding); });
        return data;
    }
    case Page::Feeding: {
        auto* lab = new FeedingPage(document, results);
        QObject::connect(lab, &FeedingPage::wantsTableFile, &filing, &Filing::askToOpenTable);
        QObject::connect(lab, &FeedingPage::wantsPastedTable, &filing, &Filing::pasteTable);
        return lab;
    }
    case Page::Web: {
        auto* web = new WebPage(document);
        QObject::connect(web, &WebPage::wantsNewWeb, &filing, &Filing::newFoodWeb);
        return web;
    }
    case Page::Lessons: break;
    }
    auto* list = new LessonsPage;
    QObject::connect(list, &LessonsPage::chosen, &lessons,
                     [&lessons](const QString& source) { lessons.begin(source); });
    QObject::connect(list, &LessonsPage::wantsFile, &filing, &Filing::askToOpenLesson);
    return list;
}

}  // namespace trophic
