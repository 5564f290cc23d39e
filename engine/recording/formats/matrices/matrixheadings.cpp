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

QString bareUnit(const QString& text)
{
    static const QRegularExpression wrapping(R"(^[\s(\['"]+|[\s)\]'"]+$)");
    static const QRegularExpression spelt("^(milli|mi[ck]ro|nano|)volts?$", QRegularExpression::CaseInsensitiveOption);
    QString unit = QString(text).remove(wrapping);
    if (const QRegularExpressionMatch match = spelt.match(unit); match.hasMatch())
        return (match.captured(1).endsWith("ro") ? QString("u") : match.captured(1).left(1).toLower()) + 'V';
    return unit;
}

bool isUnit(const QString& text)
{
    return microvoltsPerUnit(text) || secondsPerUnit(text) ||
           QStringList{"%", "bpm", "mmHg", "g", "a.u."}.contains(text);
}

/// "C3 (mV)", "C3 [µV]", "C3/mV", "C3_uV", and R's "C3..mV.".
void splitOffUnit(BareMatrix::Series& series)
{
    static const QRegularExpression form(
        R"(^(.+?)\s*(?:[(\[](?:in )?([^()\[\]]+)[)\]]|(?: in |[_/ ]|[-:.,]+ ?(?=\p{L}{2}))(\p{L}{1,12})\.?)$)");
    const QRegularExpressionMatch match = form.match(series.name);
    if (const QString unit = bareUnit(match.captured(2) + match.captured(3)); isUnit(unit))
        std::tie(series.name, series.unit) = std::pair(match.captured(1), unit);
}

/// The one unit of voltage that some remarks name by itself, unlike in "7 uV/mm"; empty where they name none or
/// several.
QString unitInRemarks(const QString& remarks)
{
    static const QRegularExpression word(
        R"((?<![\p{L}\d/])(?<!\d )([mnuµμ]V|(?i:(?:milli|mi[ck]ro)?volts?)|(?<=[Uu]nit: |[Uu]nits: |in )V)(?![\p{L}\d/]))");
    QMap<double, QString> units;
    for (const QRegularExpressionMatch& match : word.globalMatch(remarks))
        units[microvoltsPerUnit(bareUnit(match.captured())).value_or(0)] = bareUnit(match.captured());
    return units.size() == 1 ? units.first() : QString();
}

/// Returns the mean step; 0 where it never rises. Times may be rounded, so that several samples share one.
double takeJumps(BareMatrix& matrix, const std::function<double(std::size_t)>& timeAt)
{
    std::vector<float> rises;
    for (std::size_t sample = 1; sample < matrix.sampleCount; ++sample)
        if (const double step = timeAt(sample) - timeAt(sample - 1); step > 0)
            rises.push_back(static_cast<float>(step));
    if (rises.empty())
        return 0;
    // Where the times are exact, a single row that is missing shows.
    const float usual = median(rises, Between::Lower);
    const bool areExact = 10 * rises.size() > 9 * (matrix.sampleCount - 1) &&
                          quantile(rises, 0.02, Between::Lower) > 0.9F * usual &&
                          quantile(rises, 0.55, Between::Lower) < 1.1F * usual;
    const double longestStep = (areExact ? 1.75 : 2.5) * usual;
    double sum = 0;
    double count = 0;
    for (std::size_t sample = 1; sample < matrix.sampleCount; ++sample) {
        const double step = timeAt(sample) - timeAt(sample - 1);
        if (isWithin(step, 0, longestStep)) {
            sum += step;
            ++count;
        } else if (!std::isnan(step)) {
            matrix.jumps[sample] = step;
        }
    }
    for (auto& [sample, jump] : matrix.jumps)
        jump = jump * count / sum - 1;
    matrix.rateDoubt = usual / sum;
    return sum / count;
}

void takeTimes(BareMatrix& matrix, std::optional<std::size_t> times, std::optional<std::size_t> counter,
               const ValueOfSeries& valueOf)
{
    const double step = takeJumps(matrix, std::bind_front(valueOf, times.value_or(counter.value_or(0))));
    const std::optional<Seconds> unit = times ? secondsPerUnit(matrix.series[*times].unit) : std::nullopt;
    // A counter may start anew. Times without a unit that go in steps of 1 may only number the samples.
    if (!times)
        std::erase_if(matrix.jumps, [](const auto& jump) { return jump.second < 0; });
    else if (step > 0 && (unit || step != 1))
        std::tie(matrix.statedRate, matrix.isTimeUnitKnown) =
            std::pair(1 / (step * unit.value_or(1)), unit.has_value());
}

} // namespace

void takeHeadings(BareMatrix& matrix, const std::vector<QStringList>& headings, const QString& remarks,
                  const ValueOfSeries& valueOf)
{
    static const QRegularExpression timeName = phrase(
        "^(?:(?:elapsed|rel\\w*|unix|clock) )?(?:t$|times?|time ?stamps?|date ?time|(?:uhr)?zeit\\w*|temps|tiempo|"
        "tempo|tijd|elapsed|seconds$|secs?$|ms$)");
    static const QRegularExpression counterName =
        phrase("^(?:index|idx|samples?(?: (?:index|number|no|nr|interval))?|counter)$");
    static const QRegularExpression otherName = phrase("^(?:n|nr|no|row|epoch|date|datum|unnamed \\d+)$");
    for (const QStringList& row : headings) {
        const auto units = std::ranges::count_if(row, [](const QString& cell) { return isUnit(bareUnit(cell)); });
        const bool holdsUnits =
            std::ranges::any_of(
                row, [](const QString& cell) { return cell.size() > 1 && microvoltsPerUnit(bareUnit(cell)); }) ||
            (units > 0 && 2 * units >= row.size() - row.count(QString()));
        for (std::size_t index = 0; index < matrix.series.size(); ++index) {
            const QString cell = row.value(static_cast<qsizetype>(index));
            if (holdsUnits && !isBlankCell(cell))
                matrix.series[index].unit = bareUnit(cell).left(40);
            else if (!holdsUnits && (!cell.isEmpty() || row.count(QString()) < 2))
                matrix.series[index].name = cell;
        }
    }
    const QString unitOfAll = unitInRemarks(remarks);
    std::optional<std::size_t> times;
    std::optional<std::size_t> counter;
    for (std::size_t index = 0; index < matrix.series.size(); ++index) {
        BareMatrix::Series& series = matrix.series[index];
        splitOffUnit(series);
        const QString words = wordsOf(series.name);
        const bool isTime = secondsPerUnit(series.unit) || words.contains(timeName);
        if (series.unit.isEmpty())
            series.unit = isTime ? words.section(' ', -1) : unitOfAll;
        times = isTime && !times ? index : times;
        counter = words.contains(counterName) && !counter ? index : counter;
        series.isSignal = series.isSignal && !isTime && !words.contains(counterName) && !words.contains(otherName);
    }
    if (valueOf && (times || counter))
        takeTimes(matrix, times, counter, valueOf);
}

Hertz rateInRemark(const QString& remark)
{
    static const QRegularExpression form(
        R"((?:sampl\w*[ _]?(?:rate|freq\w*|at)|abtast\w+|\b(?:fs|srate|sfreq)\b|^\W*(?:rate|freq\w*)|^(?=\W*[\d.,]+ ?k?hz\W*$)))"
        R"((?:[^\p{L}\d]|\bhz\b){0,12}(\d{1,3}(?:,\d{3})+(?= ?hz)|\d+(?:\.\d+|,\d{1,2}(?= ?hz))?) ?(k(?=hz))?)",
        QRegularExpression::CaseInsensitiveOption);
    const QRegularExpressionMatch match = form.match(remark.left(400));
    return plainNumber(match.captured(1).remove(QRegularExpression(",(?=\\d{3})"))).value_or(0) *
           (match.hasCaptured(2) ? 1000 : 1);
}

} // namespace ictoscope
