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
    /// Moves the onset of the picked seizure to the cursor where that onset is on the page; otherwise starts a new one,
    /// which is saved at once as a point.
    void startSeizure();
    /// Ends the seizure that was started and has no end yet, or else the picked one, at the cursor.
    void endSeizure();
    /// Giving a proposal other edges accepts it with those.
    void reshape(const StudyEvent& event, Span span);
    void replace(const StudyEvent& event, const Mark& mark);
    void remove(std::span<const StudyEvent> events);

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
    bool commit(const QString& title, const std::vector<MarkChange>& changes);
    /// `old` is where the mark was, or where it was begun.
    void place(const QString& title, const Mark& mark, Span span, const StudyEvent* replaced, Span old);
    const StudyEvent* pickedSeizure() const;
    /// The last seizure mark that starts within `span`, if it has no end.
    const StudyEvent* openSeizureIn(Span span) const;
    /// Whether the user agrees to reject a seizure, where that would throw their work on it away.
    bool mayReject(const StudyEvent& picked) const;

    Workspace& m_workspace;
    QString m_type = marktype::seizure;
};

} // namespace ictoscope
