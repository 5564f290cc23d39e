#include "engine/study/renames.h"

#include "engine/core/files.h"
#include "engine/core/tr.h"
#include "engine/marks/markchanges.h"
#include "engine/marks/markfile.h"

#include <QFileInfo>
#include <QSet>

namespace ictoscope {
namespace {

/// Whether the marks that were left at `oldPath` should join those of the recording at `path`. The window puts a file
/// aside once it has carried it over. Where it cannot have done so, only one that was written since is news.
bool awaitsCarrying(const QString& oldPath, const QString& path, bool isIdentified)
{
    const auto left = existingMarksFile(oldPath);
    const auto own = existingMarksFile(path);
    return left && (!own || (isIdentified && canWrite(marksFileOf(oldPath))) ||
                    QFileInfo(*left).lastModified() > QFileInfo(*own).lastModified());
}

/// Empty where the study has no such recording.
QString pathOfRecording(const Study& study, const QString& identity, const SampleSignature& signature)
{
    const auto found = std::ranges::find_if(study.recordings, [&](const StudyRecording& entry) {
        return entry.recording && (entry.recording->identity() == identity || signature.identifies(*entry.recording));
    });
    return found == study.recordings.end() ? QString() : found->path;
}

} // namespace

void findRenamed(Study& study, const QHash<QString, QString>& present)
{
    QMap<QString, QString> newPaths;
    QSet<QString> folders;
    for (const StudyRecording& entry : study.recordings) {
        folders << QFileInfo(entry.path).path();
        if (!entry.recording)
            newPaths[entry.path] = present.value(entry.identity);
    }
    QSet<QString> identified;
    for (const QString& folder : folders) {
        for (const auto& [path, identity, signature] : orphanedMarksIn(folder)) {
            if (!identity.isEmpty()) {
                if (newPaths[path].isEmpty())
                    newPaths[path] = pathOfRecording(study, identity, signature);
                identified << path;
            } else if (!newPaths.contains(path) && !study.folder.isEmpty()) {
                study.warnings << Tr::tr(
                                      "%1 belongs to no recording. If its recording has been renamed, rename it too.")
                                      .arg(QFileInfo(marksFileOf(path)).fileName());
            }
        }
    }
    for (const auto& [oldPath, path] : newPaths.asKeyValueRange()) {
        if (path.isEmpty() || !awaitsCarrying(oldPath, path, identified.contains(oldPath)))
            continue;
        study.renamed.emplace_back(oldPath, path);
        study.warnings << Tr::tr("%1 has been renamed to %2. Its marks go with it.")
                              .arg(QFileInfo(oldPath).fileName(), QFileInfo(path).fileName());
    }
}

std::pair<LoadedMarks, bool> loadCarriedMarks(const Study& study, std::size_t recording, const Progress& progress)
{
    const StudyRecording& entry = study.recordings[recording];
    LoadedMarks loaded = loadMarks(*entry.recording, study.noteMeanings, progress);
    bool hasFile = existingMarksFile(entry.path).has_value();
    for (const auto& [oldPath, newPath] : study.renamed) {
        if (const auto leftBehind = newPath == entry.path ? readStoredMarks(oldPath) : std::nullopt) {
            int conflicts = 0;
            loaded.marks = withChanges(std::exchange(hasFile, true) ? loaded.marks : std::vector<Mark>(),
                                       changesBetween({}, *leftBehind), conflicts);
        }
    }
    return {std::move(loaded), hasFile};
}

void putMarksAside(const QString& oldPath)
{
    const QString file = marksFileOf(oldPath);
    for (const QString& place : {file, standInPath(file)})
        if (QFile::exists(place) && (QFile::remove(place + ".moved") || !QFile::exists(place + ".moved")))
            QFile::rename(place, place + ".moved");
}

} // namespace ictoscope
