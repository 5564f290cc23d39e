#include "engine/core/limits.h"
#include "engine/core/tr.h"
#include "engine/recording/formats/converted.h"
#include "engine/recording/formats/matlab/matfile.h"

namespace ictoscope {
namespace {

/// A latency counts samples from 1.
void readEvents(const MatValue& events, Description& description)
{
    std::vector<std::pair<double, std::size_t>> bySample;
    for (std::size_t index = 0; index < events.count() && events.isStruct(); ++index)
        if (const double sample = events.field("latency", index).number().value_or(NAN) - 1; std::abs(sample) < 1e15)
            bySample.emplace_back(sample, index);
    std::ranges::sort(bySample);
    for (const auto& [sample, index] : bySample) {
        const double length = events.field("duration", index).number().value_or(0);
        const Seconds duration = length > 1 && length < 1e15 ? length / description.rate : 0;
        const QString type = events.field("type", index).text();
        if (const auto next = static_cast<std::int64_t>(std::ceil(sample));
            type == "boundary" && next > 0 && next < description.samples.sampleCount)
            description.warnings << Tr::tr(
                "Signal was cut out of it at its boundary events. The parts are shown joined, as in EEGLAB.");
        description.annotations.push_back({sample / description.rate, type == "boundary" ? 0 : duration, type});
    }
    description.warnings.removeDuplicates();
}

Description convertEeglab(const QString& path, SampleWriter& writer)
{
    const MatFile file(path);
    const auto number = [&](const char* key, double most) {
        const double value = file.find(key).number().value_or(0);
        if (!isWithin(value, 1e-3, most))
            throw senselessEntry(path, key);
        return value;
    };
    const auto channelCount = static_cast<std::size_t>(number("nbchan", limits::signalCount));
    const double epochCount = file.find("trials").number() > 1 ? number("trials", limits::segmentCount) : 1;
    Description description{.rate = number("srate", limits::rateHz), .patient = file.find("subject").text()};
    description.samples.sampleCount = std::llround(number("pnts", 1e12) * epochCount);
    for (std::size_t index = 0; index < channelCount; ++index) {
        const QString label = file.find("chanlocs").field("labels", index).text();
        description.channels.push_back({label.isEmpty() ? QString("EEG %1").arg(index, 3, 10, QChar('0')) : label});
    }
    if (epochCount > 1)
        description.warnings
            << Tr::tr("It holds %1 separate epochs, which are shown one after the other.").arg(epochCount);
    readEvents(file.find("event"), description);
    if (const MatValue data = file.find("data"); !data.isNumeric()) {
        description.samples.path = data.text();
    } else if (data.rows() == channelCount) {
        writer.add(channelCount, data.count() / channelCount,
                   [&](std::size_t channel, std::size_t sample) { return data.at(sample * channelCount + channel); });
    } else {
        throw senselessEntry(path, "data");
    }
    return description;
}

Description describeEeglab(const QString& path, const Progress& progress)
{
    Description description = converted({path}, {}, std::bind_front(convertEeglab, path), progress);
    if (SampleFile& samples = description.samples; !samples.cacheHold) {
        samples.path = dataFileOf(path, samples.path, "fdt");
        samples.isByChannel = samples.path.endsWith(".dat", Qt::CaseInsensitive);
    }
    return description;
}

} // namespace

RecordingFormat eeglabFormat()
{
    return {{"set"}, {"fdt"}, describeEeglab};
}

} // namespace ictoscope
