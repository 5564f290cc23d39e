#include "engine/core/quantile.h"
#include "engine/core/tr.h"
#include "engine/recording/formats/matrices/barematrix.h"
#include "engine/recording/texttable.h"

namespace ictoscope {
namespace {

std::optional<Seconds> secondsPerUnit(const QString& unit)
{
    static const QMap<QString, Seconds> units{{"s", 1},     {"sec", 1},     {"secs", 1},
                                              {"sek", 1},   {"seconds", 1}, {"sekunden", 1},
                                              {"ms", 1e-3}, {"msec", 1e-3}, {"milliseconds", 1e-3},
                                              {"us", 1e-6}, {"µs", 1e-6},   {"min", 60}};
    return units.contains(unit.toLower()) ? std::optional(units[unit.toLower()]) : std::nullopt;
}

QString bareUnit(QString text)
{
    static const QRegularExpression wrapping(R"(^[\s(\['"]+|(?:(?<=[Vv])olts?)?[\s)\]'"]*$)");
    return text.remove(wrapping).replace(QRegularExpression("^milli(?=[Vv])"), "m");
}

bool isUnit(const QString& text)
{
    return microvoltsPerUnit(text) || secondsPerUnit(text) ||
           QStringList{"%", "bpm", "mmHg", "g", "a.u."}.contains(text);
}

/// "C3 (mV)", "C3 [µV]", "C3/mV" and "C3_uV".
void splitOffUnit(BareMatrix::Series& series)
{
    static const QRegularExpression form(R"(^(.+?)\s*(?:[(\[](?:in )?([^()\[\]]+)[)\]]|(?: in |[_/ ])(\p{L}{1,12}))$)");
    const QRegularExpressionMatch match = form.match(series.name);
    if (const QString unit = bareUnit(match.captured(2) + match.captured(3)); isUnit(unit))
        std::tie(series.name, series.unit) = std::pair(match.captured(1), unit);
}

/// The mean step gives the rate. Times may be rounded, so that several samples share one.
void takeTimes(BareMatrix& matrix, std::size_t column, std::span<const double> values)
{
    const std::optional<Seconds> unit = secondsPerUnit(matrix.series[column].unit);
    const auto timeAt = [&](std::size_t sample) {
        return values[sample * matrix.series.size() + column] * unit.value_or(1);
    };
    std::vector<float> rises;
    for (std::size_t sample = 1; sample < matrix.sampleCount; ++sample)
        if (const double step = timeAt(sample) - timeAt(sample - 1); step > 0)
            rises.push_back(static_cast<float>(step));
    if (rises.empty())
        return;
    const double longestStep = 2.5 * median(rises, Between::Lower);
    double sum = 0;
    double count = 0;
    for (std::size_t sample = 1; sample < matrix.sampleCount; ++sample) {
        const double step = timeAt(sample) - timeAt(sample - 1);
        if (isWithin(step, 0, longestStep)) {
            sum += step;
            ++count;
        } else if (!std::isnan(step)) {
            matrix.stamps.push_back({static_cast<std::int64_t>(sample) - 1, timeAt(sample - 1)});
            matrix.stamps.push_back({static_cast<std::int64_t>(sample), timeAt(sample)});
        }
    }
    // Without a unit, steps of 1 may only number the samples.
    if (!unit && sum == count) {
        matrix.stamps.clear();
        return;
    }
    matrix.statedRate = count / sum;
    matrix.isTimeUnitKnown = unit.has_value();
    matrix.timeResolution = longestStep;
}

} // namespace

void takeHeadings(BareMatrix& matrix, const std::vector<QStringList>& headings, std::span<const double> values)
{
    static const QRegularExpression time = phrase(
        "^(?:(?:elapsed|rel\\w*|unix|clock) )?(?:t$|times?|time ?stamps?|date ?time|(?:uhr)?zeit\\w*|temps|tiempo|"
        "tempo|tijd|elapsed|seconds$|sec$|ms$)");
    static const QRegularExpression counter =
        phrase("^(?:index|idx|n|nr|no|row|samples?(?: "
               "(?:index|number|no|nr|interval))?|counter|epoch|date|datum|unnamed \\d+)$");
    for (const QStringList& row : headings) {
        const auto units = std::ranges::count_if(row, [](const QString& cell) { return isUnit(bareUnit(cell)); });
        const bool holdsUnits = units > 0 && 2 * units >= row.size() - row.count(QString());
        for (std::size_t index = 0; index < matrix.series.size(); ++index) {
            const QString cell = row.value(static_cast<qsizetype>(index));
            if (holdsUnits && isUnit(bareUnit(cell)))
                matrix.series[index].unit = bareUnit(cell);
            else if (!holdsUnits && (!cell.isEmpty() || row.count(QString()) < 2))
                matrix.series[index].name = cell;
        }
    }
    bool hasTimes = false;
    for (std::size_t index = 0; index < matrix.series.size(); ++index) {
        BareMatrix::Series& series = matrix.series[index];
        splitOffUnit(series);
        const bool isTime = secondsPerUnit(series.unit) || wordsOf(series.name).contains(time);
        if (isTime && series.unit.isEmpty())
            series.unit = wordsOf(series.name).section(' ', -1);
        if (isTime && !matrix.isBySeries && !std::exchange(hasTimes, true))
            takeTimes(matrix, index, values);
        series.isSignal = series.isSignal && !isTime && !wordsOf(series.name).contains(counter);
    }
}

Hertz rateInRemark(const QString& remark)
{
    static const QRegularExpression form(
        R"((?:sampl\w*[ _]?(?:rate|freq\w*)|abtast\w+|\b(?:fs|srate|sfreq|rate)\b)[^\d\n]{0,12}(\d+(?:\.\d+|,\d{1,2}(?=\s*hz))?)\s*(k(?=hz))?)",
        QRegularExpression::CaseInsensitiveOption);
    const QRegularExpressionMatch match = form.match(remark.left(400));
    return plainNumber(match.captured(1)).value_or(0) * (match.hasCaptured(2) ? 1000 : 1);
}

} // namespace ictoscope
