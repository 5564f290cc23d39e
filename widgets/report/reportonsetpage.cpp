#include "engine/core/timetext.h"
#include "engine/core/tr.h"
#include "widgets/eventtext.h"
#include "widgets/report/reportparts.h"
#include "widgets/viewer/pagefeed.h"
#include "widgets/viewer/pagepainter.h"

#include <numeric>

namespace ictoscope {
namespace {

using Style = ReportSheets::Style;

constexpr Seconds pageLength = 15;
constexpr Seconds leadIn = 3;
constexpr std::ptrdiff_t mostTraces = 96;
constexpr std::size_t spreadListed = 12;
/// Columns of the traces for each unit of the page, which makes about 300 an inch.
constexpr int printDetail = 3;

/// What a person has marked comes first.
bool hasMarkedChannels(const ReportedSeizure& seizure)
{
    return !markedChannelsText(seizure.event.mark).isEmpty();
}

const QStringList& boldChannels(const ReportedSeizure& seizure)
{
    return hasMarkedChannels(seizure) ? seizure.event.mark.channels : seizure.onsetChannels;
}

struct ShownTraces {
    std::vector<Derivation> traces;
    QString montageTitle;
};

/// The study's montage as the window shows it; of a very long one, the part around the first onset channel.
ShownTraces tracesFor(const Report& report, const Recording& recording, const ReportedSeizure& seizure)
{
    const Study& study = report.study;
    const bool isNamedByUser = study.montage.kind == Montage::Kind::Custom && report.isDeidentified;
    ShownTraces shown{derive(recording, study.montage, study.badChannels),
                      isNamedByUser ? Tr::tr("Own montage") : study.montage.title()};
    if (shown.traces.empty())
        shown = {derive(recording, {}), Montage().title()};
    std::vector<Derivation>& traces = shown.traces;
    const auto isHidden = [&](const Derivation& trace) { return study.hiddenTraces.contains(trace.name); };
    if (!std::ranges::all_of(traces, isHidden))
        std::erase_if(traces, isHidden);
    std::ranges::stable_sort(traces, {}, [&](const Derivation& trace) {
        return static_cast<std::size_t>(study.traceOrder.indexOf(trace.name));
    });
    if (const std::ptrdiff_t count = std::ssize(traces); count > mostTraces) {
        const std::vector<int> first = tracesConcerned(boldChannels(seizure).value(0), traces);
        const std::ptrdiff_t from =
            std::clamp<std::ptrdiff_t>((first.empty() ? 0 : first[0]) - mostTraces / 2, 0, count - mostTraces);
        traces = {traces.begin() + from, traces.begin() + from + mostTraces};
        shown.montageTitle =
            Tr::tr("%1, %2 of %3 traces").arg(shown.montageTitle, QString::number(mostTraces), QString::number(count));
    }
    return shown;
}

PageScene sceneFor(const Report& report, const ReportedSeizure& seizure, Seconds shownTime,
                   const std::vector<Derivation>& traces)
{
    const StudyRecording& entry = report.study.recordings[seizure.event.recording];
    const ReportedRecording& reported = report.recordings[seizure.event.recording];
    const Seconds length = std::min(pageLength, entry.span.duration());
    const Seconds start =
        std::max(entry.span.start, std::min(entry.span.start + shownTime - leadIn, entry.span.end - length));
    PageScene scene{.span = {start, start + length},
                    .rows = sceneRows(*entry.recording, traces, report.study.badChannels),
                    .recordings = {{entry.recording, entry.span, {}, reported.scan}},
                    .showsClock = reported.start.isValid(),
                    .font = ReportSheets::font(Style::Small)};
    scene.calibrated = std::ranges::any_of(
        traces, [&](const Derivation& trace) { return entry.recording->channels()[trace.channel].isVoltage(); });
    if (reported.scan)
        scene.laneTitle = report.model->predicts() ? Tr::tr("Warning score") : Tr::tr("Seizure score");
    for (const int row : scene.rowsConcerned(boldChannels(seizure)))
        scene.rows[row].lit = true;
    std::ranges::copy_if(reported.events, std::back_inserter(scene.events), [&](const StudyEvent& event) {
        return event.span.start <= scene.span.end && event.span.end >= scene.span.start;
    });
    return scene;
}

/// Sets a customary sensitivity that suits the page, and returns it in microvolts a millimetre.
double fitGains(PageScene& scene, const PageLayout& layout)
{
    const double ideal = fittingMicrovoltsPerPixel(scene, layout.rowHeight) * ReportSheets::unitsPerMm;
    const auto step = std::ranges::lower_bound(sensitivitySteps(), ideal > 0 ? ideal : 10);
    const double sensitivity = step == sensitivitySteps().end() ? ideal : *step;
    scene.microvoltsPerPixel = sensitivity / ReportSheets::unitsPerMm;
    for (std::size_t row = 0; row < scene.rows.size(); ++row)
        if (!scene.rows[row].trace.isEeg())
            scene.rows[row].gainFactor = fittingGainFactor(scene, row, layout.rowHeight).value_or(1);
    return sensitivity;
}

QString spreadText(const ReportedSeizure& seizure)
{
    if (seizure.scalp)
        return Tr::tr("Computed onset: %1.").arg(seizure.scalp->place()) + ' ' + seizure.scalp->evidence();
    QStringList parts;
    for (const auto& [channel, delay] : seizure.spread | std::views::take(spreadListed))
        parts << Tr::tr("%1 +%2 s").arg(channel, QLocale().toString(delay, 'f', 1));
    if (seizure.spread.size() > spreadListed)
        parts << QStringLiteral("…");
    return parts.isEmpty() ? Tr::tr("No channel shows a clear onset.")
                           : Tr::tr("Computed order of recruitment: %1").arg(parts.join(", "));
}

QString settingsText(const QString& montage, const DisplayFilter& filter, const PageScene& scene, double sensitivity)
{
    const auto hertz = [](Hertz value) {
        return value > 0 ? Tr::tr("%1 Hz").arg(QLocale().toString(value)) : Tr::tr("off");
    };
    return Tr::tr("%1. High-pass %2, low-pass %3, notch %4. %5 on A4.")
        .arg(montage, hertz(filter.highPass), hertz(filter.lowPass), hertz(filter.notch),
             (scene.calibrated ? Tr::tr("%1 µV/mm") : Tr::tr("%1 uncalibrated units/mm"))
                 .arg(QLocale().toString(sensitivity)));
}

/// `shownTime` is within the recording.
void drawEeg(ReportSheets& sheets, const Report& report, const ReportedSeizure& seizure, Seconds shownTime,
             const ReportPages& pages, const Progress& progress)
{
    const StudyRecording& entry = report.study.recordings[seizure.event.recording];
    const ShownTraces shown = tracesFor(report, *entry.recording, seizure);
    PageScene scene = sceneFor(report, seizure, shownTime, shown.traces);
    scene.negativeUp = pages.negativeUp;
    const QRectF area =
        sheets.take(std::min(sheets.heightLeft() - 20, 120 + 110.0 * static_cast<double>(scene.rows.size())));
    const PageLayout layout(scene, area.size().toSize());
    std::vector<int> rows(shown.traces.size());
    std::iota(rows.begin(), rows.end(), 0);
    scene.page = std::make_shared<const Page>(readPage({{{entry.recording, entry.span.start, shown.traces, rows}},
                                                        scene.span,
                                                        pages.filter,
                                                        static_cast<int>(rows.size()),
                                                        printDetail * layout.plot.width()},
                                                       progress));
    const double sensitivity = fitGains(scene, layout);

    QPainter& painter = sheets.painter();
    painter.save();
    painter.translate(area.topLeft());
    paintPage(painter, scene, layout);
    painter.restore();
    const QString bold = boldChannels(seizure).isEmpty() ? QString()
                         : hasMarkedChannels(seizure)    ? Tr::tr("Bold names are the marked channels.")
                                                         : Tr::tr("Bold names are the computed onset channels.");
    sheets.text(settingsText(shown.montageTitle, pages.filter, scene, sensitivity) + ' ' + bold, Style::Small, 1);
}

} // namespace

void reportpart::onsetPage(ReportSheets& sheets, const Report& report, std::size_t index, const ReportPages& pages,
                           const Progress& progress)
{
    const ReportedSeizure& seizure = report.seizures[index];
    const Mark& mark = seizure.event.mark;
    sheets.newPage();
    sheets.heading(
        Tr::tr("No. %1: %2, %3").arg(QString::number(index + 1), statusText(seizure), onsetText(report, seizure)));
    QStringList facts{report.recordings[seizure.event.recording].name,
                      mark.duration > 0 ? durationText(mark.duration) : QString(),
                      mark.type == marktype::seizure ? QString() : markTypeTitle(mark.type), mark.note};
    facts.removeAll(QString());
    sheets.text(facts.join(" · "), Style::Body, 3);
    sheets.text(markedChannelsText(mark), Style::Strong, 2);
    sheets.text(spreadText(seizure), Style::Body, 3);
    sheets.text(seizure.doubts.join(' '), Style::Small, 2);
    drawEeg(sheets, report, seizure, mark.onset, pages, progress.part(0, 0.5));

    // The reader must see the rhythm that a computed side rests on.
    if (const std::optional<Span> rhythm = seizure.scalp ? seizure.scalp->rhythm : std::nullopt;
        rhythm && rhythm->start > mark.onset + pageLength / 2) {
        sheets.newPage();
        sheets.heading(Tr::tr("No. %1: the first sustained rhythm").arg(index + 1));
        sheets.text(spreadText(seizure), Style::Body, 3);
        drawEeg(sheets, report, seizure, rhythm->start, pages, progress.part(0.5, 1));
    }
    progress.report(1);
}

} // namespace ictoscope
