#include <QFileInfo>
#include <QScreen>

#include "app/application.h"
#include "app/commands.h"
#include "app/language.h"
#include "app/scenario_options.h"
#include "core/files/catalog.h"
#include "ui/kit/text/local_numbers.h"
#include "ui/shell/appearance.h"
#include "ui/shell/filing.h"
#include "ui/shell/main_window.h"
#include "ui/shell/recent_files.h"
#include "ui/shell/recovery.h"
#include "ui/state/hand_in.h"

namespace trophic {
namespace {

ExitStatus openWindow(const Arguments& arguments, const Console& /*console*/) {
    chooseLanguage();
    writeNumbersAs(QLocale::system());
    const std::string named = arguments.hasOperands() ? arguments.operands({"MODEL"})[0] : "";
    const QString path = QString::fromStdString(named);
    const bool isHandIn = path.endsWith(".pdf", Qt::CaseInsensitive);
    const bool isLesson = isHandIn || named.ends_with(".lesson");
    // These refuse a wrong one before a window opens.
    if (isHandIn) {
        openHandIn(path);
    } else if (isLesson) {
        openLesson(named);
    }
    const auto [opened, origin] = readWork(
        named.empty() || isLesson ? QString::fromStdString(builtInModels().front().id) : path);
    const Scenario scenario = withOptions(opened, arguments);
    const auto application = startQt(Display::Needed);
    restoreAppearance();

    MainWindow window(scenario);
    Workbench& workbench = window.workbench();
    if (!isLesson && QFileInfo(path).isFile()) {
        *workbench.document.origin() = origin;
        Q_EMIT workbench.document.saved();
        noteRecentFile(path);
    }
    // The window manager's frame needs room too.
    if (window.height() + 40 > window.screen()->availableSize().height())
        window.setWindowState(window.windowState() | Qt::WindowMaximized);
    window.show();
    workbench.playback.play();
    if (isLesson) window.filing().open(path);
    named.empty() ? window.recovery().restore() : window.recovery().offer();
    return QApplication::exec() == 0 ? ExitStatus::Success : ExitStatus::Failure;
}

}  // namespace

Command windowCommand() {
    return {"", "[MODEL]", "open the window", scenarioOptionsAnd({}), openWindow};
}

}  // namespace trophic
