#include "app/mainwindow.h"
#include "app/menus/menus.h"
#include "engine/core/error.h"
#include "engine/core/tr.h"
#include "engine/study/coverage.h"
#include "widgets/common/pictures.h"
#include "widgets/common/plaintext.h"
#include "widgets/dialogs/traindialog.h"
#include "widgets/docks/studylist.h"

#include <QFileDialog>
#include <QMenuBar>

namespace ictoscope {
namespace {

void addModelCommands(MainWindow& window, QMenu* menu)
{
    Workspace& workspace = window.workspace();
    const QString filter = Tr::tr("Ictoscope model (*.json)");
    window.addCommand(menu, "importModel", Tr::tr("Use a Model File…"), {}, [&window, filter] {
        const QString path = QFileDialog::getOpenFileName(&window, Tr::tr("Use a Model File"), {},
                                                          filter + ";;" + Tr::tr("All files (*)"));
        if (!path.isEmpty())
            window.trainer().importModel(path);
    });
    QMenu* scores = menu->addMenu(Tr::tr("Use Another Program's Scores"));
    window.addCommand(scores, "importScores", Tr::tr("From a File…"), {}, [&window] {
        if (const QString path = QFileDialog::getOpenFileName(&window, Tr::tr("Scores of One Recording"), {},
                                                              Tr::tr("Scores (*.csv *.tsv *.txt *.npy)"));
            !path.isEmpty())
            window.trainer().importScores(path);
    });
    window.addCommand(scores, "importScoreFolder", Tr::tr("From a Folder…"), {}, [&window] {
        if (const QString path =
                QFileDialog::getExistingDirectory(&window, Tr::tr("A Folder with Scores for Each Recording"));
            !path.isEmpty())
            window.trainer().importScores(path);
    });
    const auto isOwnModelActive = [&workspace] {
        return workspace.study().activeModel() && workspace.study().activeModelId != builtInModelId;
    };
    window.addCommand(
        menu, "renameModel", Tr::tr("Rename Model…"), {}, [&window] { window.studyList().askToRenameModel(); },
        isOwnModelActive);
    window.addCommand(
        menu, "exportModel", Tr::tr("Save Model As…"), {},
        [&window, model = &workspace.results(), filter] {
            const Model copy = *model->model();
            try {
                if (const QString path = askWhereToSave(&window, Tr::tr("Save Model"), copy.recipe.method, {filter});
                    !path.isEmpty())
                    saveModel(path, copy);
            } catch (const Error& error) {
                showMessage(&window, error.message());
            }
        },
        [&workspace] { return workspace.results().model() != nullptr; });
    window.addCommand(
        menu, "deleteModel", Tr::tr("Delete Model…"), {},
        [&window, &workspace] {
            const StudyModel model = *workspace.study().activeModel();
            if (confirm(&window,
                        Tr::tr("Delete the model %1 and its detections? Marks and verdicts stay.").arg(model.title),
                        Tr::tr("Delete")))
                window.trainer().removeModel(model.id);
        },
        isOwnModelActive);
}

} // namespace

void addDetectMenu(MainWindow& window)
{
    QMenu* menu = window.menuBar()->addMenu(Tr::tr("&Detection"));
    Workspace& workspace = window.workspace();
    MarkCommands& markCommands = window.markCommands();
    window
        .addCommand(menu, "findSeizures", Tr::tr("Find Seizures"), {Qt::Key_F5},
                    [&window] { window.trainer().findCandidates(); })
        ->setToolTip(Tr::tr("List the stretches that look most like seizures. Needs no marks and no model (F5)"));
    window.addCommand(
        menu, "clearCandidates", Tr::tr("Clear Candidates"), {}, [&workspace] { workspace.editStudy(clearCandidates); },
        [&workspace] { return !workspace.study().candidates.empty(); });
    window
        .addCommand(menu, "train", Tr::tr("Train…"), {Qt::CTRL | Qt::Key_T},
                    [&window] {
                        TrainDialog dialog(window.workspace(), window.trainer(), &window);
                        if (dialog.exec() == QDialog::Accepted)
                            window.trainer().train(dialog.plan());
                    })
        ->setToolTip(Tr::tr("Train a detector on this patient's marked seizures (Ctrl+T)"));
    window.addCommand(
        menu, "retrain", Tr::tr("Retrain"), {Qt::CTRL | Qt::Key_R}, [&window] { window.trainer().retrain(); },
        [&workspace] { return workspace.results().model() != nullptr; });
    window.addCommand(menu, "teachBackground", Tr::tr("Teach Selection as Background"), {Qt::CTRL | Qt::Key_B},
                      [&window] { window.advisor().teachBackground(); });
    menu->addSeparator();
    window.addCommand(menu, "nextUnreviewed", Tr::tr("Next Unreviewed"), {Qt::Key_Return, Qt::Key_Enter},
                      [&markCommands] { markCommands.showNextUnreviewed(); });
    window.addCommand(menu, "accept", Tr::tr("Accept"), {Qt::Key_A},
                      [&markCommands] { markCommands.review(Verdict::Accepted); });
    window.addCommand(menu, "reject", Tr::tr("Reject"), {Qt::Key_R},
                      [&markCommands] { markCommands.review(Verdict::Rejected); });
    menu->addSeparator();
    Follower& follower = window.follower();
    window.addSwitch(
        menu, "follow", Tr::tr("Follow Live Recording"), {Qt::CTRL | Qt::Key_L},
        [&follower] { return follower.isFollowing(); },
        [&follower](bool on) { on ? follower.start() : follower.stop(); });
    window.addCommand(
        menu, "cancelWork", Tr::tr("Cancel Running Work"), {Qt::CTRL | Qt::Key_Period},
        [&workspace] { workspace.activities().cancelOldest(); }, always);
    menu->addSeparator();
    addModelCommands(window, menu);
}

} // namespace ictoscope
