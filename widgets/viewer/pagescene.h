#pragma once

#include "engine/analysis/onset/recruitment.h"
#include "engine/detection/scan.h"
#include "engine/signal/page/page.h"
#include "engine/signal/quality/poorsignal.h"
#include "engine/study/events.h"
#include "widgets/common/theme.h"
#include "widgets/workspace/view.h"

#include <QFont>
#include <QRectF>

namespace ictoscope {

struct SceneRow {
    Derivation trace;
    /// Signals that are not EEG are drawn at this multiple of the page's gain, so that an ECG keeps to its row.
    double gainFactor = 1;
    bool bad = false;
    bool chosen = false;
    bool lit = false;
    int electrode = -1; ///< Which of the implanted ones it belongs to, for its colour.
    std::optional<DisplayFilter> ownFilter;
    double microvoltsPerMm = 0; ///< Where the user has given it a sensitivity of its own.

    bool operator==(const SceneRow&) const = default;
};

struct SceneRecording {
    RecordingPtr recording;
    Span span;
    QString name; ///< Written where the recording starts; may be empty.
    std::shared_ptr<const Scan> scan;
    /// In the recording's own time; null where they are not shown.
    std::shared_ptr<const std::vector<PoorStretch>> poorStretches;
};

/// The moment at which a row joins a seizure.
struct SceneTick {
    int row = 0;
    Seconds time = 0;
    bool isOnset = false; ///< Otherwise the row is only involved.
    bool isByPerson = false;
};

/// All that is drawn on a page, as a value that any thread may paint. Times are on the study's timeline.
struct PageScene {
    Span span;
    std::vector<SceneRow> rows;
    /// One row for each of `rows`. Null, or over another span, while it is still being read.
    std::shared_ptr<const Page> page;
    std::vector<SceneRecording>
        recordings;                 ///< Those that the page touches, and the one before a gap that it starts in.
    std::vector<StudyEvent> events; ///< Those that the page touches.
    /// The index in `events` of the one that the user picked.
    std::optional<std::size_t> currentEvent;
    /// The detections that have not been rejected. Channels are tinted only within them.
    std::vector<Span> detected;
    std::vector<SceneTick> ticks;

    double microvoltsPerPixel = 2;
    bool calibrated = true;
    bool negativeUp = true;
    /// Off, the axis shows only elapsed time.
    bool showsClock = true;
    bool showsDate = true;
    /// Off, there are no events, tints or signs, and the lane is empty.
    bool showsOverlay = true;
    LitAs litAs = LitAs::Marked;
    /// Stands at the start of the legend, such as "Channels 1 to 40 of 72".
    QString remark;
    /// The probability lane is drawn where this is not empty.
    QString laneTitle;
    Theme theme = Theme::light();
    QFont font;

    QColor colourOf(const SceneRow& row) const;
    /// The rows that a mark or result on these channels concerns, each once.
    std::vector<int> rowsConcerned(const QStringList& channels) const;
    /// `offset` is where its recording starts on the timeline.
    void addTicks(const Recruitment& recruitment, Seconds offset);
};

/// Rows for `traces` of `recording`, with the study's bad channels flagged.
std::vector<SceneRow> sceneRows(const Recording& recording, std::span<const Derivation> traces, const QStringList& bad);

/// Gives the rows that have a sensitivity or filter of their own those, on a page of `microvoltsPerMm`.
void applyTraceDisplays(std::vector<SceneRow>& rows, const QMap<QString, TraceDisplay>& displays,
                        double microvoltsPerMm);

/// The spans of the detections among `events` that have not been rejected.
std::vector<Span> detectedSpans(std::span<const StudyEvent> events, Span page);

/// The gain at which the page's EEG fills rows of this height, for `microvoltsPerPixel`; zero where it is all flat.
double fittingMicrovoltsPerPixel(const PageScene& scene, double rowHeight);
/// The SceneRow::gainFactor that keeps a signal within its row; nothing where it is flat.
std::optional<double> fittingGainFactor(const PageScene& scene, std::size_t row, double rowHeight);

/// The largest of 1, 2 and 5 times a power of ten that is at most `value`.
double roundNumberBelow(double value);

/// Where the parts of a page lie, in the painter's units.
struct PageLayout {
    PageLayout() = default;
    PageLayout(const PageScene& scene, QSize size);

    QRect whole;
    QRect legend;
    QRect flags;  ///< Above the traces: one line of marks, one of proposals.
    QRect labels; ///< Left of the traces.
    QRect plot;
    QRect lane;
    QRect axis;
    int lineHeight = 0;
    double rowHeight = 0;
    /// Names shrink with their rows as far as they stay legible. Past that they stand in several columns.
    double labelScale = 1;
    int labelColumns = 1;
    std::vector<double> rowCentres;
    Span span;

    /// How many rows fit into a page of this size so that each can be labelled and read.
    static int legibleRowCount(PageScene scene, QSize size);

    /// Far-off times are pulled in to just outside the page.
    double xOf(Seconds time) const;
    Seconds timeAt(double x) const { return span.start + (x - plot.left()) / plot.width() * span.duration(); }
    /// The nearest row; -1 where there is none.
    int rowAt(double y) const;
    QRectF rowRect(int row, Span time) const;
    QRectF columnRect(Span time) const;
    /// The bar above the traces by which an event is labelled and picked.
    QRectF flagRect(const StudyEvent& event) const;
};

} // namespace ictoscope
