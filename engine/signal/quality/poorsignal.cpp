#include "engine/signal/quality/poorsignal.h"

#include "engine/core/limits.h"
#include "engine/jobs/parallel.h"
#include "engine/recording/recordreader.h"
#include "engine/recording/samplepieces.h"
#include "engine/signal/electrodes/placement.h"
#include "engine/signal/quality/humlines.h"

#include <array>
#include <numeric>

namespace ictoscope {
namespace {

constexpr double leastPoorShare = 1.0 / 3;
constexpr std::int64_t leastPoorSeconds = 30;
constexpr Seconds sampleDuration = 1800;
constexpr Seconds pieceDuration = 15;

/// Hands on the faults of the seconds that `span` touches in time order, each map with the start of its segment.
void forEachFaultMap(const Recording& recording, const QualityJudge& judge, Span span, const Progress& progress,
                     const std::function<void(Seconds origin, const FaultMap&)>& consume)
{
    const double bytesPerSecond = static_cast<double>(recording.header().recordBytes) / recording.recordDuration();
    const auto length = static_cast<std::int64_t>(std::clamp(4.0 * limits::mebibyte / bytesPerSecond, 4.0, 256.0));
    std::vector<std::pair<const Segment*, SecondRange>> parts;
    for (const Segment& segment : recording.segments()) {
        const Span wanted = segment.span.intersection(span).shifted(-segment.span.start);
        if (wanted.isEmpty())
            continue;
        const std::int64_t end =
            std::min(static_cast<std::int64_t>(std::ceil(wanted.end - 1e-6)), QualityJudge::secondsOf(segment).end);
        for (auto first = static_cast<std::int64_t>(wanted.start + 1e-6); first < end; first += length)
            parts.emplace_back(&segment, SecondRange{first, std::min(end, first + length)});
    }
    // On the scalp, electrodes that give a good signal differ as much in their hum.
    const bool seeksLines = placementOf(recording) == Placement::Intracranial;
    const std::int64_t reach = seeksLines ? humLineReach : 0;
    constexpr std::size_t batch = 8;
    for (std::size_t first = 0; first < parts.size(); first += batch) {
        std::vector<FaultMap> maps(std::min(batch, parts.size() - first));
        parallelFor(maps.size(), [&](std::size_t index) {
            progress.check();
            const auto [segment, seconds] = parts[first + index];
            const RecordRange records = judge.recordsFor(*segment, {seconds.first - reach, seconds.end + reach});
            RecordReader reader(recording);
            reader.load({segment->records.first + records.first, records.count});
            maps[index] = judge.judge(reader, records, seconds);
            if (seeksLines)
                addHumLines(recording, reader, records, maps[index]);
        });
        for (std::size_t index = 0; index < maps.size(); ++index)
            consume(parts[first + index].first->span.start, maps[index]);
        progress.report(static_cast<double>(first + maps.size()) / static_cast<double>(parts.size()));
    }
}

/// Seconds, by Fault.
using FaultCounts = std::array<std::int64_t, static_cast<std::size_t>(Fault::Missing) + 1>;

void countFaults(const Recording& recording, const FaultMap& map, std::map<QString, FaultCounts>& counts)
{
    std::vector<std::pair<int, FaultCounts*>> eeg;
    for (int index = 0; index < std::ssize(recording.channels()); ++index)
        if (recording.channels()[index].isUsableEeg())
            eeg.emplace_back(index, &counts[recording.channels()[index].name]);
    for (std::size_t second = 0; second < map.seconds.size(); ++second) {
        const auto isPoor = [&](const auto& channel) { return map.of(channel.first)[second] != Fault::None; };
        if (2 * std::ranges::count_if(eeg, isPoor) > std::ssize(eeg))
            continue;
        for (const auto& [channel, count] : eeg)
            ++(*count)[static_cast<std::size_t>(map.of(channel)[second])];
    }
}

} // namespace

std::vector<PoorStretch> findPoorStretches(const Recording& recording, Span span, const Progress& progress)
{
    const QualityJudge judge(recording, QualityJudge::Purpose::Reader);
    std::vector<std::vector<PoorStretch>> byChannel(recording.channels().size());
    forEachFaultMap(recording, judge, span, progress, [&](Seconds origin, const FaultMap& map) {
        for (int channel = 0; channel < std::ssize(byChannel); ++channel) {
            std::vector<PoorStretch>& own = byChannel[channel];
            std::int64_t second = map.seconds.first;
            for (const Fault fault : map.of(channel)) {
                const Span time = Span{0, 1}.shifted(origin + static_cast<double>(second++));
                if (fault == Fault::None)
                    continue;
                if (!own.empty() && own.back().fault == fault && own.back().span.end > time.start - 1e-6)
                    own.back().span.end = time.end;
                else
                    own.push_back({channel, time, fault});
            }
        }
    });
    std::vector<PoorStretch> stretches;
    for (const std::vector<PoorStretch>& own : byChannel)
        stretches.insert(stretches.end(), own.begin(), own.end());
    return stretches;
}

std::vector<PoorChannel> findPoorChannels(const std::vector<RecordingPtr>& recordings, const Progress& progress)
{
    Seconds total = 0;
    for (const RecordingPtr& recording : recordings)
        total += recording->signalDuration();
    std::map<QString, FaultCounts> counts;
    for (std::size_t index = 0; index < recordings.size(); ++index) {
        const Recording& recording = *recordings[index];
        const QualityJudge judge(recording, QualityJudge::Purpose::Reader);
        const std::vector<Span> pieces = samplePieces(recording, pieceDuration, pieceDuration * total / sampleDuration);
        for (std::size_t piece = 0; piece < pieces.size(); ++piece)
            forEachFaultMap(recording, judge, pieces[piece],
                            progress.step(index, recordings.size()).step(piece, pieces.size()),
                            [&](Seconds, const FaultMap& map) { countFaults(recording, map, counts); });
    }

    std::vector<PoorChannel> poor;
    for (const auto& [name, count] : counts) {
        const std::int64_t poorSeconds = std::accumulate(count.begin() + 1, count.end(), std::int64_t{0});
        if (poorSeconds < leastPoorSeconds)
            continue;
        const double share = static_cast<double>(poorSeconds) / static_cast<double>(poorSeconds + count[0]);
        if (share >= leastPoorShare)
            poor.push_back(
                {name, share, static_cast<Fault>(std::max_element(count.begin() + 1, count.end()) - count.begin())});
    }
    std::ranges::stable_sort(poor, std::greater(), &PoorChannel::share);
    return poor;
}

} // namespace ictoscope
