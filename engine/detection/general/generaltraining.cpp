#include "engine/core/parts.h"
#include "engine/detection/general/distortion.h"
#include "engine/detection/general/ordinary.h"
#include "engine/detection/general/pieces.h"
#include "engine/detection/pipeline/stages.h"
#include "engine/detection/pipeline/traces.h"
#include "engine/features/generalfamily.h"
#include "engine/jobs/parallel.h"
#include "engine/signal/electrodes/placement.h"

#include <numeric>
#include <ranges>

namespace ictoscope {
namespace {

constexpr int mostPasses = 4;
/// A background row that the last fit was sure to be a seizure counts this much more in the next.
constexpr double mistakeWeight = 20;

std::vector<Parameter> parameters()
{
    return {part::integer("ictal-rows", Tr::tr("Seizure rows"),
                          Tr::tr("The most rows of the positive class, drawn at random."), 600'000, 100, 5'000'000),
            part::integer("background-rows", Tr::tr("Background rows"),
                          Tr::tr("The most rows of the background, drawn at random."), 600'000, 100, 5'000'000),
            part::integer("rounds", Tr::tr("Rounds"),
                          Tr::tr("Each fit after the first dwells on the last one's mistakes, and on the channels in "
                                 "which it saw each seizure best."),
                          3, 1, 10),
            part::number("gain-spread", Tr::tr("Spread of gain"),
                         Tr::tr("Each row is taught at a random gain, whose logarithm has this standard deviation."),
                         0.35, 0, 3),
            part::integer("clusters", Tr::tr("Kinds of ordinary EEG"),
                          Tr::tr("The model keeps up to this many averages of background, for auto to start from."),
                          1500, 0, 5000)};
}

/// The usable rows of one piece.
struct PieceRows {
    Rows rows{generalfeatures::columnCount};
    std::vector<std::size_t> windowEnds; ///< In rows.
    /// As log odds, by the last fit; none before the first.
    std::vector<float> scores;
};

PieceRows readPiece(const TrainingTask& task, const Piece& piece, std::uint64_t seed, const Progress& progress)
{
    const LabelledRecording& labelled = task.recordings[piece.recording];
    const std::vector<Derivation>& traces = task.traces[piece.recording];
    const std::vector<std::uint8_t> marked =
        tracesMarked(piece.seizure ? piece.seizure->channels : QStringList(), *labelled.recording, traces);
    PieceRows read;
    const auto take = [&](const FeatureBlock& block, Seconds length) {
        for (std::size_t window = 0; window < block.windowStarts.size(); ++window) {
            const Seconds centre = block.windowStarts[window] + length / 2;
            if (!piece.taught.contains(centre) || labelled.withheldWindows.holds(std::round(centre)))
                continue;
            for (std::size_t trace = 0; trace < traces.size(); ++trace)
                if (marked[trace] != 0 && block.isUsable(window, trace))
                    read.rows.append(block.row(window, trace));
            read.windowEnds.push_back(read.rows.count());
        }
    };
    extractDistorted(*labelled.recording, traces, task.settings, piece.read, seed, piece.seizure == nullptr, progress,
                     take);
    read.rows.values.shrink_to_fit();
    return read;
}

/// Of the recent windows, from 3 to 13 Hz: above most of a blink, and below muscle.
float logRhythmAmplitude(std::span<const float> row)
{
    using namespace generalfeatures;
    const std::span<const float> recent = row.subspan(firstRecentColumn);
    float share = 0;
    for (std::size_t band = 0; band < bands.size(); ++band)
        share += bands[band].low >= 3 && bands[band].high <= 13 ? std::exp(recent[FirstLogShare + band]) : 0;
    return recent[LogDeviation] + std::log(share) / 2;
}

/// 1 for each row of a seizure that is worth teaching. Most seizures leave most channels alone, so where the mark names
/// none, those are the third of each window with the largest rhythm and the last fit's highest scores. By the scores
/// alone, muscle that happens to lie in a seizure would be learnt as a part of it, also on the other side.
std::vector<double> ictalWeights(const Piece& piece, const PieceRows& read)
{
    constexpr float logOddsPerLogAmplitude = 4;
    std::vector<double> weights(read.rows.count(), 1);
    if (!piece.seizure->channels.isEmpty())
        return weights;
    std::vector<float> merits(weights.size());
    for (std::size_t row = 0; row < merits.size(); ++row)
        merits[row] = logOddsPerLogAmplitude * logRhythmAmplitude(read.rows.row(row)) +
                      (read.scores.empty() ? 0 : read.scores[row]);
    std::size_t first = 0;
    for (const std::size_t end : read.windowEnds) {
        std::vector<float> ranked(merits.data() + first, merits.data() + end);
        std::ranges::sort(ranked, std::greater());
        for (; first < end; ++first)
            weights[first] = merits[first] >= ranked[std::max<std::size_t>(1, (ranked.size() + 1) / 3) - 1] ? 1 : 0;
    }
    return weights;
}

/// The sample that is learnt from, round after round.
class Pool {
public:
    Pool(const TrainingTask& task, const PatientWeights& weights, const Progress& progress)
        : m_task(task), m_weights(weights)
    {
        const RowBudget budget = RowBudget::of(task.settings);
        m_pieces = choosePieces(task, true, weights.ictal, budget.ictal, mostPasses);
        std::ranges::copy(choosePieces(task, false, weights.background, budget.background, mostPasses),
                          std::back_inserter(m_pieces));
        m_read.resize(m_pieces.size());
        parallelFor(m_pieces.size(), [&](std::size_t index) {
            m_read[index] = readPiece(task, m_pieces[index], index, progress.step(index, m_pieces.size()));
        });
    }

    void score(const Learner& learner, const Progress& progress)
    {
        parallelFor(m_read.size(), [&](std::size_t index) {
            m_read[index].scores = learner.decide(m_read[index].rows, progress);
            for (float& score : m_read[index].scores)
                score *= static_cast<float>(learner.logOddsPerUnit);
        });
    }

    /// Each row as often as it counts, each time at another gain.
    Examples draw(std::size_t most, double gainSpread) const
    {
        const std::vector<double> weights = rowWeights();
        Examples examples;
        Random random(1);
        std::size_t piece = 0;
        std::size_t firstOfPiece = 0;
        for (const std::size_t index : drawByWeight(weights, std::min(most, 2 * weights.size()))) {
            while (index >= firstOfPiece + m_read[piece].rows.count())
                firstOfPiece += m_read[piece++].rows.count();
            examples.add(m_read[piece].rows.row(index - firstOfPiece), m_pieces[piece].seizure != nullptr,
                         static_cast<int>(m_pieces[piece].recording), patientOf(piece));
            const auto logGain = static_cast<float>(gainSpread * random.normal());
            for (const std::size_t column : generalfeatures::sizeColumns)
                examples.rows.row(examples.count() - 1)[column] += logGain;
        }
        return examples;
    }

private:
    int patientOf(std::size_t piece) const { return m_task.recordings[m_pieces[piece].recording].patient; }

    /// Piece after piece. Within a patient, a seizure counts by the square root of its length.
    std::vector<double> rowWeights() const
    {
        std::vector<std::vector<double>> byPiece(m_pieces.size());
        std::map<const TrainingSpan*, double> rowsOfSeizure;
        std::map<int, double> backgroundRows;
        for (std::size_t index = 0; index < m_pieces.size(); ++index) {
            const PieceRows& read = m_read[index];
            if (const TrainingSpan* seizure = m_pieces[index].seizure) {
                byPiece[index] = ictalWeights(m_pieces[index], read);
                rowsOfSeizure[seizure] += std::accumulate(byPiece[index].begin(), byPiece[index].end(), 0.0);
                continue;
            }
            byPiece[index].assign(read.rows.count(), 1);
            for (std::size_t row = 0; row < read.scores.size(); ++row)
                byPiece[index][row] += mistakeWeight * sigmoid(read.scores[row]);
            backgroundRows[patientOf(index)] += static_cast<double>(read.rows.count());
        }
        std::map<int, double> rootLengths;
        for (std::size_t recording = 0; recording < m_task.recordings.size(); ++recording)
            for (const TrainingSpan& seizure : m_task.taught[recording].positives)
                if (rowsOfSeizure[&seizure] > 0)
                    rootLengths[m_task.recordings[recording].patient] += std::sqrt(seizure.span.duration());

        std::vector<double> weights;
        for (std::size_t index = 0; index < m_pieces.size(); ++index) {
            const TrainingSpan* seizure = m_pieces[index].seizure;
            const int patient = patientOf(index);
            for (const double weight : byPiece[index])
                weights.push_back(seizure ? weight * m_weights.ictal.at(patient) * std::sqrt(seizure->span.duration()) /
                                                rootLengths[patient] / rowsOfSeizure[seizure]
                                          : weight * m_weights.background.at(patient) / backgroundRows[patient]);
        }
        return weights;
    }

    const TrainingTask& m_task;
    const PatientWeights& m_weights;
    std::vector<Piece> m_pieces;
    std::vector<PieceRows> m_read;
};

void checkRecipe(const Settings& settings)
{
    const RowLayout layout = RowLayout::of(settings);
    if (settings.text("features") != generalfeatures::familyKey || settings.text("target") != "seizure" ||
        settings.number("rate") == 0 || layout.arrangement != RowLayout::Arrangement::PerChannel || layout.logarithm ||
        layout.stack * layout.stride > 1 || layout.isCutIntoPieces || settings.text("reduce") == "anova" ||
        !std::ranges::equal(layout.columns, std::views::iota(std::size_t{0}, generalfeatures::columnCount)))
        throw UsageError(
            Tr::tr("The training general learns seizures from whole, resampled rows of the features general, "
                   "channel by channel. Undo the changes to those settings, or set training to sample."));
}

FittedParts fit(const TrainingTask& task, const Progress& progress)
{
    progress.describe(Tr::tr("Extracting features"));
    const PatientWeights weights = PatientWeights::of(task);
    FittedParts fitted;
    {
        Pool pool(task, weights, progress.part(0, 0.4));
        progress.describe(Tr::tr("Fitting the classifier"));
        const std::size_t rounds = task.settings.integer("rounds");
        // The other classifiers take a time that grows faster than their rows.
        const std::size_t drawn = task.settings.text("classifier") == "committee" ? 500'000 : 6000;
        for (std::size_t round = 0; round < rounds; ++round) {
            if (round > 0)
                pool.score(fitted.learner, progress.silent());
            Examples examples = pool.draw(drawn, task.settings.number("gain-spread"));
            requireBothClasses(examples.positiveCount(), examples.count() - examples.positiveCount());
            fitted.learner =
                Learner::fit(std::move(examples), task.settings, progress.part(0.4, 0.85).step(round, rounds));
        }
    }
    // The model is meant to be passed on, and the plot's points are rows of somebody's recording.
    fitted.learner.diagnostics.components.scatter.values.clear();
    fitted.learner.diagnostics.components.scatterPositive.clear();

    progress.describe(Tr::tr("Summarising the background"));
    fitted.own = summariseBackground(task, weights.background, fitted.learner, progress.part(0.85, 1));
    const auto intracranial = std::ranges::count_if(task.recordings, [](const LabelledRecording& labelled) {
        return placementOf(*labelled.recording) == Placement::Intracranial;
    });
    fitted.numbers[intracranialShareKey] =
        static_cast<double>(intracranial) / static_cast<double>(task.recordings.size());
    return fitted;
}

} // namespace

TrainingKind generalTraining()
{
    return {.id = "general",
            .parameters = parameters,
            .fit = fit,
            .check = checkRecipe,
            .numberKeys = {intracranialShareKey}};
}

} // namespace ictoscope
