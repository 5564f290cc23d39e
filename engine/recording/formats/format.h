#pragma once

#include "engine/core/error.h"
#include "engine/core/limits.h"
#include "engine/recording/annotations.h"
#include "engine/recording/formats/samplefile.h"
#include "engine/recording/timing.h"

#include <QDateTime>
#include <QMap>

namespace ictoscope {

/// What a format's reader has found in a recording's files, as they state it. Recording::of() holds each statement
/// against the others, the file of samples and the limits, and turns samples and clocks into time.
struct Description {
    struct Signal {
        QString label;
        QString unit = "uV";
        double gain = 1; ///< A value in `unit` is `gain * stored + offset`.
        double offset = 0;
        QString reference;
        QString type; ///< As takeStatedType() reads it.
    };

    /// A note, placed by stored samples from 0, which need not be whole.
    struct Marker {
        double sample = 0;      ///< NaN where it cannot be read.
        double sampleCount = 0; ///< Likewise.
        QString text;
        Seconds clock = NAN;  ///< Where it has a time on the clock of the stamps as well.
        Seconds fraction = 0; ///< As in Annotation.
    };

    Hertz rate = 0;
    std::vector<Signal> channels;
    /// Where the header gives a number of channels beside their list, and the list is longer; otherwise 0.
    int countedChannels = 0;
    /// A `sampleCount` of 0 stands for as many as the file holds, and `storedChannels` of 0 for those above.
    SampleFile samples;
    /// Where the header gives the length as a time too; otherwise 0.
    Seconds statedDuration = 0;
    /// The bytes after the samples that hold something else.
    std::int64_t trailerBytes = 0;
    std::vector<ClockStamp> stamps;
    ClockKind clockKind;
    /// The wall clock, held as UTC, when the stamps' clock showed 0; without stamps, at the first sample.
    QDateTime start;
    std::vector<Marker> markers;
    QString markerFile; ///< Its name, where that is another than the recording's.
    QString patient;
    QStringList warnings;
};

/// Settles how many channels and samples the file of samples holds, with a warning where the header says otherwise.
/// Throws Error where the two cannot be reconciled.
void reconcileCounts(const QString& path, Description& description);

/// One line of the table of formats.
struct RecordingFormat {
    QStringList suffixes;   ///< Of the file that stands for the recording, in lower case.
    QStringList companions; ///< The suffixes of its other files.
    /// Throws Error.
    Description (*describe)(const QString& path, const Progress& progress);
    /// Whether a file with such a suffix is of this format; null where every one is.
    bool (*recognises)(const QString& path) = nullptr;
    QStringList texts; ///< The suffixes of those of its files that are lines of text.
};

RecordingFormat brainVisionFormat();
RecordingFormat persystFormat();
RecordingFormat nihonKohdenFormat();
RecordingFormat micromedFormat();
RecordingFormat epilepsiaeFormat();
RecordingFormat eeglabFormat();
RecordingFormat physioNetFormat();
RecordingFormat kaggleFormat();

/// An error that names the file and what is wrong in it.
Error damagedRecording(const QString& path, const QString& cause);
/// The same for an entry of its header.
Error senselessEntry(const QString& path, const QString& key);

/// The file beside `path` with its name and this suffix, in either letter case; empty where there is none.
QString companionOf(const QString& path, const QString& suffix);
/// A file that belongs to a header: the one with the header's own name, or else the one that it names in its own
/// folder. A copied or renamed header still names another recording's files, so a doubtful case adds to `warnings`.
/// Throws Error where there is neither.
QString dataFileOf(const QString& headerPath, const QString& named, const QString& usualSuffix, QStringList& warnings);
/// The same for a file that the header does not name.
QString dataFileOf(const QString& headerPath, const QString& suffix);

/// A number with a decimal point or comma; NaN for any other text.
double numberOrNan(const QString& text);

/// The lines of a header, in any encoding that decodeText() knows. Throws Error.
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
