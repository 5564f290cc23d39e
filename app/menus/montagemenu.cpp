#include "app/mainwindow.h"
#include "app/menus/menus.h"
#include "engine/core/tr.h"
#include "widgets/common/plaintext.h"
#include "widgets/dialogs/channelchoice.h"
#include "widgets/dialogs/electrodesdialog.h"
#include "widgets/dialogs/montageeditor.h"
#include "widgets/dialogs/tracedisplaydialog.h"
#include "widgets/docks/channellist.h"

#include <QDockWidget>
#include <QMenuBar>

namespace ictoscope {
namespace {

void setMontage(Workspace& workspace, const Montage& montage)
{
    workspace.editStudy([&](Study& study) {
        if (std::exchange(study.montage, montage) != montage)
            study.traceOrder.clear();
    });
    if (!workspace.view().montageApplies())
        workspace.hint(Tr::tr("This recording lacks the channels for that montage, and is shown as recorded."));
}

void chooseReference(MainWindow& window)
{
    Workspace& workspace = window.workspace();
    const auto reference = askForChannels(
        &window, Tr::tr("Reference"), Tr::tr("Tick the reference. Several are averaged."),
        traceNames(eegChannels(*workspace.view().recording()->recording)), workspace.study().montage.reference);
    if (reference && !reference->isEmpty())
        setMontage(workspace, {.kind = Montage::Kind::Reference, .reference = *reference});
}

void editMontage(MainWindow& window)
{
    MontageEditor editor(window.workspace(), &window);
    if (editor.exec() != QDialog::Accepted)
        return;
    const Montage montage = editor.montage();
    storeOwnMontage(montage);
    setMontage(window.workspace(), montage.rows.empty() ? Montage() : montage);
}

void addOwnMontages(Workspace& workspace, QMenu* menu, QAction* before)
{
    QObject::connect(menu, &QMenu::aboutToShow, menu, [&workspace, menu, before] {
        qDeleteAll(menu->findChildren<QAction*>("ownMontage"));
        for (const Montage& montage : ownMontages()) {
            auto* action = new QAction(plainMenuText(montage.name), menu);
            action->setObjectName("ownMontage");
            action->setCheckable(true);
            action->setChecked(workspace.study().montage == montage);
            action->setEnabled(workspace.view().recording() &&
                               !derive(*workspace.view().recording()->recording, montage).empty());
            QObject::connect(action, &QAction::triggered, &workspace,
                             [&workspace, montage] { setMontage(workspace, montage); });
            menu->insertAction(before, action);
        }
        showAsAlternatives(*menu);
    });
}

} // namespace

void addMontageMenu(MainWindow& window)
{
    QMenu* menu = window.menuBar()->addMenu(Tr::tr("&Montage"));
    menu->setObjectName("montageMenu");
    Workspace& workspace = window.workspace();
    View& view = workspace.view();
    using enum Montage::Kind;
    int digit = 0;
    const auto addKinds = [&](std::initializer_list<std::pair<const char*, Montage::Kind>> kinds) {
        for (const auto& [name, kind] : kinds)
            window.addSwitch(
                menu, name, Montage{kind}.title(), {QKeySequence(Qt::CTRL | static_cast<Qt::Key>(Qt::Key_1 + digit++))},
                [&workspace, kind = kind] { return workspace.study().montage.kind == kind; },
                [&workspace, kind = kind](bool) { setMontage(workspace, {kind}); },
                [&view, kind = kind] { return view.offers(kind); });
    };
    addKinds({{"asRecorded", AsRecorded},
              {"longitudinal", Longitudinal},
              {"transverse", Transverse},
              {"average", Average},
              {"neighbours", Neighbours}});
    window.addSwitch(
        menu, "reference", Tr::tr("Chosen reference…"), {Qt::CTRL | Qt::Key_6},
        [&workspace] { return workspace.study().montage.kind == Reference; },
        [&window](bool) { chooseReference(window); }, [&view] { return view.offers(Average); });
    ++digit;
    addKinds({{"laplacian", Laplacian}, {"electrodeAverage", ElectrodeAverage}});
    addOwnMontages(workspace, menu, menu->addSeparator());
    window.addCommand(
        menu, "electrodes", Tr::tr("Grids, Strips and Shafts…"), {},
        [&window] { editElectrodes(&window, window.workspace()); },
        [&view] { return namingOf(view.allTraces()) == Naming::Implanted; });
    window.addCommand(menu, "traceDisplay", Tr::tr("Sensitivity and Filters of Single Channels…"), {},
                      [&window] { askForTraceDisplay(&window, window.workspace()); });
    window.addCommand(menu, "editMontage", Tr::tr("Edit Own Montage…"), {}, [&window] { editMontage(window); });
    window.addCommand(menu, "badChannels", Tr::tr("Bad Channels…"), {},
                      [&window] { askForBadChannels(&window, window.workspace()); });
    window.addCommand(
        menu, "chooseChannels", Tr::tr("Choose Channels for Marks and Panels…"), {Qt::Key_C}, [&window, &view] {
            if (const auto chosen = askForChannels(
                    &window, Tr::tr("Channels"),
                    Tr::tr("New marks and the panels take these channels. With none ticked, all are used."),
                    traceNames(view.traces()), view.chosenTraces()))
                view.setChosenTraces(*chosen);
        });
    window.addCommand(menu, "searchChannels", Tr::tr("Search Channels"), {QKeySequence::Find}, [&window] {
        auto* dock = window.findChild<QDockWidget*>("channelsDock");
        dock->show();
        dock->raise();
        window.channelList().focusSearch();
    });
    QObject::connect(&view, &View::tracesChanged, &window, &MainWindow::updateCommands);
}

} // namespace ictoscope
