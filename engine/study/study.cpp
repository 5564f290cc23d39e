#include "engine/study/study.h"

#include "engine/core/files.h"
#include "engine/core/tr.h"
#include "engine/detection/general/builtin.h"
#include "engine/study/recognition.h"
#include "engine/study/timeline.h"

#include <QDir>

namespace ictoscope {
namespace {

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
    StudyRecording& entry = study.recordings[index];
    const bool isSame = isSameRecording(entry, *recording);
    entry = {.path = recording->path(),
             .identity = entry.identity.isEmpty() ? RecordingId(recording->identity()) : entry.identity,
             .recording = recording->withKinds(study.channelKinds),
             .signature = entry.signature.recordCount > 0 ? entry.signature : SampleSignature::of(*recording)};
    if (!isSame)
        takeAsReplaced(study, entry);
    layOutStudy(study);
}

void growRecording(Study& study, std::size_t index, const RecordingPtr& recording)
{
    StudyRecording& entry = study.recordings[index];
    entry.recording = recording->withKinds(study.channelKinds);
    entry.span.end = entry.span.start + recording->duration();
    for (std::size_t later = index + 1; later < study.recordings.size(); ++later) {
        Span& span = study.recordings[later].span;
        span = span.shifted(std::max(0.0, study.recordings[later - 1].span.end - span.start));
    }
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

std::size_t Study::originalCount() const
{
    return std::ranges::partition_point(recordings, [](const auto& r) { return r.recording && !r.original; }) -
           recordings.begin();
}

std::optional<std::size_t> Study::indexOf(const RecordingId& id) const
{
    const auto found = std::ranges::find(recordings, id, &StudyRecording::identity);
    return found == recordings.end() ? std::nullopt : std::optional<std::size_t>(found - recordings.begin());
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

QString Study::placeToWrite(const QString& file) const
{
    // Making a folder anew that has been moved would leave this patient's work to whoever gets that name next.
    const bool isGone = readableCount() > 0 && !QFileInfo(path).dir().exists();
    return isGone ? standInPath(file) : pathToWrite(file);
}

QString Study::modelPath(const QString& modelId) const
{
    return resultsFolder(*this) + '/' + modelId + "/model.json";
}

QString Study::figurePath(const QString& figureId) const
{
    return resultsFolder(*this) + "/figures/" + figureId + ".png";
}

QString Study::inputsPath(const QString& modelId) const
{
    return resultsFolder(*this) + '/' + modelId + "/inputs.json";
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
    const QString samples = recording.recording ? recording.recording->digest() : QString(recording.identity);
    const QByteArray subject = (samples + bad.join('\n')).toUtf8();
    // Opening a study writes nothing beside it, though this detector then scans.
    if (modelId == builtInModelId)
        return userCacheFolder() + "/scans/" + digestOf(subject + builtInDigest().toUtf8()) + ".scan.json";
    return resultsFolder(*this) + '/' + modelId + '/' + digestOf(subject) + ".scan.json";
}

} // namespace ictoscope
