#include "widgets/panels/model/fitpanels.h"

#include "engine/core/tr.h"
#include "engine/detection/pipeline/inspection.h"
#include "widgets/common/theme.h"

namespace ictoscope {
namespace {

using Style = ChartSeries::Style;

QPointF cellAt(std::size_t index, qsizetype rows)
{
    const std::size_t column = index / rows;
    return {static_cast<double>(column), static_cast<double>(index % rows)};
}

QStringList numberTexts(const std::vector<double>& numbers)
{
    QStringList texts;
    for (const double number : numbers)
        texts << QLocale().toString(number, 'g', 3);
    return texts;
}

/// The share of the errors in each of twenty bins from -1 to 1, as the `place`th of three bars in the bin.
ChartSeries histogram(const QString& name, QColor colour, const std::vector<double>& errors, int place)
{
    constexpr int bins = 20;
    constexpr double width = 2.0 / bins;
    ChartSeries series{name, Style::Bars, colour, {}, width / 3.5};
    for (int bin = 0; bin < bins && !errors.empty(); ++bin)
        series.points.emplace_back(-1 + width * (bin + 0.5) + (place - 1) * series.barWidth, 0);
    for (const double error : errors)
        series.points[static_cast<std::size_t>(std::clamp((error + 1) / width, 0.0, bins - 1.0))].ry() +=
            100.0 / static_cast<double>(errors.size());
    return series;
}

/// Lifts zeros to where a logarithmic axis can show them.
std::vector<QPointF> byEpoch(std::vector<double> values)
{
    for (double& value : values)
        value = std::max(value, 1e-12);
    return pointsFrom(0, values);
}

bool spansDecades(const std::vector<double>& values)
{
    return !values.empty() && std::ranges::max(values) > 100 * std::ranges::min(values);
}

std::vector<Chart> anovaCharts(const AnovaMap& map)
{
    Chart chart{.title =
                    Tr::tr("Of %1 pairs of a seizure and a part of the background, those that differ; rings mark the "
                           "features kept")
                        .arg(map.pairCount),
                .x = ChartAxis::named({}, map.channels.isEmpty() ? QStringList(Tr::tr("All channels")) : map.channels),
                .y = ChartAxis::named(map.isByFrequency ? Tr::tr("Packet (Hz)") : QString(), map.features),
                .series = {{Tr::tr("Kept"), Style::Rings, Theme::current().text}},
                .cells = {.values = map.scores,
                          .highest = std::max(1.0, std::ranges::max(map.scores)),
                          .scaleTitle = Tr::tr("Pairs")},
                .legendCorner = {}};
    for (const std::size_t index : map.kept)
        chart.series[0].points.push_back(cellAt(index, map.features.size()));
    return {chart};
}

std::vector<Chart> tuningCharts(const TuningReport& report)
{
    Chart chart{
        .title =
            Tr::tr("Balanced accuracy on held-out training rows, by which C and gamma were chosen; it is not a result"),
        .x = ChartAxis::named(Tr::tr("Cost C"), numberTexts(report.costs)),
        .y = ChartAxis::named(Tr::tr("Gamma"), numberTexts(report.gammas)),
        .cells = {report.accuracy,
                  std::ranges::min(report.accuracy),
                  std::ranges::max(report.accuracy),
                  {},
                  Tr::tr("Accuracy")}};
    for (const double accuracy : report.accuracy)
        chart.cells.texts << Tr::tr("%L1%").arg(100 * accuracy, 0, 'f', 1);
    QString& best = chart.cells.texts[static_cast<qsizetype>(report.best)];
    best = Tr::tr("%1 (chosen)").arg(best);
    return {chart};
}

std::vector<Chart> networkCharts(const NetworkReport& report)
{
    const Theme theme = Theme::current();
    const ChartAxis epochs{
        .title = Tr::tr("Epoch"), .isWhole = true, .guides = {static_cast<double>(report.bestEpoch)}};
    return {{.title = Tr::tr("Loss; epoch %1 was kept").arg(report.bestEpoch),
             .x = epochs,
             .y = {.title = Tr::tr("Cross-entropy"), .isLogarithmic = spansDecades(report.trainingLoss)},
             .series = {{Tr::tr("Training"), Style::Line, theme.selection, byEpoch(report.trainingLoss)},
                        {Tr::tr("Validation"), Style::Line, theme.seizure, byEpoch(report.validationLoss)},
                        {Tr::tr("Test"), Style::DashedLine, theme.detection, byEpoch(report.testLoss)}}},
            {.title = Tr::tr("Gradient"),
             .x = epochs,
             .y = {.title = Tr::tr("Length", "of a vector"), .isLogarithmic = spansDecades(report.gradientNorm)},
             .series = {{{}, Style::Line, theme.text, byEpoch(report.gradientNorm)}}},
            {.title = Tr::tr("Error histogram"),
             .x = {Tr::tr("Target less output"), {{-1, 1}}},
             .y = {Tr::tr("Rows (%)")},
             .series = {histogram(Tr::tr("Training"), theme.selection, report.trainingErrors, 0),
                        histogram(Tr::tr("Validation"), theme.seizure, report.validationErrors, 1),
                        histogram(Tr::tr("Test"), theme.detection, report.testErrors, 2)}}};
}

} // namespace

void AnovaPanel::refresh()
{
    const Model* model = workspace().results().model();
    const AnovaMap map = model ? anovaMapOf(*model) : AnovaMap();
    if (map.scores.empty()) {
        showHint(Tr::tr("Train with the method Wavelet packets, or the reduction anova, to see which features set "
                        "seizures apart."));
        return;
    }
    showCharts([map] { return anovaCharts(map); });
}

void TuningPanel::refresh()
{
    const Model* model = workspace().results().model();
    const TuningReport report = model ? diagnosticsOf(*model).tuning : TuningReport();
    if (report.accuracy.empty()) {
        showHint(Tr::tr("Train an RBF SVM with tuning, as the methods channel-dwt and multi-domain do, to see the "
                        "search for C and gamma."));
        return;
    }
    showCharts([report] { return tuningCharts(report); });
}

void NetworkPanel::refresh()
{
    const Model* model = workspace().results().model();
    const NetworkReport report = model ? diagnosticsOf(*model).network : NetworkReport();
    if (report.trainingLoss.empty()) {
        showHint(Tr::tr("Train with the method Band-energy network, or the classifier network, to see how it learnt."));
        return;
    }
    showCharts([report] { return networkCharts(report); });
}

} // namespace ictoscope
