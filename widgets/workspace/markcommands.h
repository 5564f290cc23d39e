#pragma once

#include "widgets/workspace/workspace.h"

namespace ictoscope {

/// The edits that keys, menus and the mouse make to marks and verdicts, each one undoable step. Where one cannot be
/// made, the status bar says why.
class MarkCommands : public QObject {
    Q_OBJECT

public:
    explicit MarkCommands(Workspace& workspace) : m_workspace(workspace) {}

    /// The type that dragging gives a new mark.
    const QString& type() const { return m_type; }
    void setType(const QString& type);
    /// The built-in types, then the user's own.
    QStringList knownTypes() const;

    /// On the chosen traces, or on all. An empty span makes a point.
    void add(const QString& type, Span span);
    /// Over the selection, or else at the cursor.
    void addHere(const QString& type);
    /// Moves the onset of the user's seizure that the cursor is in or shortly before. Otherwise it starts a new one,
    /// which is saved at once as a point.
    void startSeizure();
    /// Ends the seizure that was started, or else one on the page, at the cursor.
    void endSeizure();
    /// Makes one seizure of the one at the cursor, or else the picked one, and the next seizure or detection.
    void joinWithNext();
    void splitAtCursor();
    /// Giving a proposal other edges accepts it with those.
    void reshape(const StudyEvent& event, Span span);
    void replace(const StudyEvent& event, const Mark& mark);
    void remove(std::span<const StudyEvent> events);
    /// Gives these marks these channels, or with none puts them on all.
    void setChannels(std::span<const StudyEvent> events, const QStringList& channels);
    /// For the marked intracranial seizure in focus, at a time of the timeline.
    void editTick(TickEdit edit);
    /// Whether a key may act on an event. Where that is off the page, the page turns to it instead.
    bool isInReach(const StudyEvent& event);

    /// Says that `span` holds no seizure, so that training dwells on it. Returns whether that could be saved.
    bool declareBackground(Span span);

    /// Gives the picked proposal its verdict and turns to the next that awaits one.
    void review(Verdict verdict);
    /// Turns to the next proposal that awaits a verdict: detections by time, then candidates by rank.
    void showNextUnreviewed();
    int unreviewedCount() const;

signals:
    void typeChanged();

private:
    /// A detector, or a first reading, can be this late for a seizure's onset.
    static constexpr Seconds longestLead = 60;

    /// The chosen type, where that is a seizure's.
    QString seizureType() const { return Mark{.type = m_type}.isSeizure() ? m_type : marktype::seizure; }
    bool commit(const QString& title, const std::vector<MarkChange>& changes);
    /// `old` is where the mark was, or where it was begun. Returns whether the edit was made.
    bool place(const QString& title, const Mark& mark, Span span, std::span<const StudyEvent> replaced, Span old);
    /// Marks are made in the original of a clip, where they count. For a time in a clip, this turns the page to the
    /// same signal there and returns how far that lies on the timeline; otherwise 0.
    Seconds turnToOriginal(Seconds time);
    /// The cursor's time, once the page has left any clip.
    Seconds cursorInOriginal();
    /// A mark on the chosen traces, where they were chosen in the recording at that time.
    Mark newMarkAt(const QString& type, Seconds time) const;

    /// Whether it is a seizure mark that the user's keys may change.
    static bool isOwnSeizure(const StudyEvent& event);
    /// The picked event, where it is such a mark or awaits review.
    const StudyEvent* pickedSeizure() const;
    const StudyEvent* ownSeizureAt(Seconds time) const;
    /// The user's last seizure that starts within `span` and has no end.
    const StudyEvent* openSeizureIn(Span span) const;
    const StudyEvent* seizureToStartAt(Seconds time) const;
    const StudyEvent* seizureToEndAt(Seconds time) const;
    /// The mark whose onset startSeizure() has set last, while that still stands.
    const StudyEvent* startedSeizure() const;
    /// Where an end comes before the onset that a seizure had, the user meant another seizure. Returns whether so.
    bool endsSeparateSeizure(Seconds time);
    /// What Delete removes where one seizure is picked: the user's own mark of it, or a colleague's if they agree.
    std::optional<StudyEvent> markToDelete(const StudyEvent& picked) const;
    /// Whether a proposal reaches the end of a recording that is still being written.
    bool isStillRunning(const StudyEvent& proposal) const;
    /// Whether the user agrees to reject a seizure, where that would throw their work on it away.
    bool mayReject(const StudyEvent& picked) const;

    Workspace& m_workspace;
    QString m_type = marktype::seizure;

    struct Start {
        QString recordingPath;
        QString markId;
        Seconds onset = 0; ///< In that recording's time.
        /// Where it has moved an onset: by how much earlier, and whether it has thereby accepted a proposal.
        Seconds advance = 0;
        bool wasProposal = false;
    };
    std::optional<Start> m_start;
};

} // namespace ictoscope
