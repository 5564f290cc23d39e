#include "engine/core/quantile.h"
#include "engine/core/spansets.h"
#include "engine/detection/auto/autorows.h"
#include "engine/detection/auto/guard.h"
#include "engine/detection/general/builtin.h"
#include "engine/detection/general/generalscores.h"
#include "engine/detection/general/ordinary.h"
#include "engine/detection/pipeline/stages.h"
#include "engine/detection/pipeline/traces.h"
#include "engine/learning/svm/svmsolver.h"

#include <numeric>

namespace ictoscope {
namespace {

constexpr std::size_t ictalRows = 1000;
constexpr std::size_t mostBackgroundRows = 700;
constexpr std::size_t landmarkCount = 128;
/// The summed cost of an error on every seizure row. All the other rows together cost three times as much, so that what
/// is both ordinary and part of a marked seizure counts as ordinary.
constexpr double ictalCost = 1350;
constexpr double gammaTimesWidth = 0.6;
/// A row stays familiar until its summed kernel is this much, in its logarithm, below that of the rarest seizure rows.
constexpr double familiarityReach = 2;

/// The more ordinary EEG the patient's learner mistakes, the stricter the guard is, since strictness delays alarms.
/// These hold where it mistakes none and where it mistakes half: what is added to the guard's decision values, and how
/// far the general model's log odds must lie above those of the worst hundredth of ordinary EEG that is mistaken.
constexpr std::array<double, 2> lenience{0.2, -0.05};
constexpr std::array<double, 2> logOddsExcess{-5, 2};
constexpr double lowestLogOdds = -6;
/// The general model is never asked for more than it gives to the faintest marked seizure, less a margin. That is wider
/// where it has only one or two channels to go by, or where there is only one seizure to show how seizures vary.
constexpr double logOddsMargin = 2;
constexpr double wideLogOddsMargin = 3.5;
/// A seizure's log odds are those of its fifth best second within this long from its start.
constexpr std::size_t sustainedWindows = 5;
constexpr Seconds longestJudged = 300;
/// The general features carry signal forward this much longer than those of the patient's learner.
constexpr Seconds generalMemory = 30;

Rows sampled(const Rows& rows, std::size_t count)
{
    std::vector<std::size_t> all(rows.count());
    std::iota(all.begin(), all.end(), 0);
    return rows.picked(sampleOf(std::move(all), count));
}

/// The median of one column less another.
float usualExcess(const Rows& rows, std::size_t column, std::size_t over)
{
    std::vector<float> values(rows.count());
    for (std::size_t index = 0; index < values.size(); ++index)
        values[index] = rows.row(index)[column] - rows.row(index)[over];
    return median(std::move(values), Between::Lower);
}

Rows featuresOf(const Rows& ordinary)
{
    Rows rows{autofeatures::columnCount};
    for (std::size_t index = 0; index < ordinary.count(); ++index)
        rows.append(ordinary.row(index).first(autofeatures::columnCount));
    return rows;
}

/// Gives the rows' top band, which few of their recorders had, the level that it has in the patient's background.
void fillTopBand(Rows& rows, const Rows& background)
{
    const float excess = usualExcess(background, autofeatures::highGammaBand, autofeatures::lowGammaBand);
    for (std::size_t index = 0; index < rows.count(); ++index)
        for (const std::size_t column : autofeatures::columnsOfBand(autofeatures::highGammaBand))
            rows.row(index)[column] = rows.row(index)[column - 1] + excess;
}

/// Every second row as this patient's recording would show that state: at its size, and through its amplifier's filter.
/// This is all that carries other people's scalp EEG over to intracranial recordings.
Rows asRecordedHere(const Rows& ordinary, const Rows& background)
{
    const float louder = usualExcess(background, 0, autofeatures::firstShareColumn) -
                         usualExcess(ordinary, 0, autofeatures::firstShareColumn);
    const float brighter = usualExcess(background, autofeatures::lowGammaBand, autofeatures::lowGammaBand - 1) -
                           usualExcess(ordinary, autofeatures::lowGammaBand, autofeatures::lowGammaBand - 1);
    Rows rows{autofeatures::columnCount};
    for (std::size_t index = 0; index < ordinary.count(); index += 2) {
        rows.append(ordinary.row(index));
        for (std::size_t band = 0; band < autofeatures::bands.size(); ++band)
            for (const std::size_t column : autofeatures::columnsOfBand(band))
                rows.row(rows.count() - 1)[column] += louder + (band == autofeatures::lowGammaBand ? brighter : 0);
    }
    return rows;
}

/// A band that some recordings lack would tell their rate, and not their state.
Scaler scalerOf(const TrainingTask& task, const Rows& rows)
{
    Scaler scaler = Scaler::fit(rows, 0.1);
    const Hertz rate = workingRateOf(task);
    for (const std::size_t band : {autofeatures::lowGammaBand, autofeatures::highGammaBand})
        if (band == autofeatures::highGammaBand || rate < 2 * autofeatures::bands[band].high)
            for (const std::size_t column : autofeatures::columnsOfBand(band))
                scaler.factors[column] = 0;
    return scaler;
}

Guard::Numbers fitSeparation(const TrainingTask& task, Rows ictal, const Rows& background, const Rows& ordinary,
                             const Progress& progress)
{
    Examples examples;
    const auto add = [&](const Rows& rows, bool isPositive) {
        for (std::size_t index = 0; index < rows.count(); ++index)
            examples.add(rows.row(index), isPositive);
    };
    add(ictal, true);
    add(sampled(background, mostBackgroundRows), false);
    add(ordinary, false);
    Guard::Numbers numbers{.scaler = scalerOf(task, examples.rows)};
    if (ordinary.count() > 0)
        add(asRecordedHere(ordinary, background), false);
    numbers.scaler.apply(examples.rows);
    numbers.gamma = gammaTimesWidth /
                    static_cast<double>(autofeatures::columnCount - std::ranges::count(numbers.scaler.factors, 0.0F));
    const ClassWeights costs{.negative = 3 * ictalCost / static_cast<double>(examples.count() - ictal.count()),
                             .positive = ictalCost / static_cast<double>(ictal.count())};
    SvmSolution solution = solveSvm(examples, 1, numbers.gamma, costs, progress);
    numbers.vectors = examples.rows.picked(solution.indexes);
    numbers.weights = std::move(solution.weights);
    numbers.bias = solution.bias;

    numbers.scaler.apply(ictal);
    numbers.landmarks = sampled(ictal, landmarkCount);
    const RbfExpansion nearness(numbers.landmarks, std::vector<float>(numbers.landmarks.count(), 1), numbers.gamma);
    numbers.leastFamiliarity = quantile(Guard::familiarityOf(nearness, ictal), 0.02, Between::Lower) - familiarityReach;
    return numbers;
}

bool suitsGeneralModel(const TrainingTask& task, const Model& general)
{
    for (std::size_t index = 0; index < task.recordings.size(); ++index) {
        const Recording& recording = *task.recordings[index].recording;
        if (!isMeantFor(general, recording) || !ratesSuit(general.recipe.settings, recording, task.traces[index]))
            return false;
    }
    return true;
}

/// The most log odds that the general model may be asked for, going by the marked seizures.
double attainableLogOdds(const TrainingTask& task, const Model& general, std::size_t channelCount,
                         const Progress& progress)
{
    double faintest = INFINITY;
    int seizureCount = 0;
    for (std::size_t index = 0; index < task.recordings.size(); ++index) {
        const Recording& recording = *task.recordings[index].recording;
        std::vector<Span> forbidden = task.forbidden(index);
        for (Span& span : forbidden)
            span.end += generalMemory;
        for (const TrainingSpan& seizure : task.taught[index].positives) {
            std::vector<float> levels;
            const Span judged = seizure.span.intersection(Span{0, longestJudged}.shifted(seizure.span.start));
            for (const Span span : spans::without({judged}, forbidden)) {
                GeneralScores scores(general.fitted->learner, general.recipe.settings, recording, task.traces[index],
                                     span);
                for (int second = 2; span.start + second <= span.end; ++second) {
                    const std::span<const float> all = scores.at(span.start + second, progress);
                    std::vector<float> usable;
                    std::ranges::remove_copy_if(all, std::back_inserter(usable), [](float v) { return std::isnan(v); });
                    if (!usable.empty())
                        levels.push_back(meanOfHighest(usable, channelCount));
                }
            }
            std::ranges::sort(levels, std::greater());
            seizureCount += levels.empty() ? 0 : 1;
            if (!levels.empty())
                faintest = std::min<double>(faintest, levels[std::min(sustainedWindows, (levels.size() + 1) / 2) - 1]);
        }
    }
    return faintest - (seizureCount < 2 || task.traces.front().size() < 3 ? wideLogOddsMargin : logOddsMargin);
}

/// The general model's log odds for each kind of ordinary EEG that the patient's learner calls a seizure, highest
/// first.
std::vector<float> flaggedRowsOf(const Learner& learner, const Rows& ordinary, const Rows& features,
                                 const Progress& progress)
{
    const std::vector<float> decisions = learner.decide(features, progress);
    std::vector<float> mistaken;
    for (std::size_t index = 0; index < decisions.size(); ++index)
        if (decisions[index] > 0)
            mistaken.push_back(ordinary.row(index).back());
    std::ranges::sort(mistaken, std::greater());
    return mistaken;
}

} // namespace

std::shared_ptr<const Guard> Guard::fit(const TrainingTask& task, const Rows& ictal, const Rows& background,
                                        const Learner& learner, std::size_t channelCount, const Progress& progress)
{
    const Model& general = task.base ? *task.base : builtInModel();
    Rows ordinary = featuresOf(ordinaryRowsOf(general));
    fillTopBand(ordinary, background);
    Numbers numbers = fitSeparation(task, sampled(ictal, ictalRows), background, ordinary, progress);
    const std::vector<float> mistakes = flaggedRowsOf(learner, ordinaryRowsOf(general), ordinary, progress);
    const double strictness =
        2 * static_cast<double>(mistakes.size()) / std::max(1.0, static_cast<double>(ordinary.count()));
    numbers.bias += std::lerp(lenience[0], lenience[1], strictness);
    if (!suitsGeneralModel(task, general))
        return std::make_shared<Guard>(std::move(numbers), std::nullopt);

    const std::size_t hundredth = ordinary.count() / 100;
    const double needed =
        mistakes.size() > hundredth
            ? mistakes[hundredth] + std::lerp(logOddsExcess[0], logOddsExcess[1], std::min(1.0, strictness))
            : lowestLogOdds;
    numbers.leastLogOdds =
        std::min(std::max(needed, lowestLogOdds), attainableLogOdds(task, general, channelCount, progress));
    FittedParts kept{.learner = general.fitted->learner};
    kept.learner.diagnostics = {};
    return std::make_shared<Guard>(std::move(numbers),
                                   Model{general.recipe, {}, std::make_shared<const FittedParts>(std::move(kept))});
}

} // namespace ictoscope
