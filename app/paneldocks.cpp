#include "app/mainwindow.h"
#include "app/panels.h"
#include "engine/core/tr.h"
#include "widgets/panels/panel.h"
#include "widgets/plaintext.h"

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
    int height = window.height() * 3 / 10;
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
    auto* modelButton = new QToolButton;
    modelButton->setText(Tr::tr("Model plots") + "  ");
    describe(modelButton, Tr::tr("Model plots"), Tr::tr("What the active model has fitted"));
    modelButton->setMenu(new QMenu(modelButton));
    modelButton->setPopupMode(QToolButton::InstantPopup);

    for (const PanelEntry& entry : panelTable()) {
        auto* dock = new QDockWidget(entry.title);
        dock->setObjectName(QString(entry.id) + "Dock");
        dock->setProperty("isPanel", true);
        window.addDockWidget(Qt::BottomDockWidgetArea, dock);
        dock->hide();
        QObject::connect(dock->toggleViewAction(), &QAction::toggled, &window, [&window, dock, entry](bool shown) {
            if (shown && !dock->widget()) {
                Panel* panel = entry.make(window.workspace(), window.trainer());
                panel->setWindowTitle(entry.title);
                dock->setWidget(panel);
            }
            window.updateCommands();
        });
        QAction* action = window.addSwitch(
            menu, entry.id, entry.title, {}, [dock] { return !dock->isHidden(); },
            [&window, dock](bool on) { on ? bringToFront(window, dock) : dock->hide(); });
        action->setToolTip(entry.toolTip);
        (entry.isAboutModel ? static_cast<QWidget*>(modelButton->menu()) : bar)->addAction(action);
    }
    bar->addWidget(modelButton);
}

} // namespace ictoscope
