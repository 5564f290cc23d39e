#include "engine/core/parts.h"
#include "engine/core/quantile.h"
#include "engine/core/spansets.h"
#include "engine/core/tr.h"
#include "engine/detection/model.h"
#include "engine/detection/pipeline/stages.h"
#include "engine/detection/training/trainingset.h"

/// Among many channels some always look ictal, so the highest ones must exceed what they reach in the background.
namespace ictoscope {
namespace {

constexpr auto thresholdKey = "poolingThreshold";

std::vector<Parameter> fittedParameters()
{
    return {topCountParameter(),
            part::number("background-above", Tr::tr("Background above the threshold (%)"),
                         Tr::tr("The threshold is set so that this share of the training background lies above it."), 1,
                         0, 50)};
}

Pooling poolAgainstBackground(const Settings& settings, const FittedParts& fitted)
{
    return [count = settings.integer("top-channels"),
            threshold = static_cast<float>(std::clamp(fitted.numbers.value(thresholdKey), 0.0, 1e6))](
               std::span<float> values) { return meanOfHighest(values, count) - threshold; };
}

/// Up to 30 pieces, evenly over the background.
std::vector<std::pair<std::size_t, Span>> backgroundPieces(const TrainingTask& task)
{
    const Seconds length = std::max({20.0, task.settings.number("segment"), 2 * task.layout.window});
    std::vector<std::pair<std::size_t, Span>> all;
    for (std::size_t index = 0; index < task.recordings.size(); ++index)
        for (const Span span : spans::without(task.taught[index].background, task.forbidden(index)))
            for (int piece = 0; piece * length < span.duration(); ++piece)
                all.emplace_back(index, Span{0, length}.shifted(span.start + piece * length).intersection(span));
    std::vector<std::pair<std::size_t, Span>> chosen(std::min<std::size_t>(30, all.size()));
    for (std::size_t index = 0; index < chosen.size(); ++index)
        chosen[index] = all[index * all.size() / chosen.size()];
    return chosen;
}

QMap<QString, double> fitThreshold(const Model& model, const TrainingTask& task, const Progress& progress)
{
    const auto pieces = backgroundPieces(task);
    std::vector<float> scores;
    for (std::size_t index = 0; index < pieces.size(); ++index) {
        const LabelledRecording& labelled = task.recordings[pieces[index].first];
        const Scan windows =
            scan(model, *labelled.recording, {.badChannels = labelled.badChannels, .span = pieces[index].second},
                 progress.step(index, pieces.size()));
        for (const double probability : windows.probability)
            if (probability > Scan::noVote)
                scores.push_back(static_cast<float>(std::log(probability / (1 - probability)) /
                                                    model.fitted->learner.logOddsPerUnit));
    }
    return {{thresholdKey, std::fmax(0, percentile(scores, 1 - task.settings.number("background-above") / 100))}};
}

} // namespace

PoolingKind fittedPooling()
{
    return {"fitted", fittedParameters, poolAgainstBackground, fitThreshold, {thresholdKey}};
}

} // namespace ictoscope
