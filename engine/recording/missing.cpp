#include "engine/recording/missing.h"

#include "engine/core/files.h"
#include "engine/core/limits.h"
#include "engine/core/timetext.h"
#include "engine/core/tr.h"
#include "engine/recording/recordreader.h"
#include "engine/store/diskcache.h"

#include <QDataStream>
#include <QIODevice>

#include <map>

namespace ictoscope {
namespace {

constexpr std::int64_t glimpseBytes = 4 * limits::mebibyte;

bool isSeenAtAGlimpse(const Recording& recording)
{
    return recording.recordCount() * recording.header().recordBytes <= glimpseBytes;
}

std::int64_t bridgedSamples(Hertz rate)
{
    return std::max<std::int64_t>(1, std::llround(0.025 * rate));
}

/// Reads `length` records at every `stride`, and gives `take` each missing range, counted from the channel's start.
void forEachMissing(const Recording& recording, RecordRange records, std::int64_t length, std::int64_t stride,
                    const Progress& progress, const std::function<void(int channel, SampleRange)>& take)
{
    RecordReader reader(recording);
    for (std::int64_t first = records.first; first < records.end(); first += stride) {
        progress.report(static_cast<double>(first - records.first) / static_cast<double>(records.count));
        reader.load({first, std::min(length, records.end() - first)});
        for (int channel = 0; channel < std::ssize(recording.channels()); ++channel) {
            const std::int64_t origin = first * recording.channels()[channel].samplesPerRecord;
            for (const SampleRange range : reader.missing(channel))
                take(channel, {origin + range.first, origin + range.end});
        }
    }
}

Span spanOfSamples(const Recording& recording, int channel, SampleRange range)
{
    const Seconds step = recording.recordDuration() / recording.channels()[channel].samplesPerRecord;
    return recording.spanOfStored({static_cast<double>(range.first) * step, static_cast<double>(range.end) * step});
}

QStringList surveyMissing(const Recording& recording, std::int64_t length, std::int64_t stride,
                          const Progress& progress)
{
    std::vector<Seconds> lengths(recording.channels().size());
    Seconds earliest = recording.duration();
    forEachMissing(recording, {0, recording.recordCount()}, length, stride, progress,
                   [&](int channel, SampleRange range) {
                       if (lengths[channel] == 0)
                           earliest = std::min(earliest, spanOfSamples(recording, channel, range).start);
                       lengths[channel] += static_cast<double>(range.size()) / recording.channels()[channel].rate;
                   });
    QStringList names;
    for (std::size_t channel = 0; channel < lengths.size(); ++channel)
        if (lengths[channel] > 0)
            names << recording.channels()[channel].name;
    if (names.isEmpty())
        return {};
    const QString channels = names.size() == std::ssize(lengths)
                                 ? Tr::tr("all channels")
                                 : names.mid(0, 8).join(", ") + (names.size() > 8 ? ", …" : "");
    const QString what = length < stride
                             ? Tr::tr("Samples are missing (NaN) in %1.").arg(channels)
                             : Tr::tr("Samples are missing (NaN) in %1, first at %2, and for up to %3 in one channel.")
                                   .arg(channels, elapsedText(earliest, 2), durationText(std::ranges::max(lengths)));
    return {what + ' ' + Tr::tr("They are shown as gaps, and no detector judges that time in those channels.")};
}

} // namespace

std::vector<SampleRange> oddRepeatsIn(std::span<const std::int32_t> samples)
{
    std::vector<SampleRange> missing;
    for (std::int64_t index = 0; index < std::ssize(samples) && samples.size() > 1; ++index)
        if (index > 0 ? samples[index] == (samples[index - 1] | 1) : samples[0] % 2 != 0 && samples[0] == samples[1])
            appendRanges(missing, std::array{SampleRange{0, 1}}, index);
    return missing;
}

bool mayLackSamples(const Recording& recording)
{
    return recording.sampleFile() ? recording.sampleFile()->encoding == SampleFile::Encoding::Float32
                                  : std::ranges::count(recording.channels(), QLatin1StringView(heldWhereMissing),
                                                       &Channel::transducer) > 0;
}

bool spoils(std::span<const SampleRange> missing, SampleRange window, Hertz rate, Seconds settling)
{
    const std::int64_t bridged = bridgedSamples(rate);
    const std::int64_t from = window.first - std::llround(settling * rate);
    std::int64_t inside = 0;
    for (auto range = std::ranges::upper_bound(missing, from, {}, &SampleRange::end);
         range != missing.end() && range->first < window.end; ++range) {
        const std::int64_t end = std::min(range->end, window.end);
        if (end - range->first > bridged)
            return true;
        inside += std::max<std::int64_t>(0, end - std::max(range->first, window.first));
    }
    return 10 * inside > window.end - window.first;
}

void appendRanges(std::vector<SampleRange>& to, std::span<const SampleRange> ranges, std::int64_t origin)
{
    for (const SampleRange range : ranges) {
        if (to.empty() || to.back().end < origin + range.first)
            to.push_back({origin + range.first});
        to.back().end = origin + range.end;
    }
}

std::vector<Dropout> dropoutsIn(const Recording& recording, RecordRange records, const Progress& progress)
{
    if (!mayLackSamples(recording))
        return {};
    std::vector<std::vector<SampleRange>> ranges(recording.channels().size());
    std::vector<SampleRange> open(ranges.size());
    const auto close = [&](int channel) {
        const Hertz rate = recording.channels()[channel].rate;
        std::vector<SampleRange>& own = ranges[channel];
        if (open[channel].end - open[channel].first <= bridgedSamples(rate))
            return;
        if (own.empty() || static_cast<double>(open[channel].first - own.back().end) >= rate)
            own.push_back(open[channel]);
        own.back().end = open[channel].end;
    };
    const std::int64_t length = RecordReader(recording).recordsPerLoad();
    forEachMissing(recording, records, length, length, progress, [&](int channel, SampleRange range) {
        if (range.first > open[channel].end) {
            close(channel);
            open[channel].first = range.first;
        }
        open[channel].end = range.end;
    });
    std::map<std::pair<Seconds, Seconds>, std::vector<int>> bySpan;
    for (int channel = 0; channel < std::ssize(ranges); ++channel) {
        close(channel);
        for (const SampleRange range : ranges[channel]) {
            const Span span = spanOfSamples(recording, channel, range);
            bySpan[{span.start, span.end}].push_back(channel);
        }
    }
    std::vector<Dropout> dropouts;
    dropouts.reserve(bySpan.size());
    for (auto& [span, channels] : bySpan)
        dropouts.push_back({{span.first, span.second}, std::move(channels)});
    return dropouts;
}

std::vector<Dropout> dropoutsOf(const Recording& recording, const Progress& progress)
{
    if (!mayLackSamples(recording))
        return {};
    const DiskCache cache(Cached::Trends);
    const QString name = digestOf("dropouts 1" + recording.cacheKey().toUtf8());
    std::vector<Dropout> dropouts;
    if (const std::optional<QByteArray> bytes = cache.read(name)) {
        for (QDataStream stream(*bytes); !stream.atEnd();) {
            Span span;
            QList<int> channels;
            stream >> span.start >> span.end >> channels;
            dropouts.push_back({span, {channels.begin(), channels.end()}});
        }
        return dropouts;
    }
    dropouts = dropoutsIn(recording, {0, recording.recordCount()}, progress);
    QByteArray bytes;
    QDataStream stream(&bytes, QIODevice::WriteOnly);
    for (const auto& [span, channels] : dropouts)
        stream << span.start << span.end << QList<int>(channels.begin(), channels.end());
    cache.write(name, bytes);
    return dropouts;
}

QStringList glimpseOfMissingSamples(const Recording& recording)
{
    constexpr std::int64_t pieces = 64;
    if (!mayLackSamples(recording))
        return {};
    const std::int64_t length = std::max<std::int64_t>(1, glimpseBytes / pieces / recording.header().recordBytes);
    return surveyMissing(recording, length,
                         isSeenAtAGlimpse(recording) ? length : std::max(length + 1, recording.recordCount() / pieces),
                         {});
}

QStringList restOfMissingSamples(const Recording& recording, const Progress& progress)
{
    if (!mayLackSamples(recording) || isSeenAtAGlimpse(recording))
        return {};
    const std::int64_t length = RecordReader(recording).recordsPerLoad();
    return surveyMissing(recording, length, length, progress);
}

} // namespace ictoscope
