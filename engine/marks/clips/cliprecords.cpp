#include "engine/marks/clips/cliprecords.h"

#include "engine/core/tr.h"
#include "engine/recording/missing.h"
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

/// The sizes of one channel's values, by their power of ten.
class Magnitudes {
public:
    void add(float value)
    {
        if (value == 0)
            return;
        // Three powers of two are near enough to one of ten, and much quicker.
        Bin& bin = m_bins[std::clamp(std::ilogb(value) + 150, 0, 299) / 3];
        ++bin.count;
        bin.largest = std::max(bin.largest, std::abs(value));
    }

    /// A few values that are thousands of times the rest would leave those no digits, and are clipped.
    double range(std::int64_t& clipped) const
    {
        std::int64_t total = 0;
        // Nothing from a body reaches ten volts, so such values are a program's sign for something else, however many.
        std::int64_t possible = 0;
        for (const Bin& bin : m_bins) {
            total += bin.count;
            possible += bin.largest < 1e7F ? bin.count : 0;
        }
        const std::int64_t counted = 2 * possible > total ? possible : total;
        double kept = 0;
        std::int64_t below = 0;
        for (std::size_t index = 0, usual = 0; index < m_bins.size(); ++index) {
            usual = 100 * below < 98 * counted ? index : usual;
            below += m_bins[index].count;
            if (index <= usual + 3) {
                kept = std::max<double>(kept, m_bins[index].largest);
            } else if (m_bins[index].count > 0) {
                clipped += total - below + m_bins[index].count;
                return 7 * kept;
            }
        }
        return kept;
    }

private:
    struct Bin {
        std::int64_t count = 0;
        float largest = 0;
    };

    std::array<Bin, 100> m_bins;
};

void scaleTo24Bits(EdfPlan& plan, const Recording& recording, RecordRange records, QStringList& notices,
                   const Progress& progress)
{
    RecordReader reader(recording);
    std::vector<Magnitudes> magnitudes(plan.channels.size());
    std::vector<float> samples;

    for (std::int64_t first = records.first; first < records.end(); first += reader.recordsPerLoad()) {
        progress.check();
        samples.resize(std::min(reader.recordsPerLoad(), records.end() - first));
        reader.load({first, std::ssize(samples)});
        for (int channel = 0; channel < std::ssize(magnitudes); ++channel) {
            reader.decode(channel, samples);
            if (!reader.missing(channel).empty())
                plan.channels[channel].transducer = heldWhereMissing;
            for (const float value : samples)
                magnitudes[channel].add(value);
        }
    }
    if (std::ranges::count(plan.channels, QLatin1StringView(heldWhereMissing), &Channel::transducer) > 0)
        notices << Tr::tr("Missing samples stay gaps in Ictoscope. Other programs show the last value there, under an "
                          "annotation \"%1\".")
                       .arg(missingAnnotation);
    std::vector<double> largest;
    for (const Magnitudes& own : magnitudes) {
        std::int64_t clipped = 0;
        largest.push_back(own.range(clipped));
        if (clipped > 0)
            notices << Tr::tr("Values of %1 that are thousands of times its others, and are clipped so that those stay "
                              "exact: %2.")
                           .arg(recording.channels()[largest.size() - 1].name)
                           .arg(clipped);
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

/// One channel's loaded samples in 24 bits. `last` is the stored value before them, and then their own last.
void appendRescaled(const RecordReader& reader, int index, const Channel& written, std::span<float> values,
                    std::optional<std::int32_t>& last, std::vector<std::int32_t>& samples)
{
    reader.decode(index, values);
    const int step = written.transducer == QLatin1StringView(heldWhereMissing) ? 2 : 1;
    const double top = std::floor(top24 / step);
    const std::size_t first = samples.size();
    for (const float value : values)
        samples.push_back(step * static_cast<std::int32_t>(std::lround(
                                     std::clamp(value / written.physicalMaximum * top24 / step, -top, top))));
    const std::span own = std::span(samples).subspan(first);
    for (const SampleRange gap : reader.missing(index))
        std::ranges::fill(own.subspan(gap.first, gap.size()),
                          (gap.first > 0 ? own[gap.first - 1] : last.value_or(own[0])) | 1);
    last = own.back();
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
        scaleTo24Bits(plan, recording, records, notices, progress);
    if (const std::int64_t added = plan.recordCount * joined - records.count; added > 0)
        notices << Tr::tr("The last value is repeated %1 times, to fill the last record.").arg(added);

    return [&recording, records, joined, isRescaled, channels = plan.channels,
            held = std::make_shared<std::vector<std::optional<std::int32_t>>>(plan.channels.size()),
            reader = std::make_shared<RecordReader>(recording)](std::int64_t record) {
        const std::int64_t count = std::min(joined, records.count - record * joined);
        reader->load({records.first + record * joined, count});
        std::vector<std::int32_t> samples;
        std::vector<float> values(count);
        for (int index = 0; index < std::ssize(channels); ++index) {
            const std::size_t end = samples.size() + channels[index].samplesPerRecord;
            const bool isUsable = recording.channels()[index].usable;
            if (isUsable && isRescaled)
                appendRescaled(*reader, index, channels[index], values, (*held)[index], samples);
            else if (isUsable)
                std::ranges::copy(reader->digital(index), std::back_inserter(samples));
            samples.resize(end, isUsable ? samples.back() : 0);
        }
        return samples;
    };
}

} // namespace ictoscope
