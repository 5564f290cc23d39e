#pragma once

#include "engine/recording/annotations.h"
#include "engine/recording/edfheader.h"
#include "engine/recording/recorderclock.h"

#include <QMap>

#include <memory>

class QFile;

namespace ictoscope {

/// Consecutive records of a file.
struct RecordRange {
    std::int64_t first = 0;
    std::int64_t count = 0;

    std::int64_t end() const { return first + count; }
    bool operator==(const RecordRange&) const = default;
};

/// A stretch of signal without a gap.
struct Segment {
    Span span;
    RecordRange records;
};

struct Description;
struct SampleFile;
struct Timing;
class Recording;
using RecordingPtr = std::shared_ptr<const Recording>;

/// A recording of any format as it was when opened: its header and where its gaps are. It holds no samples and no open
/// file (see RecordReader), never changes, and may be shared by any threads. Times are seconds from the first sample,
/// gaps included.
class Recording {
public:
    /// Reads the header and a few time stamps for each gap, whatever the file's length. Throws Error.
    static RecordingPtr open(const QString& path);
    /// The same with progress, since a MATLAB file is first converted into the user's cache.
    static RecordingPtr open(const QString& path, const Progress& progress);
    /// Of what the reader of a format other than EDF has found. Throws Error.
    static RecordingPtr of(const QString& path, Description description);
    /// A copy in which the channels of these names have these kinds, and are no longer bad by a data set's table.
    RecordingPtr withKinds(const QMap<QString, ChannelKind>& kinds) const;

    const QString& path() const { return m_path; }
    QString fileName() const;
    /// The file's name without its extension.
    QString name() const;
    const EdfHeader& header() const { return m_header; }
    const std::vector<Channel>& channels() const { return m_header.channels; }
    /// By unique name; -1 where there is none.
    int channelIndex(const QString& name) const;
    const std::vector<Segment>& segments() const { return m_segments; }
    const QStringList& warnings() const { return m_warnings; }

    /// The wall clock of the first sample, held as UTC. Invalid where unknown.
    QDateTime start() const;
    /// To the end of the last segment.
    Seconds duration() const { return m_segments.empty() ? 0 : m_segments.back().span.end; }
    /// Without the gaps.
    Seconds signalDuration() const { return static_cast<double>(m_recordCount) * recordDuration(); }
    Seconds recordDuration() const { return m_header.recordDuration; }
    std::int64_t recordCount() const { return m_recordCount; }
    Seconds recordStart(std::int64_t record) const;
    /// The parts of segments that `span` touches, each widened to whole records.
    std::vector<Segment> segmentsIn(Span span) const;

    /// Where some signal lies that is counted without the gaps, as sample numbers are.
    Span spanOfStored(Span stored) const;
    const RecorderClock& clock() const { return m_clock; }
    /// The first record's stamp, which stored annotation onsets count from.
    Seconds firstStamp() const { return m_firstStamp; }
    /// A record whose stamp jumps by more than this starts a new segment.
    Seconds stampTolerance() const;

    /// Null for EDF and BDF, whose samples and annotations lie in their records.
    const SampleFile* sampleFile() const { return m_sampleFile.get(); }
    /// Of the other formats, by onset.
    const std::vector<Annotation>& listedAnnotations() const { return m_listedAnnotations; }
    /// As a data set's sidecar states it; otherwise 0.
    Hertz mainsFrequency() const { return m_mainsFrequency; }

    const QByteArray& headerBytes() const { return m_headerBytes; }
    /// A digest of header, size and three pieces of data: the same for a copy of the file, and free of names. It
    /// changes as the file grows, so a person's work hangs on a RecordingId instead.
    const QString& identity() const { return m_identity; }
    /// The identity together with all that says how stored numbers become samples and times. Scans hang on it.
    QString digest() const;
    /// When its samples were last written, in milliseconds since 1970.
    std::int64_t modifiedMs() const { return m_modifiedMs; }
    /// What RecordReader::fingerprint() gave when the file was opened.
    const QByteArray& fingerprint() const { return m_fingerprint; }
    /// The digest together with the place, the modification time and the channels' kinds, to key caches by.
    QString cacheKey() const;

private:
    Recording() = default;
    void countRecords();
    void findSegments();
    void takeTiming(Timing timing);
    void takeIdentity(QFile& file);
    void applySidecars();

    QString m_path;
    QString m_identity;
    QByteArray m_headerBytes;
    QByteArray m_fingerprint;
    EdfHeader m_header;
    std::int64_t m_fileBytes = 0;
    std::int64_t m_modifiedMs = 0;
    std::int64_t m_recordCount = 0;
    Seconds m_firstStamp = 0;
    RecorderClock m_clock;
    std::vector<Segment> m_segments;
    QStringList m_warnings;
    std::shared_ptr<const SampleFile> m_sampleFile;
    std::vector<Annotation> m_listedAnnotations;
    Hertz m_mainsFrequency = 0;
};

/// How long after `first` the recording `second` starts. None where a start is unknown, or where both look like the
/// placeholders that removing dates leaves: equal, on 1 January, or at midnight unless one day's file follows another.
std::optional<Seconds> startsLaterBy(const Recording& first, const Recording& second);

} // namespace ictoscope
