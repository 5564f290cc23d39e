#include "app/menus/menus.h"

#include "app/mainwindow.h"
#include "engine/core/tr.h"

#include <QActionGroup>
#include <QMenuBar>

namespace ictoscope {

void addMenus(MainWindow& window)
{
    for (const auto add : {addFileMenu, addMarkMenu, addGoMenu, addViewMenu, addMontageMenu, addDetectMenu})
        add(window);
    window.menuBar()->addMenu(Tr::tr("&Panels"))->setObjectName("panelsMenu");
    addHelpMenu(window);
}

void showAsAlternatives(QMenu& menu)
{
    auto* group = menu.findChild<QActionGroup*>();
    if (!group)
        group = new QActionGroup(&menu);
    group->setExclusionPolicy(QActionGroup::ExclusionPolicy::ExclusiveOptional);
    for (QAction* action : menu.actions())
        if (action->isCheckable() && !action->actionGroup())
            group->addAction(action);
}

} // namespace ictoscope
