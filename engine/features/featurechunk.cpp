#include "engine/features/chunksamples.h"
#include "engine/features/featureplan.h"
#include "engine/jobs/parallel.h"
#include "engine/recording/missing.h"
#include "engine/recording/recordreader.h"
#include "engine/signal/dsp/sums.h"

#include <cstring>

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
    std::vector<SampleRange> recordedWindows; ///< As recorded.
    std::vector<std::int64_t> neededUpTo;     ///< For each window, the end of the recorded samples that it depends on.
    std::vector<SecondRange> seconds; ///< For each window, the seconds that it touches and that have ended with it.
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
        return sampleAt(static_cast<double>(sample) / rate, plan.recordedRate);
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

/// One pass over a chunk, for one plan or several that share their signal.
class FeaturePlan::Pass {
public:
    Pass(std::initializer_list<const FeaturePlan*> plans, const Chunk& chunk, const Progress& progress)
        : m_lead(**plans.begin()), m_segment(m_lead.m_recording.segments()[chunk.segment]), m_progress(progress)
    {
        for (const FeaturePlan* plan : plans)
            m_parts.push_back(partOf(*plan, chunk));
    }

    /// A block for each plan.
    std::vector<FeatureBlock> run(RecordReader& reader)
    {
        const auto judged =
            std::ranges::find_if(m_parts, [](const Part& part) { return part.plan.m_quality.has_value(); });
        const QualityJudge* judge = judged == m_parts.end() ? nullptr : &*judged->plan.m_quality;
        const SecondRange seconds = judge ? secondsToJudge() : SecondRange();
        const RecordRange records =
            recordsWith(judge ? std::optional(judge->recordsFor(m_segment, seconds)) : std::nullopt);
        reader.load({m_segment.records.first + records.first, records.count});
        if (judge)
            m_faults = judge->judge(reader, records, seconds);
        const LoadedChunk loaded(m_lead.m_recording, m_lead.m_traces, reader, records);
        parallelFor(m_lead.m_groups.size(), [&](std::size_t index) { computeGroup(m_lead.m_groups[index], loaded); });
        std::vector<FeatureBlock> blocks;
        blocks.reserve(m_parts.size());
        for (Part& part : m_parts)
            blocks.push_back(finished(part.plan, std::move(part.block)));
        return blocks;
    }

private:
    struct Part {
        const FeaturePlan& plan;
        FeatureBlock block;
        std::vector<Layout> layouts; ///< By rate.
    };

    Part partOf(const FeaturePlan& plan, const Chunk& chunk) const
    {
        const Span whole = m_segment.span;
        Part part{plan,
                  {.startsSegment = chunk.startsSegment,
                   .traceCount = plan.m_traces.size(),
                   .featureCount = plan.m_featureCount}};
        FeatureBlock& block = part.block;
        for (std::int64_t window = chunk.firstWindow; window < chunk.endWindow; ++window)
            block.windowStarts.push_back(whole.start + chunk.piece.start + static_cast<double>(window) * plan.m_step);
        const std::size_t count = block.windowStarts.size();
        // Even where rounding leaves a window's last sample short of its end, a recording cut there would lack the
        // window.
        for (const Seconds start : block.windowStarts)
            block.knownAt.push_back(plan.m_pieceLength > 0 ? whole.start + chunk.piece.end : start + plan.m_window);
        block.usable.resize(count * block.traceCount);
        block.values.resize(block.usable.size() * block.featureCount);
        for (const RatePlan& rate : plan.m_ratePlans) {
            const auto neededUpTo =
                std::span(part.layouts.emplace_back(plan.layoutOf(chunk, rate)).neededUpTo).last(count);
            for (std::size_t window = 0; window < count; ++window) {
                const Seconds needed = whole.start + static_cast<double>(neededUpTo[window]) / rate.recordedRate;
                block.knownAt[window] = std::min(whole.end, std::max(block.knownAt[window], needed));
            }
        }
        return part;
    }

    /// What all parts need of the traces at one rate.
    SampleRange inputAt(std::size_t rate) const
    {
        SampleRange all = m_parts.front().layouts[rate].input;
        for (const Part& part : m_parts)
            all = {std::min(all.first, part.layouts[rate].input.first),
                   std::max(all.end, part.layouts[rate].input.end)};
        return all;
    }

    SecondRange secondsToJudge() const
    {
        SecondRange seconds{m_parts.front().layouts.front().seconds.front().first, 0};
        for (const Part& part : m_parts)
            for (const Layout& layout : part.layouts)
                seconds = {std::min(seconds.first, layout.seconds.front().first),
                           std::max(seconds.end, layout.seconds.back().end)};
        return {seconds.first, std::min(seconds.end, QualityJudge::secondsOf(m_segment).end)};
    }

    /// The records to load, counted from the segment's first.
    RecordRange recordsWith(std::optional<RecordRange> judged) const
    {
        std::int64_t first = judged ? judged->first : m_segment.records.count - 1;
        std::int64_t end = judged ? judged->end() : 1;
        for (std::size_t rate = 0; rate < m_lead.m_ratePlans.size(); ++rate) {
            const int perRecord = m_lead.m_ratePlans[rate].samplesPerRecord;
            first = std::min(first, std::max<std::int64_t>(0, inputAt(rate).first / perRecord));
            end = std::max(end, (inputAt(rate).end + perRecord - 1) / perRecord);
        }
        if (const Recording& recording = m_lead.m_recording; mayLackSamples(recording))
            first = std::max<std::int64_t>(
                0, first - std::llround(1.1 * settlingAfterMissing / recording.recordDuration()));
        return {first, std::min(end, m_segment.records.count) - first};
    }

    void computeGroup(const Group& group, const LoadedChunk& loaded)
    {
        const RatePlan& recordedAs = m_lead.m_ratePlans[group.ratePlan];
        const SampleRange input = inputAt(group.ratePlan);
        ChunkSamples samples(loaded, recordedAs.samplesPerRecord, input,
                             sampleAt(std::min(shortestFlatStretch, m_lead.m_window / 2), recordedAs.recordedRate));
        // By part, the traces that wait to be filtered side by side.
        std::vector<std::vector<std::vector<float>>> signal(m_parts.size());
        std::vector<std::vector<std::vector<std::uint8_t>>> usable(m_parts.size());
        std::vector<float> rows;
        const std::int64_t firstLoaded = loaded.records.first * recordedAs.samplesPerRecord;
        for (const std::size_t trace : group.traces) {
            m_progress.check();
            const std::span<const float> derived = samples.derive(m_lead.m_traces[trace]);
            const std::vector<SampleRange> missing = missingIn(loaded.reader, m_lead.m_traces[trace]);
            for (std::size_t index = 0; index < m_parts.size(); ++index) {
                Part& part = m_parts[index];
                const Layout& layout = part.layouts[group.ratePlan];
                const Preprocessing& preprocessing = part.plan.m_ratePlans[group.ratePlan].preprocessing;
                std::vector<std::uint8_t>& flags = usable[index].emplace_back();
                for (std::size_t window = 0; window < layout.starts.size(); ++window) {
                    const auto [first, end] = layout.recordedWindows[window];
                    const bool isBad =
                        samples.isFlat({first - input.first, end - input.first}) ||
                        (!missing.empty() && spoils(missing, {first - firstLoaded, end - firstLoaded},
                                                    recordedAs.recordedRate, settlingAfterMissing)) ||
                        (part.plan.m_quality && isPoor(m_lead.m_traces[trace], m_faults, layout.seconds[window]));
                    flags.push_back(isBad ? 0 : 1);
                }
                const auto recorded =
                    derived.subspan(layout.input.first - input.first, layout.input.size() + Resampler::slack);
                if (preprocessing.changesNothing() && !part.plan.m_settings.isOn("zscore"))
                    measure(part, group, trace, recorded.first(layout.output.size()), flags, rows);
                else
                    signal[index].push_back(preprocessing.firstStage(recorded, layout.output));
            }
        }
        for (std::size_t index = 0; index < m_parts.size(); ++index) {
            Part& part = m_parts[index];
            const Layout& layout = part.layouts[group.ratePlan];
            part.plan.m_ratePlans[group.ratePlan].preprocessing.secondStage(signal[index]);
            for (std::size_t i = 0; i < signal[index].size(); ++i) {
                m_progress.check();
                const std::span<float> used =
                    std::span(signal[index][i]).subspan(layout.firstUsed - layout.output.first);
                if (part.plan.m_settings.isOn("zscore"))
                    zScore(used);
                measure(part, group, group.traces[i], used, usable[index][i], rows);
            }
        }
    }

    static void measure(Part& part, const Group& group, std::size_t trace, std::span<const float> signal,
                        std::span<const std::uint8_t> usable, std::vector<float>& rows)
    {
        const Layout& layout = part.layouts[group.ratePlan];
        const RatePlan& rate = part.plan.m_ratePlans[group.ratePlan];
        FeatureBlock& block = part.block;
        rows.resize(layout.starts.size() * block.featureCount);
        rate.extractor({{signal, layout.starts, rate.windowLength}, usable}, rows);
        const std::size_t earlier = layout.starts.size() - block.windowStarts.size();
        for (std::size_t window = earlier; window < layout.starts.size(); ++window) {
            const auto row = std::span(rows).subspan(window * block.featureCount, block.featureCount);
            if (usable[window] == 0 || !areFinite(row))
                continue;
            const std::size_t cell = (window - earlier) * block.traceCount + trace;
            block.usable[cell] = 1;
            std::ranges::copy(row, &block.values[cell * block.featureCount]);
        }
    }

    static FeatureBlock finished(const FeaturePlan& plan, FeatureBlock block)
    {
        if (plan.m_relateTraces)
            plan.m_relateTraces(block);
        if (plan.m_namedCount < plan.m_featureCount) {
            for (std::size_t row = 1; row < block.usable.size(); ++row)
                std::memmove(&block.values[row * plan.m_namedCount], &block.values[row * plan.m_featureCount],
                             plan.m_namedCount * sizeof(float));
            block.values.resize(block.usable.size() * plan.m_namedCount);
            block.featureCount = plan.m_namedCount;
        }
        return block;
    }

    const FeaturePlan& m_lead;
    const Segment& m_segment;
    const Progress& m_progress;
    std::vector<Part> m_parts;
    FaultMap m_faults;
};

FeatureBlock FeaturePlan::compute(const Chunk& chunk, RecordReader& reader, const Progress& progress) const
{
    return std::move(Pass({this}, chunk, progress).run(reader).front());
}

bool FeaturePlan::sharesSignalWith(const FeaturePlan& other) const
{
    return &m_recording == &other.m_recording && std::ranges::equal(m_traces, other.m_traces) &&
           m_window == other.m_window && m_step == other.m_step && m_pieceLength == other.m_pieceLength &&
           m_chunkWindows == other.m_chunkWindows;
}

std::pair<FeatureBlock, FeatureBlock> FeaturePlan::computeWith(const FeaturePlan& other, const Chunk& chunk,
                                                               RecordReader& reader, const Progress& progress) const
{
    std::vector<FeatureBlock> blocks = Pass({this, &other}, chunk, progress).run(reader);
    return {std::move(blocks[0]), std::move(blocks[1])};
}

} // namespace ictoscope
