#include "engine/recording/missing.h"

#include "engine/core/limits.h"
#include "engine/core/timetext.h"
#include "engine/core/tr.h"
#include "engine/recording/recordreader.h"

namespace ictoscope {
namespace {

constexpr std::int64_t glimpseBytes = 4 * limits::mebibyte;

bool isSeenAtAGlimpse(const Recording& recording)
{
    return recording.recordCount() * recording.header().recordBytes <= glimpseBytes;
}

/// Reads `length` records at every `stride`.
QStringList surveyMissing(const Recording& recording, std::int64_t length, std::int64_t stride,
                          const Progress& progress)
{
    std::vector<std::int64_t> counts(recording.channels().size());
    std::int64_t earliest = recording.recordCount();
    RecordReader reader(recording);
    for (std::int64_t first = 0; first < recording.recordCount(); first += stride) {
        progress.report(static_cast<double>(first) / static_cast<double>(recording.recordCount()));
        reader.load({first, std::min(length, recording.recordCount() - first)});
        for (int channel = 0; channel < std::ssize(counts); ++channel) {
            for (const SampleRange range : reader.missing(channel)) {
                counts[channel] += range.end - range.first;
                earliest = std::min(earliest, first + range.first);
            }
        }
    }
    QStringList names;
    for (std::size_t channel = 0; channel < counts.size(); ++channel)
        if (counts[channel] > 0)
            names << recording.channels()[channel].name;
    if (names.isEmpty())
        return {};
    const QString channels = names.mid(0, 8).join(", ") + (names.size() > 8 ? ", …" : "");
    const QString time = elapsedText(recording.recordStart(earliest), 2);
    const QString what =
        length < stride ? Tr::tr("Samples are missing (NaN) in %1, for one at %2.").arg(channels, time)
                        : Tr::tr("Samples are missing (NaN) in %1, first at %2, and up to %3 of them in one channel.")
                              .arg(channels, time, QString::number(std::ranges::max(counts)));
    return {what + ' ' + Tr::tr("They are shown as gaps, and no detector judges that time in those channels.")};
}

} // namespace

bool mayLackSamples(const Recording& recording)
{
    return recording.sampleFile() && recording.sampleFile()->encoding == SampleFile::Encoding::Float32;
}

bool spoils(std::span<const SampleRange> missing, SampleRange window, Hertz rate, Seconds settling)
{
    const std::int64_t bridged = std::max<std::int64_t>(1, std::llround(0.025 * rate));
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
