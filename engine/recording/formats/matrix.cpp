#include "engine/recording/formats/matrix.h"

#include "engine/core/limits.h"
#include "engine/core/tr.h"
#include "engine/recording/formats/converted.h"
#include "engine/recording/formats/matlab/matfile.h"
#include "engine/recording/formats/matrices/barematrix.h"
#include "engine/recording/texttable.h"

#include <QDir>

namespace ictoscope {
namespace {

/// The largest of its matrices, also within a struct.
BareMatrix matrixOfMatlab(const QString& path, const Progress& progress)
{
    const MatFile file(path, progress);
    std::vector<const MatValue*> matrices;
    const auto consider = [&](const MatValue& value) {
        if (value.isMatrix())
            matrices.push_back(&value);
    };
    for (const MatValue& variable : file.variables()) {
        consider(variable);
        if (variable.kind == MatValue::Kind::Structs && variable.count == 1)
            std::ranges::for_each(variable.parts, consider);
    }
    if (matrices.empty())
        return {};
    const MatValue& largest = **std::ranges::max_element(matrices, {}, &MatValue::count);
    const std::size_t columns = largest.count / largest.rows;
    BareMatrix matrix{.sampleCount = std::max(largest.rows, columns), .isBySeries = largest.rows >= columns};
    matrix.series.resize(std::min<std::size_t>({largest.rows, columns, limits::signalCount + 1}));
    if (matrices.size() > 1)
        matrix.warnings << Tr::tr("Of its variables, only the largest, \"%1\", is read.").arg(largest.name);
    std::vector<QStringList> headings;
    QString remarks;
    const auto takeFact = [&](const MatValue& value, const QString& name) {
        static const QRegularExpression listsNames = phrase("labels?|channels?|(?:ch|chan|channel) ?names|units?");
        if (const Hertz rate =
                value.number() ? rateInRemark(QString(name).replace("fsample", "fs") + '=' + value.text()) : 0;
            rate > 0)
            matrix.statedRate = rate;
        if (const QStringList texts = value.texts();
            wordsOf(name).contains(listsNames) && std::cmp_equal(texts.size(), matrix.series.size()))
            headings.push_back(texts);
        else if (wordsOf(name).startsWith("unit"))
            remarks += "unit: " + value.text() + '\n';
    };
    for (const MatValue& variable : file.variables()) {
        takeFact(variable, variable.name);
        for (qsizetype index = 0; index < variable.keys.size() && variable.count == 1; ++index)
            takeFact(variable.parts[index], variable.keys[index]);
    }
    takeHeadings(matrix, headings, remarks, {});
    matrix.scan = [read = largest.readNumbers, rows = largest.rows,
                   isBySeries = matrix.isBySeries](const BareMatrix::Visit& visit, const Progress& part) {
        std::size_t cell = 0;
        read(
            [&](std::span<const double> values) {
                for (const double value : values) {
                    visit(isBySeries ? cell / rows : cell % rows, value);
                    ++cell;
                }
            },
            part);
    };
    return matrix;
}

/// What one pass shows of a series.
struct SeriesCourse {
    std::vector<double> firstValues;
    double last = NAN;
    double leastStep = INFINITY;
    double largestStep = 0;

    void add(double value)
    {
        constexpr std::size_t shown = 20;
        if (!firstValues.empty()) {
            leastStep = std::isnan(value - last) ? 0 : std::min(leastStep, value - last);
            largestStep = std::fmax(largestStep, value - last);
        }
        if (firstValues.size() < shown)
            firstValues.push_back(value);
        last = value;
    }

    /// As far as rounded times can.
    bool risesEvenly() const { return firstValues.size() > 2 && leastStep > 0 && leastStep > 0.45 * largestStep; }
};

struct SurveyedMatrix {
    BareMatrix matrix;
    std::vector<SeriesCourse> courses;
    /// By a series without a name that rises like a time; 0 for none.
    Hertz likelyRate = 0;
};

SurveyedMatrix surveyMatrix(const QString& path, const Progress& progress)
{
    SurveyedMatrix surveyed{path.endsWith(".mat", Qt::CaseInsensitive) ? matrixOfMatlab(path, progress.part(0, 0.6))
                                                                       : matrixOfText(path, progress.part(0, 0.6))};
    BareMatrix& matrix = surveyed.matrix;
    const auto signalCount = [&] { return std::ranges::count_if(matrix.series, &BareMatrix::Series::isSignal); };
    if (matrix.sampleCount < 2 || signalCount() < 1 || std::ssize(matrix.series) > limits::signalCount)
        throw Error(Tr::tr("%1 holds no matrix of 1 to %2 channels. Check that it is the right file.")
                        .arg(QDir::toNativeSeparators(path), QString::number(limits::signalCount)));
    surveyed.courses.resize(matrix.series.size());
    matrix.scan([&](std::size_t series, double value) { surveyed.courses[series].add(value); }, progress.part(0.6, 1));
    QStringList leftOut;
    for (int channel = 0, index = 0; BareMatrix::Series & series : matrix.series) {
        const SeriesCourse& course = surveyed.courses[index++];
        if (series.isSignal && signalCount() > 1 &&
            (course.risesEvenly() || (course.leastStep > 0 && matrix.sampleCount > 100))) {
            series.isSignal = false;
            const double step = (course.last - course.firstValues[0]) / static_cast<double>(matrix.sampleCount - 1);
            if (!course.risesEvenly())
                matrix.warnings << Tr::tr("Its series %1 rises like a time and jumps, so there may be a pause. Head it "
                                          "\"time\" to have that shown as a gap.")
                                       .arg(index);
            else if (step != 1)
                surveyed.likelyRate = 1 / step;
        }
        if (!series.isSignal &&
            (!series.name.isEmpty() || !std::isnan(course.last) || std::cmp_less(index, matrix.series.size())))
            leftOut << (series.name.isEmpty() ? QString::number(index) : '"' + series.name.left(40) + '"');
        channel += series.isSignal ? 1 : 0;
        if (series.name.isEmpty())
            series.name = QString("Ch%1").arg(channel);
    }
    if (!leftOut.isEmpty())
        matrix.warnings
            << Tr::tr("These series only count the time or the rows, or hold no numbers, and are left out: %1.")
                   .arg(leftOut.mid(0, 8).join(", "));
    return surveyed;
}

/// Times whose unit is unknown may be in seconds or in any thousandth of one.
bool fitsRate(Hertz stated, bool isUnitKnown, double doubt, Hertz given)
{
    return std::ranges::any_of(std::array{1.0, 1e3, 1e6, 1e9}, [&](double factor) {
        return std::abs(stated * factor / given - 1) <= 0.005 + doubt && (factor == 1 || !isUnitKnown);
    });
}

/// Rows that are lacking for up to a second become missing samples, and the other jumps go to the stamps. Returns how
/// many such samples come before a row.
std::map<std::size_t, std::size_t> takeJumpsAsStamps(const BareMatrix& matrix, Description& description)
{
    std::map<std::size_t, std::size_t> lacking;
    std::int64_t added = 0;
    double jumped = 0;
    for (const auto& [row, jump] : matrix.jumps) {
        const std::int64_t sample = static_cast<std::int64_t>(row) + added;
        if (jump > 0 && jump <= description.rate && std::cmp_less(added, matrix.sampleCount)) {
            added += static_cast<std::int64_t>(lacking[row] = std::llround(jump));
            continue;
        }
        description.stamps.push_back({sample - 1, (static_cast<double>(sample - 1) + jumped) / description.rate});
        // A clock without a date starts anew at midnight.
        jumped += std::abs(jump / description.rate + 86'400) < 1 ? 0 : jump;
        description.stamps.push_back({sample, (static_cast<double>(sample) + jumped) / description.rate});
    }
    return lacking;
}

Description convertMatrix(const QString& path, Hertz rate, const QString& unit, SampleWriter& writer,
                          const Progress& progress)
{
    const SurveyedMatrix surveyed = surveyMatrix(path, progress.part(0, 0.7));
    const BareMatrix& matrix = surveyed.matrix;
    Description description{.rate = rate, .samples = {.isByChannel = matrix.isBySeries}, .warnings = matrix.warnings};
    if (matrix.statedRate > 0 && !fitsRate(matrix.statedRate, matrix.isTimeUnitKnown, matrix.rateDoubt, rate))
        throw Error(
            Tr::tr("%1 says that it has %2 samples a second, and not %3. Give that rate, or take the times or the rate "
                   "out of the file.")
                .arg(QDir::toNativeSeparators(path),
                     QString::number(matrix.statedRate * (matrix.isTimeUnitKnown || matrix.statedRate > 5 ? 1 : 1000),
                                     'g', 5),
                     QString::number(rate)));
    if (matrix.statedRate == 0 && surveyed.likelyRate > 0 &&
        !fitsRate(surveyed.likelyRate, false, 0.5 / static_cast<double>(matrix.sampleCount), rate))
        description.warnings << Tr::tr(
                                    "If the series that was left out is in seconds, the rate is %1 Hz and not %2 Hz.")
                                    .arg(surveyed.likelyRate, 0, 'g', 5)
                                    .arg(rate);
    const std::map<std::size_t, std::size_t> lacking = takeJumpsAsStamps(matrix, description);
    for (const BareMatrix::Series& series : matrix.series) {
        if (!series.isSignal)
            continue;
        description.channels.push_back({series.name, !series.unit.isEmpty() ? series.unit
                                                     : !unit.isEmpty()      ? unit
                                                                            : "uV"});
        if (!unit.isEmpty() && !series.unit.isEmpty() && microvoltsPerUnit(series.unit) != microvoltsPerUnit(unit))
            description.warnings
                << Tr::tr("The file gives some channels the unit %1, which is used for them in place of %2.")
                       .arg(series.unit, unit);
    }
    description.warnings.removeDuplicates();
    std::vector<std::size_t> rows(matrix.series.size());
    const auto write = [&](std::size_t series, double value) {
        if (const auto before = lacking.find(rows[series]++);
            before != lacking.end() && (matrix.isBySeries ? matrix.series[series].isSignal : series == 0))
            writer.add(
                std::vector<double>(before->second * (matrix.isBySeries ? 1 : description.channels.size()), NAN));
        if (matrix.series[series].isSignal)
            writer.add({&value, 1});
    };
    matrix.scan(write, progress.part(0.7, 1));
    return description;
}

} // namespace

MatrixPreview previewMatrix(const QString& path, const Progress& progress)
{
    const SurveyedMatrix surveyed = surveyMatrix(path, progress);
    const BareMatrix& matrix = surveyed.matrix;
    MatrixPreview preview{.sampleCount = matrix.sampleCount,
                          .statedRate = matrix.statedRate > 0 ? matrix.statedRate : surveyed.likelyRate,
                          .warnings = matrix.warnings};
    preview.allows = [stated = matrix.statedRate, isKnown = matrix.isTimeUnitKnown, doubt = matrix.rateDoubt](
                         Hertz rate) { return stated == 0 || fitsRate(stated, isKnown, doubt, rate); };
    if (!matrix.jumps.empty())
        preview.warnings
            << Tr::tr("Jumps in its times: %1. A pause of over a second starts a new file.").arg(matrix.jumps.size());
    // No EEG is sampled this slowly, so times without a unit are milliseconds.
    if (preview.statedRate <= 5 && (!matrix.isTimeUnitKnown || matrix.statedRate == 0))
        preview.statedRate *= 1000;
    for (std::size_t index = 0; index < matrix.series.size(); ++index)
        if (const BareMatrix::Series& series = matrix.series[index]; series.isSignal)
            preview.channels.push_back({series.name, series.unit, surveyed.courses[index].firstValues});
    return preview;
}

RecordingPtr openMatrix(const QString& path, Hertz rate, const QString& unit, const Progress& progress)
{
    if (!isWithin(rate, 1e-3, limits::rateHz))
        throw UsageError(Tr::tr("The sampling rate must be above 0 and at most 1,000,000 Hz."));
    const auto read = [&](SampleWriter& writer) { return convertMatrix(path, rate, unit, writer, progress); };
    return Recording::of(path, converted({path}, QString::number(rate, 'g', 17) + unit, read, progress));
}

} // namespace ictoscope
