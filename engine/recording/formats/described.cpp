// Makes a Recording of what the reader of a format has found, and checks all that the readers share.

#include "engine/core/files.h"
#include "engine/core/limits.h"
#include "engine/core/tr.h"
#include "engine/recording/formats/format.h"
#include "engine/recording/recordreader.h"

#include <QFileInfo>

namespace ictoscope {
namespace {

Channel channelOf(const Description::Signal& signal, const Description& description)
{
    const std::optional<double> microvolts = microvoltsPerUnit(signal.unit);
    const double scale = microvolts.value_or(1);
    const double top = description.samples.bytesPerSample() == 2 ? 32'767 : 2'147'483'647;
    Channel channel{.label = signal.label.left(200),
                    .unit = microvolts ? "uV" : signal.unit.left(40),
                    .rate = description.rate,
                    .samplesPerRecord = 1,
                    .usable = signal.gain != 0 && std::abs(scale * signal.gain) < 1e20 &&
                              std::abs(scale * signal.offset) < 1e30,
                    .storedUnit = signal.unit.left(40),
                    .physicalMinimum = signal.gain * (-top - 1) + signal.offset,
                    .physicalMaximum = signal.gain * top + signal.offset,
                    .digitalMinimum = -top - 1,
                    .digitalMaximum = top};
    if (channel.usable)
        std::tie(channel.gain, channel.offset) = std::pair(scale * signal.gain, scale * signal.offset);
    return channel;
}

/// Goes by the file's size, and warns where the header says something else.
void countSamples(const QString& path, Description& description, std::int64_t fileBytes)
{
    SampleFile& samples = description.samples;
    samples.storedChannels = std::max(samples.storedChannels, static_cast<int>(description.channels.size()));
    while (samples.blocks.size() > 1 && samples.blocks.back().byte > fileBytes)
        samples.blocks.pop_back();
    const std::int64_t rest = fileBytes - samples.blocks.back().byte;
    const std::int64_t held = samples.blocks.back().firstSample + rest / samples.frameBytes();
    if (held < 1 || rest < 0)
        throw damagedRecording(path, Tr::tr("it holds no samples"));
    // Every channel but the first would be read from the wrong place.
    if (samples.isByChannel &&
        (samples.sampleCount > 0 ? held < samples.sampleCount : rest % samples.frameBytes() != 0))
        throw damagedRecording(samples.path, Tr::tr("it has been cut short"));
    if (samples.sampleCount > held)
        description.warnings << Tr::tr("The header announces %1 samples, but the file holds %2; all of these are read.")
                                    .arg(samples.sampleCount)
                                    .arg(held);
    else if (samples.sampleCount == 0 && rest % samples.frameBytes() != 0)
        description.warnings
            << Tr::tr("The last %1 bytes do not make a whole record and are ignored.").arg(rest % samples.frameBytes());
    samples.sampleCount = samples.sampleCount == 0 ? held : std::min(samples.sampleCount, held);
    std::erase_if(description.resumptions,
                  [&](const Description::Resumption& one) { return one.sample >= samples.sampleCount; });
    if (description.timeOf(static_cast<double>(samples.sampleCount)) > limits::recordingSeconds)
        throw damagedRecording(path, Tr::tr("it claims to last more than 30 years"));
}

} // namespace

RecordingPtr Recording::of(const QString& path, Description description)
{
    if (!isWithin(description.rate, 1e-3, limits::rateHz))
        throw damagedRecording(path, Tr::tr("its sampling rate is missing or makes no sense"));
    if (description.channels.empty() || std::ssize(description.channels) > limits::signalCount ||
        std::ssize(description.annotations) > limits::markCount)
        throw damagedRecording(path, Tr::tr("it has no channels, or too many channels or notes"));
    QFile file(description.samples.path);
    if (!file.open(QIODevice::ReadOnly))
        throw damagedRecording(description.samples.path, file.errorString());
    countSamples(path, description, file.size());

    Recording recording;
    EdfHeader& header = recording.m_header;
    header = {.bytesPerSample = description.samples.bytesPerSample(),
              .patientField = description.patient.left(200),
              .start = description.start,
              .recordBytes = description.samples.frameBytes(),
              .statedRecordCount = description.samples.sampleCount,
              .recordDuration = 1 / description.rate,
              .warnings = description.warnings};
    for (const Description::Signal& signal : description.channels) {
        header.channels.push_back(channelOf(signal, description));
        recording.m_headerBytes +=
            QString("%1 %2 %3\n").arg(description.rate).arg(signal.gain).arg(signal.label).toUtf8();
    }
    nameAndCheckChannels(header);
    Description::Resumption from;
    description.resumptions.push_back({description.samples.sampleCount});
    for (const Description::Resumption next : description.resumptions) {
        const std::int64_t count = next.sample - from.sample;
        recording.m_segments.push_back(
            {Span{0, static_cast<double>(count) / description.rate}.shifted(from.time), {from.sample, count}});
        from = next;
    }
    std::erase_if(description.annotations, [](const Annotation& one) {
        return one.text.isEmpty() || !isWithin(one.onset, -limits::recordingSeconds, limits::recordingSeconds) ||
               !isWithin(one.duration, 0, limits::recordingSeconds);
    });
    std::ranges::stable_sort(description.annotations, {}, &Annotation::onset);
    recording.m_listedAnnotations = std::move(description.annotations);
    recording.m_path = QFileInfo(path).absoluteFilePath();
    recording.m_warnings = header.warnings;
    recording.m_recordCount = description.samples.sampleCount;
    recording.m_fileBytes = file.size();
    // A conversion in the cache is as old as what it was made of.
    const bool isConverted = description.samples.path.startsWith(userCacheFolder());
    recording.m_modifiedMs =
        QFileInfo(isConverted ? path : description.samples.path).lastModified().toMSecsSinceEpoch();
    description.samples.path = QFileInfo(file).absoluteFilePath();
    recording.m_sampleFile = std::make_shared<const SampleFile>(std::move(description.samples));
    recording.takeIdentity(file);
    recording.applySidecars();
    recording.m_fingerprint = RecordReader(recording).fingerprint();
    return std::make_shared<const Recording>(std::move(recording));
}

} // namespace ictoscope
