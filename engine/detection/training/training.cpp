#include "engine/detection/training/training.h"

#include "engine/core/error.h"
#include "engine/core/limits.h"
#include "engine/core/quantile.h"
#include "engine/core/spansets.h"
#include "engine/core/timetext.h"
#include "engine/core/tr.h"
#include "engine/detection/methods.h"
#include "engine/detection/pipeline/stages.h"
#include "engine/detection/pipeline/traces.h"
#include "engine/features/correlation.h"
#include "engine/features/featurestream.h"

#include <QLocale>
#include <QSet>

namespace ictoscope {
namespace {

std::vector<Span> taughtPositives(const TrainingTask& task, std::size_t recording)
{
    std::vector<Span> positives;
    for (const TrainingSpan& example : task.taught[recording].positives)
        positives.push_back(example.span);
    return spans::without(spans::common(positives, signalSpans(*task.recordings[recording].recording)),
                          task.forbidden(recording));
}

TrainingSummary summaryOf(const TrainingTask& task)
{
    TrainingSummary summary;
    QSet<int> seizures;
    for (std::size_t index = 0; index < task.recordings.size(); ++index) {
        summary.recordingIdentities << task.recordings[index].recording->identity();
        const std::vector<Span> positives = taughtPositives(task, index);
        for (const TrainingSpan& example : task.taught[index].positives)
            if (!example.span.isEmpty() && spans::overlap(positives, example.span))
                seizures << example.seizure;
        summary.seizureDuration += spans::duration(positives);
        summary.backgroundDuration +=
            spans::duration(spans::without(task.taught[index].background, task.forbidden(index)));
    }
    summary.seizureCount = static_cast<int>(seizures.size());
    return summary;
}

QString whyNoBackground(const TrainingTask& task)
{
    const auto wouldHaveSomeWithout = [&](const auto& takeAway) {
        std::vector<LabelledRecording> recordings = task.recordings;
        std::ranges::for_each(recordings, takeAway);
        return std::ranges::any_of(trainingSpansOf(recordings, task.settings), [&](const TrainingSpans& taught) {
            return spans::duration(taught.background) >= task.layout.step();
        });
    };
    if (wouldHaveSomeWithout([](LabelledRecording&) {}))
        return Tr::tr("There is no background to learn from: all the time without seizures is held back for testing. "
                      "Add another recording with such time.");
    if (wouldHaveSomeWithout([](LabelledRecording& labelled) { labelled.unreviewed.clear(); }))
        return Tr::tr(
            "There is no background to learn from: unreviewed detections or candidates cover all the time "
            "without seizures. Reject the false ones, or mark a recording as read to its end in the Study list.");
    if (std::ranges::any_of(task.recordings,
                            [](const auto& labelled) { return !openSeizureStarts(labelled.marks).empty(); }))
        return Tr::tr("There is no background to learn from: a seizure has no end, so the time after it is unknown. "
                      "Mark its end.");
    return Tr::tr("There is no background to learn from: all the signal is seizure. Add a recording with time that is "
                  "free of seizures.");
}

void checkTrainingSpans(const TrainingTask& task)
{
    const TrainingSummary summary = summaryOf(task);
    const bool isMarked = std::ranges::any_of(task.recordings, [](const LabelledRecording& labelled) {
        return std::ranges::any_of(labelled.marks, &Mark::isSeizure);
    });
    if (!isMarked)
        throw Error(Tr::tr("No seizure is marked. Mark at least one, from its start to its end."));
    if (task.layout.needsWholeStack && (summary.seizureCount == 0 || summary.backgroundDuration < task.layout.step() ||
                                        summary.backgroundDuration < task.layout.history()))
        throw Error(Tr::tr("Prediction needs a long recording before a seizure, with no other seizure in it. Add the "
                           "recordings that lead up to the seizures, or choose a method that detects."));
    if (summary.seizureCount == 0)
        throw Error(Tr::tr("No marked seizure has a length within the signal. Mark one from its start to its end."));
    if (summary.backgroundDuration < task.layout.step())
        throw Error(whyNoBackground(task));
}

void chooseAllTraces(TrainingTask& task, const QStringList& wanted)
{
    task.traces.clear();
    const LabelledRecording* before = nullptr;
    for (const LabelledRecording& labelled : task.recordings) {
        // The recordings of a study are mostly alike, and the window waits for this.
        if (const LabelledRecording* last = std::exchange(before, &labelled);
            last && last->recording->channels() == labelled.recording->channels() &&
            last->badChannels == labelled.badChannels) {
            task.traces.push_back(task.traces.back());
            continue;
        }
        TraceChoice choice = chooseTraces(*labelled.recording, task.settings, wanted, labelled.badChannels);
        if (!choice.problem.isEmpty())
            throw Error(choice.problem);
        task.traces.push_back(std::move(choice.traces));
    }
}

/// The traces that every recording has, as the first one names and orders them.
QStringList commonTraces(const TrainingTask& task)
{
    QStringList common = TraceChoice{task.traces.front()}.names();
    for (std::size_t index = 1; index < task.traces.size(); ++index) {
        QSet<QString> keys;
        for (const Derivation& trace : task.traces[index])
            keys << trace.key();
        common.removeIf(
            [&](const QString& name) { return !keys.contains(channelKey(name, namingOf(task.traces.front()))); });
        if (common.isEmpty())
            throw Error(Tr::tr("%1 has no channel in common with the recordings before it, and this method needs the "
                               "same channels in all. Leave it out, or choose a method that works by channel.")
                            .arg(task.recordings[index].recording->fileName()));
    }
    return common;
}

void checkPicked(const TrainingTask& task, const QStringList& picked)
{
    QSet<QString> keys;
    for (const std::vector<Derivation>& traces : task.traces)
        for (const Derivation& trace : traces)
            keys << trace.key();
    for (const QString& name : picked)
        if (!keys.contains(channelKey(name, namingOf(task.traces.front()))))
            throw Error(Tr::tr("No recording has a usable trace \"%1\". Choose among: %2.")
                            .arg(name, TraceChoice{task.traces.front()}.names().join(", ")));
}

void checkWidth(const TrainingTask& task)
{
    if (task.rowWidth() > limits::rowWidth)
        throw Error(Tr::tr("A row would hold %1 values, and the limit is %2. Use fewer channels or stacked windows.")
                        .arg(task.rowWidth())
                        .arg(limits::rowWidth));
}

/// All that can be settled without reading signal.
TrainingTask outline(const Recipe& recipe, const std::vector<LabelledRecording>& recordings)
{
    TrainingTask task{recipe.settings, RowLayout::of(recipe.settings), recordings,
                      trainingSpansOf(recordings, recipe.settings)};
    // The model keeps the shapes, so that its answers do not change with the study.
    if (task.settings.values().value("grid-rows") == "auto" && !recordings.empty() &&
        std::ranges::all_of(recordings, [&](const LabelledRecording& one) {
            return one.electrodeShapes == recordings[0].electrodeShapes;
        }))
        task.settings.set("grid-rows", gridRowsOf(recordings[0].electrodeShapes));
    task.base = recipe.base;
    checkTrainingSpans(task);
    chooseAllTraces(task, {});
    if (const QStringList picked = pickedChannels(task.settings); !picked.isEmpty()) {
        checkPicked(task, picked);
        chooseAllTraces(task, picked);
    } else if (task.layout.arrangement == RowLayout::Arrangement::OneVector ||
               task.settings.integer("most-variable") > 0) {
        chooseAllTraces(task, commonTraces(task));
    }
    checkWidth(task);
    return task;
}

/// Adds, for each trace, its squared deviations from the mean of each ten seconds of `span`, weighted as time.
void addVariation(const Recording& recording, const std::vector<Derivation>& traces, Span span,
                  QMap<QString, double>& variation, const Progress& progress)
{
    const auto batch = std::max<std::int64_t>(1, std::llround(10 / recording.recordDuration()));
    for (const Segment& part : recording.segmentsIn(span)) {
        for (std::int64_t first = part.records.first; first < part.records.end(); first += batch) {
            progress.check();
            const auto samples =
                readDerivations(recording, traces, {first, std::min(batch, part.records.end() - first)});
            for (std::size_t trace = 0; trace < traces.size(); ++trace) {
                const Hertz rate = recording.channels()[traces[trace].channel].rate;
                double count = 0;
                double sum = 0;
                double squares = 0;
                Seconds position = 0;
                for (const double value : samples[trace]) {
                    if (!span.contains(recording.recordStart(first) + position++ / rate))
                        continue;
                    ++count;
                    sum += value;
                    squares += value * value;
                }
                variation[traces[trace].key()] += (squares - sum * sum / std::max(1.0, count)) / rate;
            }
        }
    }
}

QStringList mostVariable(const TrainingTask& task, int count, const Progress& progress)
{
    QMap<QString, double> variation;
    for (std::size_t index = 0; index < task.recordings.size(); ++index)
        for (const Span span : taughtPositives(task, index))
            addVariation(*task.recordings[index].recording, task.traces[index], span, variation, progress);
    QStringList names = commonTraces(task);
    std::ranges::stable_sort(names, std::greater(), [&](const QString& name) {
        return variation.value(channelKey(name, namingOf(task.traces.front())));
    });
    return names.mid(0, count);
}

/// Wavelet bands and sums over all bins mean something else at each sampling rate, so a model that would take signals
/// as they are recorded is tied to the rate of its training. Bands that are given in hertz need no such tie.
void tieToRate(TrainingTask& task)
{
    const QString family = task.settings.text("features");
    if (task.settings.number("rate") > 0 || family == "auto" || family == "filterbank")
        return;
    std::vector<Hertz> rates;
    for (std::size_t index = 0; index < task.recordings.size(); ++index)
        for (const Derivation& trace : task.traces[index])
            rates.push_back(task.recordings[index].recording->channels()[trace.channel].rate);
    const Hertz rate = usesHighestFrequencies(task.settings) ? std::ranges::min(rates) : median(rates, Between::Higher);
    const std::vector<Parameter> parameters = featureParameters(task.settings);
    const Hertz highest = std::ranges::find(parameters, "rate", &Parameter::key)->maximum;
    task.settings.set("rate", QString::number(std::min(rate, highest), 'g', QLocale::FloatingPointShortest));
}

} // namespace

TrainingTask planTraining(const Recipe& recipe, const std::vector<LabelledRecording>& recordings,
                          const Progress& progress)
{
    TrainingTask task = outline(recipe, recordings);
    if (const int count = task.settings.integer("most-variable"); count > 0)
        chooseAllTraces(task, mostVariable(task, count, progress));
    tieToRate(task);
    task.settings = withAllPairs(task.settings, task.traces.front().size());
    task.layout = RowLayout::of(task.settings);
    checkWidth(task);
    return task;
}

QStringList timeLeftOut(const std::vector<LabelledRecording>& recordings)
{
    std::size_t openCount = 0;
    Seconds unreviewed = 0;
    for (const LabelledRecording& labelled : recordings) {
        openCount += openSeizureStarts(labelled.marks).size();
        unreviewed += spans::duration(spans::without(labelled.unreviewed, seizureSpans(labelled.marks)));
    }
    QStringList remarks;
    if (openCount > 0)
        remarks << Tr::tr("Seizures without an end: %1. They are not learnt, and the %2 after each are not taught as "
                          "background. Mark their ends to use them.")
                       .arg(QString::number(openCount), durationText(unknownAfterOpenSeizure));
    if (unreviewed >= 1)
        remarks << Tr::tr("Unreviewed events and unread signal keep %1 out of the background.")
                       .arg(durationText(std::round(unreviewed)));
    return remarks;
}

QString trainingProblem(const Recipe& recipe, const std::vector<LabelledRecording>& recordings)
{
    try {
        outline(completed(recipe), recordings);
        return {};
    } catch (const Error& error) {
        return error.message();
    }
}

Model train(const Recipe& recipe, const std::vector<LabelledRecording>& recordings, const Progress& progress)
{
    const Recipe whole = completed(recipe);
    const TrainingTask task = planTraining(whole, recordings, progress);
    const auto fitPooling = poolingKindOf(task.settings).fit;
    FittedParts fitted = trainingOf(task.settings).fit(task, progress.part(0, fitPooling ? 0.9 : 1));
    if (task.layout.arrangement == RowLayout::Arrangement::OneVector || task.settings.integer("most-variable") > 0)
        fitted.channels = TraceChoice{task.traces.front()}.names();
    else
        fitted.channels = pickedChannels(task.settings);
    if (fitPooling)
        fitted.numbers.insert(
            fitPooling({{whole.method, task.settings}, {}, std::make_shared<const FittedParts>(fitted)}, task,
                       progress.part(0.9, 1)));
    return {{whole.method, task.settings}, summaryOf(task), std::make_shared<const FittedParts>(std::move(fitted))};
}

} // namespace ictoscope
