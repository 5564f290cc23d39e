#include "widgets/panels/model/judgedstretch.h"

#include "engine/core/timetext.h"
#include "engine/core/tr.h"
#include "engine/study/bench.h"
#include "widgets/workspace/workspace.h"

namespace ictoscope {

JudgedStretch::JudgedStretch(const Workspace& workspace)
    : model(*workspace.results().model()), badChannels(workspace.study().badChannels),
      modelTitle(workspace.study().activeModel()->title)
{
    const View& view = workspace.view();
    const std::optional<Span> selection = view.selection();
    index = selection ? workspace.study().recordingAt(selection->centre()) : view.recordingIndex();
    const StudyRecording& entry = workspace.study().recordings[index];
    const Span shown = selection.value_or(view.page()).intersection(entry.span);
    recording = entry.recording;
    span = shown.shifted(-entry.span.start);
    marked = markedChannelsOver(workspace.seizures(), index, span);
    from = workspace.nameOf(index) + ", " + clockText(recording->start(), span.start);
    to = clockText(recording->start(), span.end);
}

std::vector<JudgedChannel> JudgedStretch::judge(const Progress& progress) const
{
    return judgedChannels(channelVerdicts(model, *recording, span, badChannels, progress), *recording, marked);
}

QString outcomesText(std::span<const JudgedChannel> channels)
{
    using enum JudgedChannel::Outcome;
    const auto count = [&](JudgedChannel::Outcome outcome) {
        return std::ranges::count(channels, outcome, &JudgedChannel::outcome);
    };
    return count(Unmarked) > 0
               ? QString()
               : Tr::tr("Hits: %1. Missed: %2. False: %3.").arg(count(Hit)).arg(count(Miss)).arg(count(False));
}

} // namespace ictoscope
