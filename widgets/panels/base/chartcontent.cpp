#include "widgets/panels/base/chartcontent.h"

#include <QLocale>
#include <QRegularExpression>

namespace ictoscope {
namespace {

QString withPoints(QString text)
{
    return text.replace(
        QRegularExpression("(?<=\\d)" + QRegularExpression::escape(QLocale().decimalPoint()) + "(?=\\d)"), ".");
}

QString cellOf(const ChartAxis& axis, double value)
{
    const QString label = axis.textAt(value);
    if (label.isEmpty())
        return QString::number(value, 'g', 7);
    bool isNumber = false;
    QLocale().toDouble(label, &isNumber);
    return isNumber ? withPoints(label).toLower() : label;
}

} // namespace

QString ChartAxis::textAt(double value) const
{
    const double whole = std::round(value);
    return labels.contains(whole) ? labels.at(whole) : names.value(static_cast<qsizetype>(whole) - 1);
}

ChartAxis ChartAxis::named(const QString& title, const QStringList& names)
{
    ChartAxis axis{title, {{-0.5, static_cast<double>(names.size()) - 0.5}}};
    for (const QString& name : names)
        axis.labels.emplace(static_cast<double>(axis.labels.size()), name);
    return axis;
}

ChartAxis ChartAxis::ranked(const QStringList& names, qsizetype shownCount)
{
    ChartAxis axis{{}, {{0.5 - static_cast<double>(std::min(names.size(), shownCount)), 0.5}}};
    for (const QString& name : names)
        axis.labels.emplace(-static_cast<double>(axis.labels.size()), name);
    return axis;
}

std::vector<QPointF> pointsFrom(double first, const std::vector<double>& values, double factor)
{
    std::vector<QPointF> points;
    points.reserve(values.size());
    for (const double value : values)
        points.emplace_back(first++, factor * value);
    return points;
}

std::vector<QStringList> tableOf(const std::vector<Chart>& charts)
{
    std::vector<QStringList> rows{{"chart", "series", "x", "y", "value"}};
    for (const Chart& chart : charts) {
        const QString title = withPoints(chart.title);
        const std::size_t height = chart.y.labels.size();
        for (std::size_t cell = 0; cell < chart.cells.values.size(); ++cell) {
            const std::size_t column = cell / height;
            rows.push_back({title, chart.cells.scaleTitle, cellOf(chart.x, static_cast<double>(column)),
                            cellOf(chart.y, static_cast<double>(cell % height)),
                            QString::number(chart.cells.values[cell], 'g', 10)});
        }
        for (const ChartSeries& series : chart.series)
            for (const QPointF point : series.points)
                rows.push_back({title,
                                series.tableName.isEmpty() ? series.name : series.tableName,
                                cellOf(chart.x, point.x()),
                                cellOf(chart.y, point.y()),
                                {}});
    }
    return rows;
}

} // namespace ictoscope
