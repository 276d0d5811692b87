#include "app/application.h"
#include "app/commands.h"
#include "app/scenario_options.h"
#include "core/model/catalog.h"
#include "ui/theme/flat_style.h"
#include "ui/window/main_window.h"

namespace trophic {
namespace {

ExitStatus openWindow(const Arguments& arguments, const Console& /*console*/) {
    const Scenario scenario = scenarioFrom(builtInModels().front().id, arguments);
    const auto application = startQt(Display::Needed);
    applyTheme(Theme::light());
    MainWindow window(scenario);
    window.show();
    window.workbench().playback().play();
    return QApplication::exec() == 0 ? ExitStatus::Success : ExitStatus::Failure;
}

}  // namespace

Command windowCommand() {
    return {"", "[MODEL]", "open the window", scenarioOptionsAnd({}), openWindow};
}

}  // namespace trophic
