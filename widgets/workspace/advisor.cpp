#include "widgets/workspace/advisor.h"

#include "engine/core/tr.h"
#include "engine/study/flaggedtime.h"

namespace ictoscope {
namespace {

Advice adviceOn(const std::vector<PoorChannel>& channels)
{
    constexpr std::size_t mostNamed = 6;
    QStringList named;
    for (const PoorChannel& channel : std::span(channels).first(std::min(mostNamed, channels.size())))
        named << Tr::tr("%1 (%2, %3% of the time)")
                     .arg(channel.name, faultTitle(channel.fault), QString::number(qRound(100 * channel.share)));
    const QString list =
        channels.size() > mostNamed
            ? Tr::tr("%1 and %2 more").arg(named.join(", "), QString::number(channels.size() - mostNamed))
            : named.join(", ");
    return {Tr::tr("The signal is poor on %1. A channel that is marked as bad stays out of averages and detection.")
                .arg(list),
            Tr::tr("Mark as Bad")};
}

Advice adviceOn(const FlaggedTime& flagged, const Recording& recording)
{
    return {
        Tr::tr("The model flags %1% of %2. Unless that is a long seizure, the model does not know this state. Select "
               "a stretch of it that is no seizure, and teach that as background.")
            .arg(QString::number(std::max(1, qRound(100 * flagged.share))), recording.fileName()),
        Tr::tr("Teach as Background and Retrain")};
}

} // namespace

Advisor::Advisor(Workspace& workspace, MarkCommands& markCommands, Trainer& trainer)
    : m_workspace(workspace), m_markCommands(markCommands), m_trainer(trainer)
{
    // The page and the scan say so where a recording cannot be read.
    m_looking.onFailed = [](const QString&) {};
    workspace.onChange(StudyPart::Patient, this, [this] { m_dismissedModelIds.clear(); });
    connect(&workspace, &Workspace::changed, this, [this](StudyChange change) {
        if (change.testFlag(StudyPart::Recordings) || m_kinds != m_workspace.study().channelKinds)
            lookAtChannels();
    });
    connect(&workspace, &Workspace::eventsChanged, this, &Advisor::update);
}

void Advisor::lookAtChannels()
{
    m_poorChannels.clear();
    m_kinds = m_workspace.study().channelKinds;
    update();
    std::vector<RecordingPtr> recordings;
    recordings.reserve(m_workspace.study().originalCount());
    for (std::size_t index = 0; index < m_workspace.study().originalCount(); ++index)
        recordings.push_back(m_workspace.study().recordings[index].recording);
    m_looking.start([recordings](const Progress& progress) { return findPoorChannels(recordings, progress); },
                    [this](std::vector<PoorChannel> found) {
                        m_poorChannels = std::move(found);
                        update();
                    });
}

std::vector<PoorChannel> Advisor::proposedChannels() const
{
    std::vector<PoorChannel> proposed = m_poorChannels;
    std::erase_if(proposed,
                  [&](const PoorChannel& poor) { return m_workspace.study().badChannels.contains(poor.name); });
    return proposed;
}

void Advisor::update()
{
    const Study& study = m_workspace.study();
    const Results& results = m_workspace.results();
    std::optional<Advice> advice;
    m_unknownState.reset();
    if (const std::vector<PoorChannel> proposed = proposedChannels(); !proposed.empty())
        advice = adviceOn(proposed);
    const bool asksAboutModel = !advice && !results.predicts() && !m_workspace.marks().isLoading() &&
                                !m_dismissedModelIds.contains(study.activeModelId);
    double worstShare = 0;
    for (std::size_t index = 0; asksAboutModel && index < study.originalCount(); ++index) {
        const StudyRecording& entry = study.recordings[index];
        const auto flagged = excessivelyFlagged(results.detections(index), *m_workspace.marks().of(index),
                                                entry.recording->signalDuration());
        if (!flagged || flagged->share <= worstShare)
            continue;
        worstShare = flagged->share;
        m_flaggedRecording = index;
        m_unknownState = flagged->longest.shifted(entry.span.start);
        advice = adviceOn(*flagged, *entry.recording);
    }
    if (std::exchange(m_advice, advice) != advice)
        emit adviceChanged();
}

bool Advisor::isFlaggedSelected() const
{
    const std::optional<Span> selection = m_workspace.view().selection();
    const Span recording = m_workspace.study().recordings[m_flaggedRecording].span;
    return selection && selection->overlaps(m_workspace.view().page()) &&
           recording.widened(1e-3).intersection(*selection) == *selection &&
           std::ranges::any_of(m_workspace.results().detections(m_flaggedRecording), [&](const Detection& detection) {
               return detection.span.shifted(recording.start).overlaps(*selection);
           });
}

void Advisor::follow()
{
    View& view = m_workspace.view();
    if (!m_unknownState) {
        m_workspace.editStudy([proposed = proposedChannels()](Study& study) {
            for (const PoorChannel& channel : proposed)
                study.badChannels << channel.name;
        });
    } else if (isFlaggedSelected()) {
        teachBackground();
    } else {
        // Nothing is taught that nobody has looked at.
        m_workspace.setCurrentEvent(nullptr);
        view.showTime(m_unknownState->start);
        view.setSelection(m_unknownState);
        m_workspace.hint(
            Tr::tr("The longest flagged stretch is now selected. If it holds no seizure, press the button again."));
    }
}

void Advisor::dismiss()
{
    if (m_unknownState)
        m_dismissedModelIds << m_workspace.study().activeModelId;
    else
        m_poorChannels.clear();
    update();
}

void Advisor::teachBackground()
{
    const std::optional<Span> chosen = m_workspace.view().selection();
    if (!chosen || !chosen->overlaps(m_workspace.view().page()))
        return m_workspace.hint(Tr::tr("Drag over a stretch that is no seizure, or pick a detection, first."));
    const Study& study = m_workspace.study();
    const std::size_t shown = study.recordingAt(chosen->start);
    const std::size_t original = study.originalOf(shown).recording;
    if (!m_markCommands.declareBackground(*chosen))
        return;
    if (study.heldOut.contains(study.recordings[original].identity))
        m_workspace.notify(Tr::tr(
            "This recording is kept as a test set, so no model learns from it. Tick it in Train to change that."));
    else
        m_trainer.retrain();
}

} // namespace ictoscope
