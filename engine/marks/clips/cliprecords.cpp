#include "engine/marks/clips/cliprecords.h"

#include "engine/core/tr.h"
#include "engine/marks/clips/clipscale.h"
#include "engine/recording/recordreader.h"

#include <numeric>

namespace ictoscope {
namespace {

/// As the eight characters of a header can state it.
Seconds statedDuration(Seconds duration)
{
    const double scale = duration < 10 ? 1e6 : 1e5;
    return std::round(duration * scale) / scale;
}

/// A record of about a second whose duration gives the rate back, and which divides `sampleCount` where any does.
std::int64_t samplesPerRecord(Hertz rate, std::int64_t sampleCount)
{
    const auto faults = [&](std::int64_t count) {
        const Seconds duration = static_cast<double>(count) / rate;
        const double rateError = std::abs(statedDuration(duration) / duration - 1);
        const bool isRough = rateError * static_cast<double>(sampleCount) > 0.1;
        return std::tuple(isRough ? rateError : 0, sampleCount % count != 0, rateError > 1e-12,
                          std::abs(std::log(duration)));
    };
    const std::int64_t fewest = std::max<std::int64_t>(1, std::llround(rate / 20));
    return std::ranges::min(
        std::views::iota(fewest, std::max(fewest, std::min<std::int64_t>(std::llround(rate * 30), 8192)) + 1), {},
        faults);
}

/// Gives the plan its records. Returns how many of the recording's make one of them.
std::int64_t planTiming(EdfPlan& plan, const Recording& recording, RecordRange records, QStringList& notices)
{
    const std::int64_t joined =
        recording.sampleFile() ? samplesPerRecord(recording.channels()[0].rate, records.count) : 1;
    plan.bdf = recording.header().bytesPerSample > 2;
    plan.recordDuration = recording.sampleFile()
                              ? statedDuration(static_cast<double>(joined) / recording.channels()[0].rate)
                              : recording.recordDuration();
    plan.recordCount = (records.count + joined - 1) / joined;
    for (Channel& channel : plan.channels)
        channel.samplesPerRecord *= static_cast<int>(joined);
    if (const std::int64_t added = plan.recordCount * joined - records.count; added > 0)
        notices << Tr::tr("The last value is repeated %1 times, to fill the last record.").arg(added);
    return joined;
}

std::vector<ClipScale> scalesOf(EdfPlan& plan, const Recording& recording, RecordRange records, QStringList& notices,
                                const Progress& progress)
{
    RecordReader reader(recording);
    std::vector<ClipScale> scales(plan.channels.size());
    std::vector<float> samples;
    for (std::int64_t first = records.first; first < records.end(); first += reader.recordsPerLoad()) {
        progress.check();
        samples.resize(std::min(reader.recordsPerLoad(), records.end() - first));
        reader.load({first, std::ssize(samples)});
        for (int channel = 0; channel < std::ssize(scales); ++channel) {
            reader.decode(channel, samples);
            scales[channel].survey(samples, !reader.missing(channel).empty());
        }
    }
    for (std::size_t channel = 0; channel < scales.size(); ++channel)
        scales[channel].applyTo(plan.channels[channel], plan.bdf, notices);
    return scales;
}

/// Derives and filters half a minute at a time, and hands it out by the plan's records.
class ProcessedRecords {
public:
    ProcessedRecords(const Recording& recording, RecordRange records, std::int64_t joined, ClipProcessing processing)
        : m_recording(recording), m_records(records), m_joined(joined), m_processing(std::move(processing)),
          m_pieceLength(joined * std::max<std::int64_t>(
                                     1, std::llround(30 / (recording.recordDuration() * static_cast<double>(joined)))))
    {
    }

    /// Calls `take` with each trace's index, values and missing ones.
    void
    forEachTrace(std::int64_t record,
                 const std::function<void(std::size_t, std::span<const float>, std::span<const SampleRange>)>& take)
    {
        const std::int64_t first = record * m_joined;
        if (const std::int64_t piece = first / m_pieceLength; std::exchange(m_piece, piece) != piece) {
            const RecordRange own{m_records.first + piece * m_pieceLength,
                                  std::min(m_pieceLength, m_records.count - piece * m_pieceLength)};
            const Seconds start = m_recording.recordStart(own.first);
            m_samples =
                readFiltered(m_recording, m_processing.traces,
                             {{start, start + static_cast<double>(own.count) * m_recording.recordDuration()}, own},
                             m_processing.filter);
        }
        for (std::size_t index = 0; index < m_samples.size(); ++index) {
            const TraceSamples& trace = m_samples[index];
            const std::int64_t from =
                std::llround((m_recording.recordStart(m_records.first + first) - trace.start) * trace.rate);
            const std::int64_t end =
                from + std::min(m_joined, m_records.count - first) *
                           m_recording.channels()[m_processing.traces[index].channel].samplesPerRecord;
            std::vector<SampleRange> missing;
            for (const SampleRange gap : trace.missing)
                if (gap.end > from && gap.first < end)
                    missing.push_back({std::max(gap.first, from) - from, std::min(gap.end, end) - from});
            Q_ASSERT(from >= 0 && end <= std::ssize(trace.values));
            take(index, std::span(trace.values).subspan(from, end - from), missing);
        }
    }

private:
    const Recording& m_recording;
    RecordRange m_records;
    std::int64_t m_joined;
    ClipProcessing m_processing;
    std::int64_t m_pieceLength;
    std::int64_t m_piece = -1;
    std::vector<TraceSamples> m_samples;
};

} // namespace

RecordSource planRecords(EdfPlan& plan, const Recording& recording, RecordRange records, QStringList& notices,
                         const Progress& progress)
{
    const std::int64_t joined = planTiming(plan, recording, records, notices);
    const auto scales = std::make_shared<std::vector<ClipScale>>(
        recording.header().bytesPerSample > 3 ? scalesOf(plan, recording, records, notices, progress)
                                              : std::vector<ClipScale>());
    return [&recording, records, joined, scales, channels = plan.channels,
            reader = std::make_shared<RecordReader>(recording)](std::int64_t record) {
        const std::int64_t count = std::min(joined, records.count - record * joined);
        reader->load({records.first + record * joined, count});
        std::vector<std::int32_t> samples;
        std::vector<float> values(count);
        for (int index = 0; index < std::ssize(channels); ++index) {
            const std::size_t end = samples.size() + channels[index].samplesPerRecord;
            const bool isUsable = recording.channels()[index].usable;
            if (isUsable && !scales->empty()) {
                reader->decode(index, values);
                (*scales)[index].append(values, reader->missing(index), samples);
            } else if (isUsable) {
                std::ranges::copy(reader->digital(index), std::back_inserter(samples));
            }
            samples.resize(end, isUsable ? samples.back() : 0);
        }
        return samples;
    };
}

RecordSource planRecords(EdfPlan& plan, const Recording& recording, RecordRange records,
                         const ClipProcessing& processing, QStringList& notices, const Progress& progress)
{
    const auto source = std::make_shared<ProcessedRecords>(recording, records,
                                                           planTiming(plan, recording, records, notices), processing);
    const auto scales = std::make_shared<std::vector<ClipScale>>(plan.channels.size());
    for (std::int64_t record = 0; record < plan.recordCount; ++record) {
        progress.check();
        source->forEachTrace(
            record, [&](std::size_t index, std::span<const float> values, std::span<const SampleRange> missing) {
                (*scales)[index].survey(values, !missing.empty());
            });
    }
    for (std::size_t index = 0; index < scales->size(); ++index)
        (*scales)[index].applyTo(plan.channels[index], plan.bdf, notices);
    return [source, scales, channels = plan.channels](std::int64_t record) {
        std::vector<std::int32_t> samples;
        source->forEachTrace(
            record, [&](std::size_t index, std::span<const float> values, std::span<const SampleRange> missing) {
                const std::size_t end = samples.size() + channels[index].samplesPerRecord;
                (*scales)[index].append(values, missing, samples);
                samples.resize(end, samples.back());
            });
        return samples;
    };
}

} // namespace ictoscope
