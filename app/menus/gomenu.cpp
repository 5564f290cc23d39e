#include "app/mainwindow.h"
#include "app/menus/menus.h"
#include "engine/core/tr.h"
#include "widgets/common/preferences.h"
#include "widgets/dialogs/gotodialog.h"
#include "widgets/docks/eventlist.h"
#include "widgets/viewer/traceview.h"

#include <QMenuBar>

#include <cmath>

namespace ictoscope {
namespace {

/// Zero scrolls smoothly in real time.
double pagesPerSecond()
{
    return std::clamp(preferences().value("display/pagesPerSecond", 1).toDouble(), 0.0, 10.0);
}

void addAutomaticPaging(MainWindow& window, QMenu* menu)
{
    constexpr int frameMs = 40;
    View& view = window.workspace().view();
    auto* timer = new QTimer(menu);
    timer->setTimerType(Qt::PreciseTimer);
    const auto followSpeed = [timer] {
        timer->setInterval(pagesPerSecond() > 0 ? qRound(1000 / pagesPerSecond()) : frameMs);
    };
    const auto stop = [&window, timer] {
        timer->stop();
        window.updateCommands();
    };
    QObject::connect(timer, &QTimer::timeout, &window, [&window, &view, timer, stop] {
        // No page is passed over unseen.
        if (window.traceView().isReading())
            return;
        if (view.page().end >= window.workspace().study().duration())
            stop();
        else
            view.scrollBy(timer->interval() == frameMs ? frameMs / 1000.0 : view.page().duration());
    });
    window.workspace().onChange(StudyPart::Recordings, &window, stop);
    QObject::connect(&window.workspace(), &Workspace::currentEventChanged, &window, stop);
    window.addSwitch(
        menu, "pageAutomatically", Tr::tr("Page Automatically"), {Qt::Key_Space}, [timer] { return timer->isActive(); },
        [timer, followSpeed](bool on) {
            followSpeed();
            on ? timer->start() : timer->stop();
        });
    QMenu* speeds = menu->addMenu(Tr::tr("Paging Speed"));
    for (const double speed : {0.0, 0.5, 1.0, 2.0, 5.0, 10.0}) {
        QAction* action = speeds->addAction(speed > 0 ? Tr::tr("Pages a Second: %1").arg(QLocale().toString(speed))
                                                      : Tr::tr("Real Time"),
                                            &window, [speed, followSpeed] {
                                                preferences().setValue("display/pagesPerSecond", speed);
                                                followSpeed();
                                            });
        action->setCheckable(true);
        QObject::connect(speeds, &QMenu::aboutToShow, action,
                         [action, speed] { action->setChecked(pagesPerSecond() == speed); });
    }
    showAsAlternatives(*speeds);
}

void moveCursor(View& view, int direction, bool selects)
{
    const Seconds from = view.cursor();
    const Seconds to = from + direction * view.page().duration() / 100;
    if (!view.page().contains(to))
        view.scrollBy(direction * view.page().duration() / 10);
    view.setCursor(to);
    if (!selects)
        return;
    const auto old = view.selection();
    const Seconds anchor = old && old->start == from ? old->end : old && old->end == from ? old->start : from;
    view.setSelection(Span{std::min(anchor, to), std::max(anchor, to)});
}

void stepRecording(Workspace& workspace, int direction)
{
    const auto index = static_cast<std::ptrdiff_t>(workspace.view().recordingIndex()) + direction;
    const auto last = static_cast<std::ptrdiff_t>(workspace.study().readableCount()) - 1;
    workspace.view().scrollTo(workspace.study().recordings[std::clamp<std::ptrdiff_t>(index, 0, last)].span.start);
}

} // namespace

void addGoMenu(MainWindow& window)
{
    QMenu* menu = window.menuBar()->addMenu(Tr::tr("&Go"));
    Workspace& workspace = window.workspace();
    View& view = workspace.view();
    const auto add = [&](const char* name, const QString& text, const QKeySequence& key, std::function<void()> run) {
        window.addCommand(menu, name, text, {key}, std::move(run));
    };
    const auto smallStep = [&view] {
        const Seconds length = view.page().duration();
        return length >= 2 && length <= 60 ? 1 : length / 10;
    };
    add("nextPage", Tr::tr("Next Page"), Qt::Key_PageDown, [&view, &workspace] {
        if (view.page().end < workspace.study().duration())
            view.scrollBy(view.page().duration());
    });
    add("previousPage", Tr::tr("Previous Page"), Qt::Key_PageUp, [&view] { view.scrollBy(-view.page().duration()); });
    add("forward", Tr::tr("One Second Forward"), Qt::Key_Right, [&view, smallStep] { view.scrollBy(smallStep()); });
    add("back", Tr::tr("One Second Back"), Qt::Key_Left, [&view, smallStep] { view.scrollBy(-smallStep()); });
    add("home", Tr::tr("Start of the Study"), Qt::Key_Home, [&view] { view.scrollTo(0); });
    add("end", Tr::tr("End of the Study"), Qt::Key_End, [&view] { view.scrollToEnd(); });
    add("nextRecording", Tr::tr("Next Recording"), Qt::CTRL | Qt::Key_PageDown,
        [&workspace] { stepRecording(workspace, 1); });
    add("previousRecording", Tr::tr("Previous Recording"), Qt::CTRL | Qt::Key_PageUp,
        [&workspace] { stepRecording(workspace, -1); });
    add("goToTime", Tr::tr("Go to Time…"), Qt::CTRL | Qt::Key_G,
        [&window] { askForTime(&window, window.workspace()); });
    menu->addSeparator();
    add("nextEvent", Tr::tr("Next Event"), Qt::Key_N, [&window] { window.eventList().step(1); });
    add("previousEvent", Tr::tr("Previous Event"), Qt::Key_P, [&window] { window.eventList().step(-1); });
    menu->addSeparator();
    addAutomaticPaging(window, menu);
    menu->addSeparator();
    add("nextChannels", Tr::tr("Next Channels"), Qt::CTRL | Qt::Key_Down,
        [&window] { window.traceView().scrollTraces(1); });
    add("previousChannels", Tr::tr("Previous Channels"), Qt::CTRL | Qt::Key_Up,
        [&window] { window.traceView().scrollTraces(-1); });
    add("cursorRight", Tr::tr("Cursor Right"), Qt::CTRL | Qt::Key_Right, [&view] { moveCursor(view, 1, false); });
    add("cursorLeft", Tr::tr("Cursor Left"), Qt::CTRL | Qt::Key_Left, [&view] { moveCursor(view, -1, false); });
    const auto select = [&workspace](int direction) {
        if (workspace.currentEvent())
            workspace.setCurrentEvent(nullptr);
        moveCursor(workspace.view(), direction, true);
    };
    add("selectRight", Tr::tr("Select to the Right"), Qt::SHIFT | Qt::Key_Right, [select] { select(1); });
    add("selectLeft", Tr::tr("Select to the Left"), Qt::SHIFT | Qt::Key_Left, [select] { select(-1); });
}

} // namespace ictoscope
