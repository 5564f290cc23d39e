#pragma once

#include "engine/features/energyratiofamily.h"
#include "engine/recording/recordingid.h"
#include "engine/signal/page/displayfilter.h"

#include <QDate>

/// What a reader sets up and writes down in a study.
namespace ictoscope {

/// How one trace is drawn, where that differs from the page.
struct TraceDisplay {
    double microvoltsPerMm = 0; ///< Zero follows the page.
    std::optional<DisplayFilter> filter;

    bool operator==(const TraceDisplay&) const = default;
};

/// One file of the video that goes with a recording.
struct VideoPart {
    QString path;
    /// Of its first frame, from the recording's start. Without one it follows the part before it, or starts with the
    /// recording.
    std::optional<Seconds> start;

    bool operator==(const VideoPart&) const = default;
};

/// How the onsets of a patient's intracranial seizures are computed, wherever they are shown.
struct OnsetSettings {
    enum class Against { Usual, Study, Stretch };

    Band slow = usualSlowBand;
    Band fast = usualFastBand;
    double bias = usualOnsetBias;
    double threshold = usualOnsetThreshold;
    Against baseline = Against::Usual;
    /// Of Against::Stretch, in that recording's time.
    RecordingId baselineRecording;
    Span baselineSpan;

    bool operator==(const OnsetSettings&) const = default;
};

/// A picture of a panel that the reader has put into the report. It lies at Study::figurePath().
struct ReportFigure {
    QString id;
    QString title;
    QDate date; ///< When it was taken.

    bool operator==(const ReportFigure&) const = default;
};

/// The reader's own account of one seizure.
struct SeizureReading {
    enum class Side { NotStated, Left, Right, Both, Unclear };

    RecordingId recordingIdentity;
    /// A time within the seizure, by which it is found again where the mark of `markId` is gone.
    Seconds time = 0;
    Side side = Side::NotStated;
    QString region;
    QString type;
    bool hasPage = true;
    QString markId;
    /// Whether it counts where the onsets of all seizures are compared.
    bool isCompared = true;

    bool operator==(const SeizureReading&) const = default;
};

/// What the reader has typed for the report. All of it is plain text.
struct ReportText {
    QString impression;
    QString reader;
    QDate date;
    std::vector<SeizureReading> seizures;
    /// Further EEG pages, each with its recording's id and in that recording's time.
    std::vector<std::pair<QString, Span>> pages;
    std::vector<ReportFigure> figures;

    /// The reading of the seizure over `span` of that recording; null where it has none.
    const SeizureReading* readingOf(const QString& recordingIdentity, Span span) const
    {
        const auto found = std::ranges::find_if(seizures, [&](const SeizureReading& reading) {
            return reading.recordingIdentity == recordingIdentity && span.widened(1e-3).contains(reading.time);
        });
        return found == seizures.end() ? nullptr : &*found;
    }
    bool operator==(const ReportText&) const = default;
};

/// Empty for a side that is not stated.
QString sideTitle(SeizureReading::Side side);

} // namespace ictoscope
