#include "app/keyfocus.h"
#include "app/mainwindow.h"
#include "app/menus/menus.h"
#include "app/remembered.h"
#include "engine/core/tr.h"
#include "widgets/common/plaintext.h"
#include "widgets/common/preferences.h"
#include "widgets/dialogs/screencalibration.h"
#include "widgets/viewer/pagefeed.h"

#include <QDockWidget>
#include <QMenuBar>

namespace ictoscope {
namespace {

double stepFrom(double value, const std::vector<double>& ladder, int direction)
{
    if (direction > 0)
        return *std::ranges::upper_bound(ladder.begin(), ladder.end() - 1, value * 1.001);
    return *(std::ranges::lower_bound(ladder.begin() + 1, ladder.end(), value * 0.999) - 1);
}

void addTracesPerPageMenu(MainWindow& window, QMenu* menu)
{
    View& view = window.workspace().view();
    QMenu* counts = menu->addMenu(Tr::tr("Channels per Page"));
    for (const int count : {0, 8, 16, 24, 32, 48, 64, 96, 128, 256})
        window.addSwitch(
            counts, qPrintable(QString("channelsPerPage%1").arg(count)),
            count > 0 ? QString::number(count) : Tr::tr("As Many as Can Be Read"), {},
            [&view, count] { return view.display().tracesPerPage == count; },
            [&view, count](bool) { view.changeDisplay([count](Display& display) { display.tracesPerPage = count; }); });
    showAsAlternatives(*counts);
}

void addLanguageMenu(MainWindow& window, QMenu* menu)
{
    QMenu* languages = menu->addMenu(Tr::tr("Language"));
    for (const auto& [code, name] : {std::pair<QString, QString>{"", Tr::tr("As the System")},
                                     {"en", "English"},
                                     {"de", "Deutsch (maschinell übersetzt)"}})
        window.addSwitch(
            languages, qPrintable("language-" + code), name, {},
            [code = code] { return preferences().value("language").toString() == code; },
            [&window, code = code](bool) {
                preferences().setValue("language", code);
                window.workspace().hint(Tr::tr("The language changes the next time Ictoscope starts."));
            },
            always);
    showAsAlternatives(*languages);
}

void resetSettings(MainWindow& window)
{
    if (!confirm(&window,
                 Tr::tr("Reset the layout, the theme and the display settings? Marks, studies, models and your own "
                        "montages stay."),
                 Tr::tr("Reset", "the settings")))
        return;
    for (const char* key : {"window", "display", "dark"})
        preferences().remove(key);
    applyPalette(false);
    restoreDisplay(window.workspace().view());
    window.resetLayout();
    window.updateCommands();
}

void stepSensitivity(Workspace& workspace, int direction)
{
    workspace.view().changeDisplay([direction](Display& display) {
        if (display.microvoltsPerMm > 0)
            display.microvoltsPerMm = stepFrom(display.microvoltsPerMm, sensitivitySteps(), direction);
    });
}

void stepPageLength(Workspace& workspace, int direction)
{
    static const std::vector<Seconds> lengths{0.1,   0.2,   0.5,   1,      2,      5,       10,   15,   20,
                                              30,    60,    120,   300,    600,    1200,    1800, 3600, 7200,
                                              14400, 28800, 86400, 259200, 604800, 1209600, 1e9};
    View& view = workspace.view();
    const Span page = view.page();
    if (direction > 0 && page.duration() >= std::max(60.0, workspace.study().duration()))
        return;
    const Seconds length =
        std::min(stepFrom(page.duration(), lengths, direction), std::max(60.0, workspace.study().duration()));
    view.setPageLength(length, view.hasCursor() ? view.cursor() : page.start);
}

} // namespace

void addViewMenu(MainWindow& window)
{
    QMenu* menu = window.menuBar()->addMenu(Tr::tr("&View"));
    Workspace& workspace = window.workspace();
    View& view = workspace.view();
    window.addCommand(menu, "gainUp", Tr::tr("Larger Traces"), {Qt::Key_Up},
                      [&workspace] { stepSensitivity(workspace, -1); });
    window.addCommand(menu, "gainDown", Tr::tr("Smaller Traces"), {Qt::Key_Down},
                      [&workspace] { stepSensitivity(workspace, 1); });
    window.addCommand(menu, "fitGain", Tr::tr("Fit Traces to This Page"), {Qt::Key_G},
                      [&view] { view.changeDisplay([](Display& display) { display.microvoltsPerMm = 0; }); });
    window.addSwitch(
        menu, "negativeUp", Tr::tr("Negative Up"), {}, [&view] { return view.display().negativeUp; },
        [&view](bool on) { view.changeDisplay([on](Display& display) { display.negativeUp = on; }); });
    window.addSwitch(
        menu, "showOverlay", Tr::tr("Show Marks and Detections"), {Qt::Key_H},
        [&view] { return view.display().showsOverlay; },
        [&view](bool on) { view.changeDisplay([on](Display& display) { display.showsOverlay = on; }); });
    window.addSwitch(
        menu, "hideIdentity", Tr::tr("Hide Identity"), {Qt::CTRL | Qt::Key_H},
        [&view] { return view.display().hidesIdentity; },
        [&view](bool on) { view.changeDisplay([on](Display& display) { display.hidesIdentity = on; }); }, always);
    window.addSwitch(
        menu, "showPoorSignal", Tr::tr("Show Poor Signal"), {Qt::Key_Q},
        [&view] { return view.display().showsPoorSignal; },
        [&view](bool on) { view.changeDisplay([on](Display& display) { display.showsPoorSignal = on; }); });
    menu->addSeparator();
    window.addCommand(menu, "zoomIn", Tr::tr("Shorter Page"), {Qt::CTRL | Qt::Key_Plus, Qt::CTRL | Qt::Key_Equal},
                      [&workspace] { stepPageLength(workspace, -1); });
    window.addCommand(menu, "zoomOut", Tr::tr("Longer Page"), {Qt::CTRL | Qt::Key_Minus},
                      [&workspace] { stepPageLength(workspace, 1); });
    window.addCommand(menu, "usualPage", Tr::tr("Ten-Second Page"), {Qt::CTRL | Qt::Key_0}, [&view] {
        const Seconds anchor = view.hasCursor() ? view.cursor() : view.page().start;
        view.setPageLength(10, anchor);
    });
    window.addCommand(menu, "wholeRecording", Tr::tr("Whole Recording"), {},
                      [&view] { view.showSpan(view.recording()->span); });
    window.addCommand(menu, "wholeStudy", Tr::tr("Whole Study"), {},
                      [&view, &workspace] { view.showSpan({0, workspace.study().duration()}); });
    addTracesPerPageMenu(window, menu);
    window.addCommand(
        menu, "calibrate", Tr::tr("Calibrate Screen…"), {}, [&window] { calibrateScreen(&window, window.workspace()); },
        always);
    menu->addSeparator();
    for (const char* name : {"studyDock", "channelsDock", "eventsDock"}) {
        auto* dock = window.findChild<QDockWidget*>(name);
        window.addSwitch(
            menu, qPrintable(QString(name) + "Shown"), dock->windowTitle(), {}, [dock] { return !dock->isHidden(); },
            [dock](bool on) {
                dock->setVisible(on);
                dock->raise();
            },
            [&workspace] { return workspace.isOpen(); });
    }
    const auto isOpen = [&workspace] { return workspace.isOpen(); };
    window.addCommand(
        menu, "nextPart", Tr::tr("Next Part of the Window"), {Qt::Key_F6}, [&window] { focusNextPart(window, 1); },
        isOpen);
    window.addCommand(
        menu, "previousPart", Tr::tr("Previous Part of the Window"), {Qt::SHIFT | Qt::Key_F6},
        [&window] { focusNextPart(window, -1); }, isOpen);
    QObject::connect(menu, &QMenu::aboutToShow, &window, &MainWindow::updateCommands);
    menu->addSeparator();
    window.addSwitch(
        menu, "dark", Tr::tr("Dark Theme"), {}, [] { return Theme::current().ground == Theme::dark().ground; },
        [](bool on) {
            preferences().setValue("dark", on);
            applyPalette(on);
        },
        always);
    addLanguageMenu(window, menu);
    window.addCommand(
        menu, "resetSettings", Tr::tr("Reset Layout and Settings…"), {}, [&window] { resetSettings(window); }, always);
}

} // namespace ictoscope
