// Opens inputs as one study.
#include "engine/study/study.h"

#include "engine/core/error.h"
#include "engine/core/files.h"
#include "engine/core/tr.h"
#include "engine/core/warnings.h"
#include "engine/jobs/parallel.h"
#include "engine/recording/formats/formats.h"
#include "engine/recording/formats/kaggle.h"
#include "engine/study/bids/subjects.h"
#include "engine/study/inputs.h"
#include "engine/study/recognition.h"
#include "engine/study/studyfile.h"
#include "engine/study/timeline.h"

#include <QDir>
#include <QHash>
#include <QRegularExpression>

namespace ictoscope {
namespace {

/// With the folder resolved but not the file, whose marks and tables lie beside the link if it is one.
QString normalPath(const QString& path)
{
    const QFileInfo info(mainFileOf(path));
    if (info.isSymLink() && !info.exists())
        throw Error(brokenLinkText(path));
    if (!info.exists() && !isClipSeries(path))
        throw Error(Tr::tr("%1 does not exist. Check its name.").arg(QDir::toNativeSeparators(path)));
    return info.isDir() ? info.canonicalFilePath() : info.absoluteDir().canonicalPath() + '/' + info.fileName();
}

void addRecording(Study& study, const QString& path)
{
    if (std::ranges::count(study.recordings, path, &StudyRecording::path) == 0)
        study.recordings.push_back({path});
}

/// Lists the inputs' recordings in `study`, without opening them.
void addInputs(Study& study, const QStringList& paths)
{
    for (const QString& path : paths) {
        if (isStudyFile(path)) {
            const Study other = readStudyFile(path);
            for (const StudyRecording& entry : other.recordings)
                addRecording(study, entry.path);
            addInputs(study, other.folder.isEmpty() ? QStringList() : QStringList{other.folder});
        } else {
            for (const QString& file : QFileInfo(path).isDir() ? recordingsInFolder(path) : QStringList{path})
                addRecording(study, file);
            study.warnings << (QFileInfo(path).isDir() ? omissionsInFolder(path) : QStringList());
            if (const qsizetype count = subjectsIn(path).size(); count > 1)
                study.warnings << Tr::tr("%1 holds %2 patients, whose recordings are taken together here. Open one "
                                         "patient's folder instead.")
                                      .arg(QDir::toNativeSeparators(path), QString::number(count));
        }
    }
}

/// A study that is opened together with other inputs brings what has been set up in it. Where several disagree, the
/// first counts. Their models and reports stay with them.
void takeSetUpOfStudies(Study& joint, const QStringList& paths)
{
    for (const QString& path : paths | std::views::filter(isStudyFile) | std::views::reverse) {
        const Study own = readStudyFile(path);
        for (const StudyRecording& entry : own.recordings)
            if (std::ranges::count(joint.recordings, entry.path, &StudyRecording::path) == 0)
                joint.recordings.push_back(entry);
        joint.montage = own.montage;
        for (const auto names : {&Study::badChannels, &Study::hiddenTraces, &Study::fullyRead, &Study::heldOut})
            (joint.*names << own.*names).removeDuplicates();
        joint.channelKinds.insert(own.channelKinds);
        joint.electrodeShapes.insert(own.electrodeShapes);
        joint.noteMeanings.insert(own.noteMeanings);
        joint.traceDisplays.insert(own.traceDisplays);
        joint.videos.insert(own.videos);
        joint.readUpTo.insert(own.readUpTo);
        joint.searchedUpTo.insert(own.searchedUpTo);
        joint.candidates.insert(joint.candidates.begin(), own.candidates.begin(), own.candidates.end());
    }
}

/// Of the files that were only found in a folder, such as the ECG that a wearable writes beside its EEG.
void leaveOutFilesWithoutEeg(Study& study, const QStringList& chosen)
{
    const auto lacksEeg = [&](const StudyRecording& entry) {
        return entry.recording && !chosen.contains(entry.path) &&
               (isOtherModality(entry.path) ||
                std::ranges::count(entry.recording->channels(), ChannelKind::Eeg, &Channel::kind) == 0);
    };
    if (std::ranges::all_of(study.recordings, lacksEeg))
        return;
    for (const StudyRecording& entry : study.recordings)
        if (lacksEeg(entry))
            study.warnings << Tr::tr("%1 holds no EEG and is left out.").arg(entry.recording->fileName());
    std::erase_if(study.recordings, lacksEeg);
}

void openHeaders(Study& study, const Progress& progress)
{
    std::atomic<int> done = 0;

    parallelFor(study.recordings.size(), [&](std::size_t index) {
        StudyRecording& entry = study.recordings[index];
        try {
            entry.recording = Recording::open(entry.path, study.recordings.size() == 1 ? progress : progress.silent());
            if (!study.channelKinds.isEmpty())
                entry.recording = entry.recording->withKinds(study.channelKinds);
        } catch (const Error& error) {
            entry.problem = error.message();
        }
        progress.report(++done / static_cast<double>(study.recordings.size()));
    });
    recogniseRecordings(study);
    for (const StudyRecording& entry : study.recordings)
        if (entry.recording && entry.recording->channels().empty())
            study.annotationFiles.push_back(entry.recording);
    std::erase_if(study.recordings,
                  [](const StudyRecording& entry) { return entry.recording && entry.recording->channels().empty(); });
}

/// The code and name of an EDF+ patient field, or the whole of a free-text one; empty where it is anonymous.
QString patientIn(const Recording& recording)
{
    static const QRegularExpression plus("^(\\S+) [MFX] (?:X|\\d\\d?-\\w{3}-\\d{4}) (\\S+)");
    static const QRegularExpression unknown("\\bX\\b");
    const QString field = recording.header().patientField.simplified();
    const auto match = plus.match(field);
    return QString(match.hasMatch() ? match.captured(1) + ' ' + match.captured(2) : field)
        .remove(unknown)
        .simplified()
        .toLower();
}

void warnOfMixedPatients(Study& study)
{
    const auto nameOf = [&](const Recording& recording) {
        return QDir::toNativeSeparators(QFileInfo(study.path).dir().relativeFilePath(recording.path()));
    };
    const Recording* named = nullptr;
    for (const StudyRecording& entry : study.recordings) {
        if (!entry.recording || patientIn(*entry.recording).isEmpty())
            continue;
        if (named && patientIn(*named) != patientIn(*entry.recording)) {
            study.warnings << Tr::tr("The headers of %1 and %2 name different patients. A study should hold one "
                                     "patient's recordings.")
                                  .arg(nameOf(*named), nameOf(*entry.recording));
            study.graveWarnings << study.warnings.last();
            return;
        }
        named = entry.recording.get();
    }
}

} // namespace

QString studyPathFor(QStringList paths)
{
    paths.sort();
    const QFileInfo first(paths[0]);
    QString stem = first.isDir() ? first.filePath() + "/study" : first.path() + '/' + first.fileName();
    if (paths.size() > 1) {
        for (QString& path : paths)
            path = first.dir().relativeFilePath(path);
        stem += '+' + digestOf(paths.join('\n').toUtf8()).left(6);
    }
    return stem + '.' + studySuffix;
}

Study openStudy(const QStringList& inputs, const Progress& progress, StoredStudy stored)
{
    QStringList paths;
    for (const QString& input : inputs)
        paths << normalPath(input);
    paths.removeDuplicates();
    const bool isFile = paths.size() == 1 && isStudyFile(paths[0]);
    Study study{.path = isFile ? paths[0] : studyPathFor(paths)};
    if (isFile || (stored == StoredStudy::Use && pathToRead(study.path)))
        study = readStudyFile(study.path);
    else
        takeSetUpOfStudies(study, paths);
    if (paths.size() == 1 && QFileInfo(paths[0]).isDir())
        study.folder = paths[0];
    QStringList chosen = paths;
    for (const StudyRecording& entry : study.recordings)
        chosen << entry.path;
    addInputs(study, paths);
    openHeaders(study, progress);
    leaveOutFilesWithoutEeg(study, chosen);
    study.warnings = condensed(study.warnings);
    layOutStudy(study, progress.silent());
    warnOfMixedPatients(study);
    if (study.recordings.empty() && study.annotationFiles.empty())
        throw Error(Tr::tr("%1 holds no recording that Ictoscope reads. Choose a folder with recordings.")
                        .arg(QDir::toNativeSeparators(inputs.join(", "))) +
                    (study.warnings.isEmpty() ? "" : ' ' + study.warnings.join(' ')));
    // A stored study opens even with every file missing, so that they can be relinked.
    if (study.readableCount() == 0 && study.annotationFiles.empty() && study.recordings[0].identity.isEmpty())
        throw Error(study.recordings[0].problem);
    return study;
}

} // namespace ictoscope
