// Makes a Recording of what the reader of a format has found, and checks all that the readers share.

#include "engine/core/files.h"
#include "engine/core/limits.h"
#include "engine/core/timetext.h"
#include "engine/core/tr.h"
#include "engine/recording/formats/format.h"
#include "engine/recording/missing.h"
#include "engine/recording/recordreader.h"

#include <QFileInfo>

namespace ictoscope {
namespace {

Channel channelOf(const Description::Signal& signal, const Description& description)
{
    const std::optional<double> microvolts = microvoltsPerUnit(signal.unit);
    const double scale = microvolts.value_or(1);
    const double top = description.samples.bytesPerSample() <= 2 ? 32'767 : 2'147'483'647;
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
                    .digitalMaximum = top,
                    .reference = signal.reference.left(200)};
    if (channel.usable)
        std::tie(channel.gain, channel.offset) = std::pair(scale * signal.gain, scale * signal.offset);
    return channel;
}

std::vector<Channel> channelsOf(const Description& description)
{
    std::vector<Channel> channels;
    channels.reserve(description.channels.size());
    for (const Description::Signal& signal : description.channels)
        channels.push_back(channelOf(signal, description));
    assignKinds(channels);
    for (std::size_t index = 0; index < channels.size(); ++index)
        takeStatedType(channels[index], description.channels[index].type, KindReason::File);
    return channels;
}

/// Of a marker that has a time on the clock too, which is the finer one. Its count of samples decides where the two
/// disagree, as they do after a clock was set back. That count may include the gaps, and start anew each day.
std::optional<Seconds> timeByClock(const Recording& recording, Seconds clock, Seconds counted)
{
    constexpr Seconds agreeWithin = 2;
    const Seconds stored = std::isnan(counted) ? 0 : recording.spanOfStored({counted, counted}).start;
    const Seconds time = recording.clock().timeOf(clock, stored);
    const Span whole = Span{0, recording.duration()}.widened(agreeWithin);
    const auto agrees = [time](Seconds other) { return std::abs(std::remainder(time - other, 86'400)) <= agreeWithin; };
    const bool isTaken =
        std::isnan(counted) || !whole.contains(stored) || (whole.contains(time) && (agrees(stored) || agrees(counted)));
    return isTaken ? std::optional(time) : std::nullopt;
}

std::vector<Annotation> annotationsOf(const Recording& recording, const Description& description, QStringList& warnings)
{
    std::vector<Annotation> annotations;
    QStringList unplaced;
    QStringList endless;
    QStringList offTheClock;
    for (const Description::Marker& marker : description.markers) {
        const Seconds counted = marker.sample / description.rate;
        const Seconds length = marker.sampleCount / description.rate;
        const bool isCounted = std::abs(counted) <= limits::recordingSeconds;
        const bool hasLength = isWithin(length, 0, limits::recordingSeconds);
        const std::optional<Seconds> byClock =
            std::isnan(marker.clock) ? std::nullopt : timeByClock(recording, marker.clock, isCounted ? counted : NAN);
        if (marker.text.isEmpty())
            continue;
        if (byClock ? std::abs(*byClock) > limits::recordingSeconds : !isCounted) {
            unplaced << marker.text;
            continue;
        }
        if (!hasLength)
            endless << marker.text;
        if (!byClock && !std::isnan(marker.clock))
            offTheClock << marker.text;
        const Seconds storedLength = hasLength ? length : 0;
        const Span span = byClock ? Span{0, storedLength}.shifted(*byClock)
                                  : recording.spanOfStored({counted, counted + storedLength});
        annotations.push_back({span.start, std::round(span.duration() * 1e9) / 1e9, marker.text, marker.fraction});
    }
    std::ranges::stable_sort(annotations, {}, &Annotation::onset);

    const auto tell = [&](const QStringList& texts, const QString& form) {
        if (!texts.isEmpty())
            warnings << form.arg(description.markerFile.isEmpty() ? recording.fileName() : description.markerFile,
                                 QString::number(texts.size()), texts[0].left(60));
    };
    tell(unplaced, Tr::tr("Notes in %1 whose time cannot be read, and that are left out: %2, such as \"%3\"."));
    tell(endless, Tr::tr("Notes in %1 whose length cannot be read, and that are kept as points: %2, such as \"%3\"."));
    tell(offTheClock, Tr::tr("Notes in %1 whose clock time does not fit, and that are placed by the time recorded: %2, "
                             "such as \"%3\"."));
    warnings << warningsOfNotesOutside(recording, annotations);
    if (std::ranges::any_of(description.stamps, [&](ClockStamp stamp) {
            return stamp.record + (stamp.isJoin ? 1 : 0) > recording.recordCount();
        }))
        warnings << Tr::tr("Its table of times goes on after the last sample, so it may have been cut short.");
    return annotations;
}

} // namespace

RecordingPtr Recording::of(const QString& path, Description description)
{
    if (!isWithin(description.rate, 1e-3, limits::rateHz))
        throw damagedRecording(path, Tr::tr("its sampling rate is missing or makes no sense"));
    if (description.channels.empty() || std::ssize(description.channels) > limits::signalCount ||
        std::ssize(description.markers) > limits::markCount)
        throw damagedRecording(path, Tr::tr("it has no channels, or too many channels or notes"));
    QFile file(description.samples.path);
    if (!file.open(QIODevice::ReadOnly))
        throw damagedRecording(description.samples.path, file.errorString());
    reconcileCounts(path, description);
    // Stamps jitter by about this much, in whatever digits they are written.
    description.clockKind.resolution = std::max({description.clockKind.resolution, 0.02, 2 / description.rate});
    Timing timing =
        timingOf(description.stamps, description.clockKind, description.samples.sampleCount, 1 / description.rate);

    Recording recording;
    EdfHeader& header = recording.m_header;
    header = {.bytesPerSample = std::max(2, description.samples.bytesPerSample()),
              .patientField = description.patient.left(200),
              .start = description.start.isValid() ? clockAt(description.start, timing.firstClock) : QDateTime(),
              .recordBytes = description.samples.frameBytes(),
              .statedRecordCount = description.samples.sampleCount,
              .recordDuration = 1 / description.rate,
              .channels = channelsOf(description),
              .warnings = description.warnings};
    for (const Description::Signal& signal : description.channels)
        recording.m_headerBytes +=
            QString("%1 %2 %3\n").arg(description.rate).arg(signal.gain).arg(signal.label).toUtf8();
    nameAndCheckChannels(header);

    recording.m_path = QFileInfo(path).absoluteFilePath();
    recording.m_warnings = header.warnings;
    recording.m_recordCount = description.samples.sampleCount;
    recording.takeTiming(std::move(timing));
    recording.m_listedAnnotations = annotationsOf(recording, description, recording.m_warnings);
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
    recording.m_warnings << glimpseOfMissingSamples(recording);
    return std::make_shared<const Recording>(std::move(recording));
}

} // namespace ictoscope
