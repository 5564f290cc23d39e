#include "engine/analysis/baseline.h"

#include "engine/core/quantile.h"
#include "engine/core/spansets.h"
#include "engine/detection/training/trainingspans.h"
#include "engine/learning/examples.h"

namespace ictoscope {
namespace {

constexpr Seconds beforeSeizure = 2;
constexpr Seconds afterSeizure = 120;
constexpr Seconds pieceLength = 20;
constexpr std::size_t mostPieces = 30;
constexpr std::size_t fewestWindows = 5;

} // namespace

Baseline baselineOf(const std::vector<LabelledRecording>& recordings)
{
    const std::vector<TrainingSpans> taught = trainingSpansOf(recordings, {{"target", "seizure"}});
    Baseline pieces;
    for (std::size_t index = 0; index < recordings.size(); ++index) {
        std::vector<Span> near;
        for (const TrainingSpan& seizure : taught[index].positives)
            near.push_back({seizure.span.start - beforeSeizure, seizure.span.end + afterSeizure});
        for (Span rest : spans::without(taught[index].background, near))
            for (; rest.duration() >= 2; rest.start += pieceLength)
                pieces.push_back(
                    {recordings[index].recording, {rest.start, std::min(rest.end, rest.start + pieceLength)}});
    }
    Baseline chosen;
    const std::size_t count = std::min(pieces.size(), mostPieces);
    for (std::size_t place = 0; place < count; ++place)
        chosen.push_back(pieces[(2 * place + 1) * pieces.size() / (2 * count)]);
    return chosen;
}

std::vector<Derivation> tracesSuiting(const FeatureFamily& family, const Recording& recording,
                                      const QStringList& badChannels, const TraceChooser& choose)
{
    std::vector<Derivation> traces = choose ? choose(recording) : std::vector<Derivation>();
    const QStringList ownBad = badChannelsOf(recording, badChannels);
    std::erase_if(
        traces, [&](const Derivation& trace) { return !trace.isEeg() || drawsOnBadChannel(recording, trace, ownBad); });
    if (traces.empty())
        traces = bipolarWherePossible(recording, badChannels);
    std::erase_if(traces, [&](const Derivation& trace) {
        return !rateProblem(family, {}, recording.channels()[trace.channel].rate).isEmpty();
    });
    return traces;
}

UsualLevels usualLevels(const Baseline& baseline, const FeatureFamily& family, const QStringList& badChannels,
                        const Progress& progress, const TraceChooser& choose)
{
    std::map<QString, Rows> gathered;
    for (std::size_t index = 0; index < baseline.size(); ++index) {
        const auto& [recording, span] = baseline[index];
        const std::vector<Derivation> traces = tracesSuiting(family, *recording, badChannels, choose);
        extractFamily(*recording, traces, family, {}, span, progress.step(index, baseline.size()),
                      [&](const FeatureBlock& block) {
                          for (std::size_t trace = 0; trace < traces.size(); ++trace) {
                              Rows& rows =
                                  gathered.try_emplace(traces[trace].key(), Rows{block.featureCount}).first->second;
                              for (std::size_t window = 0; window < block.windowStarts.size(); ++window)
                                  if (block.isUsable(window, trace))
                                      rows.append(block.row(window, trace));
                          }
                      });
    }
    UsualLevels levels;
    for (const auto& [key, rows] : gathered) {
        std::vector<float> values(rows.count());
        for (std::size_t column = 0; column < rows.width && values.size() >= fewestWindows; ++column) {
            for (std::size_t index = 0; index < values.size(); ++index)
                values[index] = rows.row(index)[column];
            levels[key].push_back(median(values, Between::Higher));
        }
    }
    return levels;
}

} // namespace ictoscope
