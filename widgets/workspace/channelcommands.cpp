#include "engine/core/tr.h"
#include "engine/study/seizureedits.h"
#include "widgets/workspace/markcommands.h"

namespace ictoscope {

void MarkCommands::setChannels(std::span<const StudyEvent> events, const QStringList& channels)
{
    std::vector<MarkChange> changes;
    for (const StudyEvent& event : events)
        if (const Mark mark = withChannels(event.mark, channels); mark != event.mark)
            changes.push_back({m_workspace.study().recordings[event.recording].path, event.mark, mark});
    if (changes.empty() ||
        !m_workspace.marks().edit(Tr::tr("Set Channels"), withEchoesAdopted(m_workspace.patient(), changes)))
        return;
    m_workspace.hint(Tr::tr("Marks that now have these channels: %1.").arg(changes.size()));
    m_workspace.setCurrentEvent(m_workspace.currentEvent());
}

void MarkCommands::editTick(TickEdit edit)
{
    const std::optional<StudyEvent> seizure = m_workspace.onsets().inFocus();
    if (m_workspace.view().isOfScalp())
        return m_workspace.hint(Tr::tr("Onsets by channel are for intracranial recordings."));
    if (!seizure || !seizure->seizure || !seizure->span.widened(30).overlaps(m_workspace.view().page()))
        return m_workspace.hint(Tr::tr("Turn to a marked seizure first. A detection becomes one when it is accepted."));
    if (const auto recruitment = m_workspace.onsets().of(*seizure).recruitment;
        edit.kind != TickEdit::Kind::Compute &&
        (!recruitment || std::ranges::count(recruitment->channels, edit.channel,
                                            [](const RecruitedChannel& one) { return one.trace.name; }) == 0))
        return m_workspace.hint(Tr::tr("Point at an EEG trace that is not marked as bad."));
    edit.time -= m_workspace.study().recordings[seizure->recording].span.start;
    const std::vector<MarkChange> changes = ictoscope::editTick(m_workspace.patient(), *seizure->seizure, edit);
    if (!changes.empty())
        m_workspace.marks().edit(Tr::tr("Onset of a Channel"), changes);
    else if (edit.kind != TickEdit::Kind::Compute)
        m_workspace.hint(Tr::tr("A channel's onset lies within its seizure, or up to 15 s before it."));
}

} // namespace ictoscope
