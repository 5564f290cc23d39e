#include "engine/core/error.h"
#include "engine/core/tr.h"
#include "engine/detection/outside/outsidescores.h"
#include "engine/signal/electrodes/montage.h"

#include <QDir>
#include <QRegularExpression>

namespace ictoscope {
namespace {

/// The recording with the longest name that the file's name starts with, as "run1_scores.csv" does with "run1" and not
/// with "run".
std::optional<std::size_t> recordingNamedBy(const QString& path, const std::vector<ScoredRecording>& recordings)
{
    const QString file = QFileInfo(path).fileName();
    std::optional<std::size_t> best;
    qsizetype longest = 0;
    for (std::size_t index = 0; index < recordings.size(); ++index) {
        const QString name = recordings[index].recording->name().remove(QRegularExpression("_i?eeg$"));
        if (!file.startsWith(name, Qt::CaseInsensitive) ||
            (file.size() > name.size() && file[name.size()].isLetterOrNumber()))
            continue;
        if (name.size() == longest)
            throw Error(Tr::tr("%1 could belong to two recordings that are both called %2. Rename one of them.")
                            .arg(file, name));
        if (name.size() > longest)
            std::tie(best, longest) = std::pair(index, name.size());
    }
    return best;
}

OutsideScores scoresFor(const QString& path, const ScoredRecording& scored, QStringList& notices,
                        const Progress& progress)
{
    const Recording& recording = *scored.recording;
    QStringList eeg;
    QStringList all;
    for (const Channel& channel : recording.channels()) {
        all << channel.name;
        if (channel.kind == ChannelKind::Eeg)
            eeg << channel.name;
    }
    const bool isArray = path.endsWith(".npy", Qt::CaseInsensitive);
    OutsideScores scores =
        isArray ? readScoreArray(path, recording, {eeg, scored.shownTraces.isEmpty() ? eeg : scored.shownTraces, all},
                                 notices)
                : readScoreTable(path, progress);
    if (const QString problem = scoresProblem(scores.scan, recording); !problem.isEmpty())
        throw Error(QFileInfo(path).fileName() + ": " + problem);
    scores.signature = SampleSignature::of(recording);
    return scores;
}

OutsideScores ofOriginal(const OutsideScores& ofClip, const ScoredRecording& clip, const Recording& original)
{
    Scan scan = ofClip.appliedTo(*clip.recording);
    for (std::vector<Seconds>* times : {&scan.centres, &scan.knownAt})
        for (Seconds& time : *times)
            time += clip.original->offset;
    return {std::move(scan), SampleSignature::of(original)};
}

} // namespace

Model outsideModelOf(const QString& path, const std::vector<ScoredRecording>& recordings,
                     std::optional<std::size_t> fallback, QStringList& notices, const Progress& progress)
{
    progress.describe(Tr::tr("Reading the scores"));
    const QFileInfo given(path);
    const QFileInfoList files =
        given.isDir() ? QDir(path).entryInfoList({"*.csv", "*.tsv", "*.txt", "*.npy"}, QDir::Files, QDir::Name)
                      : QFileInfoList{given};
    // By original, the file and the recording that it is of.
    std::map<std::size_t, std::pair<QString, std::size_t>> paths;
    QStringList unused;
    for (const QFileInfo& file : files) {
        if (given.isDir() && file.suffix().toLower() != "npy" && !isScoreTable(file.filePath()))
            continue;
        std::optional<std::size_t> index = recordingNamedBy(file.filePath(), recordings);
        if (!index && !given.isDir() && fallback)
            notices << Tr::tr("%1 names no recording, and is taken for the scores of %2.")
                           .arg(file.fileName(), recordings[*fallback].recording->fileName());
        index = index || given.isDir() ? index : fallback;
        if (!index) {
            unused << file.fileName();
            continue;
        }
        const std::size_t original = recordings[*index].original.value_or(Original{*index}).recording;
        if (!paths.emplace(original, std::pair(file.filePath(), *index)).second)
            throw Error(
                Tr::tr("%1 and %2 both hold scores for %3. Keep each detector's scores in a folder of their own.")
                    .arg(QFileInfo(paths[original].first).fileName(), file.fileName(),
                         recordings[original].recording->fileName()));
    }
    if (paths.empty())
        throw Error(Tr::tr("%1 holds no scores for these recordings. Start the name of each file with that of its "
                           "recording, such as %2.csv.")
                        .arg(QDir::toNativeSeparators(path), recordings.front().recording->name()));
    std::vector<OutsideScores> scores;
    scores.reserve(paths.size());
    for (const auto& [original, file] : paths) {
        const ScoredRecording& scored = recordings[file.second];
        OutsideScores own = scoresFor(file.first, scored, notices, progress.step(scores.size(), paths.size()));
        scores.push_back(scored.original ? ofOriginal(own, scored, *recordings[original].recording) : std::move(own));
    }
    if (!unused.isEmpty())
        notices << Tr::tr("These files name no recording, and are left out: %1.").arg(unused.mid(0, 8).join(", "));
    if (const auto originals = std::ranges::count(recordings, std::optional<Original>(), &ScoredRecording::original);
        std::ssize(paths) < originals)
        notices << Tr::tr("There are scores for %1 of the %2 recordings.").arg(paths.size()).arg(originals);
    notices.removeDuplicates();
    // A file's name may be a patient's, which a model never holds.
    return outsideModelOf(std::move(scores));
}

} // namespace ictoscope
