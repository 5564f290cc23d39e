#include "app/mainwindow.h"
#include "app/manual.h"
#include "app/menus/menus.h"
#include "engine/core/tr.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QHeaderView>
#include <QMenuBar>
#include <QMessageBox>
#include <QTreeWidget>

namespace ictoscope {
namespace {

void listKeys(const QMenu& menu, QTreeWidgetItem& parent, const QString& lead = {})
{
    for (const QAction* action : menu.actions()) {
        if (action->menu())
            listKeys(*action->menu(), parent, action->iconText() + ": ");
        else if (!action->shortcut().isEmpty())
            new QTreeWidgetItem(&parent, {lead + QAction(action->text()).iconText(),
                                          action->shortcut().toString(QKeySequence::NativeText)});
    }
}

/// Made from the menus, so that it cannot fall behind them.
void showKeys(MainWindow& window)
{
    QDialog dialog(&window);
    dialog.setWindowTitle(Tr::tr("Keys and Mouse"));
    auto* tree = new QTreeWidget;
    tree->setAccessibleName(dialog.windowTitle());
    tree->setColumnCount(2);
    tree->setHeaderHidden(true);
    tree->header()->setSectionResizeMode(0, QHeaderView::ResizeToContents);
    auto* mouse = new QTreeWidgetItem(tree, {Tr::tr("Mouse")});
    for (const QStringList& row : {QStringList{Tr::tr("Scroll in time"), Tr::tr("Wheel")},
                                   {Tr::tr("Zoom in time"), Tr::tr("Ctrl+Wheel")},
                                   {Tr::tr("Scroll through the channels"), Tr::tr("Shift+Wheel")},
                                   {Tr::tr("Choose a channel"), Tr::tr("Click its name")},
                                   {Tr::tr("Move the edge of a mark or detection"), Tr::tr("Drag it")},
                                   {Tr::tr("Edit a mark"), Tr::tr("Double-click it")}})
        new QTreeWidgetItem(mouse, row);
    for (const QAction* entry : window.menuBar()->actions()) {
        auto group = std::make_unique<QTreeWidgetItem>(QStringList{entry->iconText()});
        listKeys(*entry->menu(), *group);
        if (group->childCount() > 0)
            tree->addTopLevelItem(group.release());
    }
    tree->expandAll();
    auto* close = new QDialogButtonBox(QDialogButtonBox::Close);
    QObject::connect(close, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    auto* layout = new QVBoxLayout(&dialog);
    layout->addWidget(tree);
    layout->addWidget(close);
    dialog.resize(580, 620);
    dialog.exec();
}

} // namespace

void addHelpMenu(MainWindow& window)
{
    QMenu* menu = window.menuBar()->addMenu(Tr::tr("&Help"));
    window.addCommand(
        menu, "manual", Tr::tr("Manual"), {Qt::SHIFT | Qt::Key_F1}, [&window] { showManual(window); }, always);
    window.addCommand(menu, "keys", Tr::tr("Keys and Mouse"), {Qt::Key_F1}, [&window] { showKeys(window); }, always);
    window
        .addCommand(
            menu, "about", Tr::tr("About Ictoscope"), {},
            [&window] {
                QMessageBox::about(
                    &window, Tr::tr("About Ictoscope"),
                    QStringList{
                        QString("Ictoscope %1").arg(ICTOSCOPE_VERSION),
                        Tr::tr("Research software, not a medical device. Nothing leaves this computer."),
                        Tr::tr("Free software under the GNU General Public License, version 3 or later."),
                        Tr::tr(
                            "The built-in detector was fitted to public recordings, among them the CHB-MIT and Siena "
                            "databases. The manual credits them all."),
                        Tr::tr("The German translation is machine-translated.")}
                        .join("\n\n"));
            },
            always)
        ->setMenuRole(QAction::AboutRole);
}

} // namespace ictoscope
