#include "widgets/report/reporteeg.h"

#include "engine/core/tr.h"
#include "widgets/common/eventtext.h"
#include "widgets/viewer/pagefeed.h"
#include "widgets/viewer/pagepainter.h"

#include <numeric>

namespace ictoscope {
namespace {

using Style = ReportSheets::Style;

/// Columns of the traces for each unit of the page, which makes about 300 an inch.
constexpr int printDetail = 3;

struct ShownTraces {
    std::vector<Derivation> traces;
    QString montageTitle;
};

/// The study's montage as the window shows it.
ShownTraces tracesFor(const Report& report, const Recording& recording)
{
    const Study& study = report.study;
    const bool isNamedByUser = study.montage.kind == Montage::Kind::Custom && report.isDeidentified;
    ShownTraces shown{tracesOf(study, recording), isNamedByUser ? Tr::tr("Own montage") : study.montage.title()};
    if (shown.traces.empty())
        shown = {derive(recording, {}), Montage().title()};
    const auto isHidden = [&](const Derivation& trace) { return study.hiddenTraces.contains(trace.name); };
    if (!std::ranges::all_of(shown.traces, isHidden))
        std::erase_if(shown.traces, isHidden);
    std::ranges::stable_sort(shown.traces, {}, [&](const Derivation& trace) {
        return static_cast<std::size_t>(study.traceOrder.indexOf(trace.name));
    });
    return shown;
}

/// The marked ones, then the earliest and those that change most, in the montage's order.
std::vector<Derivation> leadingTraces(const std::vector<Derivation>& traces, const Recruitment& recruitment,
                                      const QStringList& marked, std::size_t count)
{
    std::vector<std::pair<std::ptrdiff_t, std::size_t>> ranks;
    for (std::size_t index = 0; index < traces.size(); ++index) {
        const Derivation& trace = traces[index];
        const auto channel = std::ranges::find(recruitment.channels, trace.name,
                                               [](const RecruitedChannel& one) { return one.trace.name; });
        const bool isByPerson = channel != recruitment.channels.end() && channel->isByPerson;
        const bool isMarked = std::ranges::any_of(marked, [&](const QString& name) { return concerns(name, trace); });
        ranks.emplace_back(channel - recruitment.channels.begin() +
                               (isByPerson || isMarked ? 0 : std::ssize(recruitment.channels)),
                           index);
    }
    std::ranges::sort(ranks);
    ranks.resize(count);
    std::ranges::sort(ranks, {}, [](const auto& rank) { return rank.second; });
    std::vector<Derivation> leading;
    std::ranges::transform(ranks, std::back_inserter(leading), [&](const auto& rank) { return traces[rank.second]; });
    return leading;
}

PageScene sceneFor(const Report& report, const EegExcerpt& excerpt, std::span<const Derivation> traces,
                   const ReportPages& pages)
{
    const StudyRecording& entry = report.study.recordings[excerpt.recording];
    const ReportedRecording& reported = report.recordings[excerpt.recording];
    const std::shared_ptr<const Scan> scan = pages.showsOverlay ? reported.scan : nullptr;
    PageScene scene{.span = excerpt.span,
                    .rows = sceneRows(*entry.recording, traces, report.study.badChannels),
                    .recordings = {{entry.recording, entry.span, {}, scan}},
                    .negativeUp = pages.negativeUp,
                    .showsClock = reported.start.isValid(),
                    .font = ReportSheets::font(Style::Small)};
    scene.calibrated = std::ranges::any_of(
        traces, [&](const Derivation& trace) { return entry.recording->channels()[trace.channel].isVoltage(); });
    if (scan) {
        scene.laneTitle = report.model->predicts() ? Tr::tr("Warning score") : Tr::tr("Seizure score");
        scene.detected = detectedSpans(reported.events, scene.span);
    }
    const ReportedSeizure* seizure = excerpt.seizure;
    if (seizure) {
        // What a person has marked comes first.
        scene.litAs = seizure->hasMarkedChannels ? LitAs::Marked : LitAs::Onset;
        for (const int row :
             scene.rowsConcerned(scene.litAs == LitAs::Marked ? seizure->event.mark.channels : seizure->onsetChannels))
            scene.rows[row].lit = true;
        if (seizure->recruitment)
            scene.addTicks(*seizure->recruitment, entry.span.start);
        // Ticks say more of an onset than signs beside the names.
        for (SceneRow& row : scene.rows)
            row.lit = row.lit && (seizure->hasMarkedChannels || scene.ticks.empty());
    }
    std::ranges::copy_if(reported.events, std::back_inserter(scene.events), [&](const StudyEvent& event) {
        const bool isWanted =
            event.kind == StudyEvent::Kind::Mark
                ? event.mark.type != marktype::rejected && event.isShown()
                : event.awaitsReview() && (pages.showsOverlay || (seizure && seizure->event.mark.id == event.mark.id));
        return isWanted && event.span.start <= scene.span.end && event.span.end >= scene.span.start;
    });
    return scene;
}

std::shared_ptr<const Page> pageOf(const Report& report, const EegExcerpt& excerpt, std::span<const Derivation> traces,
                                   const DisplayFilter& filter, int columnCount, const Progress& progress)
{
    const StudyRecording& entry = report.study.recordings[excerpt.recording];
    std::vector<int> rows(traces.size());
    std::iota(rows.begin(), rows.end(), 0);
    PageRequest request{{{entry.recording, entry.span.start, {traces.begin(), traces.end()}, rows}},
                        excerpt.span,
                        filter,
                        static_cast<int>(rows.size()),
                        columnCount};
    for (const int row : rows)
        if (const std::optional<DisplayFilter> own = report.study.traceDisplays.value(traces[row].name).filter)
            request.ownFilters[row] = *own;
    return std::make_shared<const Page>(readPage(request, progress));
}

/// A customary sensitivity, in microvolts a millimetre, that suits the first seconds. A later seizure must not flatten
/// its own onset.
double fittingSensitivity(PageScene scene, double rowHeight)
{
    scene.span.end = std::min(scene.span.end, scene.span.start + 3);
    const double ideal = fittingMicrovoltsPerPixel(scene, rowHeight) * ReportSheets::unitsPerMm;
    return *std::ranges::min_element(sensitivitySteps(), {},
                                     [&](double step) { return std::abs(std::log(step / (ideal > 0 ? ideal : 10))); });
}

QString settingsText(const QString& montage, const DisplayFilter& filter, const PageScene& scene, double sensitivity)
{
    const auto filters = [](const DisplayFilter& own) {
        const auto hertz = [](Hertz value) {
            return value > 0 ? Tr::tr("%1 Hz").arg(QLocale().toString(value)) : Tr::tr("off");
        };
        return Tr::tr("High-pass %1, low-pass %2, notch %3.")
            .arg(hertz(own.highPass), hertz(own.lowPass), hertz(own.notch));
    };
    QStringList parts{montage + '.', filters(filter),
                      Tr::tr("%1 on A4.")
                          .arg((scene.calibrated ? Tr::tr("%1 µV/mm") : Tr::tr("%1 uncalibrated units/mm"))
                                   .arg(QLocale().toString(sensitivity)))};
    for (const SceneRow& row : scene.rows)
        if (row.ownFilter)
            parts << row.trace.name + ": " + filters(*row.ownFilter);
    return parts.join(' ');
}

} // namespace

void drawEeg(ReportSheets& sheets, const Report& report, const EegExcerpt& excerpt, const ReportPages& pages,
             const Progress& progress)
{
    constexpr double captionHeight = 32;
    ShownTraces shown = tracesFor(report, *report.study.recordings[excerpt.recording].recording);
    const QSize room(static_cast<int>(sheets.take(0).width()), static_cast<int>(sheets.heightLeft() - captionHeight));
    const PageScene empty = sceneFor(report, excerpt, {}, pages);
    const PageLayout frame(empty, room);
    const std::size_t legible = std::max(8, frame.plot.height() / frame.lineHeight);
    const std::size_t allCount = shown.traces.size();
    if (const ReportedSeizure* seizure = excerpt.seizure;
        seizure && seizure->recruitment && !pages.hasAllChannels && allCount > legible)
        shown.traces =
            leadingTraces(shown.traces, *seizure->recruitment,
                          seizure->hasMarkedChannels ? seizure->event.mark.channels : QStringList(), legible);
    const std::size_t sheetCount = (shown.traces.size() + legible - 1) / legible;
    double sensitivity = pages.microvoltsPerMm;
    for (std::size_t sheet = 0; sheet < sheetCount; ++sheet) {
        const std::size_t first = sheet * shown.traces.size() / sheetCount;
        const auto traces =
            std::span(shown.traces).subspan(first, (sheet + 1) * shown.traces.size() / sheetCount - first);
        if (sheet > 0) {
            sheets.newPage();
            sheets.heading(Tr::tr("%1 (continued)").arg(excerpt.heading));
        }
        PageScene scene = sceneFor(report, excerpt, traces, pages);
        if (sheetCount > 1)
            scene.remark =
                Tr::tr("Channels %1 to %2 of %3").arg(first + 1).arg(first + traces.size()).arg(shown.traces.size());
        if (shown.traces.size() < allCount)
            scene.remark = Tr::tr("The %1 leading channels of %2").arg(shown.traces.size()).arg(allCount);
        const QRectF area =
            sheets.take(std::min<double>(room.height(), 120 + 110.0 * static_cast<double>(traces.size())));
        const PageLayout layout(scene, area.size().toSize());
        scene.page = pageOf(report, excerpt, traces, pages.filter, printDetail * layout.plot.width(),
                            progress.step(sheet, sheetCount));
        if (sensitivity <= 0)
            sensitivity = fittingSensitivity(scene, layout.rowHeight);
        scene.microvoltsPerPixel = sensitivity / ReportSheets::unitsPerMm;
        for (std::size_t row = 0; row < scene.rows.size(); ++row)
            if (!scene.rows[row].trace.isEeg())
                scene.rows[row].gainFactor = fittingGainFactor(scene, row, layout.rowHeight).value_or(1);
        applyTraceDisplays(scene.rows, report.study.traceDisplays, sensitivity);

        QPainter& painter = sheets.painter();
        painter.save();
        painter.translate(area.topLeft());
        paintPage(painter, scene, layout);
        painter.restore();
        sheets.text(settingsText(shown.montageTitle, pages.filter, scene, sensitivity), Style::Small, 2);
    }
}

} // namespace ictoscope
