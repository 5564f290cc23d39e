#include "app/keyfocus.h"
#include "app/mainwindow.h"
#include "app/menus/menus.h"
#include "engine/core/tr.h"
#include "widgets/common/plaintext.h"
#include "widgets/common/preferences.h"
#include "widgets/dialogs/forms.h"
#include "widgets/dialogs/markchannelsdialog.h"
#include "widgets/dialogs/markeditor.h"
#include "widgets/dialogs/meaningsdialog.h"
#include "widgets/docks/channellist.h"
#include "widgets/docks/eventlist.h"
#include "widgets/viewer/traceview.h"

#include <QActionGroup>
#include <QMenuBar>

namespace ictoscope {
namespace {

void addUndoCommands(MainWindow& window, QMenu* menu)
{
    StudyMarks& marks = window.workspace().marks();
    QAction* undo = window.addCommand(
        menu, "undo", Tr::tr("&Undo"), {QKeySequence::Undo}, [&marks] { marks.undo(); },
        [&marks] { return !marks.undoTitle().isEmpty(); });
    QAction* redo = window.addCommand(
        menu, "redo", Tr::tr("&Redo"), {Qt::CTRL | Qt::SHIFT | Qt::Key_Z, Qt::CTRL | Qt::Key_Y},
        [&marks] { marks.redo(); }, [&marks] { return !marks.redoTitle().isEmpty(); });
    QObject::connect(&window.workspace(), &Workspace::eventsChanged, &window, [&marks, undo, redo] {
        const auto titled = [](const QString& verb, const QString& step) {
            return step.isEmpty() ? verb : verb + ": " + plainMenuText(step);
        };
        undo->setText(titled(Tr::tr("&Undo"), marks.undoTitle()));
        redo->setText(titled(Tr::tr("&Redo"), marks.redoTitle()));
    });
}

void addModes(MainWindow& window, QMenu* menu)
{
    auto* modes = new QActionGroup(&window);
    const auto add = [&](const char* name, const QString& text, Qt::Key key, TraceView::Mode mode,
                         const QString& toolTip) {
        QAction* action =
            window.addCommand(menu, name, text, {key}, [&window, mode] { window.traceView().setMode(mode); });
        action->setCheckable(true);
        action->setToolTip(toolTip);
        modes->addAction(action);
    };
    add("selectMode", Tr::tr("Select"), Qt::Key_V, TraceView::Mode::Select,
        Tr::tr("Drag to select a stretch for the panels or to mark it (V)"));
    add("markMode", Tr::tr("Mark"), Qt::Key_M, TraceView::Mode::Mark,
        Tr::tr("Drag to mark, on the channels whose names you have clicked or on all (M)"));
    add("measureMode", Tr::tr("Measure"), Qt::Key_X, TraceView::Mode::Measure,
        Tr::tr("Drag along a trace for duration, amplitude and frequency (X)"));
    modes->actions()[0]->setChecked(true);
}

void addTypeMenu(MainWindow& window, QMenu* menu)
{
    QMenu* types = menu->addMenu(Tr::tr("Type of New Marks"));
    types->setObjectName("markTypeMenu");
    MarkCommands& markCommands = window.markCommands();
    QObject::connect(types, &QMenu::aboutToShow, &window, [&window, &markCommands, types] {
        types->clear();
        for (const QString& type : markCommands.knownTypes()) {
            QAction* action = types->addAction(plainMenuText(markTypeTitle(type)), &window,
                                               [&markCommands, type] { markCommands.setType(type); });
            action->setCheckable(true);
            action->setChecked(type == markCommands.type());
        }
        showAsAlternatives(*types);
        types->addSeparator();
        types->addAction(Tr::tr("New Type…"), &window, [&window, &markCommands] {
            const QString type =
                askForText(&window, Tr::tr("New Type"), Tr::tr("Name of the type:")).value_or(QString());
            if (type.isEmpty())
                return;
            preferences().setValue("markTypes", preferences().value("markTypes").toStringList() << type);
            markCommands.setType(type);
        });
    });
}

void addQuickMarks(MainWindow& window, QMenu* menu)
{
    QMenu* quick = menu->addMenu(Tr::tr("Mark Selection or Cursor As"));
    quick->setObjectName("quickMarkMenu");
    MarkCommands& markCommands = window.markCommands();
    int digit = 0;
    for (const char* type : {marktype::seizure, marktype::onset, marktype::spike, marktype::artefact, marktype::note}) {
        window.addCommand(quick, type, markTypeTitle(type), {Qt::Key_1 + digit++}, [&window, &markCommands, type] {
            markCommands.addHere(type);
            if (QLatin1String(type) == QLatin1String(marktype::note))
                editCurrentMark(&window, window.workspace(), markCommands);
        });
    }
    window.addCommand(quick, "markChosenType", Tr::tr("The Type of New Marks"), {Qt::Key_0},
                      [&markCommands] { markCommands.addHere(markCommands.type()); });
}

void addTickMenu(MainWindow& window, QMenu* menu)
{
    QMenu* ticks = menu->addMenu(Tr::tr("Onsets of Channels"));
    ticks->setObjectName("tickMenu");
    const auto add = [&](const char* name, const QString& text, const QList<QKeySequence>& keys, TickEdit::Kind kind) {
        window.addCommand(ticks, name, text, keys, [&window, kind] {
            window.markCommands().editTick(
                {kind, kind == TickEdit::Kind::Compute ? QString() : window.traceView().pointedTrace(),
                 window.workspace().view().cursor()});
        });
    };
    add("setTick", Tr::tr("This Channel Joins at Cursor"), {Qt::Key_T}, TickEdit::Kind::Set);
    add("removeTick", Tr::tr("This Channel Does Not Join"), {Qt::SHIFT | Qt::Key_T}, TickEdit::Kind::Remove);
    add("computeTicks", Tr::tr("Use the Computed Onsets"), {}, TickEdit::Kind::Compute);
}

void connectContextMenus(MainWindow& window)
{
    const auto eventMenu = [&window](QMenu& menu) {
        for (const char* name : {"editMark", "setChannels", "deleteMark", "accept", "reject"})
            menu.addAction(window.command(name));
    };
    QObject::connect(&window.traceView(), &TraceView::menuRequested, &window,
                     [&window, eventMenu](const QPoint& at, const QString& trace) {
                         QMenu menu(&window);
                         if (trace.isEmpty()) {
                             menu.addActions({window.command("startSeizure"), window.command("endSeizure"),
                                              window.command("joinSeizures"), window.command("splitSeizure")});
                             menu.addMenu(window.findChild<QMenu*>("quickMarkMenu"));
                             if (!window.workspace().view().isOfScalp())
                                 menu.addActions(window.findChild<QMenu*>("tickMenu")->actions());
                             menu.addSeparator();
                             eventMenu(menu);
                             menu.addSeparator();
                             menu.addActions({window.command("undo"), window.command("redo")});
                         } else {
                             addTraceActions(menu, window.workspace(), trace);
                         }
                         menu.exec(at);
                     });
    QObject::connect(&window.eventList(), &EventList::menuRequested, &window, [&window, eventMenu](const QPoint& at) {
        QMenu menu(&window);
        eventMenu(menu);
        menu.addSeparator();
        window.eventList().addSortMenu(menu);
        menu.exec(at);
    });
    QObject::connect(&window.traceView(), &TraceView::eventActivated, window.command("editMark"), &QAction::trigger);
    QObject::connect(&window.eventList(), &EventList::eventActivated, window.command("editMark"), &QAction::trigger);
}

} // namespace

void addMarkMenu(MainWindow& window)
{
    QMenu* menu = window.menuBar()->addMenu(Tr::tr("M&arks"));
    Workspace& workspace = window.workspace();
    MarkCommands& markCommands = window.markCommands();
    addUndoCommands(window, menu);
    menu->addSeparator();
    addModes(window, menu);
    addTypeMenu(window, menu);
    menu->addSeparator();
    window.addCommand(menu, "startSeizure", Tr::tr("Seizure Starts at Cursor"), {Qt::Key_S},
                      [&markCommands] { markCommands.startSeizure(); });
    window.addCommand(menu, "endSeizure", Tr::tr("Seizure Ends at Cursor"), {Qt::Key_E},
                      [&markCommands] { markCommands.endSeizure(); });
    window.addCommand(menu, "joinSeizures", Tr::tr("Join with the Next Seizure"), {Qt::Key_J},
                      [&markCommands] { markCommands.joinWithNext(); });
    window.addCommand(menu, "splitSeizure", Tr::tr("Split Seizure at Cursor"), {Qt::SHIFT | Qt::Key_J},
                      [&markCommands] { markCommands.splitAtCursor(); });
    addQuickMarks(window, menu);
    addTickMenu(window, menu);
    const auto isMarkPicked = [&workspace] {
        return workspace.currentEvent() && workspace.currentEvent()->kind == StudyEvent::Kind::Mark;
    };
    window.addCommand(
        menu, "editMark", Tr::tr("Edit Mark…"), {Qt::Key_F2},
        [&window] { editCurrentMark(&window, window.workspace(), window.markCommands()); }, isMarkPicked);
    window.addCommand(menu, "setChannels", Tr::tr("Set Channels…"), {Qt::SHIFT | Qt::Key_C}, [&window] {
        setChannelsOfMarks(&window, window.workspace(), window.markCommands(), window.eventList().selectedEvents());
    });
    window.addCommand(
        menu, "deleteMark", Tr::tr("Delete Mark"), {QKeySequence::Delete},
        [&window, &markCommands] {
            // Rows that have been selected together are in sight in the list.
            if (const auto events = window.eventList().selectedEvents();
                events.size() != 1 || markCommands.isInReach(events[0]))
                markCommands.remove(events);
        },
        [&workspace] { return workspace.currentEvent() != nullptr; });
    menu->addSeparator();
    window.addCommand(menu, "measureSelection", Tr::tr("Measure Selection"), {Qt::SHIFT | Qt::Key_X},
                      [&window] { window.traceView().measureSelection(); });
    window.addCommand(menu, "deselect", Tr::tr("Select Nothing"), {Qt::Key_Escape}, [&window, &workspace] {
        const bool onlyReturns = isOperatingControl(window);
        window.traceView().setFocus();
        if (window.traceView().cancelDrag() || onlyReturns)
            return;
        if (!workspace.currentEvent() && !workspace.view().selection())
            workspace.view().setChosenTraces({});
        workspace.setCurrentEvent(nullptr);
    });
    window.addCommand(
        menu, "noteMeanings", Tr::tr("What Notes Mean…"), {},
        [&window] { MeaningsDialog(window.workspace(), &window).exec(); },
        [&workspace] { return workspace.study().readableCount() > 0; });
    window.addCommand(
        menu, "author", Tr::tr("Author of New Marks…"), {},
        [&window] {
            if (const auto name =
                    askForText(&window, Tr::tr("Author"), Tr::tr("Your name, as it is stored with new marks:"),
                               preferences().value("author").toString()))
                preferences().setValue("author", *name);
        },
        always);
    connectContextMenus(window);
}

} // namespace ictoscope
