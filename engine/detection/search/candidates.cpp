#include "engine/detection/search/candidates.h"

#include "engine/core/error.h"
#include "engine/core/quantile.h"
#include "engine/core/tr.h"
#include "engine/detection/general/builtin.h"
#include "engine/detection/search/salience.h"
#include "engine/features/featureplan.h"
#include "engine/recording/samplepieces.h"
#include "engine/signal/electrodes/placement.h"

#include <numeric>

namespace ictoscope {
namespace {

/// Below the median, so that a study made mostly of seizure clips still yields its background.
constexpr double backgroundQuantile = 0.4;
/// Of a long study, the background is sampled in pieces that add up to about this much.
constexpr Seconds backgroundSample = 7200;
constexpr Seconds samplePiece = 60;

/// Plain background stays below this, though choosing the most raised bands and traces lifts it above zero.
constexpr float leastSalience = 1.25F;
/// A stretch goes on while it keeps half of its peak, bridging dips of up to this many windows.
constexpr std::size_t longestDip = 10;
/// Length counts up to here; beyond it, a stretch is no more like a seizure for lasting longer.
constexpr double fullLengthWindows = 30;

/// Inside the skull a change of state stands out too, but seldom with twelve times the power above 4 Hz for seconds on
/// end. A stretch needs that, or else the salience that only a pure rhythm has without it.
constexpr float leastIctalRise = 2.5F;
constexpr float leastRhythmSalience = 4.5F;

/// The general model's own events are taken at this sensitivity, since a list to go through may hold more doubtful ones
/// than an alarm.
constexpr double lenientSensitivity = 0.65;
/// Its events count as standing out at least this much, because a study of seizure clips has no background.
constexpr double leastEventScore = 8;
/// A stretch that it has judged is listed from this score on.
constexpr double leastJudgedScore = 8;

Settings searchSettings()
{
    return {{"features", autofeatures::familyKey}, {"screening", "yes"}};
}

/// One recording's traces, with the background of each.
struct Searched {
    RecordingPtr recording;
    std::vector<Derivation> traces;
    std::vector<BandLevels> background;
};

std::vector<Searched> searchedOf(const std::vector<RecordingPtr>& recordings, const QStringList& badChannels)
{
    std::vector<Searched> searched;
    for (const RecordingPtr& recording : recordings) {
        std::vector<Derivation> traces = bipolarWherePossible(*recording, badChannels);
        std::erase_if(traces, [&](const Derivation& trace) {
            return !rateProblem(searchSettings(), recording->channels()[trace.channel].rate).isEmpty();
        });
        searched.push_back({recording, std::move(traces), {}});
    }
    if (!searched.empty() && std::ranges::all_of(searched, [](const Searched& one) { return one.traces.empty(); }))
        throw Error(Tr::tr("%1 has no EEG channel to search. The search needs one that is sampled at 64 Hz or more and "
                           "is not marked as bad.")
                        .arg(recordings.front()->fileName()));
    return searched;
}

/// A trace is compared with itself in all recordings, or with all traces where it was never usable in the sample.
void measureBackground(std::vector<Searched>& searched, Seconds totalDuration, const Progress& progress)
{
    std::map<QString, BandHistogram> byTrace;
    BandHistogram overall;
    for (std::size_t index = 0; index < searched.size(); ++index) {
        const Searched& one = searched[index];
        std::vector<BandHistogram*> histograms;
        histograms.reserve(one.traces.size());
        for (const Derivation& trace : one.traces)
            histograms.push_back(&byTrace[trace.key()]);
        const auto count = [&](const FeatureBlock& block) {
            for (std::size_t window = 0; window < block.windowStarts.size(); ++window) {
                for (std::size_t trace = 0; trace < block.traceCount; ++trace) {
                    if (!block.isUsable(window, trace))
                        continue;
                    histograms[trace]->add(block.row(window, trace));
                    overall.add(block.row(window, trace));
                }
            }
        };
        const std::vector<Span> pieces =
            samplePieces(*one.recording, samplePiece, samplePiece * totalDuration / backgroundSample);
        for (std::size_t piece = 0; piece < pieces.size(); ++piece)
            extractFeatures(*one.recording, one.traces, searchSettings(), pieces[piece],
                            progress.step(index, searched.size()).step(piece, pieces.size()), count);
    }
    for (Searched& one : searched) {
        progress.check();
        for (const Derivation& trace : one.traces) {
            const BandHistogram& own = byTrace[trace.key()];
            one.background.push_back((own.isEmpty() ? overall : own).quantile(backgroundQuantile));
        }
    }
}

/// How far the frequency moves between the thirds of a stretch, in octaves, up to one.
double evolution(std::span<const SalientWindow> stretch)
{
    std::vector<float> medians;
    for (std::size_t third = 0; third < 3; ++third) {
        std::vector<float> octaves;
        for (std::size_t index = third * stretch.size() / 3; index < (third + 1) * stretch.size() / 3; ++index)
            octaves.push_back(stretch[index].octave);
        if (octaves.empty())
            return 0;
        medians.push_back(median(std::move(octaves), Between::Higher));
    }
    return std::min(1.0F, std::ranges::max(medians) - std::ranges::min(medians));
}

double scoreOf(std::span<const SalientWindow> stretch)
{
    // The strongest windows speak for a long stretch, so that a slow start or a fading end costs it nothing.
    std::vector<float> values;
    for (const SalientWindow& window : stretch)
        values.push_back(window.salience);
    std::ranges::sort(values, std::greater());
    const double length = std::min(fullLengthWindows, static_cast<double>(values.size()));
    const double sum = std::accumulate(values.begin(), values.begin() + std::lround(length), 0.0);
    return sum / std::sqrt(length) * (1 + evolution(stretch) / 2);
}

/// Grows a stretch around each peak, the highest first. The windows around a stretch start no other.
void addStretches(std::span<const SalientWindow> windows, std::size_t recording, std::vector<Candidate>& candidates)
{
    std::vector<std::size_t> peaks;
    for (std::size_t index = 0; index < windows.size(); ++index)
        if (windows[index].salience > leastSalience)
            peaks.push_back(index);
    std::ranges::stable_sort(peaks, std::greater(), [&](std::size_t index) { return windows[index].salience; });

    std::vector<bool> taken(windows.size());
    for (const std::size_t peak : peaks) {
        if (taken[peak])
            continue;
        const auto reach = [&](std::ptrdiff_t direction) {
            std::size_t last = peak;
            std::size_t dip = 0;
            // An index before the first wraps around, and so is past the end as well.
            for (std::size_t at = peak + direction; at < windows.size() && !taken[at] && dip <= longestDip;
                 at += direction) {
                dip = windows[at].salience > windows[peak].salience / 2 ? 0 : dip + 1;
                last = dip == 0 ? at : last;
            }
            return last;
        };
        const std::size_t first = reach(-1);
        const std::size_t last = reach(1);
        for (std::size_t at = first - std::min(first, longestDip); at < std::min(windows.size(), last + longestDip + 1);
             ++at)
            taken[at] = true;
        candidates.push_back({.recording = recording,
                              .span = Span{windows[first].centre, windows[last].centre}.widened(0.5),
                              .score = scoreOf(windows.subspan(first, last - first + 1))});
    }
}

/// Whether a stretch of intracranial EEG stands out further than sleep and waking do.
bool exceedsStates(std::span<const SalientWindow> windows, Span span)
{
    return std::any_of(std::ranges::lower_bound(windows, span.start, {}, &SalientWindow::centre),
                       std::ranges::lower_bound(windows, span.end, {}, &SalientWindow::centre),
                       [](const SalientWindow& window) {
                           return window.fastRise >= leastIctalRise || window.salience >= leastRhythmSalience;
                       });
}

void keepBest(std::vector<Candidate>& candidates, std::size_t count)
{
    std::ranges::stable_sort(candidates, std::greater(), &Candidate::score);
    candidates.resize(std::min(count, candidates.size()));
}

/// What a general model makes of one recording.
struct Judgement {
    Scan scan;
    std::vector<Detection> events;

    /// From 0 to 2, by the fifth best second of `span`; 1 where that lies on the model's threshold.
    double factorFor(Span span) const
    {
        std::vector<float> inside(
            scan.probability.begin() + (std::ranges::lower_bound(scan.centres, span.start) - scan.centres.begin()),
            scan.probability.begin() + (std::ranges::lower_bound(scan.centres, span.end) - scan.centres.begin()));
        if (inside.empty())
            return 0;
        std::ranges::sort(inside, std::greater());
        return 2 * inside[std::min<std::size_t>(5, (inside.size() + 1) / 2) - 1];
    }

    /// Adds the model's events within these windows to their stretches, and weighs each by the model's scores.
    void weigh(std::span<const SalientWindow> windows, std::size_t recording, std::vector<Candidate>& stretches) const
    {
        for (const Detection& event : events) {
            const auto first = std::ranges::lower_bound(windows, event.span.start, {}, &SalientWindow::centre);
            const auto end = std::ranges::lower_bound(windows, event.span.end, {}, &SalientWindow::centre);
            if (first == end)
                continue;
            // A stretch that stands out has the sharper edges, so it speaks for an event that holds it.
            const auto overlaps = [&](const Candidate& stretch) { return stretch.span.overlaps(event.span); };
            if (std::ranges::none_of(stretches, overlaps))
                stretches.push_back({recording, event.span, scoreOf({first, end})});
            Candidate& best = *std::ranges::max_element(
                stretches, {}, [&](const Candidate& stretch) { return overlaps(stretch) ? stretch.score : -INFINITY; });
            best.score = std::max(best.score, leastEventScore);
            if (best.score * factorFor(best.span) < leastJudgedScore)
                best.span = event.span;
        }
        for (Candidate& stretch : stretches)
            stretch.score *= factorFor(stretch.span);
        std::erase_if(stretches, [](const Candidate& stretch) { return stretch.score < leastJudgedScore; });
    }
};

/// `general` is null where it does not judge this recording.
void search(const Searched& one, std::size_t recording, const Model* general, const QStringList& badChannels,
            std::size_t count, std::vector<Candidate>& candidates, const Progress& progress)
{
    SalienceTrack track(one.background);
    std::vector<std::vector<SalientWindow>> segments;
    const FeaturePlan plan(*one.recording, one.traces, familyOf(searchSettings()), searchSettings());
    const FeatureCompanion salience{.plan = &plan, .consume = [&](const FeatureBlock& block) {
                                        if (block.startsSegment)
                                            segments.push_back(track.finishSegment());
                                        track.add(block);
                                    }};
    std::optional<Judgement> judgement;
    if (general) {
        judgement = {scan(*general, *one.recording, {.badChannels = badChannels, .companion = &salience}, progress)};
        judgement->events = decide(*general, judgement->scan, lenientSensitivity);
    }
    if (segments.empty())
        plan.extract(allTime, general ? progress.silent() : progress, nullptr, salience.consume);
    segments.push_back(track.finishSegment());
    const bool isIntracranial = placementOf(*one.recording) == Placement::Intracranial;
    for (const std::vector<SalientWindow>& windows : segments) {
        std::vector<Candidate> stretches;
        addStretches(windows, recording, stretches);
        if (judgement)
            judgement->weigh(windows, recording, stretches);
        else if (isIntracranial)
            std::erase_if(stretches, [&](const Candidate& stretch) { return !exceedsStates(windows, stretch.span); });
        std::ranges::move(stretches, std::back_inserter(candidates));
        keepBest(candidates, count);
    }
}

/// The traces that stand out at least half as much as the leading one, the strongest first.
QStringList standingOutChannels(const Searched& one, Span span, const Progress& progress)
{
    std::vector<double> sums(one.traces.size());
    extractFeatures(
        *one.recording, one.traces, searchSettings(), span.widened(0.5), progress, [&](const FeatureBlock& block) {
            for (std::size_t window = 0; window < block.windowStarts.size(); ++window)
                for (std::size_t trace = 0; trace < block.traceCount; ++trace)
                    if (block.isUsable(window, trace))
                        sums[trace] += std::max(0.0F, salienceOf(block.row(window, trace), one.background[trace]));
        });
    std::vector<std::size_t> order(sums.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, std::greater(), [&](std::size_t trace) { return sums[trace]; });
    QStringList channels;
    for (const std::size_t trace : order)
        if (sums[trace] >= sums[order.front()] / 2)
            channels << one.traces[trace].name;
    return channels;
}

} // namespace

std::vector<Candidate> findCandidates(const std::vector<RecordingPtr>& recordings, const QStringList& badChannels,
                                      std::size_t count, const Progress& progress)
{
    return findCandidates(builtInModel(), recordings, badChannels, count, progress);
}

QString searchCaveat(const Model& general, const std::vector<RecordingPtr>& recordings)
{
    if (std::ranges::all_of(recordings, [&](const RecordingPtr& recording) { return isMeantFor(general, *recording); }))
        return {};
    return Tr::tr(
        "The built-in detector was made for scalp EEG, so intracranial and unnamed channels are only compared "
        "with their own background. That can list what is no seizure, and miss a faint one.");
}

std::vector<Candidate> findCandidates(const Model& general, const std::vector<RecordingPtr>& recordings,
                                      const QStringList& badChannels, std::size_t count, const Progress& progress)
{
    std::vector<Searched> searched = searchedOf(recordings, badChannels);
    Seconds total = 1e-9;
    for (const RecordingPtr& recording : recordings)
        total += recording->signalDuration();

    const double searchStart = 0.95 * std::min(total, backgroundSample) / (total + std::min(total, backgroundSample));
    progress.describe(Tr::tr("Measuring the background"));
    measureBackground(searched, total, progress.part(0, searchStart));

    progress.describe(Tr::tr("Searching for seizures"));
    std::vector<Candidate> candidates;
    Seconds done = 0;
    for (std::size_t index = 0; index < searched.size(); ++index) {
        const Seconds before = std::exchange(done, done + recordings[index]->signalDuration());
        const Progress part = progress.part(searchStart, 0.95).part(before / total, done / total);
        const bool isJudged =
            isMeantFor(general, *recordings[index]) && fitProblem(general, *recordings[index], badChannels).isEmpty();
        search(searched[index], index, isJudged ? &general : nullptr, badChannels, count, candidates, part);
    }
    for (std::size_t index = 0; index < candidates.size(); ++index) {
        Candidate& candidate = candidates[index];
        candidate.channels = standingOutChannels(searched[candidate.recording], candidate.span,
                                                 progress.part(0.95, 1).step(index, candidates.size()));
    }
    progress.report(1);
    return candidates;
}

} // namespace ictoscope
