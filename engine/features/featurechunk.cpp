#include "engine/features/featureplan.h"
#include "engine/jobs/parallel.h"
#include "engine/recording/recordreader.h"
#include "engine/signal/flatness.h"

#include <cstring>
#include <map>

namespace ictoscope {
namespace {

/// Clipping in a seizure is shorter than this.
constexpr Seconds shortestFlatStretch = 0.25;

std::int64_t sampleAt(Seconds time, Hertz rate)
{
    return static_cast<std::int64_t>(time * rate + 1e-4);
}

/// One poor electrode among the many of an average does not silence the trace.
bool isPoor(const Derivation& trace, const FaultMap& faults, SecondRange seconds)
{
    return faults.hasFault(trace.channel, seconds) ||
           (trace.reference.size() == 1 && faults.hasFault(trace.reference.front(), seconds));
}

} // namespace

/// Where a chunk's windows lie at one rate, the earlier ones that the family asks for included.
struct FeaturePlan::Layout {
    SampleRange output;                       ///< Preprocessed samples, with the filter's warm-up.
    std::int64_t firstUsed = 0;               ///< The first of them that the family sees.
    SampleRange input;                        ///< The recorded samples behind the output.
    std::vector<std::size_t> starts;          ///< From firstUsed.
    std::vector<SampleRange> recordedWindows; ///< From input.first.
    std::vector<std::int64_t> neededUpTo;     ///< For each window, the end of the recorded samples that it depends on.
    std::vector<SecondRange> seconds; ///< For each window, the seconds that it touches and that have ended with it.
};

/// The loaded records of a chunk, as traces.
class FeaturePlan::ChunkSamples {
public:
    /// `records` count from the segment's first, and are loaded in `reader`.
    ChunkSamples(const FeaturePlan& plan, const RecordReader& reader, RecordRange records)
        : m_recording(plan.m_recording), m_reader(reader), m_records(records)
    {
        for (const Derivation& trace : plan.m_traces) {
            if (trace.reference.size() < 2 || m_means.contains(trace.reference))
                continue;
            std::vector<float>& mean = m_means[trace.reference];
            mean.resize(records.count * m_recording.channels()[trace.channel].samplesPerRecord);
            std::vector<float> decoded(mean.size());
            for (const int channel : trace.reference) {
                reader.decode(channel, decoded);
                std::ranges::transform(mean, decoded, mean.begin(), std::plus());
            }
            for (float& value : mean)
                value /= static_cast<float>(trace.reference.size());
        }
    }

    /// The samples of `range` and the resampler's slack, within `buffer`. Beyond its ends, a signal holds its value.
    std::span<const float> read(const Derivation& trace, SampleRange range, std::vector<float>& buffer) const
    {
        const int perRecord = m_recording.channels()[trace.channel].samplesPerRecord;
        const SampleRange loaded{m_records.first * perRecord, m_records.end() * perRecord};
        const SampleRange all{std::min(range.first, loaded.first),
                              std::max<std::int64_t>(range.end + Resampler::slack, loaded.end)};
        buffer.resize(all.size() + (trace.reference.size() == 1 ? loaded.size() : 0));
        const std::span<float> samples = std::span(buffer).subspan(loaded.first - all.first, loaded.size());
        m_reader.decode(trace.channel, samples);
        if (trace.reference.size() == 1) {
            const std::span<float> other = std::span(buffer).last(loaded.size());
            m_reader.decode(trace.reference.front(), other);
            std::ranges::transform(samples, other, samples.begin(), std::minus());
        } else if (!trace.reference.empty()) {
            std::ranges::transform(samples, m_means.at(trace.reference), samples.begin(), std::minus());
        }
        std::fill(buffer.data(), samples.data(), samples.front());
        std::fill(samples.data() + samples.size(), buffer.data() + all.size(), samples.back());
        return std::span(buffer).subspan(range.first - all.first, range.size() + Resampler::slack);
    }

private:
    const Recording& m_recording;
    const RecordReader& m_reader;
    RecordRange m_records;
    std::map<std::vector<int>, std::vector<float>> m_means;
};

FeaturePlan::Layout FeaturePlan::layoutOf(const Chunk& chunk, const RatePlan& plan) const
{
    const Hertz rate = plan.preprocessing.rate();
    const auto length = static_cast<std::int64_t>(plan.windowLength);
    const bool isCut = m_pieceLength > 0;
    const std::int64_t origin = sampleAt(chunk.piece.start, rate);
    const std::int64_t pieceEnd = origin + std::max<std::int64_t>(length, std::llround(chunk.piece.duration() * rate));
    const auto startOf = [&](std::int64_t window) {
        const std::int64_t start = origin + sampleAt(static_cast<double>(window) * m_step, rate);
        return isCut ? std::min(start, pieceEnd - length) : start;
    };
    const auto firstOf = [&](const Chunk& part) { return std::max<std::int64_t>(0, part.firstWindow - m_history); };

    Layout layout;
    layout.firstUsed = startOf(firstOf(chunk));
    layout.output = {layout.firstUsed, isCut ? pieceEnd : startOf(chunk.endWindow - 1) + length};
    // A recursive filter starts at a place that does not depend on the span, so that its rounding does not either.
    if (const std::int64_t warmUp = plan.preprocessing.warmUp(); warmUp > 0)
        layout.output.first = std::max<std::int64_t>(0, startOf(firstOf(enclosing(chunk))) - warmUp);
    layout.input = plan.preprocessing.inputFor(layout.output);

    const auto recorded = [&](std::int64_t sample) {
        return sampleAt(static_cast<double>(sample) / rate, plan.recordedRate) - layout.input.first;
    };
    for (std::int64_t window = firstOf(chunk); window < chunk.endWindow; ++window) {
        const std::int64_t start = startOf(window);
        layout.starts.push_back(start - layout.firstUsed);
        layout.recordedWindows.push_back({recorded(start), recorded(start + length)});
        const auto secondAt = [&](std::int64_t sample) { return sampleAt(static_cast<double>(sample) / rate, 1); };
        const std::int64_t endSecond = secondAt(start + length);
        layout.seconds.push_back({std::max<std::int64_t>(0, std::min(secondAt(start), endSecond - 1)), endSecond});
        layout.neededUpTo.push_back(isCut ? layout.input.end
                                          : plan.preprocessing.inputFor({start, start + length}).end);
    }
    return layout;
}

void FeaturePlan::computeGroup(const Group& group, const Layout& layout, const ChunkSamples& samples,
                               const FaultMap& faults, FeatureBlock& block, const Progress& progress) const
{
    const RatePlan& plan = m_ratePlans[group.ratePlan];
    const std::int64_t shortestFlat = sampleAt(std::min(shortestFlatStretch, m_window / 2), plan.recordedRate);
    std::vector<float> buffer;
    std::vector<std::vector<float>> signal;
    std::vector<std::vector<std::uint8_t>> usable;
    for (const std::size_t trace : group.traces) {
        progress.check();
        const std::span<const float> recorded = samples.read(m_traces[trace], layout.input, buffer);
        const FlatStretches flat(recorded, shortestFlat);
        std::vector<std::uint8_t>& flags = usable.emplace_back();
        for (const SampleRange window : layout.recordedWindows)
            flags.push_back(flat.dominate(window) ? 0 : 1);
        for (std::size_t window = 0; window < flags.size() && m_quality; ++window)
            if (isPoor(m_traces[trace], faults, layout.seconds[window]))
                flags[window] = 0;
        signal.push_back(plan.preprocessing.firstStage(recorded, layout.output));
        if (m_traces[trace].reference.size() != 1)
            continue;
        // A pair with a dead electrode is not flat: it shows the other one against the recording's reference.
        for (const int channel : {m_traces[trace].channel, m_traces[trace].reference.front()}) {
            const FlatStretches dead(samples.read({.channel = channel}, layout.input, buffer), shortestFlat);
            for (std::size_t window = 0; window < flags.size(); ++window)
                if (dead.dominate(layout.recordedWindows[window]))
                    flags[window] = 0;
        }
    }
    plan.preprocessing.secondStage(signal);

    const std::size_t earlier = layout.starts.size() - block.windowStarts.size();
    std::vector<float> rows(layout.starts.size() * m_featureCount);
    for (std::size_t i = 0; i < group.traces.size(); ++i) {
        progress.check();
        const std::span<float> used = std::span(signal[i]).subspan(layout.firstUsed - layout.output.first);
        if (m_settings.isOn("zscore"))
            zScore(used);
        plan.extractor({{used, layout.starts, plan.windowLength}, usable[i]}, rows);
        for (std::size_t window = earlier; window < layout.starts.size(); ++window) {
            const auto row = std::span(rows).subspan(window * m_featureCount, m_featureCount);
            if (!usable[i][window] || !std::ranges::all_of(row, [](float value) { return std::isfinite(value); }))
                continue;
            const std::size_t cell = (window - earlier) * block.traceCount + group.traces[i];
            block.usable[cell] = 1;
            std::ranges::copy(row, &block.values[cell * m_featureCount]);
        }
    }
}

FeatureBlock FeaturePlan::compute(const Chunk& chunk, RecordReader& reader, const Progress& progress) const
{
    const Segment& segment = m_recording.segments()[chunk.segment];
    FeatureBlock block{
        .startsSegment = chunk.startsSegment, .traceCount = m_traces.size(), .featureCount = m_featureCount};
    for (std::int64_t window = chunk.firstWindow; window < chunk.endWindow; ++window)
        block.windowStarts.push_back(segment.span.start + chunk.piece.start + static_cast<double>(window) * m_step);
    const std::size_t count = block.windowStarts.size();
    // Even where rounding leaves a window's last sample short of its end, a recording cut there would lack the window.
    for (const Seconds start : block.windowStarts)
        block.knownAt.push_back(m_pieceLength > 0 ? segment.span.start + chunk.piece.end : start + m_window);
    block.usable.resize(count * block.traceCount);
    block.values.resize(block.usable.size() * m_featureCount);

    std::vector<Layout> layouts;
    std::int64_t firstRecord = segment.records.count - 1;
    std::int64_t endRecord = 1;
    for (const RatePlan& plan : m_ratePlans) {
        const Layout& layout = layouts.emplace_back(layoutOf(chunk, plan));
        firstRecord = std::min(firstRecord, std::max<std::int64_t>(0, layout.input.first / plan.samplesPerRecord));
        endRecord = std::max(endRecord, (layout.input.end + plan.samplesPerRecord - 1) / plan.samplesPerRecord);
        const auto neededUpTo = std::span(layout.neededUpTo).last(count);
        for (std::size_t window = 0; window < count; ++window) {
            const Seconds needed = segment.span.start + static_cast<double>(neededUpTo[window]) / plan.recordedRate;
            block.knownAt[window] = std::min(segment.span.end, std::max(block.knownAt[window], needed));
        }
    }
    FaultMap faults;
    if (m_quality) {
        // Windows at different rates may differ by a second, through rounding.
        faults.seconds = {std::max<std::int64_t>(0, layouts.front().seconds.front().first - 1), 0};
        for (const Layout& layout : layouts)
            faults.seconds.end = std::max(faults.seconds.end, layout.seconds.back().end);
        faults.seconds.end = std::min(faults.seconds.end, QualityJudge::secondsOf(segment).end);
        const RecordRange judged = m_quality->recordsFor(segment, faults.seconds);
        firstRecord = std::min(firstRecord, judged.first);
        endRecord = std::max(endRecord, judged.end());
    }
    const RecordRange records{firstRecord, std::min(endRecord, segment.records.count) - firstRecord};
    reader.load({segment.records.first + records.first, records.count});
    if (m_quality)
        faults = m_quality->judge(reader, records, faults.seconds);
    const ChunkSamples samples(*this, reader, records);
    parallelFor(m_groups.size(), [&](std::size_t index) {
        computeGroup(m_groups[index], layouts[m_groups[index].ratePlan], samples, faults, block, progress);
    });
    if (m_relateTraces)
        m_relateTraces(block);
    if (m_namedCount < m_featureCount) {
        for (std::size_t row = 1; row < block.usable.size(); ++row)
            std::memmove(&block.values[row * m_namedCount], &block.values[row * m_featureCount],
                         m_namedCount * sizeof(float));
        block.values.resize(block.usable.size() * m_namedCount);
        block.featureCount = m_namedCount;
    }
    return block;
}

} // namespace ictoscope
