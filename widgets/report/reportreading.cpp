#include "engine/core/timetext.h"
#include "engine/core/tr.h"
#include "widgets/report/reportparts.h"

namespace ictoscope {

QString reportpart::readingText(const SeizureReading& reading)
{
    QStringList parts{sideTitle(reading.side), reading.region, reading.type};
    parts.removeAll(QString());
    return parts.join(", ");
}

void reportpart::reading(ReportSheets& sheets, const Report& report)
{
    using Style = ReportSheets::Style;
    if (!report.impression.trimmed().isEmpty())
        sheets.heading(Tr::tr("Impression"), 20);
    for (const QString& paragraph : report.impression.trimmed().split('\n')) {
        sheets.text(paragraph, Style::Body, static_cast<int>(paragraph.size()) + 1);
        if (paragraph.trimmed().isEmpty())
            sheets.take(8);
    }

    std::vector<ReportSheets::Row> rows;
    for (std::size_t index = 0; index < report.seizures.size(); ++index)
        if (const ReportedSeizure& seizure = report.seizures[index]; !readingText(seizure.reading).isEmpty())
            rows.push_back({{QString::number(index + 1), onsetText(report, seizure),
                             seizure.event.mark.duration > 0 ? durationText(seizure.event.mark.duration) : QString(),
                             sideTitle(seizure.reading.side), seizure.reading.region, seizure.reading.type}});
    if (!rows.empty()) {
        sheets.heading(Tr::tr("The seizures as the reader describes them"));
        sheets.table({{Tr::tr("No."), 0.45},
                      {Tr::tr("Onset (elapsed)"), 2.5},
                      {Tr::tr("Length")},
                      {Tr::tr("Side")},
                      {Tr::tr("Region"), 2.5},
                      {Tr::tr("Type"), 3}},
                     rows);
    }

    if (report.isDeidentified)
        return;
    const QRectF area = sheets.take(56);
    QPainter& painter = sheets.painter();
    double left = area.left();
    for (const auto& [label, text, share] : {std::tuple{Tr::tr("Reader"), report.reader, 0.42},
                                             {Tr::tr("Date"), report.date.toString(Qt::ISODate), 0.16},
                                             {Tr::tr("Signature"), QString(), 0.42}}) {
        const QRectF field(std::exchange(left, left + share * area.width()), area.top(), share * area.width() - 20, 38);
        painter.fillRect(QRectF(field.bottomLeft(), QSizeF(field.width(), 0.7)), Qt::black);
        painter.setPen(Qt::black);
        painter.setFont(ReportSheets::font(Style::Body));
        painter.drawText(field.adjusted(0, 0, 0, -2), Qt::AlignBottom | Qt::TextWordWrap, text);
        painter.setFont(ReportSheets::font(Style::Small));
        painter.drawText(field.bottomLeft() + QPointF(0, 13), label);
    }
}

} // namespace ictoscope
