#include "engine/recording/recording.h"

#include "engine/core/error.h"
#include "engine/core/files.h"
#include "engine/core/limits.h"
#include "engine/core/timetext.h"
#include "engine/core/tr.h"
#include "engine/recording/annotations.h"
#include "engine/recording/formats/format.h"
#include "engine/recording/formats/formats.h"
#include "engine/recording/formats/samplefile.h"
#include "engine/recording/missing.h"
#include "engine/recording/recordreader.h"
#include "engine/recording/timing.h"
#include <QDataStream>

#include <QDir>

#include <cmath>

namespace ictoscope {

RecordingPtr Recording::open(const QString& path)
{
    return open(path, {});
}

RecordingPtr Recording::open(const QString& path, const Progress& progress)
{
    const QString mainFile = mainFileOf(path);
    if (std::optional<Description> description = describeOtherFormat(mainFile, progress))
        return of(mainFile, std::move(*description));
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        throw Error(Tr::tr("%1 cannot be read: %2. Check the file's name and permissions.")
                        .arg(QDir::toNativeSeparators(path), file.errorString()));
    Recording recording;
    recording.m_path = QFileInfo(path).absoluteFilePath();
    recording.m_fileBytes = file.size();
    recording.m_modifiedMs = QFileInfo(file).lastModified().toMSecsSinceEpoch();
    recording.m_headerBytes = file.read(EdfHeader::fixedBytes);
    recording.m_headerBytes += file.read(edfHeaderBytes(recording.m_headerBytes, path) - EdfHeader::fixedBytes);
    recording.m_header = parseEdfHeader(recording.m_headerBytes, path);
    recording.m_warnings = recording.m_header.warnings;
    recording.countRecords();
    recording.takeIdentity(file);
    if (!recording.channels().empty()) {
        recording.m_fingerprint = RecordReader(recording).fingerprint();
        recording.findSegments();
    }
    recording.applySidecars();
    recording.m_warnings << glimpseOfMissingSamples(recording);
    return std::make_shared<const Recording>(std::move(recording));
}

void Recording::takeIdentity(QFile& file)
{
    // Anonymised files often share their header and size, so the data has a say too.
    QByteArray evidence = m_headerBytes + QByteArray::number(m_fileBytes) + file.read(1024);
    for (const std::int64_t position : {m_fileBytes / 2, std::max<std::int64_t>(0, m_fileBytes - 1024)})
        if (file.seek(position))
            evidence += file.read(1024);
    m_identity = digestOf(evidence);
}

RecordingPtr Recording::withKinds(const QMap<QString, ChannelKind>& kinds) const
{
    auto copy = std::make_shared<Recording>(*this);
    for (Channel& channel : copy->m_header.channels)
        if (kinds.contains(channel.name))
            std::tie(channel.kind, channel.kindReason, channel.isListedAsBad) =
                std::tuple(kinds[channel.name], KindReason::User, false);
    return copy;
}

void Recording::countRecords()
{
    const std::int64_t dataBytes = m_fileBytes - m_header.headerBytes;
    m_recordCount = dataBytes / m_header.recordBytes;
    if (m_recordCount < 1)
        throw Error(
            Tr::tr("%1 holds no whole data record. Copy or export it again.").arg(QDir::toNativeSeparators(m_path)));
    if (signalDuration() > limits::recordingSeconds)
        throw Error(
            Tr::tr("%1 claims to last more than 30 years. Export it again.").arg(QDir::toNativeSeparators(m_path)));
    // Blanks inserted into a header can leave every field legible, and would turn the samples into noise.
    if (m_header.indentBytes > 0 && dataBytes % m_header.recordBytes == m_header.indentBytes)
        throw Error(Tr::tr("%1 is damaged: its samples per record, and all that follows, stand %2 bytes too late. Copy "
                           "or export it again.")
                        .arg(QDir::toNativeSeparators(m_path), QString::number(m_header.indentBytes)));
    if (m_recordCount != m_header.statedRecordCount)
        m_warnings << Tr::tr("The header announces %1 records, but the file holds %2; all of these are read.")
                          .arg(m_header.statedRecordCount)
                          .arg(m_recordCount);
    if (const std::int64_t rest = dataBytes % m_header.recordBytes; rest > 0)
        m_warnings << Tr::tr("The last %1 bytes do not make a whole record and are ignored.").arg(rest);
}

void Recording::findSegments()
{
    if (m_header.annotationSignals.empty()) {
        m_segments = {{{0, signalDuration()}, {0, m_recordCount}}};
        return;
    }
    RecordReader reader(*this);
    const auto stampOf = [&](std::int64_t record) {
        return parseAnnotationList(reader.annotationBytes(record, m_header.annotationSignals[0]), true).recordStart;
    };
    m_firstStamp = stampOf(0).value_or(0);
    // How far a record starts after where it would start without any gap. A record with no stamp continues the last
    // one, if that is near, that has one.
    const auto lagOf = [&](std::int64_t record) -> Seconds {
        for (std::int64_t known = record; known >= std::max<std::int64_t>(0, record - 64); --known)
            if (const auto stamp = stampOf(known))
                return *stamp - m_firstStamp - static_cast<double>(known) * recordDuration();
        return 0;
    };
    // Each place where the lag has changed is found by bisection. readAnnotations checks every stamp against the
    // result.
    const Seconds tolerance = stampTolerance();
    std::vector<ClockStamp> stamps;
    for (std::int64_t first = 0; first < m_recordCount;) {
        const Seconds lag = lagOf(first);
        std::int64_t last = first;
        std::int64_t end = m_recordCount;
        for (std::int64_t stride = 1; last + 1 < end; stride *= 2) {
            const std::int64_t probe = std::min(last + stride, (last + end) / 2);
            (std::abs(lagOf(probe) - lag) < tolerance ? last : end) = probe;
            stride = std::min(stride, m_recordCount);
        }
        stamps.push_back({first, static_cast<double>(first) * recordDuration() + lag});
        if (last > first && end < m_recordCount)
            stamps.push_back({last, static_cast<double>(last) * recordDuration() + lagOf(last)});
        if (std::ssize(stamps) > 2 * limits::segmentCount)
            throw Error(Tr::tr("%1 has more than %2 gaps. Export it again in several files.")
                            .arg(QDir::toNativeSeparators(m_path), QString::number(limits::segmentCount)));
        first = end;
    }
    takeTiming(timingOf(std::move(stamps), {tolerance}, m_recordCount, recordDuration()));
}

void Recording::takeTiming(Timing timing)
{
    m_segments = std::move(timing.segments);
    m_clock = std::move(timing.clock);
    m_warnings << timing.warnings;
}

Span Recording::spanOfStored(Span stored) const
{
    // A start on a join lies after the gap, and an end before it.
    const auto timeOf = [this](Seconds time, double nudge) {
        const double record =
            std::clamp(std::floor(time / recordDuration() + nudge), 0.0, static_cast<double>(m_recordCount - 1));
        return time + (recordStart(std::llround(record)) - record * recordDuration());
    };
    if (m_segments.size() < 2)
        return stored;
    const Seconds start = timeOf(stored.start, 1e-6);
    return {start, stored.isEmpty() ? start : std::max(start, timeOf(stored.end, -1e-6))};
}

Seconds Recording::stampTolerance() const
{
    Hertz fastest = 1;
    for (const Channel& channel : channels())
        fastest = std::max(fastest, channel.rate);
    // Just under one sample, so that a gap of exactly one sample counts however its stamp was rounded.
    return 0.9 / fastest;
}

QString Recording::fileName() const
{
    return QFileInfo(m_path).fileName();
}

QString Recording::name() const
{
    return QFileInfo(m_path).completeBaseName();
}

int Recording::channelIndex(const QString& name) const
{
    const auto found = std::ranges::find(channels(), name, &Channel::name);
    return found == channels().end() ? -1 : static_cast<int>(found - channels().begin());
}

QDateTime Recording::start() const
{
    return m_header.start.isValid() ? clockAt(m_header.start, m_firstStamp) : QDateTime();
}

Seconds Recording::recordStart(std::int64_t record) const
{
    const auto after =
        std::ranges::upper_bound(m_segments, record, {}, [](const Segment& s) { return s.records.first; });
    if (after == m_segments.begin())
        return 0;
    const Segment& segment = *(after - 1);
    return segment.span.start + static_cast<double>(record - segment.records.first) * recordDuration();
}

std::vector<Segment> Recording::segmentsIn(Span span) const
{
    std::vector<Segment> parts;
    auto segment = std::ranges::upper_bound(m_segments, span.start, {}, [](const Segment& s) { return s.span.end; });
    for (; segment != m_segments.end() && segment->span.start < span.end; ++segment) {
        const Span within = segment->span.intersection(span).shifted(-segment->span.start);
        const double first = std::floor(within.start / recordDuration() + 1e-9);
        const double end =
            std::min(std::ceil(within.end / recordDuration() - 1e-9), static_cast<double>(segment->records.count));
        if (end > first)
            parts.push_back({Span{first * recordDuration(), end * recordDuration()}.shifted(segment->span.start),
                             {segment->records.first + std::llround(first), std::llround(end - first)}});
    }
    return parts;
}

QString Recording::digest() const
{
    // The identity of an EDF file covers its whole header.
    if (!m_sampleFile)
        return m_identity;
    QByteArray evidence;
    QDataStream stream(&evidence, QIODevice::WriteOnly);
    stream << m_identity << static_cast<qint32>(m_sampleFile->encoding) << m_sampleFile->isBigEndian
           << m_sampleFile->isByChannel << m_sampleFile->storedChannels;
    for (const SampleFile::Block& block : m_sampleFile->blocks)
        stream << qint64{block.firstSample} << qint64{block.byte};
    for (const Channel& channel : channels())
        stream << channel.name << channel.unit << channel.rate << channel.gain << channel.offset;
    for (const Segment& segment : m_segments)
        stream << segment.span.start << qint64{segment.records.count};
    return digestOf(evidence);
}

QString Recording::cacheKey() const
{
    QString kinds;
    for (const Channel& channel : channels())
        kinds += QString::number(2 * static_cast<int>(channel.kind) + int{channel.isListedAsBad}) + ' ';
    return digestOf((digest() + QString::number(m_modifiedMs) + m_path + kinds).toUtf8());
}

std::optional<Seconds> startsLaterBy(const Recording& first, const Recording& second)
{
    const QDateTime a = first.start();
    const QDateTime b = second.start();
    if (!a.isValid() || !b.isValid() || a == b || (a.date().dayOfYear() == 1 && b.date().dayOfYear() == 1))
        return std::nullopt;
    const Seconds later = static_cast<double>(a.msecsTo(b)) / 1000;
    const bool adjoin = std::abs(std::abs(later) - (later > 0 ? first : second).duration()) < 60;
    return a.time() == QTime(0, 0) && b.time() == QTime(0, 0) && !adjoin ? std::nullopt : std::optional(later);
}

} // namespace ictoscope
