#include "widgets/workspace/workspace.h"

#include "engine/core/error.h"
#include "engine/core/timetext.h"
#include "engine/core/tr.h"
#include "engine/core/warnings.h"
#include "engine/study/studyscans.h"
#include "engine/study/timeline.h"

#include <QDir>
#include <QRegularExpression>

namespace ictoscope {

Workspace::Workspace()
{
    connect(&m_marks, &StudyMarks::changed, this, &Workspace::invalidateEvents);
    connect(&m_results, &Results::detectionsChanged, this, &Workspace::invalidateEvents);
    connect(&m_view, &View::displayChanged, this, [this, wasHidden = false]() mutable {
        if (std::exchange(wasHidden, hidesIdentity()) != hidesIdentity()) {
            emit identityShownOrHidden();
            invalidateEvents();
        }
    });
}

Workspace::~Workspace()
{
    m_saver.finish();
}

void Workspace::setStudy(Study study)
{
    m_saver.finish();
    offerBuiltInModel(study);
    chooseFirstMontage(study);
    m_study = std::move(study);
    m_currentId.clear();
    m_currentSpan.reset();
    m_events.reset();
    m_marks.reset();
    m_saver.reset();
    m_results.reset();
    m_results.observe();
    m_view.reset();
    // A notch at the other frequency would leave the hum and take out EEG.
    const Hertz mains = m_study.readableCount() > 0 ? m_study.recordings[0].recording->mainsFrequency() : 0;
    if (mains > 0 && m_view.display().filter.notch > 0)
        m_view.changeDisplay([mains](Display& display) { display.filter.notch = mains; });
    emit changed(~StudyChange());
    invalidateEvents();

    QStringList warnings = m_study.warnings;
    QStringList remarks;
    for (const StudyRecording& entry : m_study.recordings) {
        if (!entry.recording)
            warnings << (QFile::exists(entry.path)
                             ? entry.problem
                             : Tr::tr("%1 is no longer there. Double-click it in the Study list to relink it.")
                                   .arg(QDir::toNativeSeparators(entry.path)));
        for (const QString& warning : entry.recording ? entry.recording->warnings() : QStringList())
            remarks << entry.recording->fileName() + ": " + warning;
    }
    for (const QString& warning : condensed(warnings))
        notify(warning, m_study.graveWarnings.contains(warning) ? Gravity::Grave : Gravity::Warning);
    for (const QString& remark : condensed(remarks))
        notify(remark, Gravity::Remark);
}

Patient Workspace::patient() const
{
    Patient patient{.study = m_study};
    for (std::size_t index = 0; index < m_study.readableCount(); ++index) {
        patient.marks.push_back(m_marks.isLoaded(index) ? m_marks.of(index) : nullptr);
        patient.hasTable.push_back(m_marks.hasTable(index));
        patient.isEdited.push_back(m_marks.isEdited(index));
    }
    return patient;
}

void Workspace::onChange(StudyChange parts, QObject* context, std::function<void()> listener)
{
    connect(this, &Workspace::changed, context, [parts, listener = std::move(listener)](StudyChange change) {
        if (change.testAnyFlags(parts))
            listener();
    });
}

void Workspace::editStudy(const std::function<void(Study&)>& edit)
{
    if (!isOpen())
        return;
    Study edited = m_study;
    edit(edited);
    replaceStudy(std::move(edited));
    m_saver.saveStudy();
}

void Workspace::takeInStudy(Study study)
{
    if (m_study.activeModel() && !study.activeModel()) {
        notify(Tr::tr("The model %1 has been deleted in another window.").arg(m_study.activeModel()->title));
        study.activeModelId.clear();
        offerBuiltInModel(study);
    }
    if (replaceStudy(std::move(study)).testFlag(StudyPart::Channels))
        notify(Tr::tr(
            "The bad channels or the channels' kinds have been changed in another window, and now hold here too."));
}

StudyChange Workspace::replaceStudy(Study study)
{
    if (study.channelKinds != m_study.channelKinds)
        for (StudyRecording& entry : study.recordings)
            if (entry.recording)
                entry.recording = entry.recording->withKinds(study.channelKinds);
    const StudyChange change = changeBetween(m_study, study);
    // A copy keeps the lists where they are in memory, to which an open dialog may refer.
    m_study = study;
    announce(change);
    return change;
}

void Workspace::announce(StudyChange change)
{
    using enum StudyPart;
    if (!change)
        return;
    const bool dropsResults = change.testAnyFlags(Recordings | Channels | ActiveModel);
    const bool movesEvents = dropsResults || change.testAnyFlags(Lengths | Candidates | Models);
    if (movesEvents)
        m_events.reset();
    if (change.testFlag(Recordings))
        m_currentId.clear();
    if (dropsResults)
        m_results.reset();
    if (change.testAnyFlags(Recordings | Channels))
        m_results.observe();
    if (change.testAnyFlags(Recordings | Lengths | Channels | Traces))
        m_view.studyEdited();
    emit changed(change);
    if (dropsResults) {
        emit m_results.modelChanged();
        emit m_results.detectionsChanged();
    } else if (movesEvents) {
        invalidateEvents();
    }
}

void Workspace::relinkRecording(std::size_t index, const RecordingPtr& recording)
{
    const QString oldPath = m_study.recordings[index].path;
    replaceRecording(m_study, index, recording);
    m_events.reset();
    m_marks.relocate(oldPath, recording->path());
    announce(StudyPart::Recordings | StudyPart::Candidates | StudyPart::Coverage);
    m_saver.saveStudy();
}

void Workspace::setChannelKind(const QString& name, ChannelKind kind)
{
    editStudy([&](Study& study) { study.channelKinds[name] = kind; });
}

void Workspace::dropUnreadable(std::size_t index)
{
    // Unreadable recordings come last, so no index of a readable one changes.
    editStudy([index](Study& study) {
        study.recordings.erase(study.recordings.begin() + static_cast<std::ptrdiff_t>(index));
    });
}

void Workspace::growRecording(std::size_t index, const RecordingPtr& recording)
{
    if (recording->recordCount() <= m_study.recordings[index].recording->recordCount())
        return;
    ictoscope::growRecording(m_study, index, recording);
    // A live file that was taken for a copy of its own backup has now outgrown that.
    const StudyRecording& grown = m_study.recordings[index];
    const bool isNoCopy = grown.original && grown.original->offset + recording->duration() >
                                                m_study.recordings[grown.original->recording].recording->duration();
    if (isNoCopy)
        layOutStudy(m_study);
    announce(isNoCopy ? StudyPart::Recordings | StudyPart::Lengths : StudyChange(StudyPart::Lengths));
}

void Workspace::invalidateEvents()
{
    m_events.reset();
    emit eventsChanged();
    // A selection must not outlive the event that it came from, or it would pass for the user's own.
    if (!m_currentSpan || m_view.selection() != m_currentSpan)
        return;
    if (const StudyEvent* picked = currentEvent(); !picked || picked->span != m_currentSpan)
        setCurrentEvent(picked);
}

const PatientEvents& Workspace::patientEvents() const
{
    if (!m_events)
        m_events = eventsOf(patient(), m_results.findings());
    return *m_events;
}

const StudyEvent* Workspace::findEvent(std::size_t recording, const QString& markId) const
{
    const auto found = std::ranges::find_if(
        events(), [&](const StudyEvent& event) { return event.recording == recording && event.mark.id == markId; });
    return found == events().end() ? nullptr : &*found;
}

const StudyEvent* Workspace::currentEvent() const
{
    if (m_currentId.isEmpty())
        return nullptr;
    const StudyEvent* picked = findEvent(m_currentRecording, m_currentId);
    return picked && !picked->isShown() ? findEvent(m_currentRecording, picked->foldedInto) : picked;
}

void Workspace::setCurrentEvent(const StudyEvent* event)
{
    setCurrentEvent(event ? event->recording : 0, event ? event->mark.id : QString());
}

void Workspace::setCurrentEvent(std::size_t recording, const QString& markId)
{
    m_currentRecording = recording;
    m_currentId = markId;
    const StudyEvent* event = currentEvent();
    m_view.setLitChannels(event ? event->mark.channels : QStringList(),
                          event && event->mark.origin == Mark::Origin::Model ? LitAs::Ictal : LitAs::Marked);
    m_currentSpan = event && !event->span.isEmpty() ? std::optional(event->span) : std::nullopt;
    m_view.setSelection(m_currentSpan);
    emit currentEventChanged();
}

void Workspace::showEvent(const StudyEvent& event)
{
    m_view.showTime(event.span.start);
    setCurrentEvent(&event);
}

QString Workspace::nameOf(std::size_t recording) const
{
    return hidesIdentity() ? Tr::tr("Recording %1").arg(recording + 1)
                           : QFileInfo(m_study.recordings[recording].path).completeBaseName();
}

QString Workspace::masked(QString text) const
{
    if (!hidesIdentity())
        return text;
    for (std::size_t index = 0; index < m_study.recordings.size(); ++index) {
        const QFileInfo file(m_study.recordings[index].path);
        text.replace(QDir::toNativeSeparators(file.filePath()), nameOf(index));
        text.replace(QRegularExpression("(?<![\\w-])" + QRegularExpression::escape(file.completeBaseName()) +
                                        R"((?:_[a-z]+)?(?:\.\w+)+)"),
                     nameOf(index));
    }
    for (const auto& renamed : m_study.renamed)
        text.replace(QFileInfo(renamed.first).fileName(), QStringLiteral("…"));
    return isOpen() ? text.replace(QDir::toNativeSeparators(QFileInfo(m_study.path).path()), QStringLiteral("…"))
                    : text;
}

QString Workspace::clockAt(Seconds time, int decimals) const
{
    if (m_study.readableCount() == 0)
        return elapsedText(time, decimals);
    const StudyRecording& entry = m_study.recordings[m_study.recordingAt(time)];
    return clockText(entry.recording->start(), time - entry.span.start, decimals);
}

} // namespace ictoscope
