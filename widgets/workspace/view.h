#pragma once

#include "engine/signal/page/page.h"
#include "engine/study/study.h"

#include <QObject>

#include <map>
#include <set>

namespace ictoscope {

/// How the traces are drawn. None of it reaches a model.
struct Display {
    DisplayFilter filter{.highPass = 1, .lowPass = 70};
    /// Zero until it has been fitted to the signal.
    double microvoltsPerMm = 0;
    /// Where above zero, the page's length follows from this and the window's width.
    double millimetresPerSecond = 0;
    double pixelsPerMm = 96 / 25.4;
    bool negativeUp = true;
    bool showsPoorSignal = false;
    bool groupByElectrode = false;
    /// Off, the page shows the traces alone.
    bool showsOverlay = true;
    bool hidesIdentity = false;
    /// Zero for as many as can be labelled and read.
    int tracesPerPage = 0;
    /// While an intracranial study has a low-pass of its own, the one to go back to.
    std::optional<Hertz> scalpLowPass;
    /// Only traces whose names hold this are shown.
    QString search;

    bool operator==(const Display&) const = default;
};

/// Why some channels are pointed out. Each has its own sign beside the names.
enum class LitAs { Marked, Ictal, Onset, Clicked };

/// What the user is looking at and pointing to. All times are on the study's timeline.
class View : public QObject {
    Q_OBJECT

public:
    explicit View(const Study& study);

    /// Goes to the first page of a newly opened study.
    void reset();
    /// Catches up with a change to the study's recordings, montage or channels.
    void studyEdited();

    Span page() const { return m_page; }
    /// Starts the page there, or as near as the study's ends and gaps allow.
    void scrollTo(Seconds start);
    void scrollBy(Seconds distance) { scrollTo(m_page.start + distance); }
    void scrollToEnd();
    /// Makes the page just that long.
    void showSpan(Span span);
    /// Turns to the page that shows `time` after about `leadIn` of its length.
    void showTime(Seconds time, double leadIn = 0.2);
    /// Keeps `anchor` where it is on the screen.
    void setPageLength(Seconds length, std::optional<Seconds> anchor = {});
    /// The width of the traces, from which a paper speed gives the page's length.
    void setPlotWidth(double pixels);
    const std::vector<Span>& signalSpans() const { return m_signal; }

    /// The recording that fills most of the page; null where the study has none.
    const StudyRecording* recording() const;
    std::size_t recordingIndex() const { return m_recording; }
    /// That recording's traces as shown: in the user's order, without the hidden ones.
    const std::vector<Derivation>& traces() const { return m_traces; }
    /// The same with the hidden ones.
    const std::vector<Derivation>& allTraces() const { return m_allTraces; }
    /// The study's montage for any of its recordings, or their channels as recorded where it does not apply.
    const std::vector<Derivation>& montageOf(const Recording& recording) const;
    bool montageApplies() const { return offers(m_study.montage.kind); }
    /// Whether the recording in view has the channels for a montage; for one that takes names, for the study's.
    bool offers(Montage::Kind kind) const { return m_offered.contains(kind); }
    /// Whether the recording in view takes the analysis of the scalp.
    bool isOfScalp() const { return m_isOfScalp; }
    bool isRecordedBipolar() const { return m_isRecordedBipolar; }
    /// A request for `traces`, some of traces(), over `span`.
    PageRequest request(std::span<const Derivation> traces, Span span, int columnCount) const;

    const Display& display() const { return m_display; }
    void changeDisplay(const std::function<void(Display&)>& change);

    /// The stretch that the user dragged over, or that of the event that they picked.
    std::optional<Span> selection() const { return m_selection; }
    void setSelection(std::optional<Span> selection);
    /// The names of the traces whose labels the user clicked. The panels take these.
    const QStringList& chosenTraces() const { return m_chosen; }
    void setChosenTraces(const QStringList& names);
    /// The path of the recording that was in view when they were last chosen. Only its new marks take them.
    const QString& chosenIn() const { return m_chosenIn; }
    /// The channels to draw the eye to: those of the picked event, or of a panel's verdict.
    const QStringList& litChannels() const { return m_lit; }
    LitAs litAs() const { return m_litAs; }
    void setLitChannels(const QStringList& names, LitAs meaning = LitAs::Clicked);
    /// Where keys put marks: under the mouse, where the user last left it, or else mid-page.
    Seconds cursor() const;
    bool hasCursor() const { return m_cursor && *m_cursor >= m_page.start && *m_cursor <= m_page.end; }
    void setCursor(Seconds time);

signals:
    void pageChanged();
    /// Another recording fills the page, or the traces have changed.
    void tracesChanged();
    void displayChanged();
    void selectionChanged();
    void chosenTracesChanged();
    void litChannelsChanged();
    void cursorChanged();

private:
    void setPage(Span page);
    void findOfferedMontages();
    void arrangeTraces();
    void followPaperSpeed();
    void fitLowPass();

    const Study& m_study;
    std::vector<Span> m_signal;
    Span m_page{0, 10};
    double m_plotWidth = 1000;
    std::size_t m_recording = 0;
    std::vector<Derivation> m_traces;
    std::vector<Derivation> m_allTraces;
    /// By channel layout, which a study's recordings usually share.
    mutable std::map<QString, std::vector<Derivation>> m_montages;
    QString m_layout; ///< Of the recording that the next three describe.
    std::set<Montage::Kind> m_offered;
    bool m_isRecordedBipolar = false;
    bool m_isOfScalp = true;
    Display m_display;
    std::optional<Span> m_selection;
    QStringList m_chosen;
    QString m_chosenIn;
    QStringList m_lit;
    LitAs m_litAs = LitAs::Clicked;
    std::optional<Seconds> m_cursor;
};

} // namespace ictoscope
