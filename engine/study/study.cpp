#include "engine/study/study.h"

#include "engine/core/error.h"
#include "engine/core/files.h"
#include "engine/core/tr.h"
#include "engine/core/warnings.h"
#include "engine/detection/general/builtin.h"
#include "engine/jobs/parallel.h"
#include "engine/recording/formats/formats.h"
#include "engine/recording/formats/kaggle.h"
#include "engine/study/bids/subjects.h"
#include "engine/study/inputs.h"
#include "engine/study/renames.h"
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
    std::vector<char> changed(study.recordings.size());
    parallelFor(study.recordings.size(), [&](std::size_t index) {
        StudyRecording& entry = study.recordings[index];
        try {
            entry.recording = Recording::open(entry.path, changed.size() == 1 ? progress : progress.silent());
            if (!study.channelKinds.isEmpty())
                entry.recording = entry.recording->withKinds(study.channelKinds);
            changed[index] =
                static_cast<char>(!entry.identity.isEmpty() && entry.identity != entry.recording->identity());
            entry.identity = entry.recording->identity();
        } catch (const Error& error) {
            entry.problem = error.message();
        }
        progress.report(++done / static_cast<double>(study.recordings.size()));
    });
    QHash<QString, QString> present;
    for (std::size_t index = 0; index < changed.size(); ++index) {
        const StudyRecording& entry = study.recordings[index];
        if (changed[index])
            study.warnings << Tr::tr("%1 has changed since the study was saved. Check that its marks still fit.")
                                  .arg(entry.recording->fileName());
        if (entry.recording)
            present.insert(entry.identity, entry.path);
        if (entry.recording && entry.recording->channels().empty())
            study.annotationFiles.push_back(entry.recording);
    }
    findRenamed(study, present);
    std::erase_if(study.recordings, [&](const StudyRecording& entry) {
        return entry.recording ? entry.recording->channels().empty() : present.contains(entry.identity);
    });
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
    const Recording* named = nullptr;
    for (const StudyRecording& entry : study.recordings) {
        if (!entry.recording || patientIn(*entry.recording).isEmpty())
            continue;
        if (named && patientIn(*named) != patientIn(*entry.recording)) {
            study.warnings << Tr::tr("The headers of %1 and %2 name different patients. A study should hold one "
                                     "patient's recordings.")
                                  .arg(named->fileName(), entry.recording->fileName());
            study.graveWarnings << study.warnings.last();
            return;
        }
        named = entry.recording.get();
    }
}

QString resultsFolder(const Study& study)
{
    return study.path + "-results";
}

} // namespace

bool isStudyFile(const QString& path)
{
    const QFileInfo info(path);
    return !info.isDir() && info.suffix().compare(studySuffix, Qt::CaseInsensitive) == 0;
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
    if (paths.size() == 1 && QFileInfo(paths[0]).isDir())
        study.folder = paths[0];
    QStringList chosen = paths;
    for (const StudyRecording& entry : study.recordings)
        chosen << entry.path;
    addInputs(study, paths);
    openHeaders(study, progress);
    leaveOutFilesWithoutEeg(study, chosen);
    study.warnings = condensed(study.warnings);
    layOutTimeline(study.recordings);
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

std::vector<Derivation> tracesOf(const Study& study, const Recording& recording)
{
    const bool needsShapes =
        study.montage.kind == Montage::Kind::Neighbours || study.montage.kind == Montage::Kind::Laplacian;
    return derive(recording, study.montage, study.badChannels,
                  needsShapes ? shapesOf(electrodesOf(recording, study.electrodeShapes)) : ElectrodeShapes());
}

void chooseFirstMontage(Study& study)
{
    if (study.readableCount() == 0 || study.montage != Montage() || pathToRead(study.path))
        return;
    const Recording& first = *study.recordings[0].recording;
    // A few pairs would leave most of a reduced set of electrodes out of sight.
    const auto pairCount = std::ranges::count_if(derive(first, {Montage::Kind::Longitudinal}), &Derivation::isEeg);
    if (!isRecordedBipolar(first) && pairCount >= 4 &&
        4 * pairCount >= std::min<std::ptrdiff_t>(2 * std::ssize(eegChannels(first)), 56))
        study.montage.kind = Montage::Kind::Longitudinal;
}

void replaceRecording(Study& study, std::size_t index, const RecordingPtr& recording)
{
    study.recordings[index] = {recording->path(), recording->identity(), recording->withKinds(study.channelKinds)};
    layOutTimeline(study.recordings);
}

QString Study::title() const
{
    if (recordings.size() == 1 && folder.isEmpty())
        return QFileInfo(recordings[0].path).fileName();
    return QFileInfo(path).dir().dirName();
}

std::size_t Study::readableCount() const
{
    return std::ranges::partition_point(recordings, [](const auto& r) { return !!r.recording; }) - recordings.begin();
}

Seconds Study::duration() const
{
    return recordings.empty() ? 0 : recordings.back().span.end;
}

std::size_t Study::recordingAt(Seconds time) const
{
    const auto last =
        recordings.begin() + std::max<std::ptrdiff_t>(0, static_cast<std::ptrdiff_t>(readableCount()) - 1);
    return std::ranges::upper_bound(recordings.begin(), last, time, {}, [](const auto& r) { return r.span.end; }) -
           recordings.begin();
}

StudyModel builtInStudyModel()
{
    return {.id = builtInModelId, .title = Tr::tr("Built-in detector"), .method = generalMethodId};
}

const StudyModel* Study::activeModel() const
{
    const auto found = std::ranges::find(models, activeModelId, &StudyModel::id);
    return found == models.end() ? nullptr : &*found;
}

QString Study::modelPath(const QString& modelId) const
{
    return resultsFolder(*this) + '/' + modelId + "/model.json";
}

QString Study::scanPath(const QString& modelId, const StudyRecording& recording) const
{
    QStringList bad = badChannels;
    // Channels that are no EEG by the user's or a data set's word change a scan as bad ones do.
    for (const Channel& channel : recording.recording ? recording.recording->channels() : std::vector<Channel>())
        if (channel.isListedAsBad || channel.kindReason == KindReason::User ||
            channel.kindReason == KindReason::Sidecar)
            bad << QString("%1\t%2\t%3")
                       .arg(channel.name)
                       .arg(static_cast<int>(channel.kind))
                       .arg(int{channel.isListedAsBad});
    bad.sort();
    const QByteArray subject = (recording.identity + bad.join('\n')).toUtf8();
    // Opening a study writes nothing beside it, though this detector then scans.
    if (modelId == builtInModelId)
        return userCacheFolder() + "/scans/" + digestOf(subject + builtInDigest().toUtf8()) + ".scan.json";
    return resultsFolder(*this) + '/' + modelId + '/' + digestOf(subject) + ".scan.json";
}

} // namespace ictoscope
