#include "engine/core/timetext.h"
#include "engine/core/tr.h"
#include "engine/study/onsets.h"
#include "widgets/common/eventtext.h"
#include "widgets/report/reporteeg.h"

#include <ranges>

namespace ictoscope {
namespace {

using Style = ReportSheets::Style;

constexpr Seconds pageLength = 15;
constexpr Seconds leadIn = 3;
constexpr qsizetype spreadListed = 12;

/// `time` is within the recording.
Span pageAround(const StudyRecording& entry, Seconds time)
{
    const Seconds length = std::min(pageLength, entry.span.duration());
    return Span{0, length}.shifted(
        std::max(entry.span.start, std::min(entry.span.start + time - leadIn, entry.span.end - length)));
}

QString spreadText(const ReportedSeizure& seizure)
{
    if (seizure.scalp)
        return Tr::tr("Computed onset: %1.").arg(seizure.scalp->place()) + ' ' + seizure.scalp->evidence();
    if (!seizure.recruitment)
        return {};
    QStringList parts;
    for (const auto& [channel, delay] : seizure.spread | std::views::take(spreadListed))
        parts << Tr::tr("%1 +%2 s").arg(channel, QLocale().toString(delay, 'f', 1));
    if (std::ssize(seizure.spread) > spreadListed)
        parts << QStringLiteral("…");
    const QString order = seizure.doubts.isEmpty() ? Tr::tr("Order of recruitment: %1")
                                                   : Tr::tr("Channels that change, in an uncertain order: %1");
    return onsetSentences(*seizure.recruitment).join(' ') +
           (parts.isEmpty() ? QString() : ' ' + order.arg(parts.join(", ")));
}

} // namespace

void reportpart::onsetPage(ReportSheets& sheets, const Report& report, std::size_t index, const ReportPages& pages,
                           const Progress& progress)
{
    const ReportedSeizure& seizure = report.seizures[index];
    const Mark& mark = seizure.event.mark;
    sheets.newPage();
    const StudyRecording& entry = report.study.recordings[seizure.event.recording];
    EegExcerpt excerpt{
        seizure.event.recording, pageAround(entry, mark.onset), &seizure,
        Tr::tr("No. %1: %2, %3").arg(QString::number(index + 1), statusText(seizure), onsetText(report, seizure))};
    sheets.heading(excerpt.heading);
    QStringList facts{report.recordings[seizure.event.recording].name,
                      mark.duration > 0 ? durationText(mark.duration) : QString(),
                      mark.type == marktype::seizure ? QString() : markTypeTitle(mark.type), mark.note};
    facts.removeAll(QString());
    sheets.text(facts.join(" · "), Style::Body, 3);
    const QString reading = readingText(seizure.reading);
    sheets.text((reading.isEmpty() ? QString() : Tr::tr("As the reader describes it: %1.").arg(reading)) + ' ' +
                    markedChannelsText(seizure.hasMarkedChannels ? mark.channels : QStringList()),
                Style::Strong, 2);
    sheets.text(spreadText(seizure), Style::Body, 3);
    sheets.text(seizure.doubts.join(' '), Style::Body, 2);
    drawEeg(sheets, report, excerpt, pages, progress.part(0, 0.5));

    // The reader must see the rhythm that a computed side rests on.
    if (const std::optional<Span> rhythm = seizure.scalp ? seizure.scalp->rhythm : std::nullopt;
        rhythm && rhythm->start > mark.onset + pageLength / 2) {
        sheets.newPage();
        excerpt.span = pageAround(entry, rhythm->start);
        excerpt.heading = Tr::tr("No. %1: the first sustained rhythm").arg(index + 1);
        sheets.heading(excerpt.heading);
        sheets.text(spreadText(seizure), Style::Body, 3);
        drawEeg(sheets, report, excerpt, pages, progress.part(0.5, 1));
    }
    progress.report(1);
}

void reportpart::chosenPage(ReportSheets& sheets, const Report& report, std::size_t index, Span span,
                            const ReportPages& pages, const Progress& progress)
{
    const QString moment = momentText(report.recordings[index].start, span.start);
    const EegExcerpt excerpt{
        index, span.shifted(report.study.recordings[index].span.start), nullptr,
        Tr::tr("A page that the reader chose: %1").arg(moment.isEmpty() ? elapsedText(span.start) : moment)};
    sheets.newPage();
    sheets.heading(excerpt.heading);
    sheets.text(report.recordings[index].name);
    drawEeg(sheets, report, excerpt, pages, progress);
}

} // namespace ictoscope
