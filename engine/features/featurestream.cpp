#include "engine/features/featurestream.h"

#include "engine/core/error.h"
#include "engine/core/limits.h"
#include "engine/core/random.h"
#include "engine/core/tr.h"
#include "engine/features/featureplan.h"
#include "engine/jobs/parallel.h"
#include "engine/recording/recordreader.h"

#include <numeric>

namespace ictoscope {
namespace {

/// Keeps a window that lies exactly on an end of a span inside it, whatever the rounding.
constexpr Seconds tolerance = 1e-6;
constexpr std::size_t groupSize = 8;

Settings ownSettings(const FeatureFamily& family, const Settings& settings)
{
    const std::vector<Parameter> parameters = parametersOf(family);
    const Settings all = settings.completed(parameters);
    Settings own{{"features", family.key}};
    for (const Parameter& parameter : parameters)
        own.set(parameter.key, all.text(parameter.key));
    if (own.text("filter") == "band-pass" && own.number("filter-low") >= own.number("filter-high"))
        throw UsageError(Tr::tr("The band-pass has no width. Make filter-low less than filter-high."));
    if (own.number("segment") > 0 && own.number("segment") < own.number("window"))
        throw UsageError(Tr::tr("No window fits into a segment. Make segment at least as long as window."));
    if (own.isOn("zscore") && own.number("segment") == 0)
        throw UsageError(Tr::tr("The z-score needs segments. Set segment to a length, or zscore to no."));
    return own;
}

template <typename Made>
void streamChunks(const Recording& recording, const std::vector<Chunk>& chunks, const Progress& progress,
                  const std::function<Made(const Chunk&, RecordReader&)>& make,
                  const std::function<void(const Made&)>& consume)
{
    // Beyond this many chunks at once, further cores share the traces of a chunk, which costs no more memory.
    constexpr int mostReaders = 8;
    std::vector<std::unique_ptr<RecordReader>> readers(
        std::min<std::size_t>(chunks.size(), std::min(threadLimit(), mostReaders)));
    for (std::unique_ptr<RecordReader>& reader : readers)
        reader = std::make_unique<RecordReader>(recording);
    std::vector<Made> ring(2 * readers.size() + 2);
    parallelInOrder(
        chunks.size(), readers.size(), ring.size(),
        [&](std::size_t index, std::size_t reader) {
            progress.check();
            ring[index % ring.size()] = make(chunks[index], *readers[reader]);
        },
        [&](std::size_t index) {
            consume(std::exchange(ring[index % ring.size()], {}));
            progress.report(static_cast<double>(index + 1) / static_cast<double>(chunks.size()));
        });
}

} // namespace

QString rateProblem(const Settings& settings, Hertz rate)
{
    return rateProblem(familyOf(settings), settings, rate);
}

QString rateProblem(const FeatureFamily& family, const Settings& settings, Hertz rate)
{
    const Settings own = ownSettings(family, settings);
    const Hertz working = workingRate(own, rate);
    const Hertz lowest = family.lowestRate(own);
    if (rate < lowest * (1 - 1e-9))
        return Tr::tr("These features need a sampling rate of at least %1 Hz, and the signal has %2 Hz.")
            .arg(QString::number(lowest), QString::number(rate));
    if (working < lowest * (1 - 1e-9))
        return Tr::tr("These features need a sampling rate of at least %1 Hz, and the parameter rate is %2 Hz.")
            .arg(QString::number(lowest), QString::number(working));
    if (!filterFits(own, working))
        return Tr::tr("A filter up to %1 Hz does not fit a sampling rate of %2 Hz.")
            .arg(own.text("filter-high"), QString::number(working));
    if (own.number("window") * working < limits::fewestWindowSamples - 0.5)
        return Tr::tr("A window of %1 s holds fewer than %2 samples at %3 Hz.")
            .arg(own.text("window"), QString::number(limits::fewestWindowSamples), QString::number(working));
    if (std::max(own.number("window"), own.number("segment")) * std::max(rate, working) > limits::windowSamples)
        return Tr::tr("A window or segment holds more than %1 samples at %2 Hz.")
            .arg(QString::number(limits::windowSamples), QString::number(std::max(rate, working)));
    return {};
}

FeaturePlan::FeaturePlan(const Recording& recording, std::span<const Derivation> traces, const FeatureFamily& family,
                         const Settings& settings)
    : m_recording(recording), m_traces(traces), m_settings(ownSettings(family, settings)),
      m_window(m_settings.number("window")), m_step(m_settings.number("step")),
      m_pieceLength(m_settings.number("segment"))
{
    m_history = family.history;
    m_relateTraces = family.relateTraces;
    if (m_settings.isOn("screening"))
        m_quality.emplace(recording);
    m_namedCount = family.names(m_settings).size();
    m_featureCount = m_namedCount + (family.workingColumns ? family.workingColumns(m_settings) : 0);
    for (std::size_t trace = 0; trace < traces.size(); ++trace) {
        const Channel& channel = recording.channels()[traces[trace].channel];
        const std::size_t index =
            std::ranges::find(m_ratePlans, channel.samplesPerRecord, &RatePlan::samplesPerRecord) - m_ratePlans.begin();
        if (index == m_ratePlans.size()) {
            if (const QString problem = rateProblem(family, m_settings, channel.rate); !problem.isEmpty())
                throw Error(Tr::tr("%1, channel %2: %3 Choose other channels, parameters or another method.")
                                .arg(recording.fileName(), traces[trace].name, problem));
            const Preprocessing preprocessing(m_settings, channel.rate, family.resampling);
            const auto length = static_cast<std::size_t>(std::llround(m_window * preprocessing.rate()));
            m_ratePlans.push_back({channel.samplesPerRecord, channel.rate, preprocessing, length,
                                   family.makeExtractor(m_settings, preprocessing.rate(), length)});
        }
        if (m_groups.empty() || m_groups.back().ratePlan != index || m_groups.back().traces.size() == groupSize)
            m_groups.push_back({index, {}});
        m_groups.back().traces.push_back(trace);
    }
    if (traces.empty())
        return;

    // Long enough to make light of what each chunk reads twice, and short enough to bound its bytes and its rows.
    const double bytesPerSecond = static_cast<double>(recording.header().recordBytes) / recording.recordDuration();
    const Seconds length = std::min(256.0, 16.0 * limits::mebibyte / bytesPerSecond);
    const double rowBytes = static_cast<double>(traces.size() * m_featureCount * sizeof(float));
    const auto windows = static_cast<std::int64_t>(std::min({length / m_step, 4 * limits::mebibyte / rowBytes, 512.0}));
    m_chunkWindows = std::max<std::int64_t>(1, windows > 16 ? windows / 16 * 16 : windows);
}

QByteArray FeaturePlan::fingerprint() const
{
    QByteArray bytes;
    for (const RatePlan& plan : m_ratePlans) {
        std::vector<std::size_t> starts(m_history + 2);
        std::iota(starts.begin(), starts.end(), 0);
        const SampleRange output{0, static_cast<std::int64_t>(starts.back() + plan.windowLength)};
        std::vector<float> noise(plan.preprocessing.inputFor(output).size() + Resampler::slack);
        Random random(1);
        for (float& sample : noise)
            sample = static_cast<float>(random.uniform(-100, 100));
        std::vector<float> signal = plan.preprocessing.firstStage(noise, output);
        plan.preprocessing.secondStage({&signal, 1});
        const std::vector<std::uint8_t> usable(starts.size(), 1);
        std::vector<float> rows(starts.size() * m_featureCount);
        plan.extractor({{signal, starts, plan.windowLength}, usable}, rows);
        bytes.append(reinterpret_cast<const char*>(rows.data()), std::ssize(as_bytes(std::span(rows))));
    }
    return bytes;
}

std::int64_t FeaturePlan::windowsIn(Seconds duration) const
{
    return std::max<std::int64_t>(0, std::llround(std::floor((duration - m_window + tolerance) / m_step)) + 1);
}

std::vector<Chunk> FeaturePlan::chunksIn(Span span) const
{
    std::vector<Chunk> chunks;
    for (std::size_t index = 0; index < m_recording.segments().size() && !m_traces.empty(); ++index) {
        const Span whole = m_recording.segments()[index].span;
        const Span wanted = whole.intersection(span).shifted(-whole.start);
        if (wanted.isEmpty())
            continue;
        if (m_pieceLength > 0) {
            for (std::int64_t count = 0;; ++count) {
                const Seconds start = wanted.start + static_cast<double>(count) * m_pieceLength;
                const Span piece{start, std::min(start + m_pieceLength, wanted.end)};
                if (windowsIn(piece.duration()) == 0)
                    break;
                chunks.push_back({index, piece, 0, windowsIn(piece.duration()), count == 0});
            }
            continue;
        }
        const std::int64_t first = std::llround(std::ceil((wanted.start - tolerance) / m_step));
        const std::int64_t end = windowsIn(wanted.end);
        for (std::int64_t from = first; from < end; from = chunks.back().endWindow)
            chunks.push_back(
                {index, {}, from, std::min(end, (from / m_chunkWindows + 1) * m_chunkWindows), from == first});
    }
    return chunks;
}

Chunk FeaturePlan::enclosing(const Chunk& chunk) const
{
    if (m_pieceLength > 0)
        return chunk;
    const std::int64_t first = chunk.firstWindow / m_chunkWindows * m_chunkWindows;
    const std::int64_t total = windowsIn(m_recording.segments()[chunk.segment].span.duration());
    return {chunk.segment, {}, first, std::min(total, first + m_chunkWindows), first == 0};
}

void FeaturePlan::stream(Span span, const Progress& progress, const Source& source,
                         const std::function<void(const FeatureBlock&)>& consume) const
{
    streamChunks<FeatureBlock>(m_recording, chunksIn(span), progress, source, consume);
}

void FeaturePlan::extract(Span span, const Progress& progress, const FeatureCompanion* companion,
                          const std::function<void(const FeatureBlock&)>& consume) const
{
    if (!companion || !sharesSignalWith(*companion->plan))
        return stream(
            span, progress, [&](const Chunk& chunk, RecordReader& reader) { return compute(chunk, reader, progress); },
            consume);
    using Blocks = std::pair<FeatureBlock, FeatureBlock>;
    streamChunks<Blocks>(
        m_recording, chunksIn(span), progress,
        [&](const Chunk& chunk, RecordReader& reader) {
            Blocks blocks = computeWith(*companion->plan, chunk, reader, progress);
            if (companion->digest)
                companion->digest(blocks.second);
            return blocks;
        },
        [&](const Blocks& blocks) {
            companion->consume(blocks.second);
            consume(blocks.first);
        });
}

void extractFeatures(const Recording& recording, std::span<const Derivation> traces, const Settings& settings,
                     Span span, const Progress& progress, const std::function<void(const FeatureBlock&)>& consume)
{
    extractFamily(recording, traces, familyOf(settings), settings, span, progress, consume);
}

void extractFamily(const Recording& recording, std::span<const Derivation> traces, const FeatureFamily& family,
                   const Settings& settings, Span span, const Progress& progress,
                   const std::function<void(const FeatureBlock&)>& consume)
{
    FeaturePlan(recording, traces, family, settings).extract(span, progress, nullptr, consume);
}

} // namespace ictoscope
