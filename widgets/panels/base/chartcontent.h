#pragma once

#include <QColor>
#include <QPointF>
#include <QStringList>

#include <map>
#include <optional>
#include <vector>

namespace ictoscope {

struct ChartSeries {
    enum class Style { Line, DashedLine, Dots, Crosses, Rings, Bars, LyingBars };

    QString name; ///< For the legend; a series without one is not listed there.
    Style style = Style::Line;
    QColor colour;
    std::vector<QPointF> points;
    double barWidth = 0.8;
    double barBase = 0;
    /// In an exported table, where that differs.
    QString tableName;
};

struct ChartAxis {
    QString title;
    /// Fitted to the series where absent.
    std::optional<std::pair<double, double>> range;
    /// In place of numbers. Those that would collide are left out.
    std::map<double, QString> labels;
    bool isLogarithmic = false;
    bool isWhole = false; ///< Numbers only at whole values.
    /// Dashed lines across the chart at these values.
    std::vector<double> guides;
    /// What 1, 2, 3 and so on stand for, where that is too long for a label: for the tooltip and the table.
    QStringList names;

    /// The label or name at a value; empty where there is none.
    QString textAt(double value) const;

    /// Labels for 0, 1, 2 and so on, and the range that holds them.
    static ChartAxis named(const QString& title, const QStringList& names);
    /// An upright axis with labels for 0, -1, -2 and so on, of which the first `shownCount` are in view.
    static ChartAxis ranked(const QStringList& names, qsizetype shownCount);
};

/// Shaded cells under the series, at the places that ChartAxis::named() gives both axes.
struct ChartCells {
    std::vector<double> values; ///< By column, then row.
    double lowest = 0;
    double highest = 1;
    /// One for each value. Without them there is a colour scale.
    QStringList texts;
    QString scaleTitle;
};

/// What one plot shows, apart from how it is drawn.
struct Chart {
    QString title;
    ChartAxis x;
    ChartAxis y;
    std::vector<ChartSeries> series;
    ChartCells cells;
    double width = 1; ///< Beside the other charts of its panel.
    Qt::Alignment legendCorner = Qt::AlignTop | Qt::AlignRight;
    bool hasLegendBeside = false; ///< Instead, where no corner is free.
};

/// The values times `factor`, at `first`, `first` + 1 and so on.
std::vector<QPointF> pointsFrom(double first, const std::vector<double>& values, double factor = 1);

/// A row for each point and cell: chart, series, x, y and a cell's value. The header comes first.
std::vector<QStringList> tableOf(const std::vector<Chart>& charts);

} // namespace ictoscope
