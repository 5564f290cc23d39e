#include "app/mainwindow.h"
#include "app/menus/menus.h"
#include "app/remembered.h"
#include "engine/core/error.h"
#include "engine/core/tr.h"
#include "engine/study/bids/subjects.h"
#include "widgets/common/pictures.h"
#include "widgets/common/plaintext.h"
#include "widgets/dialogs/figuredialog.h"
#include "widgets/dialogs/openingdialogs.h"
#include "widgets/dialogs/recordingdetails.h"
#include "widgets/docks/studylist.h"
#include "widgets/viewer/traceview.h"

#include <QFileDialog>
#include <QMenuBar>

namespace ictoscope {
namespace {

QString lastFolder()
{
    const QString last = recentlyOpened().value(0).value(0);
    return last.isEmpty() ? QDir::homePath() : QFileInfo(last).path();
}

void addRecentMenu(MainWindow& window, QMenu* menu)
{
    QMenu* recent = menu->addMenu(Tr::tr("Open &Recent"));
    recent->setObjectName("recentMenu");
    QObject::connect(recent, &QMenu::aboutToShow, &window, [&window, recent] {
        recent->clear();
        for (const QStringList& paths :
             window.workspace().hidesIdentity() ? decltype(recentlyOpened())() : recentlyOpened())
            recent->addAction(plainMenuText(recentTitle(paths)), &window, [&window, paths] { window.open(paths); });
        recent->addSeparator();
        recent->addAction(Tr::tr("Clear the List"), &window, forgetOpened)->setEnabled(!recentlyOpened().isEmpty());
    });
}

} // namespace

void addFileMenu(MainWindow& window)
{
    QMenu* menu = window.menuBar()->addMenu(Tr::tr("&File"));
    window
        .addCommand(
            menu, "open", Tr::tr("&Open…"), {QKeySequence::Open},
            [&window] {
                window.open(QFileDialog::getOpenFileNames(
                    &window, Tr::tr("Open Recordings or a Study"), lastFolder(),
                    recordingFilter(Tr::tr("Recordings and studies"), {"*.rec", "*.ictoscope"})));
            },
            always)
        ->setToolTip(Tr::tr("Open recordings or a study (Ctrl+O)"));
    window.addCommand(
        menu, "openFolder", Tr::tr("Open Patient's &Folder…"), {Qt::CTRL | Qt::SHIFT | Qt::Key_O},
        [&window] {
            if (const QString folder =
                    QFileDialog::getExistingDirectory(&window, Tr::tr("Open a Patient's Folder"), lastFolder());
                !folder.isEmpty())
                window.open({folder});
        },
        always);
    window.addCommand(
        menu, "otherPatient", Tr::tr("Other Patient…"), {},
        [&window] {
            const QString folder = window.workspace().study().folder;
            if (const QString other = askForSubject(&window, subjectsIn(QFileInfo(folder).path()), folder);
                !other.isEmpty())
                window.open({other});
        },
        [&window] { return QFileInfo(window.workspace().study().folder).fileName().startsWith("sub-"); });
    addRecentMenu(window, menu);
    window.addCommand(
        menu, "convertMatrix", Tr::tr("Convert Matrix…"), {},
        [&window] {
            if (const QString path = QFileDialog::getOpenFileName(
                    &window, Tr::tr("Convert Matrix"), lastFolder(),
                    Tr::tr("Matrices of samples (*.txt *.csv *.tsv *.asc *.mat);;All files (*)"));
                !path.isEmpty())
                window.convertMatrix(path);
        },
        always);
    window.addCommand(
        menu, "demo", Tr::tr("Open Synthetic &Demo Patient"), {}, [&window] { window.openDemo(); }, always);
    window.addCommand(
        menu, "demoEcog", Tr::tr("Open Synthetic ECoG Recording"), {}, [&window] { window.openDemo("ecog"); }, always);
    window.addCommand(
        menu, "relink", Tr::tr("Relink Recording…"), {},
        [&window] {
            const Study& study = window.workspace().study();
            const bool oneIsMissing = study.readableCount() < study.recordings.size();
            window.studyList().askToRelink(oneIsMissing ? study.readableCount()
                                                        : window.workspace().view().recordingIndex());
        },
        [&window] { return !window.workspace().study().recordings.empty(); });
    window.addCommand(menu, "recordingDetails", Tr::tr("Patient and Recording…"), {Qt::Key_I},
                      [&window] { showRecordingDetails(&window, window.workspace()); });
    menu->addSeparator();
    addTransferCommands(window, menu);
    window.addCommand(menu, "exportPage", Tr::tr("Export &Page…"), {}, [&window] {
        exportFigure(&window, window.workspace(), Tr::tr("page"), window.traceView().figure());
    });
    menu->addSeparator();
    window.addCommand(
        menu, "closeStudy", Tr::tr("&Close Study"), {Qt::CTRL | Qt::Key_W}, [&window] { window.closeStudy(); },
        [&window] { return window.workspace().isOpen(); });
    window.addCommand(
              menu, "quit", Tr::tr("&Quit"), {Qt::CTRL | Qt::Key_Q}, [&window] { window.close(); }, always)
        ->setMenuRole(QAction::QuitRole);
}

} // namespace ictoscope
