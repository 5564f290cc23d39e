// Holds the numbers of channels and samples that a header states against the file of samples.
#include "engine/core/limits.h"
#include "engine/core/timetext.h"
#include "engine/core/tr.h"
#include "engine/recording/formats/format.h"

#include <QFileInfo>

namespace ictoscope {
namespace {

/// Some values from the middle of an interleaved file. Each lies much nearer to the next one of its own channel than to
/// another channel's, which tells how many channels there are.
class Interleaving {
public:
    Interleaving(SampleFile samples, std::int64_t bytes)
    {
        QFile file(samples.path);
        if (samples.isByChannel || !file.open(QIODevice::ReadOnly))
            return;
        m_values.resize(
            std::min<std::int64_t>(bytes / samples.bytesPerSample(), std::max(1 << 14, 16 * samples.storedChannels)));
        samples.storedChannels = 1;
        samples.sampleCount = bytes / samples.bytesPerSample();
        LoadedSamples loaded(samples);
        loaded.load((samples.sampleCount - std::ssize(m_values)) / 2, std::ssize(m_values),
                    [&](std::int64_t position, std::span<char> out) {
                        if (!file.seek(position) || file.read(out.data(), std::ssize(out)) != std::ssize(out))
                            throw damagedRecording(samples.path, file.errorString());
                    });
        loaded.decode(0, {.gain = 1}, m_values);
    }

    /// The mean step within a channel, if there were this many; NaN where the values are too few.
    double roughness(std::int64_t channels) const
    {
        double sum = 0;
        for (std::int64_t index = channels; index < std::ssize(m_values); ++index)
            sum += std::abs(m_values[index] - m_values[index - channels]);
        return std::ssize(m_values) < 4 * channels ? NAN : sum / static_cast<double>(std::ssize(m_values) - channels);
    }

    /// None where the values do not tell.
    std::optional<std::int64_t> likelier(std::int64_t a, std::int64_t b) const
    {
        return 2 * roughness(a) < roughness(b)   ? std::optional(a)
               : 2 * roughness(b) < roughness(a) ? std::optional(b)
                                                 : std::nullopt;
    }

private:
    std::vector<float> m_values;
};

Error otherChannelCount(const SampleFile& samples, std::int64_t count)
{
    return damagedRecording(
        samples.path,
        Tr::tr("it holds %1 channels, and its header describes %2").arg(count).arg(samples.storedChannels));
}

/// For a file whose length is not stated, so that only its values can show that the header is another recording's. Far
/// fewer or more channels are not tried, since a shared reference or mains hum can make those look as smooth.
void refuseScrambledChannels(const SampleFile& samples, std::int64_t bytes)
{
    const Interleaving values(samples, bytes);
    const std::int64_t stated = samples.storedChannels;
    const double limit = 0.3 * values.roughness(stated);
    for (std::int64_t other = stated / 2 + 1; other <= stated * 8 / 5; ++other)
        if (bytes % (other * samples.bytesPerSample()) == 0 && values.roughness(other) < limit)
            throw otherChannelCount(samples, other);
}

void reconcileChannelList(const QString& path, Description& description, std::int64_t bytes)
{
    SampleFile& samples = description.samples;
    const std::int64_t listed = std::ssize(description.channels);
    const std::int64_t counted = description.countedChannels;
    const std::int64_t unlisted = std::max<std::int64_t>(0, samples.storedChannels - listed);
    const auto fitsSize = [&](std::int64_t channels) {
        const std::int64_t frame = (channels + unlisted) * samples.bytesPerSample();
        return bytes % frame == 0 && (samples.sampleCount == 0 || bytes / frame == samples.sampleCount);
    };
    std::optional<std::int64_t> stored = Interleaving(samples, bytes).likelier(listed + unlisted, counted + unlisted);
    if (!stored && fitsSize(listed) != fitsSize(counted))
        stored = (fitsSize(listed) ? listed : counted) + unlisted;
    if (!stored)
        throw damagedRecording(path, Tr::tr("its header counts %1 channels and lists %2").arg(counted).arg(listed));
    samples.storedChannels = static_cast<int>(*stored);
    description.channels.resize(*stored - unlisted);
    description.warnings << Tr::tr("The header counts %1 channels and lists %2. The samples fit %3, and are read so. "
                                   "Check the channels' names.")
                                .arg(counted)
                                .arg(listed)
                                .arg(description.channels.size());
}

/// For a file whose size is exactly that of the stated samples in another number of channels.
void refuseOtherChannelCount(const SampleFile& samples, std::int64_t bytes)
{
    const std::int64_t channelBytes = samples.sampleCount * samples.bytesPerSample();
    const std::int64_t other = bytes / channelBytes;
    if (bytes % channelBytes != 0 || other == samples.storedChannels || other > limits::signalCount)
        return;
    // More samples of the same channels are the likelier cause, unless they would be no whole number of times as many.
    const bool isOdd = other > samples.storedChannels && other % samples.storedChannels != 0;
    if (Interleaving(samples, bytes).likelier(samples.storedChannels, other).value_or(isOdd ? other : 0) == other)
        throw otherChannelCount(samples, other);
}

} // namespace

void reconcileCounts(const QString& path, Description& description)
{
    SampleFile& samples = description.samples;
    const std::int64_t fileBytes = QFileInfo(samples.path).size() - description.trailerBytes;
    while (samples.blocks.size() > 1 && samples.blocks.back().byte > fileBytes)
        samples.blocks.pop_back();
    const std::int64_t bytes = fileBytes - samples.blocks.back().byte;
    if (description.countedChannels > 0 && bytes > 0)
        reconcileChannelList(path, description, bytes);
    samples.storedChannels = std::max(samples.storedChannels, static_cast<int>(description.channels.size()));
    const std::int64_t held = samples.blocks.back().firstSample + bytes / samples.frameBytes();
    const std::int64_t stated = samples.sampleCount;
    if (held < 1 || bytes < 0)
        throw damagedRecording(path, Tr::tr("it holds no samples"));
    // Every channel but the first would be read from the wrong place.
    if (samples.isByChannel && !samples.cacheHold && (stated > 0 ? held != stated : bytes % samples.frameBytes() != 0))
        throw damagedRecording(samples.path, stated > 0 && held > stated ? Tr::tr("it is longer than its header says")
                                                                         : Tr::tr("it has been cut short"));
    if (samples.blocks.size() == 1 && !samples.cacheHold)
        stated > 0 ? refuseOtherChannelCount(samples, bytes) : refuseScrambledChannels(samples, bytes);
    if (stated > 0 && stated != held)
        description.warnings << Tr::tr("The header announces %1 samples, but the file holds %2; all of these are read.")
                                    .arg(stated)
                                    .arg(held);
    else if (bytes % samples.frameBytes() != 0)
        description.warnings << Tr::tr("The last %1 bytes do not make a whole record and are ignored.")
                                    .arg(bytes % samples.frameBytes());
    samples.sampleCount = held;
    if (const Seconds length = static_cast<double>(held) / description.rate;
        description.statedDuration > 0 && (stated == 0 || stated == held) &&
        std::abs(description.statedDuration - length) > 1 + 0.01 * length)
        description.warnings << Tr::tr("The header gives it a length of %1, but its samples last %2 at its rate.")
                                    .arg(durationText(std::min(description.statedDuration, limits::recordingSeconds)),
                                         durationText(length));
    if (static_cast<double>(held) / description.rate > limits::recordingSeconds)
        throw damagedRecording(path, Tr::tr("it claims to last more than 30 years"));
}

} // namespace ictoscope
