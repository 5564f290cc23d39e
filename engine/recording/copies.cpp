#include "engine/recording/copies.h"

#include "engine/core/error.h"
#include "engine/core/files.h"
#include "engine/core/limits.h"
#include "engine/recording/recordreader.h"
#include <QRegularExpression>
#include <numeric>

namespace ictoscope {
namespace {

constexpr std::size_t probeLength = 32;
/// Of all the signal that is read through for clips which say neither when nor where they were cut.
constexpr std::int64_t mostSearchedBytes = 256 * limits::mebibyte;

constexpr std::int64_t mostComparedBytes = 64 * limits::mebibyte;

/// Consecutive samples of a channel.
struct Probe {
    int channel = 0;
    Seconds time = 0;
    std::vector<float> samples;
};

Probe probeAt(const Recording& recording, int channel, std::int64_t record)
{
    const Seconds time = recording.recordStart(record);
    const Seconds length = probeLength / recording.channels()[channel].rate;
    const RecordRange records = recording.segmentsIn({time, time + length}).at(0).records;
    Probe probe{channel, time, readChannels(recording, std::array{channel}, records)[0]};
    probe.samples.resize(std::min(probe.samples.size(), probeLength));
    return probe;
}

/// The first that is not flat, from the middle, the start or near the end of an EEG channel.
std::optional<Probe> probeOf(const Recording& recording)
{
    for (const std::int64_t tenths : {5, 0, 9})
        for (int channel = 0; channel < std::ssize(recording.channels()); ++channel)
            if (recording.channels()[channel].isUsableEeg())
                if (Probe probe = probeAt(recording, channel, (recording.recordCount() - 1) * tenths / 10);
                    probe.samples.size() >= probeLength / 4 &&
                    std::ranges::min(probe.samples) < std::ranges::max(probe.samples))
                    return probe;
    return std::nullopt;
}

/// A clip of 32-bit samples is rounded to 24 bits.
auto sameSample(const Channel& ofCopy)
{
    return
        [step = std::abs(ofCopy.gain)](float a, float b) { return std::abs(a - b) <= 0.6 * step + 1e-5 * std::abs(a); };
}

bool agreeOver(const Recording& copy, const Segment& part, const Recording& source, Seconds offset)
{
    const std::vector<Segment> there = source.segmentsIn(part.span.shifted(offset).widened(-1e-6));
    if (there.empty())
        return false;
    std::vector<int> channels(copy.channels().size());
    std::iota(channels.begin(), channels.end(), 0);
    const auto own = readChannels(copy, channels, part.records);
    const auto theirs = readChannels(source, channels, there[0].records);
    return std::ranges::all_of(channels, [&](int index) {
        const Channel& channel = copy.channels()[index];
        const std::int64_t first = std::llround((part.span.start + offset - there[0].span.start) * channel.rate);
        const std::int64_t count = std::min<std::int64_t>(std::ssize(own[index]), std::ssize(theirs[index]) - first);
        return first >= 0 && count > 0 &&
               std::equal(own[index].begin(), own[index].begin() + count, &theirs[index][first], sameSample(channel));
    });
}

/// On every channel: all of a small file, and evenly spread seconds of a large one.
bool agreeThroughout(const Recording& copy, const Recording& source, Seconds offset, const Progress& progress)
{
    constexpr Seconds length = 2;
    const auto bytes = static_cast<double>(copy.recordCount() * copy.header().recordBytes);
    const Seconds piece = std::max(length, copy.recordDuration());
    const Seconds stride = piece * std::max(1.0, bytes / static_cast<double>(mostComparedBytes));
    for (const Segment& segment : copy.segments()) {
        // A clip's last record may have been filled up.
        const Seconds end = segment.span.end - (isClip(copy) && source.sampleFile() ? copy.recordDuration() : 0);
        for (Span rest{segment.span.start, end}; rest.duration() > 1e-6; rest.start += stride) {
            progress.check();
            for (const Segment& part : copy.segmentsIn({rest.start, std::min(rest.start + piece, end)}))
                if (!agreeOver(copy, part, source, offset))
                    return false;
        }
    }
    return true;
}

class CopySearch {
public:
    CopySearch(const Recording& copy, Progress progress) : m_copy(copy), m_progress(std::move(progress)) {}

    /// Where among `starts` the copy begins in `source`.
    std::optional<Seconds> offsetIn(const Recording& source, Span starts)
    {
        if (!std::exchange(m_hasProbed, true))
            m_probe = probeOf(m_copy);
        if (!m_probe)
            return std::nullopt;
        const Probe& first = *m_probe;
        const std::optional<Seconds> time = find(source, first, starts.shifted(first.time));
        return time ? std::optional(*time - first.time) : std::nullopt;
    }

private:
    std::optional<Seconds> find(const Recording& source, const Probe& probe, Span within) const
    {
        constexpr Seconds blockLength = 60;
        const Hertz rate = source.channels()[probe.channel].rate;
        const auto agree = sameSample(m_copy.channels()[probe.channel]);
        for (Span rest = within.intersection({0, source.duration()}); !rest.isEmpty(); rest.start += blockLength) {
            m_progress.check();
            const Span starts{rest.start, std::min(rest.end, rest.start + blockLength)};
            for (const Segment& part : source.segmentsIn({starts.start, starts.end + probeLength / rate})) {
                const std::vector<float> samples = readChannels(source, std::array{probe.channel}, part.records)[0];
                for (std::size_t at = 0; at + probe.samples.size() <= samples.size(); ++at) {
                    const Seconds time = part.span.start + static_cast<double>(at) / rate;
                    if (std::equal(probe.samples.begin(), probe.samples.end(), &samples[at], agree) &&
                        starts.contains(time) && agreeThroughout(m_copy, source, time - probe.time, m_progress))
                        return time;
                }
            }
        }
        return std::nullopt;
    }

    const Recording& m_copy;
    Progress m_progress;
    bool m_hasProbed = false;
    std::optional<Probe> m_probe;
};

/// What the headers say, taken once, since every recording is held against every other.
struct CopyFacts {
    const Recording* recording = nullptr;
    std::optional<Seconds> clock;
    bool isClip = false;
    std::optional<Seconds> statedOffset;
    /// Equal where two files of one format start with the same stored samples.
    QByteArray opening;
};

CopyFacts copyFactsOf(const Recording& recording)
{
    static const QRegularExpression offsetWord(R"( at_([\d.]+)s )");
    CopyFacts facts{.recording = &recording, .isClip = isClip(recording), .opening = recording.fingerprint()};
    if (const QDateTime start = recording.start(); start.isValid())
        facts.clock = static_cast<double>(start.toMSecsSinceEpoch()) / 1000;
    if (const auto word = offsetWord.match(recording.header().recordingField); facts.isClip && word.hasMatch())
        facts.statedOffset = word.captured(1).toDouble();
    if (!recording.sampleFile())
        facts.opening.truncate(facts.opening.size() / 3);
    return facts;
}

QString sourceWordAt(const Recording& source, std::int64_t recordCount)
{
    return QString(" of_%1_%2")
        .arg(QString::number(recordCount, 36), digestOf(RecordReader(source).fingerprint(recordCount)).left(8));
}

/// Whether the header of `clip` names `source`, which may have grown since.
bool namesSource(const CopyFacts& clip, const Recording& source)
{
    static const QRegularExpression sourceWord(R"( of_(\w{1,8})_\S{8}(?= ))");
    const QRegularExpressionMatch word =
        sourceWord.match(clip.isClip ? clip.recording->header().recordingField : QString());
    const std::int64_t recordCount = word.captured(1).toLongLong(nullptr, 36);
    try {
        return recordCount > 0 && recordCount <= source.recordCount() && !source.channels().empty() &&
               sourceWordAt(source, recordCount) == word.captured();
    } catch (const RecordingLost&) {
        return false;
    }
}

bool couldHold(const Recording& source, const Recording& copy, Seconds offset)
{
    // A clip's last record may have been filled up.
    const Seconds filling = source.sampleFile() ? copy.recordDuration() : 0;
    return offset > -1 && offset + copy.duration() <= source.duration() + filling + 0.01 &&
           std::ranges::equal(source.channels(), copy.channels(),
                              [](const Channel& a, const Channel& b) { return std::abs(a.rate / b.rate - 1) < 1e-4; });
}

std::optional<Seconds> expectedOffset(const CopyFacts& source, const CopyFacts& copy)
{
    if (copy.statedOffset)
        return copy.statedOffset;
    if (source.clock && copy.clock && *source.clock != *copy.clock)
        return *copy.clock - *source.clock;
    return source.opening == copy.opening || (copy.isClip && !source.isClip) ? std::optional(0.0) : std::nullopt;
}

} // namespace

bool isClip(const Recording& recording)
{
    return recording.header().recordingField.endsWith(clipTag);
}

QString clipSourceWord(const Recording& source)
{
    return sourceWordAt(source, source.recordCount());
}

QString clipOffsetWord(Seconds offset)
{
    return " at_" + QString::number(offset, 'f', 3) + 's';
}

std::vector<std::optional<Original>> findOriginals(const std::vector<RecordingPtr>& recordings,
                                                   const Progress& progress)
{
    std::vector<CopyFacts> facts;
    std::ranges::transform(recordings, std::back_inserter(facts), [](const auto& one) { return copyFactsOf(*one); });
    std::vector<std::size_t> order(recordings.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](std::size_t index) {
        const Recording& one = *recordings[index];
        return std::tuple(facts[index].isClip, -one.duration(), one.path().size(), one.path());
    });

    std::vector<std::optional<Original>> found(recordings.size());
    std::vector<std::size_t> originals;
    std::int64_t searchedBytes = 0;
    for (const std::size_t index : order) {
        const Recording& copy = *recordings[index];
        CopySearch search(copy, progress);
        const auto look = [&](std::size_t source, Span starts) {
            try {
                if (const std::optional<Seconds> offset = search.offsetIn(*recordings[source], starts))
                    found[index] = {source, *offset};
            } catch (const RecordingLost&) { // NOLINT(bugprone-empty-catch): whoever reads that file says so.
            }
        };
        for (const std::size_t source : originals)
            if (const std::optional<Seconds> offset = facts[index].statedOffset;
                offset && !found[index] && namesSource(facts[index], *recordings[source]))
                found[index] = {source, *offset};
        for (const std::size_t source : originals)
            if (const std::optional<Seconds> offset = expectedOffset(facts[source], facts[index]);
                !found[index] && offset && couldHold(*recordings[source], copy, *offset))
                look(source, Span{*offset, *offset}.widened(1));
        for (std::size_t next = 0; facts[index].isClip && !found[index] && next < originals.size(); ++next) {
            const Recording& source = *recordings[originals[next]];
            const std::int64_t bytes = source.recordCount() * source.header().recordBytes;
            if (facts[originals[next]].isClip || !couldHold(source, copy, 0) ||
                searchedBytes + bytes > mostSearchedBytes)
                continue;
            searchedBytes += bytes;
            look(originals[next], {0, source.duration()});
        }
        if (!found[index])
            originals.push_back(index);
    }
    return found;
}

} // namespace ictoscope
