#pragma once

#include "engine/recording/formats/samplefile.h"
#include "engine/recording/recording.h"

#include <QFile>

#include <span>

namespace ictoscope {

/// Reads records of a recording with positioned reads. One reader serves one thread; making one costs about a header
/// read. Everything throws RecordingLost where the file has been moved, replaced or cut short.
class RecordReader {
public:
    explicit RecordReader(const Recording& recording);

    /// Fetches the bytes of `records` for decode() and digital().
    void load(RecordRange records);
    /// Writes the loaded samples of a channel in its unit. `out` holds exactly that many.
    void decode(int channel, std::span<float> out) const;
    /// Those of them that the file has no value for, in order and counted from the first loaded. decode() holds a
    /// neighbour's value there, so that arithmetic stays finite.
    std::span<const SampleRange> missing(int channel) const
    {
        return m_samples ? m_samples->missing(channel) : m_missing[channel];
    }
    /// The loaded samples of a channel as they are stored, where they have at most 24 bits.
    std::vector<std::int32_t> digital(int channel) const;

    QByteArray annotationBytes(std::int64_t record, const AnnotationSignal& signal);

    /// How many records to load at once so that their bytes stay in the processor's cache.
    std::int64_t recordsPerLoad() const;

    /// Some samples of the first, the middle and the last record. A recorder that is still writing changes none of
    /// them.
    QByteArray fingerprint() { return fingerprint(m_recording.recordCount()); }
    /// The same as the file gave when it had only this many records.
    QByteArray fingerprint(std::int64_t recordCount);

private:
    void checkSamples();
    void readAt(std::int64_t position, std::span<char> out);
    [[noreturn]] void throwLost(const QString& cause) const;

    const Recording& m_recording;
    QFile m_file;
    std::vector<char> m_bytes;
    RecordRange m_loaded;
    std::vector<std::vector<SampleRange>> m_missing; ///< By channel, of the loaded bytes.
    std::optional<LoadedSamples> m_samples;          ///< In place of the bytes, for a format other than EDF.
};

/// Why the file can no longer be read as it was opened; empty where it can.
QString lossOf(const Recording& recording);

/// The samples of some channels over `records`, in their units, in the order of `channels`.
std::vector<std::vector<float>> readChannels(const Recording& recording, std::span<const int> channels,
                                             RecordRange records);

} // namespace ictoscope
