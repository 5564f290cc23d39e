#include "engine/recording/recordreader.h"

#include "engine/core/error.h"
#include "engine/core/tr.h"
#include "engine/recording/decode.h"
#include "engine/recording/missing.h"

#include <QDir>

namespace ictoscope {

RecordReader::RecordReader(const Recording& recording)
    : m_recording(recording), m_file(recording.sampleFile() ? recording.sampleFile()->path : recording.path())
{
    if (!m_file.open(QIODevice::ReadOnly | QIODevice::Unbuffered))
        throwLost(m_file.errorString());
    if (const SampleFile* samples = recording.sampleFile()) {
        m_samples.emplace(*samples);
        if (m_file.size() < samples->endByte())
            throwLost(Tr::tr("it has been cut short"));
        checkSamples();
        return;
    }
    const QByteArray& expected = recording.headerBytes();
    QByteArray header(expected.size(), '\0');
    readAt(0, {header.data(), static_cast<std::size_t>(header.size())});
    // A recorder that is still writing updates the record count.
    header.replace(236, 8, expected.mid(236, 8));
    if (header != expected)
        throwLost(Tr::tr("another file has taken its place"));
    if (m_file.size() < recording.header().headerBytes + recording.recordCount() * recording.header().recordBytes)
        throwLost(Tr::tr("it has been cut short"));
    checkSamples();
}

QByteArray RecordReader::fingerprint(std::int64_t recordCount)
{
    const EdfHeader& header = m_recording.header();
    if (const SampleFile* samples = m_recording.sampleFile()) {
        const std::int64_t end = samples->byteAfter(recordCount);
        const std::int64_t size = std::min<std::int64_t>(end / 2, 256);
        QByteArray bytes(2 * size, '\0');
        readAt(end / 2 - size, {bytes.data(), static_cast<std::size_t>(size)});
        readAt(end - size, {bytes.data() + size, static_cast<std::size_t>(size)});
        return bytes;
    }
    // Annotations are left out, because recorders fill them in afterwards.
    const std::int64_t start = header.channels[0].byteInRecord;
    std::int64_t size = std::min<std::int64_t>(header.recordBytes - start, 4096);
    for (const AnnotationSignal& signal : header.annotationSignals)
        size = signal.byteInRecord > start ? std::min(size, signal.byteInRecord - start) : size;
    QByteArray bytes(3 * size, '\0');
    for (const std::int64_t half : {0, 1, 2})
        readAt(header.headerBytes + (recordCount - 1) * half / 2 * header.recordBytes + start,
               {bytes.data() + half * size, static_cast<std::size_t>(size)});
    return bytes;
}

void RecordReader::checkSamples()
{
    if (!m_recording.fingerprint().isEmpty() && fingerprint() != m_recording.fingerprint())
        throwLost(Tr::tr("another file has taken its place"));
}

void RecordReader::throwLost(const QString& cause) const
{
    throw RecordingLost(Tr::tr("%1 can no longer be read: %2. Put the file back, or relink it in the Study list.")
                            .arg(QDir::toNativeSeparators(m_recording.path()), cause));
}

void RecordReader::readAt(std::int64_t position, std::span<char> out)
{
    if (!m_file.seek(position) || m_file.read(out.data(), std::ssize(out)) != std::ssize(out))
        throwLost(m_file.error() == QFile::NoError ? Tr::tr("it has been cut short") : m_file.errorString());
}

std::int64_t RecordReader::recordsPerLoad() const
{
    constexpr std::int64_t cacheFriendlyBytes = 512 << 10;
    return std::max<std::int64_t>(1, cacheFriendlyBytes / m_recording.header().recordBytes);
}

void RecordReader::load(RecordRange records)
{
    const EdfHeader& header = m_recording.header();
    if (m_samples) {
        m_samples->load(records.first, records.count, std::bind_front(&RecordReader::readAt, this));
    } else {
        m_bytes.resize(records.count * header.recordBytes);
        readAt(header.headerBytes + records.first * header.recordBytes, m_bytes);
    }
    // A file that is copied over stays open, and would hand out the other file's samples.
    checkSamples();
    m_loaded = records;
    m_missing.resize(m_samples ? 0 : header.channels.size());
    for (int channel = 0; channel < std::ssize(m_missing); ++channel)
        if (header.channels[channel].transducer == QLatin1StringView(heldWhereMissing))
            m_missing[channel] = oddRepeatsIn(digital(channel));
}

void RecordReader::decode(int channel, std::span<float> out) const
{
    const EdfHeader& header = m_recording.header();
    const Channel& source = header.channels[channel];
    if (m_samples)
        return m_samples->decode(channel, source, out);
    for (std::int64_t record = 0; record < m_loaded.count; ++record)
        decodeSamples(m_bytes.data() + record * header.recordBytes + source.byteInRecord, header.bytesPerSample,
                      source.gain, source.offset,
                      out.subspan(record * source.samplesPerRecord, source.samplesPerRecord));
}

std::vector<std::int32_t> RecordReader::digital(int channel) const
{
    if (m_samples)
        return m_samples->digital(channel);
    const EdfHeader& header = m_recording.header();
    const Channel& source = header.channels[channel];
    std::vector<std::int32_t> values;
    values.reserve(m_loaded.count * source.samplesPerRecord);
    for (std::int64_t record = 0; record < m_loaded.count; ++record) {
        const char* bytes = m_bytes.data() + record * header.recordBytes + source.byteInRecord;
        for (int i = 0; i < source.samplesPerRecord; ++i, bytes += header.bytesPerSample)
            values.push_back(digitalSample(bytes, header.bytesPerSample));
    }
    return values;
}

QByteArray RecordReader::annotationBytes(std::int64_t record, const AnnotationSignal& signal)
{
    const EdfHeader& header = m_recording.header();
    QByteArray bytes(signal.byteCount, '\0');
    readAt(header.headerBytes + record * header.recordBytes + signal.byteInRecord,
           {bytes.data(), static_cast<std::size_t>(bytes.size())});
    return bytes;
}

QString lossOf(const Recording& recording)
{
    try {
        const RecordReader reader(recording);
        return {};
    } catch (const RecordingLost& loss) {
        return loss.message();
    }
}

std::vector<std::vector<float>> readChannels(const Recording& recording, std::span<const int> channels,
                                             RecordRange records)
{
    std::vector<std::vector<float>> samples;
    samples.reserve(channels.size());
    for (const int channel : channels)
        samples.emplace_back(records.count * recording.channels()[channel].samplesPerRecord);
    RecordReader reader(recording);
    for (std::int64_t done = 0; done < records.count; done += reader.recordsPerLoad()) {
        const std::int64_t count = std::min(reader.recordsPerLoad(), records.count - done);
        reader.load({records.first + done, count});
        for (std::size_t i = 0; i < channels.size(); ++i) {
            const int perRecord = recording.channels()[channels[i]].samplesPerRecord;
            reader.decode(channels[i], std::span(samples[i]).subspan(done * perRecord, count * perRecord));
        }
    }
    return samples;
}

} // namespace ictoscope
