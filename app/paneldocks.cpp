#include "app/mainwindow.h"
#include "app/panels.h"
#include "engine/core/tr.h"
#include "widgets/common/plaintext.h"
#include "widgets/panels/base/panel.h"
#include "widgets/panels/video/videopanel.h"

#include <QDockWidget>
#include <QMenu>
#include <QToolBar>
#include <QToolButton>

namespace ictoscope {
namespace {

QDockWidget* dockOf(const MainWindow& window, const QString& id)
{
    return window.findChild<QDockWidget*>(id + "Dock", Qt::FindDirectChildrenOnly);
}

/// One panel at a time lies under the traces, so that they keep their room. Those that the user has dragged elsewhere
/// stay open.
void bringToFront(MainWindow& window, QDockWidget* dock)
{
    const auto isUnderTraces = [&window](QDockWidget* other) {
        return !other->isFloating() && window.dockWidgetArea(other) == Qt::BottomDockWidgetArea;
    };
    int height = window.height() / 3;
    for (QDockWidget* other : window.findChildren<QDockWidget*>(Qt::FindDirectChildrenOnly)) {
        if (other != dock && !other->isHidden() && isUnderTraces(other) && isUnderTraces(dock) &&
            other->property("isPanel").toBool()) {
            height = other->height();
            other->hide();
        }
    }
    const bool wasHidden = dock->isHidden();
    dock->show();
    dock->raise();
    if (wasHidden && isUnderTraces(dock))
        window.resizeDocks({dock}, {height}, Qt::Vertical);
    if (wasHidden && !isUnderTraces(dock) && !dock->isFloating()) {
        window.resizeDocks({dock}, {std::max(dock->width(), window.width() * 23 / 100)}, Qt::Horizontal);
        window.resizeDocks({dock}, {window.height() * 45 / 100}, Qt::Vertical);
    }
}

/// Under the traces a panel has no title bar, since the panel bar names it and the height is needed.
void letDetach(MainWindow& window, QDockWidget* dock, Panel& panel)
{
    auto* detach = new QToolButton;
    detach->setObjectName("detach");
    detach->setAutoRaise(true);
    describe(detach, Tr::tr("Move this panel to a window of its own, or back"));
    panel.addAtEnd(detach);
    auto* noTitle = new QWidget(dock);
    const auto follow = [dock, detach, noTitle] {
        detach->setText(dock->isFloating() ? Tr::tr("Put Back") : Tr::tr("Detach"));
        dock->setTitleBarWidget(dock->isFloating() ? nullptr : noTitle);
    };
    QObject::connect(dock, &QDockWidget::topLevelChanged, detach, follow, Qt::QueuedConnection);
    QObject::connect(detach, &QToolButton::clicked, dock, [&window, dock] {
        dock->setFloating(!dock->isFloating());
        if (dock->isFloating())
            dock->setGeometry(window.geometry().marginsRemoved(
                QMargins(window.width(), window.height(), window.width(), window.height()) / 8));
        else
            bringToFront(window, dock);
    });
    follow();
}

void offerModelPlots(MainWindow& window, QMenu& menu)
{
    const Model* model = window.workspace().results().model();
    menu.clear();
    for (const PanelEntry& entry : panelTable())
        if (entry.isOffered &&
            (!dockOf(window, entry.id)->isHidden() || (model && entry.isOffered(*model, window.workspace()))))
            menu.addAction(window.command(entry.id));
    if (menu.isEmpty())
        menu.addAction(Tr::tr("No model is active"))->setEnabled(false);
}

void addVideoCommands(MainWindow& window, QMenu* menu)
{
    const auto video = [&window] { return qobject_cast<VideoPanel*>(showPanel(window, "videoPanel")); };
    menu->addSeparator();
    window.addCommand(menu, "playVideo", Tr::tr("Play or Stop the Video"), {Qt::SHIFT | Qt::Key_Space},
                      [video] { video()->playOrStop(); });
    window.addCommand(menu, "nextFrame", Tr::tr("Next Video Frame"), {Qt::Key_Period},
                      [video] { video()->stepFrames(1); });
    window.addCommand(menu, "previousFrame", Tr::tr("Previous Video Frame"), {Qt::Key_Comma},
                      [video] { video()->stepFrames(-1); });
}

} // namespace

Panel* showPanel(MainWindow& window, const QString& id)
{
    QDockWidget* dock = dockOf(window, id);
    bringToFront(window, dock);
    return qobject_cast<Panel*>(dock->widget());
}

void addPanels(MainWindow& window)
{
    auto* menu = window.findChild<QMenu*>("panelsMenu");
    auto* bar = new QToolBar(Tr::tr("Panels"));
    bar->setObjectName("panelBar");
    bar->setMovable(false);
    bar->toggleViewAction()->setVisible(false);
    window.addToolBar(Qt::BottomToolBarArea, bar);
    auto* signalMenu = new QMenu(Tr::tr("Signal plots"), menu);
    auto* modelMenu = new QMenu(Tr::tr("Model plots"), menu);
    modelMenu->setObjectName("modelPlots");

    for (const PanelEntry& entry : panelTable()) {
        auto* dock = new QDockWidget(entry.title);
        dock->setObjectName(QString(entry.id) + "Dock");
        dock->setProperty("isPanel", true);
        window.addDockWidget(entry.area, dock);
        dock->hide();
        QObject::connect(dock->toggleViewAction(), &QAction::toggled, &window, [&window, dock, entry](bool shown) {
            if (shown && !dock->widget()) {
                Panel* panel = entry.make(window.workspace(), window.trainer());
                panel->setWindowTitle(entry.title);
                dock->setWidget(panel);
                if (entry.area == Qt::BottomDockWidgetArea)
                    letDetach(window, dock, *panel);
            }
            window.updateCommands();
        });
        QAction* action = window.addSwitch(
            entry.group == PanelEntry::Group::None     ? menu
            : entry.group == PanelEntry::Group::Signal ? signalMenu
                                                       : modelMenu,
            entry.id, entry.title, {}, [dock] { return !dock->isHidden(); },
            [&window, dock](bool on) { on ? bringToFront(window, dock) : dock->hide(); });
        action->setToolTip(entry.toolTip);
        if (entry.group == PanelEntry::Group::None)
            bar->addAction(action);
    }
    QObject::connect(modelMenu, &QMenu::aboutToShow, &window,
                     [&window, modelMenu] { offerModelPlots(window, *modelMenu); });
    for (QMenu* shared : {signalMenu, modelMenu}) {
        auto* button = new QToolButton;
        button->setText(shared->title() + "  ");
        describe(button, shared->title());
        button->setMenu(shared);
        button->setPopupMode(QToolButton::InstantPopup);
        bar->addWidget(button);
        menu->addMenu(shared);
    }
    addVideoCommands(window, menu);
}

} // namespace ictoscope
