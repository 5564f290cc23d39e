#include "widgets/panels/scores/scorepanels.h"

#include "engine/core/timetext.h"
#include "engine/core/tr.h"
#include "engine/study/validation.h"
#include "widgets/common/theme.h"

namespace ictoscope {
namespace {

using Style = ChartSeries::Style;

std::optional<Evaluation> activeValidation(const Study& study)
{
    return study.activeModel() ? validationOf(*study.activeModel()) : std::nullopt;
}

Chart confusionChart(const Evaluation& evaluation)
{
    const Confusion counts = totalOf(evaluation.tallies).windows;
    const QString positive = evaluation.isPrediction() ? Tr::tr("Preictal") : Tr::tr("Seizure");
    const QString negative = evaluation.isPrediction() ? Tr::tr("Interictal") : Tr::tr("Background");
    Chart chart{.title = evaluation.folds == Folds::Shuffled ? Tr::tr("Shuffled windows (too optimistic)")
                                                             : Tr::tr("Windows left out of training"),
                .x = ChartAxis::named(Tr::tr("Called"), {positive, negative}),
                .y = ChartAxis::named(Tr::tr("Marked"), {negative, positive}),
                .cells = {.scaleTitle = Tr::tr("Share of the marked class")}};
    const std::int64_t positives = counts.found + counts.missed;
    const std::int64_t negatives = counts.falselyFound + counts.rightlyPassed;
    for (const auto& [count, all] : {std::pair(counts.falselyFound, negatives), std::pair(counts.found, positives),
                                     std::pair(counts.rightlyPassed, negatives), std::pair(counts.missed, positives)}) {
        chart.cells.values.push_back(static_cast<double>(count) / std::max(1.0, static_cast<double>(all)));
        chart.cells.texts << QString("%L1 (%L2)").arg(count).arg(chart.cells.values.back(), 0, 'f', 2);
    }
    return chart;
}

Chart rocChart(const Evaluation& evaluation, const Theme& theme)
{
    Chart chart{Tr::tr("ROC: area %L1").arg(evaluation.rocArea.value_or(0), 0, 'f', 3),
                {Tr::tr("1 - specificity"), {{-0.02, 1}}},
                {Tr::tr("Sensitivity"), {{0, 1.04}}},
                {{Tr::tr("Model"), Style::Line, theme.detection},
                 {Tr::tr("Chance"), Style::DashedLine, theme.faintText, {{0, 0}, {1, 1}}}}};
    chart.legendCorner = Qt::AlignRight | Qt::AlignBottom;
    for (const RocPoint& point : evaluation.roc)
        chart.series[0].points.emplace_back(point.falseShare, point.sensitivity);
    return chart;
}

Chart sliderChart(const Evaluation& evaluation, double sensitivity, const Theme& theme)
{
    const Confusion events = totalOf(evaluation.tallies).events;
    Chart chart{
        .title = Tr::tr("Events by sensitivity, of %1 seizures").arg(events.found + events.missed),
        .x = {.title = Tr::tr("Sensitivity slider"), .range = {{0, 1}}, .guides = {sensitivity}},
        .y = {.title = Tr::tr("Events"), .isWhole = true},
        .series = {{Tr::tr("Found"), Style::Line, theme.seizure},
                   {Tr::tr("False in %1 without seizures").arg(durationText(std::round(evaluation.seizureFreeTime()))),
                    Style::DashedLine, theme.detection}},
        .legendCorner = Qt::AlignLeft | Qt::AlignVCenter};
    for (const OperatingPoint& point : evaluation.operatingPoints) {
        chart.series[0].points.emplace_back(point.sensitivity, point.found);
        chart.series[1].points.emplace_back(point.sensitivity, point.falseAlarms);
    }
    return chart;
}

Chart warningsChart(const std::vector<Outcome>& seizures, Seconds warningPeriod, const Theme& theme)
{
    const double longest = warningPeriod / 60;
    Chart warnings{.title = Tr::tr("Warning before each seizure left out of training; a cross is a miss"),
                   .y = {Tr::tr("Minutes"), {{-0.06 * longest, 1.04 * longest}}},
                   .series = {{Tr::tr("Warned of"), Style::Bars, theme.detection, {}, 0.6},
                              {Tr::tr("Missed"), Style::Crosses, theme.text}},
                   .width = 1.7,
                   .legendCorner = {}};
    QStringList names;
    for (const Outcome& seizure : seizures) {
        warnings.series[seizure.delay ? 0 : 1].points.emplace_back(names.size(),
                                                                   seizure.delay ? -*seizure.delay / 60 : 0);
        names << QString::number(names.size() + 1);
    }
    warnings.x = ChartAxis::named(Tr::tr("Seizure, in time order"), names);
    return warnings;
}

Chart chanceChart(const Evaluation& evaluation, ChanceComparison comparison, const Theme& theme)
{
    const Tally total = totalOf(evaluation.tallies);
    const double warned =
        static_cast<double>(total.events.found) / static_cast<double>(total.events.found + total.events.missed);
    const QString verdict =
        comparison.pValue < 0.05 ? Tr::tr("Better than chance: p = %L1") : Tr::tr("No better than chance: p = %L1");
    return {.title = verdict.arg(comparison.pValue, 0, 'g', 2),
            .x = ChartAxis::named(Tr::tr("%L1 false in %L2 h; %L3% under warning")
                                      .arg(total.events.falselyFound)
                                      .arg(total.duration / 3600, 0, 'f', 1)
                                      .arg(100 * evaluation.timeUnderWarning / total.duration, 0, 'f', 0),
                                  {Tr::tr("Model"), Tr::tr("Random warnings")}),
            .y = {Tr::tr("Warned of (%)"), {{0, 104}}},
            .series = {{{}, Style::Bars, theme.detection, {{0, 100 * warned}}, 0.5},
                       {{}, Style::Bars, theme.faintText, {{1, 100 * comparison.chance}}, 0.5}}};
}

} // namespace

std::optional<Span> timelineSpan(const Study& study, const Outcome& outcome)
{
    // In stored scores, recordings without dates or names can share an id, and then only the index tells them apart.
    const auto holds = [&](const StudyRecording& entry) {
        return entry.recording && entry.identity == outcome.recordingIdentity;
    };
    const auto entry = outcome.recording < study.recordings.size() && holds(study.recordings[outcome.recording])
                           ? study.recordings.begin() + static_cast<std::ptrdiff_t>(outcome.recording)
                           : std::ranges::find_if(study.recordings, holds);
    return entry == study.recordings.end() ? std::nullopt : std::optional(outcome.span.shifted(entry->span.start));
}

void showOutcome(Workspace& workspace, Span onTimeline)
{
    workspace.setCurrentEvent(nullptr);
    workspace.view().showTime(onTimeline.start);
    workspace.view().setSelection(onTimeline);
}

void RocPanel::refresh()
{
    const std::optional<Evaluation> evaluation = activeValidation(workspace().study());
    if (!evaluation || evaluation->roc.empty()) {
        showHint(Tr::tr("Train a model with validation, on at least two seizures, to see how it does on windows that "
                        "it has not seen."));
        return;
    }
    showCharts([evaluation = *evaluation, sensitivity = workspace().study().activeModel()->sensitivity] {
        const Theme theme = Theme::current();
        return std::vector{confusionChart(evaluation), rocChart(evaluation, theme),
                           sliderChart(evaluation, sensitivity, theme)};
    });
}

PredictionPanel::PredictionPanel(Workspace& workspace) : ModelChartsPanel(workspace)
{
    connect(this, &ModelChartsPanel::clicked, this, [this](std::size_t chart, QPointF point) {
        const int index = qRound(point.x());
        if (chart != 0 || index < 0 || index >= std::ssize(m_seizures))
            return;
        if (const std::optional<Span> span = timelineSpan(this->workspace().study(), m_seizures[index]))
            showOutcome(this->workspace(), *span);
    });
}

void PredictionPanel::refresh()
{
    const std::optional<Evaluation> evaluation = activeValidation(workspace().study());
    const std::optional<ChanceComparison> comparison = evaluation ? evaluation->againstChance() : std::nullopt;
    if (!comparison) {
        showHint(
            Tr::tr("Train with the method FFT prediction and validation, on at least two seizures with 90 min recorded "
                   "before each. Prediction has not been validated on real data."));
        return;
    }
    m_seizures = evaluation->outcomes;
    std::erase_if(m_seizures, [](const Outcome& outcome) { return outcome.kind == Outcome::Kind::False; });
    showCharts([evaluation = *evaluation, comparison = *comparison, seizures = m_seizures] {
        const Theme theme = Theme::current();
        return std::vector{warningsChart(seizures, evaluation.warningPeriod, theme),
                           chanceChart(evaluation, comparison, theme)};
    });
}

} // namespace ictoscope
