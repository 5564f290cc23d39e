#include "app/mainwindow.h"
#include "app/menus/menus.h"
#include "engine/core/tr.h"
#include "widgets/dialogs/openingdialogs.h"
#include "widgets/dialogs/reportdialog.h"
#include "widgets/dialogs/transfers.h"

#include <QFileDialog>

namespace ictoscope {
namespace {

/// Leads to the import dialog for each file, by way of opening a recording where none is open.
void attach(MainWindow& window, Transfers& transfers, const std::vector<RecordingPtr>& files)
{
    if (window.workspace().study().readableCount() > 0) {
        for (const RecordingPtr& file : files)
            transfers.importMarks(file->path());
        return;
    }
    const QString path =
        QFileDialog::getOpenFileName(&window, Tr::tr("Recording to Attach the Annotations To"),
                                     QFileInfo(files[0]->path()).path(), recordingFilter(Tr::tr("Recordings")));
    if (path.isEmpty())
        return;
    const auto once = static_cast<Qt::ConnectionType>(Qt::QueuedConnection | Qt::SingleShotConnection);
    QObject::connect(
        &window.workspace(), &Workspace::changed, &transfers,
        [&window, &transfers, files, path] {
            // Where that recording failed to open, this is some later study.
            const auto& recordings = window.workspace().study().recordings;
            if (!recordings.empty() && recordings[0].recording && QFileInfo(recordings[0].path) == QFileInfo(path))
                attach(window, transfers, files);
        },
        once);
    window.open({path});
}

void offerToAttach(MainWindow& window, Transfers& transfers, const std::vector<RecordingPtr>& files)
{
    const Study& study = window.workspace().study();
    if (study.readableCount() > 0 && study.annotationFiles != files)
        return attach(window, transfers, files);
    // Whoever opens a recording or a folder wants to see traces, and no dialog.
    for (const RecordingPtr& file : files)
        window.workspace().notify(
            Tr::tr("%1 holds annotations and no signal. File > Attach Annotations adds them to a recording.")
                .arg(file->fileName()));
}

} // namespace

void addTransferCommands(MainWindow& window, QMenu* menu)
{
    Workspace& workspace = window.workspace();
    Transfers& transfers = *new Transfers(workspace, &window);
    const auto canExport = [&] { return workspace.study().readableCount() > 0 && !transfers.isExporting(); };
    window.addCommand(menu, "importMarks", Tr::tr("&Import Marks…"), {Qt::CTRL | Qt::Key_I},
                      [&] { transfers.importMarks(); });
    window.addCommand(
        menu, "attachAnnotations", Tr::tr("&Attach Annotations…"), {},
        [&] { attach(window, transfers, std::vector(workspace.study().annotationFiles)); },
        [&] { return !workspace.study().annotationFiles.empty(); });
    window.addCommand(
        menu, "exportScores", Tr::tr("Export the Model's Scores…"), {}, [&] { transfers.exportScores(); },
        [&, canExport] { return canExport() && workspace.results().model(); });
    window.addCommand(
        menu, "exportModelRecord", Tr::tr("Save the Model's Record…"), {}, [&] { transfers.exportModelRecord(); },
        [&, canExport] {
            return canExport() && workspace.study().activeModel() && workspace.study().activeModelId != builtInModelId;
        });
    window.addCommand(menu, "exportMarks", Tr::tr("Export &Marks…"), {}, [&] { transfers.exportMarks(); }, canExport);
    window.addCommand(
        menu, "exportClip", Tr::tr("&Export Clip…"), {Qt::CTRL | Qt::Key_E}, [&] { transfers.exportClip(); },
        canExport);
    window
        .addCommand(
            menu, "report", Tr::tr("Repor&t…"), {Qt::CTRL | Qt::Key_P}, [&] { transfers.makeReport(); }, canExport)
        ->setToolTip(Tr::tr("Write a PDF of the seizures and the model's scores (Ctrl+P)"));
    window.addCommand(menu, "reportPage", Tr::tr("Add This Page to the Report"), {Qt::CTRL | Qt::SHIFT | Qt::Key_P},
                      [&] { togglePageInReport(workspace); });
    QObject::connect(&transfers, &Transfers::exportingChanged, &window, &MainWindow::updateCommands);
    QObject::connect(&window, &MainWindow::annotationFilesOpened, &transfers,
                     [&](const std::vector<RecordingPtr>& files) { offerToAttach(window, transfers, files); });
}

} // namespace ictoscope
