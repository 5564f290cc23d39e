#include "widgets/dialogs/transfers.h"

#include "engine/core/error.h"
#include "engine/core/files.h"
#include "engine/core/outputfile.h"
#include "engine/core/tr.h"
#include "engine/detection/scoretable.h"
#include "engine/marks/eventstable.h"
#include "engine/marks/markscsv.h"
#include "engine/recording/stagedfiles.h"
#include "engine/study/runrecord.h"
#include "engine/study/studyscans.h"
#include "widgets/common/pictures.h"
#include "widgets/common/plaintext.h"
#include "widgets/common/preferences.h"
#include "widgets/dialogs/exportdialogs.h"
#include "widgets/dialogs/importdialog.h"
#include "widgets/dialogs/openingdialogs.h"
#include "widgets/dialogs/reportdialog.h"
#include "widgets/report/reportpdf.h"

#include <QFileDialog>

#include <numeric>

namespace ictoscope {
namespace {

QString savedText(const QString& path)
{
    return Tr::tr("Saved %1").arg(QDir::toNativeSeparators(path));
}

/// One table for each recording, in a folder that the user picks.
QStringList askForTablePaths(QWidget* parent, const std::vector<RecordingPtr>& recordings)
{
    const QString folder = QFileDialog::getExistingDirectory(
        parent, Tr::tr("Folder for the Events Tables"), preferences().value("saveFolder", QDir::homePath()).toString());
    if (folder.isEmpty())
        return {};
    QStringList paths;
    for (const RecordingPtr& recording : recordings)
        paths << QDir(folder).filePath(eventsTableName(recording->path()));
    if (paths.removeDuplicates() > 0) {
        showMessage(parent,
                    Tr::tr("Some recordings have the same name, and so would their tables. Export them one by one."));
        return {};
    }
    const auto existing = std::ranges::count_if(paths, [](const QString& path) { return QFileInfo::exists(path); });
    if (existing > 0 &&
        !confirm(parent, Tr::tr("Tables of these names that the folder already holds: %1.").arg(existing),
                 Tr::tr("Replace")))
        return {};
    return paths;
}

} // namespace

Transfers::Transfers(Workspace& workspace, QWidget* window) : QObject(window), m_workspace(workspace), m_window(window)
{
    m_exporting.onFailed = [this](const QString& message) {
        m_workspace.notify(Tr::tr("The export was not finished.") + ' ' + message);
        emit exportingChanged();
    };
}

void Transfers::start(const QString& title, std::function<QStringList(const Progress&)> work)
{
    m_exporting.start(std::move(work), [this](const QStringList& lines) {
        m_workspace.hint(m_workspace.hidesIdentity() ? Tr::tr("Saved.") : lines.value(0));
        for (const QString& warning : lines.mid(1))
            m_workspace.notify(warning);
        emit exportingChanged();
    });
    m_workspace.activities().watch(m_exporting, this, title, [this] { emit exportingChanged(); });
    emit exportingChanged();
}

bool Transfers::marksAreLoaded(const std::vector<std::size_t>& recordings)
{
    const auto missing =
        std::ranges::find_if(recordings, [&](std::size_t index) { return !m_workspace.marks().isLoaded(index); });
    if (missing != recordings.end())
        showMessage(m_window, Tr::tr("The marks of %1 have not been read, so they would be missing. Wait until they "
                                     "are, or mend its marks file.")
                                  .arg(m_workspace.study().recordings[*missing].recording->fileName()));
    return missing == recordings.end();
}

void Transfers::importMarks(QString path)
{
    if (path.isEmpty())
        path = QFileDialog::getOpenFileName(
            m_window, Tr::tr("Import Marks"), QFileInfo(m_workspace.view().recording()->path).path(),
            recordingFilter(Tr::tr("Tables, lists and annotation files"),
                            QString("*.csv *.tsv *.txt *.xlsx *.csv_bi *.tse *.tse_bi *.seizures *.mrk *.annot *.vmrk")
                                .split(' ')));
    if (!path.isEmpty())
        ImportDialog(m_workspace, path, m_window).exec();
}

void Transfers::exportMarks()
{
    const auto chosen = askForMarksExport(m_workspace, m_window);
    if (!chosen || !marksAreLoaded(chosen->recordings))
        return;
    std::vector<RecordingPtr> recordings;
    std::vector<RecordingMarks> marks;
    for (const std::size_t index : chosen->recordings) {
        const RecordingPtr& recording = recordings.emplace_back(m_workspace.study().recordings[index].recording);
        marks.push_back({recording->fileName(), recording->start(), *m_workspace.marks().of(index)});
    }
    const QString title = Tr::tr("Export Marks");
    const QString name = recordings.size() == 1 ? recordings[0]->name() : m_workspace.study().title();
    const QStringList paths =
        chosen->asCsv ? QStringList{askWhereToSave(m_window, title, name + "_marks", {Tr::tr("CSV table (*.csv)")})}
        : recordings.size() > 1
            ? askForTablePaths(m_window, recordings)
            : QStringList{askWhereToSave(m_window, title, eventsTableName(recordings[0]->path()).chopped(4),
                                         {Tr::tr("Events table (*.tsv)")})};
    if (paths.value(0).isEmpty())
        return;
    start(Tr::tr("Exporting marks"),
          [asCsv = chosen->asCsv, study = m_workspace.study(), recordings, marks, paths](const Progress& progress) {
              for (const StudyRecording& entry : study.recordings)
                  refuseToOverwrite(paths[0], entry.path);
              for (qsizetype index = 0; index < paths.size(); ++index) {
                  progress.step(index, paths.size()).report(0);
                  writeFileAtomically(paths[index],
                                      asCsv ? marksCsvBytes(marks)
                                            : eventsTableBytes(eventsTableOf(*recordings[index], marks[index].marks)));
              }
              return QStringList{paths.size() == 1 ? savedText(paths[0])
                                                   : Tr::tr("Saved %1 tables in %2")
                                                         .arg(QString::number(paths.size()),
                                                              QDir::toNativeSeparators(QFileInfo(paths[0]).path()))};
          });
}

void Transfers::exportClip()
{
    auto chosen = askForClipExport(m_workspace, m_window);
    if (!chosen || !marksAreLoaded({chosen->recording}))
        return;
    const RecordingPtr recording = m_workspace.study().recordings[chosen->recording].recording;
    const MarkList marks = m_workspace.marks().of(chosen->recording);
    ClipRequest& request = chosen->request;
    // The dialog has already shown the span in whole records.
    const std::vector<Segment> parts = recording->segmentsIn(request.span);
    request.span = {parts.front().span.start, parts.back().span.end};
    request.overwrite = true; // The file dialog asks.
    request.path = askWhereToSave(
        m_window, Tr::tr("Export Clip"), request.deidentify ? "clip" : recording->name() + "_clip",
        {recording->header().bytesPerSample > 2 ? Tr::tr("BDF+ recording (*.bdf)") : Tr::tr("EDF+ recording (*.edf)")});
    if (request.path.isEmpty())
        return;
    const auto goesOn = [&](const Seizure& seizure) {
        const auto isHere = [&](const SeizureMark& one) {
            return one.recording == chosen->recording && one.mark.span().overlaps(request.span);
        };
        const auto isElsewhere = [&](const SeizureMark& one) {
            return one.recording != chosen->recording && !m_workspace.study().recordings[one.recording].original;
        };
        return std::ranges::any_of(seizure.marks, isHere) && std::ranges::any_of(seizure.marks, isElsewhere);
    };
    if (!m_workspace.study().recordings[chosen->recording].original &&
        std::ranges::any_of(m_workspace.seizures(), goesOn))
        m_workspace.notify(Tr::tr(
            "A seizure in this clip lies partly in another file, and a clip holds only one. Export that part too."));
    start(Tr::tr("Exporting the clip"),
          [study = m_workspace.study(), recording, marks, request](const Progress& progress) {
              for (const StudyRecording& entry : study.recordings)
                  refuseToOverwrite(request.path, entry.path);
              const ExportedClip clip = ictoscope::exportClip(*recording, *marks, request, progress);
              return QStringList{savedText(request.path)} + clip.notices;
          });
}

void Transfers::exportScores()
{
    const std::shared_ptr<const Scan> scan = m_workspace.results().scan(m_workspace.view().recordingIndex());
    if (!scan || !scan->complete)
        return showMessage(m_window, Tr::tr("The active model has not scanned this recording to its end."));
    const QString path = askWhereToSave(
        m_window, Tr::tr("Export Scores"),
        QFileInfo(m_workspace.nameOf(m_workspace.view().recordingIndex())).completeBaseName() + "_scores",
        {Tr::tr("CSV table (*.csv)")});
    if (path.isEmpty())
        return;
    start(Tr::tr("Exporting the scores"), [path, scan](const Progress& progress) {
        OutputFile file(path);
        writeScoreTable(*scan, [&](const QByteArray& bytes) {
            progress.check();
            file.write(bytes);
        });
        file.commit();
        return QStringList(savedText(path));
    });
}

void Transfers::exportModelRecord()
{
    const QString path =
        askWhereToSave(m_window, Tr::tr("Save Record"), Tr::tr("training"), {Tr::tr("Record of a run (*.json)")});
    if (path.isEmpty())
        return;
    start(Tr::tr("Saving the record"), [path, study = m_workspace.study()](const Progress& progress) {
        const Model model = loadStudyModel(study, study.activeModelId);
        writeRunRecord(path,
                       {QStringList("train") + recipeArguments(model.recipe) + QStringList{"--out", "repeated.model"}},
                       trainingInputsOf(study, study.activeModelId), &model, progress);
        return QStringList(savedText(path));
    });
}

void Transfers::makeReport()
{
    std::vector<std::size_t> all(m_workspace.study().readableCount());
    std::iota(all.begin(), all.end(), 0);
    if (!marksAreLoaded(all))
        return;
    ReportDialog dialog(m_workspace, m_window);
    if (dialog.exec() != QDialog::Accepted)
        return;
    const ReportRequest request = dialog.request();
    const ReportPages pages = dialog.pages();
    const QString name = request.deidentify || m_workspace.hidesIdentity()
                             ? Tr::tr("report")
                             : m_workspace.study().title() + '_' + Tr::tr("report");
    const QString path = askWhereToSave(m_window, Tr::tr("Save Report"), name, {Tr::tr("PDF document (*.pdf)")});
    if (path.isEmpty())
        return;
    start(Tr::tr("Making the report"), [path, request, pages](const Progress& progress) {
        const QStringList caveats = writeReport(path, request, pages, progress);
        return QStringList{savedText(path)} + caveats;
    });
}

} // namespace ictoscope
