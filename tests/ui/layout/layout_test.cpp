#include <QDir>
#include <QPainter>

#include "core/base/text.h"
#include "core/study/plots.h"
#include "tests/ui/layout/layout_faults.h"
#include "tests/ui/window_fixture.h"
#include "ui/kit/theme/flat_style.h"
#include "ui/shell/side_panel.h"

namespace trophic::testing {
namespace {

struct Screen {
    const char* name;
    QSize size;  ///< in the window's own pixels
    bool presents = false;
};

constexpr std::array screens{Screen{"1280x720", {1280, 720}}, Screen{"1920x1080", {1920, 1080}},
                             Screen{"200-percent", {960, 540}},
                             Screen{"1024x768-presenting", {1024, 768}, true}};

class Layout : public WindowTest {
protected:
    ~Layout() override { QApplication::setFont(usualFont_); }

    void useScreen(const Screen& screen) {
        if (screen.presents) window->presentOn(screen.size);
        window->resize(screen.size);
        settle();
        screen_ = screen;
    }

    void expectNoFaults(const std::string& what) {
        settle();
        // A new text reaches one more level of layouts in each turn.
        for (int level = 0; level < 20; ++level)
            QApplication::sendPostedEvents(nullptr, QEvent::LayoutRequest);
        QStringList faults = faultsOfControls(*window);
        if (window->size() != screen_.size)
            faults << QString("the window needs %1×%2").arg(window->width()).arg(window->height());
        for (PlotWidget* shown : window->findChildren<PlotWidget*>()) {
            if (!shown->isVisible()) continue;
            for (const QString& fault : faultsOfPlot(*shown))
                faults << shown->objectName() + ": " + fault;
        }
        EXPECT_TRUE(faults.isEmpty())
            << screen_.name << ", " << what << ": " << faults.join("; ").toStdString();
    }

    /// For tests/ui/layout/sheets, which names a folder and a theme.
    void keepPicture(QWidget& widget, const std::string& sheet, const std::string& name) const {
        const QString sheets = qEnvironmentVariable("TROPHIC_SHEETS");
        if (sheets.isEmpty()) return;
        const QDir target(sheets + '/' + screen_.name + '-' + QString::fromStdString(sheet));
        target.mkpath(".");
        widget.grab().save(target.filePath(QString::fromStdString(name) + ".png"));
    }

private:
    Screen screen_ = screens.front();
    QFont usualFont_ = QApplication::font();
};

class LayoutOfEveryPlot : public Layout, public ::testing::WithParamInterface<std::string> {};

TEST_P(LayoutOfEveryPlot, IsReadableOnEveryScreen) {
    if (qEnvironmentVariable("TROPHIC_SHEETS_THEME") == "dark") applyTheme(Theme::dark());
    start(GetParam());
    const Scenario first = scenario();
    const auto show = [&](const Edit& change) {
        edit([&](Scenario& edited) {
            edited = first;
            edited.chance.runs = 30;
            change(edited);
        });
    };
    for (const Screen& screen : screens) {
        show([](Scenario&) {});
        useScreen(screen);
        expectNoFaults("as it opens");
        keepPicture(*window, "window", GetParam());

        // Each joins the plots that the model opens with, as it does from the menu.
        for (const Plot& row : plotTable()) {
            // By its view, since a map's cobweb also stands in for its phase portrait.
            if (plotFor(row.name, first.model()) != &row || first.view.plots.contains(row.name) ||
                std::ranges::count(shownPlots(first), row.view, &Plot::view) > 0)
                continue;
            show([&](Scenario& edited) {
                edited.view.plots.insert(row.name);
                if (row.level.habitat == Habitat::Line) edited.view.plots.erase(meadowPlot);
                edited.level = levelNeededBy(edited.view.plots);
            });
            expectNoFaults("with " + std::string(row.name.word));
            keepPicture(plot(row.name), std::string(row.name.word), GetParam());
        }
        for (const Overlay shading : {Overlay::Basins, Overlay::Regions}) {
            if (!appliesTo(shading, first.model())) continue;
            show([&](Scenario& edited) {
                edited.view.plots = {timePlot, phasePlot};
                edited.view.overlays = {shading, Overlay::Nullclines, Overlay::Equilibria};
            });
            expectNoFaults("with " + overlayNames.name(shading));
            keepPicture(plot(phasePlot), overlayNames.name(shading), GetParam());
        }
    }
}

std::vector<std::string> builtInIds() {
    std::vector<std::string> ids;
    for (const ModelDefinition& definition : builtInModels()) ids.push_back(definition.id);
    return ids;
}

INSTANTIATE_TEST_SUITE_P(Drawn, LayoutOfEveryPlot, ::testing::ValuesIn(builtInIds()),
                         [](const auto& tested) { return replaceAll(tested.param, "-", "_"); });

TEST_F(Layout, HoldsWithEveryPageAndWithATeachersMarks) {
    start("rabbits-and-foxes");
    edit([](Scenario& edited) {
        edited.pinned = {{edited.run, "Before the hunt"}};
        edited.run.events = {parseEvent("27: y = 67"), parseEvent("40: x = 900")};
        edited.view.cursors = {{100}, {200}};
        edited.view.notes = {{"time", "", "y", {30, 70}, "The hunt"},
                             {"phase", "x y", "", {1000, 100}, "We begin here"}};
    });
    for (const Screen& screen : screens) {
        useScreen(screen);
        for (const PageEntry& entry : pageEntries()) {
            bench().pages.open(entry.page);
            QTest::qWait(120);  // sections refresh ten times a second
            expectNoFaults(entry.title.toStdString());
            keepPicture(*window, "pages", entry.title.toStdString());
        }
        bench().pages.open({});
    }
}

TEST_F(Layout, WrapsLongEquationsOfEveryShape) {
    const std::string sum =
        "alpha1*x + alpha2*x^2 + alpha3*x^3 + alpha4*x^4 + alpha5*x^5 + alpha6*x^6";
    const std::string values =
        "alpha1 = 1; alpha2 = 1; alpha3 = 1; alpha4 = 1; alpha5 = 1; alpha6 = 1; growth = 1; "
        "season = 1; weather = 1; habitat = 1; crowding = 1; disease = 1; hunting = 1; x(0) = 1; "
        "dx/dt = ";
    for (const std::string& rate :
         {"x/(1 + " + sum + ")", "-x*(" + sum + ")", "exp(-(" + sum + "))", "-sqrt(" + sum + ")",
          "-(" + sum + ")^2", "min(0, 1 - (" + sum + "))",
          replaceAll("if(@ > 1, -(@), 0)", "@", sum),
          std::string("-growth*season*weather*habitat*crowding*disease*hunting*x")}) {
        start(Scenario(ModelRef(ModelDefinition{.equations = values + rate})));
        useScreen(screens[2]);
        EXPECT_EQ(faultsOfControls(*window).join("; "), "") << rate;
        keepPicture(*window, "equations", std::to_string(rate.size()));
    }
}

TEST(LayoutCheck, NoticesEachKindOfFault) {
    DrawnPage page({400, 300});
    QPainter painter(&page);
    painter.setFont(textFont(13));
    painter.drawText(20, 20, "one");
    painter.drawText(24, 22, "two");
    painter.drawText(385, 290, "three");
    painter.drawLine(100, 150, 300, 160);
    painter.setPen(Qt::NoPen);
    painter.setBrush(withOpacity(Theme::light().paper, 0.85));
    painter.drawRoundedRect(QRectF(180, 145, 40, 20), 4, 4);
    painter.end();
    EXPECT_EQ(faultsOfPage(page, {100, 50, 200, 200}, Theme::light()).join("; "),
              "the label at 200, 155 is on a curve; the data have only 33.3333%; overlap: two / "
              "one; cut off: three");
}

}  // namespace

}  // namespace trophic::testing
