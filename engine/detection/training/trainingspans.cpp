#include "engine/detection/training/trainingspans.h"

#include "engine/core/parts.h"
#include "engine/core/spansets.h"
#include "engine/detection/pipeline/rowstream.h"

namespace ictoscope {
namespace {

constexpr Seconds minute = 60;

/// The seizures on their patients' timelines. No warning fits between two that follow within seconds, so those are one.
std::vector<Forecast> allSeizures(const std::vector<LabelledRecording>& recordings)
{
    std::vector<Forecast> seizures;
    for (const Seizure& seizure : seizuresOf(recordings)) {
        const LabelledRecording& holder = recordings[seizure.recording];
        seizures.push_back({holder.patient, seizure.recording, seizure.span.shifted(holder.timelineStart)});
    }
    std::ranges::stable_sort(seizures, {}, [](const Forecast& f) { return std::pair(f.patient, f.seizure.start); });
    std::vector<Forecast> joined;
    for (const Forecast& next : seizures) {
        if (!joined.empty() && joined.back().patient == next.patient &&
            next.seizure.start <= joined.back().seizure.end + longestBreakInSeizure)
            joined.back().seizure.end = std::max(joined.back().seizure.end, next.seizure.end);
        else
            joined.push_back(next);
    }
    return joined;
}

/// For each recording, its seizure marks with the numbers of their seizures.
std::vector<std::vector<TrainingSpan>> positivesOf(const std::vector<LabelledRecording>& recordings)
{
    std::vector<std::vector<TrainingSpan>> positives(recordings.size());
    int number = 0;
    for (const Seizure& seizure : seizuresOf(recordings)) {
        for (const SeizureMark& one : seizure.marks)
            positives[one.recording].push_back({one.mark.span(), one.mark.channels, number});
        ++number;
    }
    for (std::vector<TrainingSpan>& own : positives)
        std::ranges::stable_sort(own, {}, [](const TrainingSpan& example) { return example.span.start; });
    return positives;
}

TrainingSpans spansForSeizures(const LabelledRecording& labelled, const std::vector<Span>& unknown,
                               std::vector<TrainingSpan> positives)
{
    TrainingSpans taught{.positives = std::move(positives)};
    std::vector<Mark> marks = labelled.marks;
    std::ranges::stable_sort(marks, {}, &Mark::onset);
    for (const Mark& mark : marks)
        if (mark.type == marktype::rejected)
            taught.rejected.push_back({mark.span(), mark.channels});
    std::vector<Span> rejected;
    rejected.reserve(taught.rejected.size());
    for (const TrainingSpan& example : taught.rejected)
        rejected.push_back(example.span);
    taught.background = spans::without(spans::without(signalSpans(*labelled.recording), seizureSpans(marks)),
                                       spans::without(unknown, rejected));
    return taught;
}

TrainingSpans spansForPrediction(const LabelledRecording& labelled, std::vector<Span> doubtful,
                                 const std::vector<Forecast>& forecasts, bool isPreictal)
{
    const std::vector<Span> signal = signalSpans(*labelled.recording);
    TrainingSpans taught;
    std::vector<Span> interictal = isPreictal ? std::vector<Span>() : signal;
    for (std::size_t index = 0; index < forecasts.size(); ++index) {
        const Forecast& forecast = forecasts[index];
        if (forecast.patient != labelled.patient)
            continue;
        const Span positive = forecast.positive.shifted(-labelled.timelineStart);
        if (spans::overlap(signal, positive))
            taught.positives.push_back({positive, {}, static_cast<int>(index)});
        interictal.push_back(forecast.interictal.shifted(-labelled.timelineStart));
        doubtful.push_back({positive.start, positive.end + forecast.seizure.duration()});
    }
    taught.background = spans::without(spans::common(interictal, signal), doubtful);
    return taught;
}

} // namespace

std::vector<Seizure> seizuresOf(const std::vector<LabelledRecording>& recordings)
{
    std::map<int, std::vector<std::size_t>> byPatient;
    for (std::size_t index = 0; index < recordings.size(); ++index)
        byPatient[recordings[index].patient].push_back(index);
    std::vector<Seizure> all;
    for (const auto& [patient, indexes] : byPatient) {
        std::vector<MarkedRecording> own;
        for (const std::size_t index : indexes)
            own.push_back({recordings[index].recording.get(), recordings[index].marks});
        for (Seizure& seizure : seizuresOf(own)) {
            seizure.recording = indexes[seizure.recording];
            for (SeizureMark& one : seizure.marks)
                one.recording = indexes[one.recording];
            all.push_back(std::move(seizure));
        }
    }
    std::ranges::stable_sort(all, {}, &Seizure::recording);
    return all;
}

std::vector<Parameter> targetParameters(const Settings& settings)
{
    std::vector<Parameter> all{
        part::choice("target", Tr::tr("Target"),
                     Tr::tr("Learn seizures, the time before them, or whether one starts in or soon after a row."),
                     {"seizure", "preictal", "onset"})};
    const QString target = settings.completed(all).text("target");
    if (target == "preictal") {
        all.push_back(part::number("preictal-minutes", Tr::tr("Preictal time (min)"),
                                   Tr::tr("The time before a seizure in which a warning is right."), 30, 0.1, 1440));
        all.push_back(part::number("interictal-minutes", Tr::tr("Interictal time (min)"),
                                   Tr::tr("The time before that, in which a warning is false."), 60, 0.1, 14400));
    } else if (target == "onset") {
        all.push_back(part::number("horizon-minutes", Tr::tr("Horizon (min)"),
                                   Tr::tr("How soon after a row a seizure must start."), 5, 0.1, 1440));
    }
    return all;
}

std::vector<Forecast> forecastsOf(const std::vector<LabelledRecording>& recordings, const Settings& settings)
{
    const RowLayout layout = RowLayout::of(settings);
    const std::vector<Forecast> seizures = allSeizures(recordings);
    std::vector<Forecast> forecasts;
    for (std::size_t index = 0; index < seizures.size(); ++index) {
        Forecast forecast = seizures[index];
        const Seconds onset = forecast.seizure.start;
        if (settings.text("target") == "onset") {
            forecast.positive = {onset - settings.number("horizon-minutes") * minute - layout.window / 2,
                                 onset + layout.history() + layout.window / 2};
        } else {
            // No window of the preictal class reaches into the seizure.
            forecast.positive = {onset - settings.number("preictal-minutes") * minute,
                                 onset - layout.window / 2 + 1e-3};
            forecast.interictal = {forecast.positive.start - settings.number("interictal-minutes") * minute,
                                   forecast.positive.start};
            if (index > 0 && seizures[index - 1].patient == forecast.patient &&
                seizures[index - 1].seizure.end > forecast.interictal.start)
                continue;
        }
        forecasts.push_back(forecast);
    }
    return forecasts;
}

std::vector<TrainingSpans> trainingSpansOf(const std::vector<LabelledRecording>& recordings, const Settings& settings)
{
    const QString target = settings.text("target");
    const std::vector<Forecast> forecasts =
        target == "seizure" ? std::vector<Forecast>() : forecastsOf(recordings, settings);
    std::vector<TrainingSpans> all;
    all.reserve(recordings.size());
    std::vector<std::vector<TrainingSpan>> positives = positivesOf(recordings);
    std::vector<std::vector<Span>> unknown = timeAfterOpenSeizures(recordings);
    for (const LabelledRecording& labelled : recordings) {
        std::vector<Span>& own = unknown[all.size()];
        own.insert(own.end(), labelled.unreviewed.begin(), labelled.unreviewed.end());
        all.push_back(target == "seizure" ? spansForSeizures(labelled, own, std::move(positives[all.size()]))
                                          : spansForPrediction(labelled, own, forecasts, target == "preictal"));
    }
    return all;
}

std::vector<Seconds> openSeizureStarts(const std::vector<Mark>& marks)
{
    const std::vector<Span> whole = seizureSpans(marks);
    std::vector<Seconds> starts;
    for (const Mark& mark : marks)
        if (mark.duration == 0 && (mark.isSeizure() || mark.type == marktype::onset) &&
            !spans::overlap(whole, {mark.onset, mark.onset + longestBreakInSeizure}))
            starts.push_back(mark.onset);
    return starts;
}

std::vector<std::vector<Span>> timeAfterOpenSeizures(const std::vector<LabelledRecording>& recordings)
{
    std::vector<std::vector<Span>> after(recordings.size());
    for (const LabelledRecording& source : recordings) {
        for (const Seconds start : openSeizureStarts(source.marks)) {
            for (std::size_t index = 0; index < recordings.size(); ++index) {
                const LabelledRecording& other = recordings[index];
                const Seconds later = startsLaterBy(*source.recording, *other.recording).value_or(0);
                const Span span = Span{0, unknownAfterOpenSeizure}.shifted(start - later);
                if ((&other == &source || (other.patient == source.patient && later > 0)) && span.end > 0)
                    after[index].push_back(span);
            }
        }
    }
    return after;
}

std::vector<Span> signalSpans(const Recording& recording)
{
    std::vector<Span> signal;
    signal.reserve(recording.segments().size());
    for (const Segment& segment : recording.segments())
        signal.push_back(segment.span);
    return spans::united(std::move(signal));
}

std::vector<Span> seizureSpans(const std::vector<Mark>& marks)
{
    std::vector<Span> seizures;
    for (const Mark& mark : marks)
        if (mark.isSeizure())
            seizures.push_back(mark.span());
    return spans::united(std::move(seizures));
}

} // namespace ictoscope
