#include "engine/study/studyscans.h"

#include "engine/core/error.h"
#include "engine/core/files.h"
#include "engine/core/tr.h"
#include "engine/detection/detector.h"
#include "engine/detection/general/builtin.h"
#include "engine/detection/judgedchannels.h"
#include "engine/detection/scanfile.h"
#include "engine/features/generalfamily.h"
#include "engine/signal/electrodes/placement.h"
#include "engine/study/trainingplan.h"

#include <QDir>

namespace ictoscope {
namespace {

constexpr Seconds checkpointInterval = 10;

QString cachedNameOf(const Study& study, const StudyRecording& entry)
{
    return QString::number(entry.recording ? entry.recording->modifiedMs() : 0) + '-' +
           QFileInfo(study.scanPath(builtInModelId, entry)).fileName();
}

void scanRecording(const Study& study, const Model& model, std::size_t index, const ScanListener& listener,
                   const Progress& progress)
{
    const Scan stored = storedScan(study, index).value_or(Scan());
    listener.onScan(index, stored);
    const auto store = [&](const Scan& scan) {
        try {
            storeScan(study, index, scan);
        } catch (const Error& error) {
            listener.onProblem(error.message());
        }
    };
    try {
        const ScanOptions options{
            .badChannels = study.badChannels,
            .resumeFrom = stored,
            .onWindows = [&](const Scan& more) { listener.onWindows(index, more); },
            .useCache = model.trainedOn.recordingIdentities.contains(study.recordings[index].recording->identity())};
        Scan whole =
            scanResumably(model, *study.recordings[index].recording, options, store, checkpointInterval, progress);
        store(whole);
        listener.onScan(index, std::move(whole));
    } catch (const Error& error) {
        listener.onProblem(error.message());
    }
}

} // namespace

void offerBuiltInModel(Study& study)
{
    if (study.readableCount() == 0)
        return;
    if (std::ranges::count(study.models, builtInModelId, &StudyModel::id) == 0)
        study.models.insert(study.models.begin(), builtInStudyModel());
    const Recording& first = *study.recordings.front().recording;
    const auto isFastEnough = [](const Channel& channel) {
        return channel.isUsableEeg() && channel.rate >= generalfeatures::rate;
    };
    if (study.activeModelId.isEmpty() && isTakenForScalp(first) && std::ranges::any_of(first.channels(), isFastEnough))
        study.activeModelId = builtInModelId;
}

Model loadStudyModel(const Study& study, const QString& modelId)
{
    if (modelId == builtInModelId)
        return builtInModel();
    const QString path = study.modelPath(modelId);
    return loadModel(pathToRead(path).value_or(path));
}

StudyModel storeStudyModel(const Study& study, const Model& model)
{
    const QString id = newMarkId().left(12);
    saveModel(study.placeToWrite(study.modelPath(id)), model);
    int number = 0;
    for (const StudyModel& other : study.models)
        number = std::max(number, other.title.section(' ', -1).toInt());
    QString title = profileOf(model).title;
    if (const QString reduction = model.recipe.settings.values().value("reduce"); reduction.contains("ca"))
        title = Tr::tr("%1 with %2, no.").arg(title, reduction.toUpper());
    StudyModel entry{.id = id, .title = title + ' ' + QString::number(number + 1), .method = model.recipe.method};
    for (std::size_t index = 0; index < study.originalCount(); ++index)
        if (hasSeen(study, entry, &model, index))
            entry.seen << study.recordings[index].identity;
    return entry;
}

std::vector<ScoredRecording> scoredRecordingsOf(const Study& study)
{
    std::vector<ScoredRecording> recordings;
    for (const StudyRecording& entry : std::span(study.recordings).first(study.readableCount()))
        recordings.push_back({entry.recording, eegTraceNames(tracesOf(study, *entry.recording)), entry.original});
    return recordings;
}

Model outsideModelFor(const Study& study, const QString& path, QStringList& notices)
{
    return outsideModelOf(path, scoredRecordingsOf(study),
                          study.originalCount() == 1 ? std::optional<std::size_t>(0) : std::nullopt, notices);
}

void removeStudyModel(const Study& study, const QString& modelId)
{
    for (const QString& path : {study.modelPath(modelId), standInPath(study.modelPath(modelId))})
        QFileInfo(path).dir().removeRecursively();
}

std::optional<Scan> storedScan(const Study& study, std::size_t recording, Rewritten rewritten)
{
    const StudyRecording& entry = study.recordings[recording];
    if (study.activeModelId == builtInModelId)
        return cachedScan(cachedNameOf(study, entry));
    const auto path = pathToRead(study.scanPath(study.activeModelId, entry));
    if (!path)
        return std::nullopt;
    try {
        std::optional<std::int64_t> modifiedMs;
        Scan scan = loadDatedScan(*path, modifiedMs);
        const bool isStale = modifiedMs && entry.recording && modifiedMs != entry.recording->modifiedMs();
        return isStale && rewritten == Rewritten::ScanAgain ? std::nullopt : std::optional(std::move(scan));
    } catch (const Error&) {
        return std::nullopt;
    }
}

void storeScan(const Study& study, std::size_t recording, const Scan& scan)
{
    const StudyRecording& entry = study.recordings[recording];
    if (study.activeModelId == builtInModelId) {
        cacheScan(cachedNameOf(study, entry), scan);
    } else if (pathToRead(study.modelPath(study.activeModelId))) {
        // A model that was deleted while it scanned leaves nothing behind.
        saveDatedScan(study.placeToWrite(study.scanPath(study.activeModelId, entry)), scan,
                      entry.recording ? std::optional(entry.recording->modifiedMs()) : std::nullopt);
    }
}

void scanStudy(const Study& study, const Model& model, std::size_t first, const ScanListener& listener,
               const Progress& progress)
{
    std::vector<std::size_t> missing;
    Seconds missingDuration = 0;
    const std::size_t count = study.readableCount();
    for (std::size_t step = 0; step < count; ++step) {
        progress.check();
        const std::size_t index = (first + step) % count;
        const Recording& recording = *study.recordings[index].recording;
        std::optional<Scan> stored = storedScan(study, index);
        const bool complete = stored && stored->complete;
        if (stored)
            listener.onScan(index, std::move(*stored));
        if (complete)
            continue;
        if (const QString problem = fitProblem(model, recording, study.badChannels); !problem.isEmpty()) {
            listener.onMisfit(index, problem);
        } else {
            missing.push_back(index);
            missingDuration += recording.signalDuration();
        }
    }
    double done = 0;
    for (const std::size_t index : missing) {
        const double share = study.recordings[index].recording->signalDuration() / missingDuration;
        scanRecording(study, model, index, listener, progress.part(done, done + share));
        done += share;
    }
}

} // namespace ictoscope
