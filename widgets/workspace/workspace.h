#pragma once

#include "engine/study/events.h"
#include "widgets/workspace/activities.h"
#include "widgets/workspace/results.h"
#include "widgets/workspace/studymarks.h"
#include "widgets/workspace/view.h"

#include <QTimer>

namespace ictoscope {

/// Which of several notices is shown first.
enum class Gravity {
    Remark, ///< On how a file was read, with nothing lost.
    Warning,
    Grave ///< The signal on the screen may be another patient's.
};

/// Everything that the views of one window share: the open study, its marks and results, and what is in view. It shows
/// nothing itself, and lives on the GUI thread; jobs take copies of what they need.
class Workspace : public QObject {
    Q_OBJECT

public:
    Workspace();

    const Study& study() const { return m_study; }
    bool isOpen() const { return !m_study.path.isEmpty(); }
    /// Replaces the study, and drops every job and result of the old one. An empty Study closes it.
    void setStudy(Study study);
    /// Changes the study and saves it. Not for its recordings.
    void editStudy(const std::function<void(Study&)>& edit);
    /// Puts another file in the place of the recording at `index`. Its marks go with it.
    void relinkRecording(std::size_t index, const RecordingPtr& recording);
    /// Says what the channels of this name record, in every recording, and has them scanned anew.
    void setChannelKind(const QString& name, ChannelKind kind);
    /// Takes a recording that cannot be read off the study.
    void dropUnreadable(std::size_t index);
    /// Takes in a recording that has grown since it was opened, and keeps its results.
    void growRecording(std::size_t index, const RecordingPtr& recording);

    /// Tries again to save what is unsaved, and takes in other windows' marks. Also runs every few seconds.
    void synchronise(std::size_t mostRecordings = SIZE_MAX);
    /// Why some edits, of marks or of the study, are not on disk; empty where all are.
    QString saveProblem() const;

    View& view() { return m_view; }
    const View& view() const { return m_view; }
    StudyMarks& marks() { return m_marks; }
    const StudyMarks& marks() const { return m_marks; }
    Results& results() { return m_results; }
    const Results& results() const { return m_results; }
    Activities& activities() { return m_activities; }

    /// Marks, detections and candidates by their start, also those that are not shown. References into it last until
    /// eventsChanged.
    const std::vector<StudyEvent>& events() const;
    /// The event that the user picked; null where there is none.
    const StudyEvent* currentEvent() const;
    /// Picks an event, or none, which selects its span and lights its channels.
    void setCurrentEvent(const StudyEvent* event);
    void setCurrentEvent(std::size_t recording, const QString& markId);
    /// Picks an event and turns to its onset.
    void showEvent(const StudyEvent& event);

    /// The readable recordings with their marks, bad channels and unreviewed time, in the study's order.
    std::vector<LabelledRecording> labelledRecordings(Unreviewed keptOut) const;

    /// The wall clock at a time of the timeline, or the elapsed time where the recording there has no date.
    QString clockAt(Seconds time, int decimals = 0) const;

    /// Whether names and dates are kept off the screen, as for teaching.
    bool hidesIdentity() const { return m_view.display().hidesIdentity; }
    /// `text` as it may be shown: while identity is hidden, with numbers in place of the recordings' names.
    QString masked(QString text) const;
    /// A recording's name, or its number while identity is hidden.
    QString nameOf(std::size_t recording) const;

    /// Tells the user something, above the traces, without blocking.
    void notify(const QString& text, Gravity gravity = Gravity::Warning) { emit noticed(text, gravity); }
    /// A passing remark for the status bar.
    void hint(const QString& text) { emit hinted(text); }

signals:
    /// Another study, or the same with other recordings: recording indices and timeline times no longer hold.
    void studyChanged();
    /// Its montage, channels, models or candidates have changed, or a recording has grown.
    void studyEdited();
    void identityShownOrHidden();
    void eventsChanged();
    void currentEventChanged();
    void saveProblemChanged();
    /// Why the page cannot be read, which it says itself; empty once it can be again.
    void pageProblemChanged(const QString& problem);
    void noticed(const QString& text, ictoscope::Gravity gravity);
    void hinted(const QString& text);

private:
    void save();
    void invalidateEvents();

    Study m_study;
    /// As it was opened or last saved.
    Study m_saved;
    QString m_saveProblem;
    bool m_hasToldOfStandIn = false;
    QTimer m_synchronising;
    Activities m_activities;
    View m_view{m_study};
    StudyMarks m_marks{*this};
    Results m_results{*this};
    mutable std::optional<std::vector<StudyEvent>> m_events;
    std::size_t m_currentRecording = 0;
    QString m_currentId;
};

} // namespace ictoscope
