#include "engine/core/files.h"
#include "engine/core/tr.h"
#include "engine/study/onsets.h"
#include "widgets/panels/map/mappainter.h"
#include "widgets/panels/map/onsetmaps.h"
#include "widgets/report/reportparts.h"

namespace ictoscope {
namespace {

constexpr std::size_t mapsOnASheet = 12;
constexpr std::size_t mostFramedSeizures = 12;

void drawMaps(ReportSheets& sheets, const MapSheet& sheet, QRectF area)
{
    sheets.painter().setFont(ReportSheets::font(ReportSheets::Style::Small));
    paintMaps(sheets.painter(), sheet, area, Theme::light());
}

void startSheet(ReportSheets& sheets, const QString& heading, const QString& text)
{
    sheets.newPage();
    sheets.heading(heading);
    sheets.text(text, ReportSheets::Style::Small);
}

/// In the study's view, and beside it from three sides where the positions are known.
void drawAgreement(ReportSheets& sheets, const Report& report, const MapSite& site)
{
    std::vector views{site.view > ContactView::Picture ? ContactView::Flat : site.view};
    std::ranges::copy_if(viewsOf(site.electrodes, {}), std::back_inserter(views),
                         [](ContactView view) { return view > ContactView::Picture; });
    const QRectF area = sheets.take(sheets.heightLeft());
    const int across = views.size() > 1 ? 2 : 1;
    for (int index = 0; const ContactView view : views) {
        MapSheet sheet{site, {agreementMap(report.agreement, {})}};
        sheet.site.view = view;
        const std::div_t cell = std::div(index++, across);
        drawMaps(sheets, sheet,
                 {area.topLeft() + QPointF(cell.rem * area.width(), cell.quot * area.height()) / across,
                  area.size() / across});
    }
}

} // namespace

void reportpart::onsetMaps(ReportSheets& sheets, const Report& report)
{
    constexpr int frameCount = 5;
    constexpr int stripsOnASheet = 3;
    std::vector<Recruitment> seizures;
    QStringList titles;
    MapSite site;
    Study study = report.study;
    // A photograph may show who it is.
    if (report.isDeidentified)
        study.backdrop = {};
    for (std::size_t index = 0; index < report.seizures.size(); ++index) {
        const ReportedSeizure& seizure = report.seizures[index];
        if (!seizure.recruitment || !seizure.isConfirmed() || !seizure.reading.isCompared)
            continue;
        if (seizures.empty())
            site = MapSite::of(study, *study.recordings[seizure.event.recording].recording);
        seizures.push_back(*seizure.recruitment);
        titles << Tr::tr("No. %1, %2").arg(QString::number(index + 1), onsetText(report, seizure));
    }
    if (site.electrodes.empty())
        return;
    const auto leftOut = std::ranges::count_if(
        report.seizures, [](const ReportedSeizure& one) { return one.isConfirmed() && !one.reading.isCompared; });
    const QString settings =
        onsetSettingsText(study.onsetSettings, seizures[0].montage) +
        (leftOut > 0 ? ' ' + Tr::tr("The reader has left %1 of the %2 seizures out of the agreement.")
                                 .arg(leftOut)
                                 .arg(leftOut + std::ssize(seizures))
                     : QString());
    if (seizures.size() > 1 || viewsOf(site.electrodes, {}).size() > 1) {
        const auto uncertain =
            std::ranges::count_if(seizures, [](const Recruitment& one) { return !one.warnings.isEmpty(); });
        startSheet(sheets, Tr::tr("Where the seizures start, taken together"),
                   Tr::tr("Seizures: %1, of which %2 have an uncertain onset.").arg(seizures.size()).arg(uncertain) +
                       ' ' + settings);
        drawAgreement(sheets, report, site);
    }
    const std::vector<MapPicture> maps = delayMaps(seizures, titles);
    for (std::size_t first = 0; first < maps.size(); first += mapsOnASheet) {
        startSheet(sheets, Tr::tr("Where each seizure starts"), settings);
        const std::span own = std::span(maps).subspan(first, std::min(mapsOnASheet, maps.size() - first));
        drawMaps(sheets, {site, {own.begin(), own.end()}}, sheets.take(sheets.heightLeft()));
    }
    // Over a picture, the contacts of so many frames would be too small to read.
    site.view = site.view == ContactView::Picture ? ContactView::Flat : site.view;
    const std::size_t framed = std::min(seizures.size(), mostFramedSeizures);
    for (std::size_t index = 0; index < framed; ++index) {
        if (index % stripsOnASheet == 0)
            startSheet(sheets, Tr::tr("How the seizures spread"),
                       Tr::tr("Times count from the first channel's onset.") + ' ' + settings +
                           (framed < seizures.size()
                                ? ' ' + Tr::tr("Only the first %1 seizures are shown in frames.").arg(framed)
                                : QString()));
        const std::size_t left = stripsOnASheet - index % stripsOnASheet;
        drawMaps(sheets, {site, spreadFrames(seizures[index], frameCount), maps[index].title},
                 sheets.take(sheets.heightLeft() / static_cast<double>(left)));
    }
}

void reportpart::figures(ReportSheets& sheets, const Report& report)
{
    for (const ReportFigure& figure :
         report.isDeidentified ? std::vector<ReportFigure>() : report.study.report.figures) {
        const QImage image(pathToRead(report.study.figurePath(figure.id)).value_or(QString()));
        startSheet(sheets, figure.title.isEmpty() ? Tr::tr("A figure that the reader chose") : figure.title,
                   image.isNull() ? Tr::tr("The file of this figure is missing. Add it to the report again.")
                                  : Tr::tr("As it was on %1. Later changes to marks, settings or models are not in it.")
                                        .arg(figure.date.toString(Qt::ISODate)));
        if (image.isNull())
            continue;
        const QRectF area = sheets.take(sheets.heightLeft());
        sheets.painter().save();
        sheets.painter().setRenderHints(QPainter::LosslessImageRendering | QPainter::SmoothPixmapTransform);
        sheets.painter().drawImage(
            QRectF(area.topLeft(), QSizeF(image.size()).scaled(area.size(), Qt::KeepAspectRatio)), image);
        sheets.painter().restore();
    }
}

} // namespace ictoscope
