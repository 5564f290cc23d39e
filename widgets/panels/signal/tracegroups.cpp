#include "widgets/panels/signal/tracegroups.h"

#include "engine/core/tr.h"
#include "engine/study/trainingplan.h"
#include "widgets/workspace/workspace.h"

namespace ictoscope {

QString TraceGroup::title() const
{
    if (names.size() == 1)
        return names.first();
    if (side == Side::None)
        return Tr::tr("mean of %1 channels").arg(names.size());
    return side == Side::Left ? Tr::tr("Left") : Tr::tr("Right");
}

std::vector<Derivation> eegInView(const Workspace& workspace)
{
    const Recording& recording = *workspace.view().recording()->recording;
    const QStringList bad = badChannelsOf(recording, workspace.study().badChannels);
    std::vector<Derivation> traces = workspace.view().traces();
    std::erase_if(traces,
                  [&](const Derivation& trace) { return !trace.isEeg() || drawsOnBadChannel(recording, trace, bad); });
    return traces;
}

std::vector<Derivation> tracesToAnalyse(const Workspace& workspace)
{
    const View& view = workspace.view();
    std::vector<Derivation> chosen = view.traces();
    std::erase_if(chosen, [&](const Derivation& trace) {
        return !view.chosenTraces().contains(trace.name) ||
               !view.recording()->recording->channels()[trace.channel].isVoltage();
    });
    return chosen.empty() ? eegInView(workspace) : chosen;
}

std::vector<TraceGroup> allTogether(const std::vector<Derivation>& traces)
{
    if (traces.size() < 2)
        return eachAlone(traces);
    TraceGroup group;
    for (const Derivation& trace : traces)
        group.names << trace.name;
    return {group};
}

std::vector<TraceGroup> eachAlone(const std::vector<Derivation>& traces)
{
    std::vector<TraceGroup> groups;
    groups.reserve(traces.size());
    for (const Derivation& trace : traces)
        groups.push_back({{trace.name}, trace.side});
    return groups;
}

std::vector<TraceGroup> bySide(const std::vector<Derivation>& traces)
{
    std::vector<TraceGroup> sides{{{}, Side::Left}, {{}, Side::Right}};
    for (TraceGroup& group : sides) {
        for (const Derivation& trace : traces)
            if (trace.side == group.side)
                group.names << trace.name;
        if (group.names.isEmpty())
            return allTogether(traces);
    }
    return sides;
}

TrendRequest trendRequest(const Workspace& workspace, Span span, const std::vector<TraceGroup>& groups)
{
    TrendRequest request{.span = span};
    for (const StudyRecording& entry : workspace.study().recordings)
        if (entry.recording && entry.span.overlaps(span))
            request.sources.push_back(
                {entry.recording, entry.span.start, workspace.view().montageOf(*entry.recording)});
    for (const TraceGroup& group : groups)
        request.groups.push_back(group.names);
    return request;
}

Baseline backgroundBeside(const Workspace& workspace, std::size_t recording, Span span)
{
    std::vector<LabelledRecording> recordings = labelledOriginals(workspace.patient(), workspace.results().findings());
    const Original original = workspace.study().originalOf(recording);
    recordings[original.recording].unreviewed.push_back(span.shifted(original.offset));
    return baselineOf(recordings);
}

QString noTraceHint()
{
    return Tr::tr("No EEG channel is in view. Show one, or click the label of another voltage.");
}

} // namespace ictoscope
