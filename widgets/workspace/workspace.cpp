#include "widgets/workspace/workspace.h"

#include "engine/core/error.h"
#include "engine/core/files.h"
#include "engine/core/timetext.h"
#include "engine/core/tr.h"
#include "engine/core/warnings.h"
#include "engine/study/studyfile.h"
#include "engine/study/studyscans.h"

#include <QDir>
#include <QRegularExpression>

namespace ictoscope {

Workspace::Workspace()
{
    connect(&m_marks, &StudyMarks::changed, this, &Workspace::invalidateEvents);
    connect(&m_results, &Results::detectionsChanged, this, &Workspace::invalidateEvents);
    connect(&m_marks, &StudyMarks::changed, this, &Workspace::saveProblemChanged);
    // Looking at every file of a large study at once would hold the window up.
    connect(&m_synchronising, &QTimer::timeout, this, [this] {
        constexpr std::size_t atOnce = 8;
        synchronise(atOnce);
        m_synchronising.setInterval(m_study.recordings.size() > atOnce && saveProblem().isEmpty() ? 300 : 3000);
    });
    connect(&m_view, &View::displayChanged, this, [this, wasHidden = false]() mutable {
        if (std::exchange(wasHidden, hidesIdentity()) != hidesIdentity()) {
            emit identityShownOrHidden();
            invalidateEvents();
        }
    });
    m_synchronising.start(3000);
}

void Workspace::setStudy(Study study)
{
    offerBuiltInModel(study);
    chooseFirstMontage(study);
    m_saved = m_study = std::move(study);
    m_saveProblem.clear();
    m_hasToldOfStandIn = false;
    m_currentId.clear();
    m_events.reset();
    m_marks.reset();
    m_results.reset();
    m_view.reset();
    // A notch at the other frequency would leave the hum and take out EEG.
    const Hertz mains = m_study.readableCount() > 0 ? m_study.recordings[0].recording->mainsFrequency() : 0;
    if (mains > 0 && m_view.display().filter.notch > 0)
        m_view.changeDisplay([mains](Display& display) { display.filter.notch = mains; });
    emit studyChanged();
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

void Workspace::save()
{
    QString problem;
    try {
        saveStudyChanges(m_saved, m_study);
        m_saved = m_study;
        if (!canWrite(m_study.path) && !std::exchange(m_hasToldOfStandIn, true))
            notify(Tr::tr("The study's folder cannot be written, so its settings and models are saved in %1.")
                       .arg(QDir::toNativeSeparators(QFileInfo(standInPath(m_study.path)).path())));
    } catch (const Error& error) {
        problem = error.message();
    }
    if (std::exchange(m_saveProblem, problem) != problem)
        emit saveProblemChanged();
}

void Workspace::synchronise(std::size_t mostRecordings)
{
    m_marks.synchronise(mostRecordings);
    if (!m_saveProblem.isEmpty())
        save();
}

QString Workspace::saveProblem() const
{
    return m_marks.saveProblem().isEmpty() ? m_saveProblem : m_marks.saveProblem();
}

void Workspace::editStudy(const std::function<void(Study&)>& edit)
{
    if (!isOpen())
        return;
    const QStringList badBefore = m_study.badChannels;
    const QString modelBefore = m_study.activeModelId;
    const bool wasPicked = currentEvent() != nullptr;
    edit(m_study);
    save();
    m_events.reset();
    if (m_study.badChannels != badBefore || m_study.activeModelId != modelBefore)
        m_results.reload();
    m_view.studyEdited();
    emit studyEdited();
    invalidateEvents();
    // Or its span would stay selected and its channels lit.
    if (wasPicked && !currentEvent())
        setCurrentEvent(nullptr);
}

void Workspace::relinkRecording(std::size_t index, const RecordingPtr& recording)
{
    const StudyRecording old = m_study.recordings[index];
    replaceRecording(m_study, index, recording);
    save();
    m_events.reset();
    m_currentId.clear();
    m_marks.relocate(old.path, recording->path());
    m_results.reset();
    m_view.studyEdited();
    emit studyChanged();
    invalidateEvents();
}

void Workspace::setChannelKind(const QString& name, ChannelKind kind)
{
    m_study.channelKinds[name] = kind;
    for (StudyRecording& entry : m_study.recordings)
        if (entry.recording)
            entry.recording = entry.recording->withKinds(m_study.channelKinds);
    save();
    m_events.reset();
    m_results.reset();
    m_view.studyEdited();
    emit studyChanged();
    invalidateEvents();
}

void Workspace::dropUnreadable(std::size_t index)
{
    // Unreadable recordings come last, so no index of a readable one changes.
    m_study.recordings.erase(m_study.recordings.begin() + static_cast<std::ptrdiff_t>(index));
    save();
    emit studyChanged();
    invalidateEvents();
}

void Workspace::growRecording(std::size_t index, const RecordingPtr& recording)
{
    for (StudyCandidate& candidate : m_study.candidates)
        if (candidate.recordingIdentity == m_study.recordings[index].identity)
            candidate.recordingIdentity = recording->identity();
    // The order stays as it is, because results are held by index; later files make room.
    StudyRecording& entry = m_study.recordings[index];
    entry = {entry.path,
             recording->identity(),
             recording->withKinds(m_study.channelKinds),
             {},
             {entry.span.start, entry.span.start + recording->duration()}};
    for (std::size_t later = index + 1; later < m_study.recordings.size(); ++later) {
        Span& span = m_study.recordings[later].span;
        span = span.shifted(std::max(0.0, m_study.recordings[later - 1].span.end - span.start));
    }
    m_events.reset();
    m_view.studyEdited();
    emit studyEdited();
    invalidateEvents();
}

void Workspace::invalidateEvents()
{
    m_events.reset();
    emit eventsChanged();
}

const std::vector<StudyEvent>& Workspace::events() const
{
    if (m_events)
        return *m_events;
    std::vector<StudyEvent>& events = m_events.emplace();
    const auto startOf = [](const StudyEvent& event) { return event.span.start; };
    const std::size_t count = m_study.readableCount();
    std::size_t expected = m_study.candidates.size();
    for (std::size_t index = 0; index < count; ++index)
        expected += m_marks.of(index)->size() + m_results.detections(index).size();
    events.reserve(expected);
    for (std::size_t index = 0; index < count; ++index) {
        std::vector<StudyEvent> own =
            eventsOf(m_study, index, *m_marks.of(index), m_results.detections(index), m_results.predicts());
        dropDetectedCandidates(own);
        foldReviewed(own);
        if (!std::ranges::is_sorted(own, {}, startOf))
            std::ranges::stable_sort(own, {}, startOf);
        std::ranges::move(own, std::back_inserter(events));
    }
    if (!std::ranges::is_sorted(events, {}, startOf))
        std::ranges::stable_sort(events, {}, startOf);
    return events;
}

const StudyEvent* Workspace::currentEvent() const
{
    if (m_currentId.isEmpty())
        return nullptr;
    const auto withId = [this](const QString& id) {
        const auto found = std::ranges::find_if(events(), [&](const StudyEvent& event) {
            return event.recording == m_currentRecording && event.mark.id == id;
        });
        return found == events().end() ? nullptr : &*found;
    };
    const StudyEvent* picked = withId(m_currentId);
    return picked && !picked->isShown() ? withId(picked->foldedInto) : picked;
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
    m_view.setSelection(event && !event->span.isEmpty() ? std::optional(event->span) : std::nullopt);
    emit currentEventChanged();
}

void Workspace::showEvent(const StudyEvent& event)
{
    m_view.showTime(event.span.start);
    setCurrentEvent(&event);
}

std::vector<LabelledRecording> Workspace::labelledRecordings(Unreviewed keptOut) const
{
    const bool withDetections = keptOut == Unreviewed::DetectionsAndCandidates && !m_results.predicts();
    std::vector<LabelledRecording> labelled;
    labelled.reserve(m_study.readableCount());
    for (std::size_t index = 0; index < m_study.readableCount(); ++index)
        labelled.push_back(
            labelledRecording(m_study, index, *m_marks.of(index), m_marks.hasTable(index),
                              withDetections ? m_results.detections(index) : std::span<const Detection>()));
    return labelled;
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
