#include "widgets/panels/scores/comparisoncharts.h"

#include "engine/core/timetext.h"
#include "engine/core/tr.h"
#include "engine/evaluation/comparison.h"
#include "widgets/common/theme.h"
#include "widgets/panels/signal/signalplots.h"

#include <QLocale>

namespace ictoscope {
namespace {

using Style = ChartSeries::Style;

bool isSameSeizure(const Outcome& a, const Outcome& b)
{
    return a.kind != Outcome::Kind::False && a.recording == b.recording && a.span.overlaps(b.span);
}

Chart foundAgainstFalse(const std::vector<Evaluation>& evaluations)
{
    // Minutes of background give no rate a day, so their false alarms are only counted.
    const bool hasRates =
        std::ranges::all_of(evaluations, [](const Evaluation& one) { return one.falsePerSeizureFreeHour().isKnown; });
    Chart chart{
        .title = Tr::tr("Found against false"),
        .x = {.title =
                  hasRates
                      ? Tr::tr("False alarms a day")
                      : Tr::tr("False alarms in %1").arg(durationText(std::round(evaluations[0].seizureFreeTime()))),
              .isWhole = true},
        .y = {Tr::tr("Found (%)"), {{0, 106}}},
        .legendCorner = {}};
    double most = 1;
    for (std::size_t index = 0; index < evaluations.size(); ++index) {
        const Evaluation& evaluation = evaluations[index];
        const Confusion events = totalOf(evaluation.tallies).events;
        const auto placeOf = [&](const OperatingPoint& point) {
            const QPointF place(static_cast<double>(point.falseAlarms) *
                                    (hasRates ? 86'400 / evaluation.seizureFreeTime() : 1),
                                100 * static_cast<double>(point.found) /
                                    std::max(1.0, static_cast<double>(events.found + events.missed)));
            most = std::max(most, place.x());
            return place;
        };
        ChartSeries curve{titleOf(evaluation), Style::Line, seriesColour(index)};
        // At a high sensitivity false alarms run together and become fewer, which is no gain.
        for (const OperatingPoint& point : evaluation.operatingPoints)
            if (const QPointF place = placeOf(point);
                curve.points.empty() || (place.x() >= curve.points.back().x() && place.y() >= curve.points.back().y()))
                curve.points.push_back(place);
        chart.series.push_back(curve);
        chart.series.push_back({Tr::tr("%1, as set").arg(curve.name),
                                Style::Rings,
                                curve.colour,
                                {placeOf(evaluation.ownOperatingPoint())}});
    }
    chart.x.range = {-0.04 * most, 1.04 * most};
    return chart;
}

Chart rocCurves(const std::vector<Evaluation>& evaluations)
{
    Chart chart{.title = Tr::tr("ROC of windows"),
                .x = {Tr::tr("1 - specificity"), {{-0.02, 1}}},
                .y = {Tr::tr("Sensitivity"), {{0, 1.06}}},
                .width = 1.3,
                .legendCorner = Qt::AlignRight | Qt::AlignBottom};
    for (const Evaluation& evaluation : evaluations) {
        ChartSeries curve{titleOf(evaluation), Style::Line, seriesColour(chart.series.size())};
        for (const RocPoint& point : evaluation.roc)
            curve.points.emplace_back(point.falseShare, point.sensitivity);
        chart.series.push_back(curve);
    }
    return chart;
}

Chart channelScores(const std::vector<Evaluation>& evaluations)
{
    Chart chart{.title = Tr::tr("By channel, with 95% intervals"),
                .x = ChartAxis::named({}, {Tr::tr("Sensitivity"), Tr::tr("Specificity\nin seizures"),
                                           Tr::tr("Specificity\nwithout seizures")}),
                .y = {Tr::tr("Channels (%)"), {{0, 103}}},
                .width = 2,
                .hasLegendBeside = true};
    const double width = 0.8 / static_cast<double>(evaluations.size());
    std::vector<ChartSeries> intervals;
    for (const Evaluation& evaluation : evaluations) {
        const Scores inSeizures = scoresOf(evaluation.tallies, &Tally::channels);
        double place = (static_cast<double>(chart.series.size()) + 0.5) * width - 0.4;
        ChartSeries bars{titleOf(evaluation), Style::Bars, seriesColour(chart.series.size()), {}, 0.9 * width};
        for (const Rate& rate : {inSeizures.sensitivity, inSeizures.specificity,
                                 scoresOf(evaluation.tallies, &Tally::quietChannels).specificity}) {
            if (rate.isKnown && rate.value) {
                bars.points.emplace_back(place, 100 * *rate.value);
                intervals.push_back({{},
                                     Style::Line,
                                     Theme::current().text,
                                     {{place - width / 5, 100 * rate.low},
                                      {place + width / 5, 100 * rate.low},
                                      {place, 100 * rate.low},
                                      {place, 100 * rate.high},
                                      {place - width / 5, 100 * rate.high},
                                      {place + width / 5, 100 * rate.high}}});
            }
            ++place;
        }
        chart.series.push_back(bars);
    }
    chart.series.insert(chart.series.end(), intervals.begin(), intervals.end());
    return chart;
}

Chart whoFoundWhich(const std::vector<Evaluation>& evaluations)
{
    Chart chart{.title = Tr::tr("Delay in seconds; × is a miss"),
                .cells = {.scaleTitle = Tr::tr("Found, and how soon")},
                .width = 1.8};
    QStringList numbers;
    for (const Outcome& seizure : testedSeizures(evaluations)) {
        numbers << QString::number(numbers.size() + 1);
        for (const Evaluation& evaluation : evaluations | std::views::reverse) {
            const auto own = std::ranges::find_if(
                evaluation.outcomes, [&](const Outcome& outcome) { return isSameSeizure(outcome, seizure); });
            const bool isFound = own != evaluation.outcomes.end() && own->kind == Outcome::Kind::Found;
            const Seconds delay = isFound ? own->delay.value_or(0) : 0;
            chart.cells.values.push_back(isFound ? 1 - 0.7 * std::clamp(delay / 30, 0.0, 1.0) : 0);
            chart.cells.texts << (isFound                            ? QLocale().toString(delay, 'f', 0)
                                  : own == evaluation.outcomes.end() ? "–"
                                                                     : "×");
        }
    }
    QStringList methods;
    for (const Evaluation& evaluation : evaluations)
        methods.prepend(titleOf(evaluation));
    chart.x = ChartAxis::named(Tr::tr("Seizure, in time order"), numbers);
    chart.y = ChartAxis::named({}, methods);
    return chart;
}

} // namespace

std::vector<Outcome> testedSeizures(const std::vector<Evaluation>& evaluations)
{
    std::vector<Outcome> seizures;
    for (const Evaluation& evaluation : evaluations)
        for (const Outcome& outcome : evaluation.outcomes)
            if (outcome.kind != Outcome::Kind::False &&
                std::ranges::none_of(seizures, [&](const Outcome& known) { return isSameSeizure(known, outcome); }))
                seizures.push_back(outcome);
    std::ranges::sort(seizures, {},
                      [](const Outcome& seizure) { return std::pair(seizure.recording, seizure.span.start); });
    return seizures;
}

std::vector<Chart> comparisonCharts(const std::vector<Evaluation>& evaluations)
{
    if (evaluations.empty())
        return {};
    if (testedSeizures(evaluations).empty())
        return {foundAgainstFalse(evaluations)};
    return {foundAgainstFalse(evaluations), rocCurves(evaluations), whoFoundWhich(evaluations)};
}

std::vector<Chart> channelCharts(const std::vector<Evaluation>& evaluations)
{
    return evaluations.empty() ? std::vector<Chart>() : std::vector{channelScores(evaluations)};
}

} // namespace ictoscope
