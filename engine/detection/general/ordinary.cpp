#include "engine/detection/general/ordinary.h"

#include "engine/detection/fittedparts.h"
#include "engine/detection/general/generalscores.h"
#include "engine/detection/general/pieces.h"
#include "engine/detection/model.h"
#include "engine/features/featurestream.h"
#include "engine/jobs/parallel.h"
#include "engine/learning/clusters.h"

#include <numeric>

namespace ictoscope {
namespace {

constexpr std::size_t readRows = 300'000;
constexpr std::size_t clusteredRows = 100'000;
constexpr std::size_t fewestRowsOfMean = 10;
/// What the general model says counts as much as this many features, so that the few stretches that look like seizures
/// are not averaged away.
constexpr float scoreFactor = 4;

Rows rowsOf(const TrainingTask& task, const Piece& piece, const Learner& learner, const Progress& progress)
{
    const Recording& recording = *task.recordings[piece.recording].recording;
    const std::vector<Derivation>& traces = task.traces[piece.recording];
    GeneralScores scores(learner, task.settings, recording, traces, piece.taught);
    Rows rows{ordinaryWidth};
    const Settings settings{{"features", autofeatures::familyKey}, {"screening", task.settings.text("screening")}};
    extractFeatures(recording, traces, settings, piece.taught, progress, [&](const FeatureBlock& block) {
        for (std::size_t window = 0; window < block.windowStarts.size(); ++window) {
            const std::span<const float> logOdds = scores.at(block.knownAt[window], progress);
            for (std::size_t trace = 0; trace < logOdds.size(); ++trace) {
                if (!block.isUsable(window, trace) || std::isnan(logOdds[trace]))
                    continue;
                rows.append(block.row(window, trace));
                rows.values.push_back(logOdds[trace]);
            }
        }
    });
    return rows;
}

} // namespace

const Rows& ordinaryRowsOf(const Model& model)
{
    static const Rows noRows;
    const auto* rows = std::any_cast<Rows>(&model.fitted->own);
    return rows ? *rows : noRows;
}

Rows summariseBackground(const TrainingTask& task, const std::map<int, double>& weights, const Learner& learner,
                         const Progress& progress)
{
    const std::vector<Piece> pieces = choosePieces(task, false, weights, readRows, 1);
    std::vector<Rows> read(pieces.size());
    parallelFor(pieces.size(), [&](std::size_t index) {
        read[index] = rowsOf(task, pieces[index], learner, progress.part(0, 0.5).step(index, pieces.size()));
    });
    std::map<int, Rows> byPatient;
    for (std::size_t index = 0; index < pieces.size(); ++index)
        byPatient.try_emplace(task.recordings[pieces[index].recording].patient, Rows{ordinaryWidth})
            .first->second.append(std::exchange(read[index], {}).values);

    // No row is taken twice, or a cluster could be one row ten times over.
    Rows sample{ordinaryWidth};
    for (const auto& [patient, rows] : byPatient) {
        std::vector<std::size_t> all(rows.count());
        std::iota(all.begin(), all.end(), 0);
        sample.append(rows.picked(sampleOf(all, std::lround(weights.at(patient) * clusteredRows))).values);
    }
    if (sample.count() == 0)
        return sample;
    std::vector<float> factors = Scaler::fit(sample, 0.1).factors;
    factors.back() *= scoreFactor;
    for (const std::size_t column : autofeatures::columnsOfBand(autofeatures::highGammaBand))
        factors[column] = 0;
    return clusterMeans(sample, factors, task.settings.integer("clusters"), fewestRowsOfMean, progress.part(0.5, 1));
}

} // namespace ictoscope
