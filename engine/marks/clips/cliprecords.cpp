#include "engine/marks/clips/cliprecords.h"

#include "engine/core/tr.h"
#include "engine/recording/recordreader.h"

#include <numeric>

namespace ictoscope {
namespace {

constexpr double top24 = 8'388'607;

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

void scaleTo24Bits(EdfPlan& plan, const Recording& recording, RecordRange records, const Progress& progress)
{
    RecordReader reader(recording);
    std::vector<double> largest(plan.channels.size());
    std::vector<float> samples;
    for (std::int64_t first = records.first; first < records.end(); first += reader.recordsPerLoad()) {
        progress.check();
        samples.resize(std::min(reader.recordsPerLoad(), records.end() - first));
        reader.load({first, std::ssize(samples)});
        for (int channel = 0; channel < std::ssize(largest); ++channel) {
            reader.decode(channel, samples);
            for (const float value : samples)
                largest[channel] = std::max<double>(largest[channel], std::abs(value));
        }
    }
    for (std::size_t index = 0; index < largest.size(); ++index) {
        Channel& channel = plan.channels[index];
        // One digit and a power of ten, which a header states exactly.
        const double decade = std::pow(10, std::floor(std::log10(std::max(largest[index], 1e-9))));
        channel.physicalMaximum =
            QString::number(decade * std::ceil(largest[index] / decade + 1e-9), 'g', 2).toDouble();
        channel.physicalMinimum = -channel.physicalMaximum;
        channel.digitalMaximum = top24;
        channel.digitalMinimum = -top24;
        channel.storedUnit = channel.unit;
    }
}

} // namespace

RecordSource planRecords(EdfPlan& plan, const Recording& recording, RecordRange records, QStringList& notices,
                         const Progress& progress)
{
    const bool isRescaled = recording.header().bytesPerSample > 3;
    const std::int64_t joined =
        recording.sampleFile() ? samplesPerRecord(recording.channels()[0].rate, records.count) : 1;
    plan.bdf = recording.header().bytesPerSample > 2;
    plan.recordDuration = recording.sampleFile()
                              ? statedDuration(static_cast<double>(joined) / recording.channels()[0].rate)
                              : recording.recordDuration();
    plan.recordCount = (records.count + joined - 1) / joined;
    for (Channel& channel : plan.channels)
        channel.samplesPerRecord *= static_cast<int>(joined);
    if (isRescaled)
        scaleTo24Bits(plan, recording, records, progress);
    if (const std::int64_t added = plan.recordCount * joined - records.count; added > 0)
        notices << Tr::tr("The last value is repeated %1 times, to fill the last record.").arg(added);

    return [&recording, records, joined, isRescaled, channels = plan.channels,
            reader = std::make_shared<RecordReader>(recording)](std::int64_t record) {
        const std::int64_t count = std::min(joined, records.count - record * joined);
        reader->load({records.first + record * joined, count});
        std::vector<std::int32_t> samples;
        std::vector<float> values(count);
        for (int index = 0; index < std::ssize(channels); ++index) {
            const std::size_t end = samples.size() + channels[index].samplesPerRecord;
            const bool isUsable = recording.channels()[index].usable;
            if (isUsable && isRescaled) {
                reader->decode(index, values);
                for (const float value : values)
                    samples.push_back(
                        static_cast<std::int32_t>(std::lround(value / channels[index].physicalMaximum * top24)));
            } else if (isUsable) {
                std::ranges::copy(reader->digital(index), std::back_inserter(samples));
            }
            samples.resize(end, isUsable ? samples.back() : 0);
        }
        return samples;
    };
}

} // namespace ictoscope
