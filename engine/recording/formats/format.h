#pragma once

#include "engine/core/error.h"
#include "engine/recording/annotations.h"
#include "engine/recording/formats/samplefile.h"

#include <QDateTime>
#include <QMap>

namespace ictoscope {

/// What a format's reader says of a recording. Recording::of() checks it against the limits and the file of samples.
struct Description {
    struct Signal {
        QString label;
        QString unit = "uV";
        double gain = 1; ///< A value in `unit` is `gain * stored + offset`.
        double offset = 0;
    };
    /// The time of a sample after a gap, from the first sample.
    struct Resumption {
        std::int64_t sample = 0;
        Seconds time = 0;
    };

    Hertz rate = 0;
    std::vector<Signal> channels;
    /// A `sampleCount` of 0 stands for as many as the file holds, and `storedChannels` of 0 for those above.
    SampleFile samples;
    std::vector<Resumption> resumptions;
    std::vector<Annotation> annotations; ///< From the first sample, gaps included.
    QDateTime start;                     ///< The wall clock, held as UTC.
    QString patient;
    QStringList warnings;

    /// Takes note of a gap, unless `time` follows on from the signal before, within what clocks jitter by.
    void resumeAt(std::int64_t sample, Seconds time);
    /// Of a sample counted from 0, which need not be whole, under the gaps noted so far.
    Seconds timeOf(double sample) const;
};

/// One line of the table of formats.
struct RecordingFormat {
    QStringList suffixes;   ///< Of the file that stands for the recording, in lower case.
    QStringList companions; ///< The suffixes of its other files.
    /// Throws Error.
    Description (*describe)(const QString& path, const Progress& progress);
    /// Whether a file with such a suffix is of this format; null where every one is.
    bool (*recognises)(const QString& path) = nullptr;
};

RecordingFormat brainVisionFormat();
RecordingFormat persystFormat();
RecordingFormat nihonKohdenFormat();
RecordingFormat epilepsiaeFormat();
RecordingFormat eeglabFormat();
RecordingFormat physioNetFormat();
RecordingFormat kaggleFormat();

/// False for NaN too.
inline bool isWithin(double value, double least, double most)
{
    return value >= least && value <= most;
}

/// An error that names the file and what is wrong in it.
Error damagedRecording(const QString& path, const QString& cause);
/// The same for an entry of its header.
Error senselessEntry(const QString& path, const QString& key);

/// The file beside `path` with its name and this suffix, in either letter case; empty where there is none.
QString companionOf(const QString& path, const QString& suffix);
/// The file that a header names. Only the header's own folder is looked in, and where the name is not there, as after a
/// renaming, its companion with that suffix serves. Throws Error where there is neither.
QString dataFileOf(const QString& headerPath, const QString& named, const QString& usualSuffix);

/// The lines of a header, in UTF-8 or Latin-1. Throws Error.
QStringList headerLines(const QString& path);

/// A header of sections with entries such as KEY=VALUE. Sections are asked for in lower case, and the lines before any
/// section belong to "".
class IniText {
public:
    explicit IniText(const QString& path);

    QStringList lines(const QString& section) const { return m_sections.value(section); }
    /// In the file's order, with the keys as they are written.
    std::vector<std::pair<QString, QString>> entries(const QString& section) const;
    QString text(const QString& section, const QString& key) const;
    /// Throws Error where it is not a number from `least` to `most`, or is missing without a `fallback`.
    double number(const QString& section, const QString& key, double least, double most,
                  std::optional<double> fallback = {}) const;

private:
    QString m_path;
    QMap<QString, QStringList> m_sections;
};

} // namespace ictoscope
