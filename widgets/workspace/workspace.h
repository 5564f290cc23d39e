#pragma once

#include "engine/study/patientevents.h"
#include "engine/study/studychange.h"
#include "widgets/workspace/activities.h"
#include "widgets/workspace/onsets.h"
#include "widgets/workspace/results.h"
#include "widgets/workspace/saver.h"
#include "widgets/workspace/studymarks.h"
#include "widgets/workspace/view.h"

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
    ~Workspace() override;

    const Study& study() const { return m_study; }
    bool isOpen() const { return !m_study.path.isEmpty(); }
    /// Replaces the study, and drops every job and result of the old one. An empty Study closes it.
    void setStudy(Study study);
    /// The study with its marks as they are now.
    Patient patient() const;
    /// Changes the study, and has it saved in the background. Not for its list of recordings.
    void editStudy(const std::function<void(Study&)>& edit);
    /// Puts in its place the same study with what has been saved elsewhere.
    void takeInStudy(Study study);
    /// Puts another file in the place of the recording at `index`. Its marks go with it.
    void relinkRecording(std::size_t index, const RecordingPtr& recording);
    /// Says what the channels of this name record, in every recording, and has them scanned anew.
    void setChannelKind(const QString& name, ChannelKind kind);
    /// Takes a recording that cannot be read off the study.
    void dropUnreadable(std::size_t index);
    /// Takes in a recording that has grown since it was opened, and keeps its results.
    void growRecording(std::size_t index, const RecordingPtr& recording);

    /// Calls `listener`, for as long as `context` lives, after each change to any of these parts.
    void onChange(StudyChange parts, QObject* context, std::function<void()> listener);

    Saver& saver() { return m_saver; }
    const Saver& saver() const { return m_saver; }
    View& view() { return m_view; }
    const View& view() const { return m_view; }
    StudyMarks& marks() { return m_marks; }
    const StudyMarks& marks() const { return m_marks; }
    Results& results() { return m_results; }
    const Results& results() const { return m_results; }
    Onsets& onsets() { return m_onsets; }
    Activities& activities() { return m_activities; }

    /// Marks, detections and candidates by their start, also those that are not shown. References into it last until
    /// eventsChanged.
    const std::vector<StudyEvent>& events() const { return patientEvents().events; }
    const std::vector<Seizure>& seizures() const { return patientEvents().seizures; }
    const PatientEvents& patientEvents() const;
    /// Null where there is none.
    const StudyEvent* findEvent(std::size_t recording, const QString& markId) const;
    /// The event that the user picked; null where there is none.
    const StudyEvent* currentEvent() const;
    /// Picks an event, or none, which selects its span and lights its channels.
    void setCurrentEvent(const StudyEvent* event);
    void setCurrentEvent(std::size_t recording, const QString& markId);
    /// Picks an event and turns to its onset.
    void showEvent(const StudyEvent& event);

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
    void changed(ictoscope::StudyChange change);
    void identityShownOrHidden();
    void eventsChanged();
    void currentEventChanged();

    /// Why the page cannot be read, which it says itself; empty once it can be again.
    void pageProblemChanged(const QString& problem);
    void noticed(const QString& text, ictoscope::Gravity gravity);
    void hinted(const QString& text);

private:
    StudyChange replaceStudy(Study study);
    void announce(StudyChange change);
    void invalidateEvents();

    Study m_study;
    Activities m_activities;
    View m_view{m_study};
    StudyMarks m_marks{*this};
    Results m_results{*this};
    Onsets m_onsets{*this};
    Saver m_saver{*this};
    mutable std::optional<PatientEvents> m_events;
    std::size_t m_currentRecording = 0;
    QString m_currentId;
    /// What picking it has selected.
    std::optional<Span> m_currentSpan;
};

} // namespace ictoscope
