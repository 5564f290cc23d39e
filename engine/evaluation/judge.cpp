#include "engine/evaluation/judge.h"

#include "engine/core/spansets.h"
#include "engine/detection/judgedchannels.h"
#include "engine/detection/pipeline/stages.h"

namespace ictoscope {
namespace {

std::vector<Span> spansOf(const std::vector<TrainingSpan>& taught)
{
    std::vector<Span> all;
    all.reserve(taught.size());
    for (const TrainingSpan& example : taught)
        all.push_back(example.span);
    return all;
}

/// From the first detection within the seizure, or else from the first that is tolerated. None where a long seizure was
/// cut, and this is a later piece.
std::optional<Seconds> delayOf(Span reference, const std::vector<Span>& seizures,
                               const std::vector<Detection>& detections)
{
    if (std::ranges::none_of(seizures, [&](Span seizure) { return std::abs(seizure.start - reference.start) < 0.1; }))
        return std::nullopt;
    for (const Span within : {reference, tolerated(reference)})
        for (const Detection& detection : detections)
            if (detection.span.overlaps(within))
                return detection.alarm - reference.start;
    return std::nullopt;
}

} // namespace

Judge::Judge(const Recipe& recipe, const std::vector<LabelledRecording>& recordings, double sensitivity)
    : m_recordings(recordings), m_taught(trainingSpansOf(recordings, recipe.settings)), m_chosen{sensitivity}
{
    if (const QString target = recipe.settings.text("target"); target != "seizure") {
        m_result.warningPeriod =
            60 * recipe.settings.number(target == "onset" ? "horizon-minutes" : "preictal-minutes");
        m_forecasts = forecastsOf(recordings, recipe.settings);
        m_testedOfPeriod.resize(m_forecasts.size());
    }
    for (int percent = 0; percent <= 100; percent += 5)
        m_levels.push_back({percent / 100.0});
}

Outcome Judge::outcome(Outcome::Kind kind, std::size_t recording, Span span) const
{
    const LabelledRecording& labelled = m_recordings[recording];
    return {kind, recording, labelled.id.isEmpty() ? RecordingId(labelled.recording->identity()) : labelled.id, span};
}

Span Judge::periodOf(const Forecast& forecast) const
{
    return {forecast.seizure.start - m_result.warningPeriod, forecast.seizure.start};
}

void Judge::add(const Model& model, const TestStretch& stretch, const Scan& scan, const Progress& progress,
                SeizureWindows windows)
{
    m_result.splitsRecordings |= stretch.span.duration() < m_recordings[stretch.recording].recording->duration() - 1e-3;
    Tally tally{m_recordings[stretch.recording].patient};
    const auto judge = m_result.isPrediction() ? &Judge::judgeWarnings : &Judge::judgeDetections;
    (this->*judge)(stretch, decide(model, scan, m_chosen.sensitivity), m_chosen, &tally);
    for (Level& level : m_levels) {
        progress.check();
        (this->*judge)(stretch, decide(model, scan, level.sensitivity), level, nullptr);
    }
    if (!scan.channels.isEmpty())
        judgeChannels(model, stretch, scan, windows, tally, progress);
    m_result.tallies.push_back(tally);
    judgeWindows(stretch, scan);
}

void Judge::countSeizuresOnce(const TestStretch& stretch, const std::vector<Detection>& detections, EventMatch& match,
                              Level& level, bool keepsOutcomes)
{
    std::vector<MatchedEvent> own;
    for (const MatchedEvent& reference : match.references) {
        const Counted here{
            {stretch.recording}, reference.isMatched, m_result.tallies.size(), m_result.outcomes.size() + own.size()};
        std::set<int> seizures;
        for (const TrainingSpan& part : m_taught[stretch.recording].positives)
            if (part.span.widened(1e-3).overlaps(reference.span.widened(1e-3)))
                seizures.insert(part.seizure);
        const auto goesOn = std::ranges::find_if(seizures, [&](int seizure) {
            return level.counted.contains(seizure) && !level.counted[seizure].recordings.contains(stretch.recording);
        });
        if (goesOn == seizures.end()) {
            for (const int seizure : seizures)
                level.counted[seizure] = here;
            own.push_back(reference);
            continue;
        }
        Counted& earlier = level.counted[*goesOn];
        earlier.recordings.insert(stretch.recording);
        if (!reference.isMatched || std::exchange(earlier.isFound, true))
            continue;
        const Confusion nowFound{.found = 1, .missed = -1};
        level.events += nowFound;
        if (!keepsOutcomes)
            continue;
        m_result.tallies[earlier.tally].events += nowFound;
        Outcome& found = m_result.outcomes[earlier.outcome];
        found.kind = Outcome::Kind::Found;
        if (const std::optional<Seconds> delay = delayOf(reference.span, {reference.span}, detections))
            found.delay = *delay + reference.span.start + m_recordings[stretch.recording].timelineStart -
                          (found.span.start + m_recordings[found.recording].timelineStart);
    }
    match.references = std::move(own);
}

void Judge::judgeDetections(const TestStretch& stretch, const std::vector<Detection>& detections, Level& level,
                            Tally* tally)
{
    const TrainingSpans& taught = m_taught[stretch.recording];
    const std::vector<Span> seizures = spansOf(taught.positives);
    const std::vector<Span> seizureTime = spans::united(seizures);
    const std::vector<Span> signal =
        spans::common(signalSpans(*m_recordings[stretch.recording].recording), {stretch.span});
    const std::vector<Span> unreviewed = spans::without(spans::without(signal, taught.background), seizures);
    std::vector<Span> judged;
    for (const Detection& detection : detections) {
        // After a seizure without an end, a detection counts only as far as it finds that seizure.
        const auto open = std::ranges::find_if(
            seizures, [&](Span s) { return s.isEmpty() && tolerated(s).overlaps(detection.span); });
        if (spans::overlap(seizureTime, detection.span) || !spans::overlap(unreviewed, detection.span))
            judged.push_back(detection.span);
        else if (open != seizures.end())
            judged.push_back(detection.span.intersection(tolerated(*open)));
    }
    std::vector<Span> references = spans::common(seizureTime, signal);
    for (const Span seizure : seizures)
        if (seizure.isEmpty() && spans::contain(signal, seizure.start))
            references.push_back(seizure);
    EventMatch match = matchEvents(references, judged, stretch.span);
    countSeizuresOnce(stretch, detections, match, level, tally != nullptr);
    level.events += match.counts();
    level.unjudged += std::ssize(detections) - std::ssize(judged);
    level.excused += std::ranges::count_if(judged, [&](Span span) {
        return !spans::overlap(seizureTime, span) && !spans::overlap(unreviewed, span) &&
               std::ranges::none_of(match.detections, [span](const MatchedEvent& event) {
                   return !event.isMatched && event.span.overlaps(span);
               });
    });
    if (!tally)
        return;

    const std::vector<Span> scored = spans::without(signal, unreviewed);
    tally->duration = spans::duration(scored);
    tally->events = match.counts();
    tally->seconds = compareSeconds(seizures, judged, scored);
    m_result.strayDetections += std::ranges::count_if(judged, [&](Span s) { return !spans::overlap(seizureTime, s); });
    for (const auto& [span, isFound] : match.references) {
        m_result.outcomes.push_back(
            outcome(isFound ? Outcome::Kind::Found : Outcome::Kind::Missed, stretch.recording, span));
        if (isFound)
            m_result.outcomes.back().delay = delayOf(span, seizures, detections);
    }
    for (const auto& [span, isMatched] : match.detections)
        if (!isMatched)
            m_result.outcomes.push_back(outcome(Outcome::Kind::False, stretch.recording, span));
}

void Judge::judgeWarnings(const TestStretch& stretch, const std::vector<Detection>& warnings, Level& level,
                          Tally* tally)
{
    const LabelledRecording& labelled = m_recordings[stretch.recording];
    const std::vector<Span> interictal = spans::common(m_taught[stretch.recording].background, {stretch.span});
    for (const Detection& warning : warnings) {
        // The alarm is the end of the last sample used, which itself lies just before.
        const Seconds raised = warning.alarm - 1e-3;
        const Seconds onTimeline = raised + labelled.timelineStart;
        bool isRight = false;
        for (std::size_t index = 0; index < m_forecasts.size(); ++index) {
            if (m_forecasts[index].patient != labelled.patient || !periodOf(m_forecasts[index]).contains(onTimeline))
                continue;
            const Seconds alarm = warning.alarm + labelled.timelineStart;
            Seconds& first = level.firstWarnings.emplace(index, alarm).first->second;
            first = std::min(first, alarm);
            isRight = true;
        }
        if (isRight || !spans::contain(interictal, raised))
            continue;
        ++level.events.falselyFound;
        if (tally) {
            ++tally->events.falselyFound;
            m_result.outcomes.push_back(outcome(Outcome::Kind::False, stretch.recording, warning.span));
            m_underWarning[labelled.patient].push_back({onTimeline, onTimeline + m_result.warningPeriod});
        }
    }
    if (!tally)
        return;
    tally->duration = spans::duration(interictal);
    for (const Span span : interictal)
        m_interictal[labelled.patient].push_back(span.shifted(labelled.timelineStart));
    const std::vector<Span> signal = spans::common(signalSpans(*labelled.recording), {stretch.span});
    for (std::size_t index = 0; index < m_forecasts.size(); ++index)
        if (m_forecasts[index].patient == labelled.patient)
            m_testedOfPeriod[index] +=
                spans::duration(spans::common(signal, {periodOf(m_forecasts[index]).shifted(-labelled.timelineStart)}));
}

/// A long stretch is counted in up to four parts, so that a few long recordings still give an interval.
void Judge::judgeWindows(const TestStretch& stretch, const Scan& scan)
{
    const std::size_t parts = std::clamp<std::size_t>(static_cast<std::size_t>(stretch.span.duration() / 600), 1, 4);
    const std::size_t first = m_result.tallies.size() - 1;
    m_result.tallies.resize(first + parts, {m_recordings[stretch.recording].patient});
    const TrainingSpans& taught = m_taught[stretch.recording];
    const std::vector<Span> positive = spans::united(spansOf(taught.positives));
    for (std::size_t window = 0; window < scan.centres.size(); ++window) {
        const bool isPositive = spans::contain(positive, scan.centres[window]);
        const float probability = scan.probability[window];
        if (probability == Scan::noVote || (!isPositive && !spans::contain(taught.background, scan.centres[window])))
            continue;
        m_result.tallies[first + window * parts / scan.centres.size()].windows.add(
            isPositive, probability > 1 - m_chosen.sensitivity);
        m_roc.add(probability, isPositive);
    }
}

void Judge::judgeChannels(const Model& model, const TestStretch& stretch, const Scan& scan, SeizureWindows windows,
                          Tally& tally, const Progress& progress) const
{
    constexpr Seconds quietPiece = 20;
    constexpr Seconds shortestQuietPiece = 4;
    const LabelledRecording& labelled = m_recordings[stretch.recording];
    for (const TrainingSpan& seizure : m_taught[stretch.recording].positives) {
        if (seizure.channels.isEmpty() || !stretch.span.contains(seizure.span.centre()))
            continue;
        const std::vector<ChannelVerdict> verdicts =
            windows == SeizureWindows::OfTheScan
                ? channelVerdicts(model, scan, seizure.span)
                : channelVerdicts(model,
                                  ictoscope::scan(model, *labelled.recording,
                                                  {.badChannels = labelled.badChannels, .span = seizure.span},
                                                  progress.silent()),
                                  allTime);
        for (const JudgedChannel& channel : judgedChannels(verdicts, *labelled.recording, seizure.channels))
            tally.channels.add(channel.isMarked(), channel.verdict.ictal);
        // Or a model would gain by giving no score to the channels that it misses.
        if (windows == SeizureWindows::FromTheOnset)
            for (const QString& name : channelsLeftOut(seizure.channels, scan.channels, *labelled.recording))
                tally.channels.missed += labelled.badChannels.contains(name) ? 0 : 1;
    }
    for (Span rest : spans::common(m_taught[stretch.recording].background, {stretch.span}))
        for (; rest.duration() >= shortestQuietPiece; rest.start += quietPiece)
            for (const ChannelVerdict& verdict :
                 channelVerdicts(model, scan, {rest.start, std::min(rest.end, rest.start + quietPiece)}))
                if (verdict.score)
                    tally.quietChannels.add(false, verdict.ictal);
}

/// A seizure counts where at least half of the period before it was tested.
void Judge::addForecasts(Evaluation& evaluation) const
{
    for (std::size_t index = 0; index < m_forecasts.size(); ++index) {
        if (2 * m_testedOfPeriod[index] < m_result.warningPeriod)
            continue;
        const Forecast& forecast = m_forecasts[index];
        const auto warning = m_chosen.firstWarnings.find(index);
        const bool isWarned = warning != m_chosen.firstWarnings.end();
        evaluation.outcomes.push_back(
            outcome(isWarned ? Outcome::Kind::Found : Outcome::Kind::Missed, forecast.recording,
                    forecast.seizure.shifted(-m_recordings[forecast.recording].timelineStart)));
        if (isWarned)
            evaluation.outcomes.back().delay = warning->second - forecast.seizure.start;
        evaluation.tallies.push_back({.patient = forecast.patient, .events = {isWarned ? 1 : 0, isWarned ? 0 : 1}});
        for (std::size_t level = 0; level < m_levels.size(); ++level)
            evaluation.operatingPoints[level].found += m_levels[level].firstWarnings.contains(index) ? 1 : 0;
    }
    for (const auto& [patient, warned] : m_underWarning)
        evaluation.timeUnderWarning += spans::duration(spans::common(warned, m_interictal.at(patient)));
}

Evaluation Judge::result() const
{
    Evaluation evaluation = m_result;
    for (const Level& level : m_levels)
        evaluation.operatingPoints.push_back(
            {level.sensitivity, level.events.found, level.events.falselyFound, level.excused, level.unjudged});
    evaluation.excusedDetections = m_chosen.excused;
    evaluation.unjudgedDetections = m_chosen.unjudged;
    addForecasts(evaluation);
    std::ranges::stable_sort(evaluation.outcomes, {},
                             [](const Outcome& o) { return std::pair(o.recording, o.span.start); });
    evaluation.roc = m_roc.curve();
    evaluation.rocArea = m_roc.area();
    return evaluation;
}

} // namespace ictoscope
