#include "ui/shell/menus.h"

#include <QApplication>
#include <QDir>
#include <QMainWindow>
#include <QMenuBar>
#include <QMessageBox>

#include "core/files/catalog.h"
#include "core/files/scripts/script.h"
#include "ui/kit/widgets/parts.h"
#include "ui/panels/experiments/experiment_edits.h"
#include "ui/panels/lesson/lessons_page.h"
#include "ui/panels/plots/control_strip.h"
#include "ui/panels/plots/plot_area.h"
#include "ui/panels/sliders/slider_list.h"
#include "ui/shell/appearance.h"
#include "ui/shell/classwork.h"
#include "ui/shell/manual.h"
#include "ui/shell/recent_files.h"
#include "ui/shell/side_panel.h"
#include "ui/views/common/naming.h"

namespace trophic {
namespace {

class Menus {
    Q_DECLARE_TR_FUNCTIONS(Menus)

public:
    static void addFile(const MenuTargets& on) {
        QMenu& menu = *on.window.menuBar()->addMenu(tr("&File"));
        add(menu, tr("New &model"), QKeySequence::New, [on] { on.filing.newModel(); });
        add(menu, tr("New food &web"), tr("Ctrl+Shift+N"), [on] { on.filing.newFoodWeb(); });
        add(menu, tr("&Open…"), QKeySequence::Open, [on] { on.filing.askToOpen(); });
        addLiveMenu(menu, tr("Open &recent"), [on](QMenu& recent) {
            for (const QString& path : recentFiles()) {
                add(recent, withoutMnemonics(QDir::toNativeSeparators(path)), {},
                    [on, path] { on.filing.open(path); });
            }
            recent.addSeparator();
            add(recent, tr("Clear this list"), {}, clearRecentFiles)
                ->setEnabled(!recentFiles().isEmpty());
        });
        add(menu, tr("Open a &table of data…"), {}, [on] { on.filing.askToOpenTable(); });
        add(menu, tr("&Save"), QKeySequence::Save, [on] { on.saving.save(); });
        add(menu, tr("Save &as…"), tr("Ctrl+Shift+S"), [on] { on.saving.askToSaveAs(); });
        menu.addSeparator();
        add(menu, tr("&Export a figure…"), tr("Ctrl+E"), [on] { on.exporter.openDialog(); });
        add(menu, tr("Export an an&imation…"), {}, [on] { on.exporter.openFilmDialog(); });
        add(menu, tr("Export the &numbers…"), {}, [on] { on.exporter.askToSaveNumbers(); });
        addScripts(*menu.addMenu(tr("Export the mo&del")), on.exporter);
        add(menu, tr("&Print…"), QKeySequence::Print, [on] { on.exporter.askToPrint(); });
        menu.addSeparator();
        add(menu, tr("&Quit"), tr("Ctrl+Q"), [on] {
            on.window.close();
        })->setMenuRole(QAction::QuitRole);
    }

    static void addEdit(const MenuTargets& on) {
        QMenu& menu = *on.window.menuBar()->addMenu(tr("&Edit"));
        Document& document = on.workbench.document;
        QAction* undo =
            add(menu, tr("&Undo"), QKeySequence::Undo, [&document] { document.undo(); });
        QAction* redo = add(menu, tr("&Redo"), {}, [&document] { document.redo(); });
        redo->setShortcuts(QKeySequence::Redo);
        const auto follow = [=, &document] {
            undo->setEnabled(document.canUndo());
            redo->setEnabled(document.canRedo());
        };
        QObject::connect(&document, &Document::changed, &menu, follow);
        QObject::connect(&document, &Document::gestureEnded, &menu, follow);
        follow();
        menu.addSeparator();
        add(menu, tr("&Copy the figure"), tr("Ctrl+Shift+C"), [on] { on.exporter.copyFigure(); });
        add(menu, tr("&Paste a table of data…"), QKeySequence::Paste,
            [on] { on.filing.pasteTable(); });
    }

    static void addView(const MenuTargets& on) {
        QMenu& menu = *on.window.menuBar()->addMenu(tr("&View"));
        int number = 0;
        for (const PageEntry& entry : pageEntries()) {
            QAction* action = add(menu, entry.title, tr("Ctrl+%1").arg(++number),
                                  [on, page = entry.page] { on.workbench.pages.toggle(page); });
            action->setCheckable(true);
            QObject::connect(&on.workbench.pages, &SidePages::changed, action,
                             [on, action, page = entry.page] {
                                 action->setChecked(on.workbench.pages.current() == page);
                             });
        }
        menu.addSeparator();
        addLiveMenu(menu, tr("&Plots"), [on](QMenu& plots) {
            fillMenu(plots, plotSwitches(on.workbench.document.scenario()), on.workbench.document);
        });
        add(menu, tr("&Fit all axes"), tr("Ctrl+0"), [on] {
            on.workbench.document.edit([](Scenario& scenario) { scenario.view.zoom.clear(); });
        });
        menu.addSeparator();
        add(menu, tr("P&resent"), {}, on.togglePresenting)->setShortcuts({Qt::Key_F5, Qt::Key_F11});
        addLiveMenu(menu, tr("&Sliders when presenting"), [on](QMenu& sliders) {
            fillMenu(sliders, sliderChoices(on.workbench.document.scenario()),
                     on.workbench.document);
        });
        addLiveMenu(menu, tr("&Appearance"), [](QMenu& themes) {
            for (const Appearance& appearance : appearances()) {
                QAction* action = add(themes, appearance.title, {},
                                      [appearance] { chooseAppearance(appearance); });
                action->setCheckable(true);
                action->setChecked(appearance.theme == &Theme::of(QApplication::palette()));
            }
        });
    }

    static void addModel(const MenuTargets& on) {
        QMenu& menu = *on.window.menuBar()->addMenu(tr("&Model"));
        Document& document = on.workbench.document;
        add(menu, tr("&Gallery…"), tr("Ctrl+G"), on.openGallery);
        QMenu* topic = nullptr;
        for (const ModelDefinition& definition : builtInModels()) {
            const QString title = withoutMnemonics(QString::fromStdString(definition.topic));
            if (topic == nullptr || topic->title() != title) topic = menu.addMenu(title);
            add(*topic, withoutMnemonics(titleOf(definition)), {},
                [on, id = definition.id] { on.filing.chooseBuiltIn(id); });
        }
        menu.addSeparator();
        add(menu, tr("&Reset all sliders"), tr("Ctrl+R"),
            [on] { resetAllValues(on.workbench.document, on.workbench.sliders); });
        add(menu, tr("&Pin this run"), tr("Ctrl+D"), [&document] { document.edit(pinRun); });
        add(menu, tr("Add an e&vent now"), tr("Ctrl+T"), [on] {
            on.workbench.document.edit(
                addingEvent(on.workbench.document.scenario().run, on.workbench.playback));
            on.workbench.pages.open(Page::Experiments);
        });
    }

    static void addPlay(const MenuTargets& on) {
        QMenu& menu = *on.window.menuBar()->addMenu(tr("&Play"));
        Playback& playback = on.workbench.playback;
        // The window handles the space bar itself, since a shortcut would take it from buttons.
        add(menu, tr("&Play or pause\tSpace"), {}, [&playback] { playback.toggle(); });
        add(menu, tr("One step &forward"), tr("Ctrl+."), [&playback] { playback.step(1); });
        add(menu, tr("One step &back"), tr("Ctrl+,"), [&playback] { playback.step(-1); });
        add(menu, tr("Back to the &start"), tr("Ctrl+Home"), [&playback] { playback.restart(); });
        QAction* keepGoing = add(menu, tr("&Keep going"), tr("Ctrl+K"),
                                 [&playback] { playback.setKeepsGoing(!playback.keepsGoing()); });
        keepGoing->setCheckable(true);
        QObject::connect(&playback, &Playback::changed, keepGoing,
                         [keepGoing, &playback] { keepGoing->setChecked(playback.keepsGoing()); });
    }

    static void addLessons(const MenuTargets& on) {
        QMenu& menu = *on.window.menuBar()->addMenu(tr("&Lessons"));
        Course& course = on.workbench.course;
        // Filled on first use, since reading the lessons would slow the start.
        QObject::connect(&menu, &QMenu::aboutToShow, &menu, [on, &menu, &course] {
            menu.clear();
            qDeleteAll(menu.findChildren<QMenu*>(Qt::FindDirectChildrenOnly));
            for (std::size_t i = 0; i < builtInLessons().size(); ++i)
                add(menu, numberedTitle(i), {}, [on, i] {
                    on.lessons.begin(QString::fromStdString(builtInLessons()[i].source));
                });
            menu.addSeparator();
            add(menu, tr("&Open a teacher’s lesson…"), {}, [on] { on.filing.askToOpenLesson(); });
            Classwork& classwork = on.filing.classwork();
            QMenu& teaching = *menu.addMenu(tr("For &teachers"));
            add(teaching, tr("Save the lesson as a &worksheet…"), {}, [&classwork] {
                classwork.askToSave(LessonPaper::Kind::Worksheet);
            })->setEnabled(course.lesson().has_value());
            add(teaching, tr("Save its answer &key…"), {}, [&classwork] {
                classwork.askToSave(LessonPaper::Kind::AnswerKey);
            })->setEnabled(course.lesson().has_value());
            add(teaching, tr("Read a &folder of hand-ins…"), {},
                [&classwork] { classwork.askToOpenClass(); });
            add(menu, tr("&Hand in…"), {}, [&classwork] {
                classwork.askToHandIn();
            })->setEnabled(course.lesson().has_value());
            add(menu, tr("&Start the lesson over"), {}, [on] {
                on.lessons.startOver();
            })->setEnabled(course.lesson().has_value());
            add(menu, tr("&Leave the lesson"), {}, [&course] {
                course.leave();
            })->setEnabled(course.lesson().has_value());
        });
    }

    static void addHelp(const MenuTargets& on) {
        QMenu& menu = *on.window.menuBar()->addMenu(tr("&Help"));
        add(menu, tr("&Manual"), Qt::Key_F1, [on] { Manual::showFor(on.window); });
        add(menu, tr("&About Trophic"), {}, [on] {
            auto* box = new QMessageBox(
                QMessageBox::NoIcon, tr("About Trophic"),
                tr("Trophic %1\nA laboratory for predator–prey dynamics.\n\nFree software under "
                   "the GNU General Public License, version 3 or later, with no warranty. Built "
                   "with Qt, QCustomPlot, Boost, Eigen, GSL and toml++.")
                    .arg(QApplication::applicationVersion()),
                QMessageBox::Close, &on.window);
            box->setIconPixmap(applicationIcon().pixmap(64));
            openOnce(box);
        })->setMenuRole(QAction::AboutRole);
    }

private:
    static QAction* add(QMenu& menu, const QString& text, const QKeySequence& keys,
                        const std::function<void()>& act) {
        QAction* action = menu.addAction(text);
        action->setShortcut(keys);
        QObject::connect(action, &QAction::triggered, &menu, act);
        return action;
    }

    static void addScripts(QMenu& menu, Exporter& exporter) {
        for (const ScriptLanguage& language : scriptLanguages()) {
            add(menu, tr("Copy as %1").arg(QString::fromUtf8(language.title)), {},
                [&exporter, &language] { exporter.copyScript(language); });
        }
        menu.addSeparator();
        for (const ScriptLanguage& language : scriptLanguages()) {
            add(menu, tr("Save as %1…").arg(QString::fromUtf8(language.title)), {},
                [&exporter, &language] { exporter.askToSaveScript(language); });
        }
    }

    /// A submenu that is filled anew each time it opens.
    static void addLiveMenu(QMenu& parent, const QString& title,
                            const std::function<void(QMenu&)>& fill) {
        QMenu* menu = parent.addMenu(title);
        QObject::connect(menu, &QMenu::aboutToShow, menu, [menu, fill] {
            menu->clear();
            fill(*menu);
        });
    }
};

}  // namespace

void addMenus(const MenuTargets& targets) {
    Menus::addFile(targets);
    Menus::addEdit(targets);
    Menus::addView(targets);
    Menus::addModel(targets);
    Menus::addPlay(targets);
    Menus::addLessons(targets);
    Menus::addHelp(targets);
    // Shortcuts must go on working while the menu bar is hidden.
    for (const QAction* menu : targets.window.menuBar()->actions())
        targets.window.addActions(menu->menu()->actions());
}

}  // namespace trophic
