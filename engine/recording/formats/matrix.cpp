#include "engine/recording/formats/matrix.h"

#include "engine/core/limits.h"
#include "engine/core/tr.h"
#include "engine/recording/formats/converted.h"
#include "engine/recording/formats/matlab/matfile.h"
#include "engine/recording/formats/matrices/barematrix.h"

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
    for (const char* name :
         {"fs", "Fs", "FS", "srate", "sfreq", "fsample", "sampling_rate", "sampling_frequency", "samplingRate"})
        matrix.statedRate = file.find(name).number().value_or(matrix.statedRate);
    for (const char* name : {"labels", "label", "channels", "ch_names", "channel_names"})
        if (const QStringList names = file.find(name).texts(); std::cmp_equal(names.size(), matrix.series.size()))
            for (qsizetype index = 0; index < names.size(); ++index)
                matrix.series[index].name = names[index];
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

    /// Whether it rises by one even step, as far as rounded times can.
    bool counts() const { return firstValues.size() > 2 && leastStep > 0 && leastStep > 0.45 * largestStep; }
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
        if (series.isSignal && course.counts() && signalCount() > 1) {
            series.isSignal = false;
            if (const double step = (course.last - course.firstValues[0]) / static_cast<double>(matrix.sampleCount - 1);
                step != 1)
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

/// How many of a file's units of time make a second if its rate is to be `given`; none where no unit fits.
std::optional<double> timeUnitsPerSecond(Hertz stated, bool isUnitKnown, Hertz given, std::size_t sampleCount,
                                         double resolution)
{
    const double tolerance = 0.005 + resolution * stated / static_cast<double>(sampleCount) / 2;
    for (const double factor : {1.0, 1e3, 1e6, 1e9})
        if (std::abs(stated * factor / given - 1) <= tolerance && (factor == 1 || !isUnitKnown))
            return factor;
    return std::nullopt;
}

Description convertMatrix(const QString& path, Hertz rate, const QString& unit, SampleWriter& writer,
                          const Progress& progress)
{
    const SurveyedMatrix surveyed = surveyMatrix(path, progress.part(0, 0.7));
    const BareMatrix& matrix = surveyed.matrix;
    Description description{.rate = rate, .samples = {.isByChannel = matrix.isBySeries}, .warnings = matrix.warnings};
    if (matrix.statedRate > 0) {
        const std::optional<double> perSecond = timeUnitsPerSecond(matrix.statedRate, matrix.isTimeUnitKnown, rate,
                                                                   matrix.sampleCount, matrix.timeResolution);
        if (!perSecond)
            throw Error(
                Tr::tr("%1 says that it has %2 samples a second, and not %3. Give that rate, or take the times or the "
                       "rate out of the file.")
                    .arg(QDir::toNativeSeparators(path),
                         QString::number(
                             matrix.statedRate * (matrix.isTimeUnitKnown || matrix.statedRate > 5 ? 1 : 1000), 'g', 5),
                         QString::number(rate)));
        // Each stretch is as long as its samples make it, so that only the jumps between them count.
        Seconds jumps = 0;
        for (std::size_t index = 0; index + 1 < matrix.stamps.size(); index += 2) {
            const auto [before, after] = std::pair(matrix.stamps[index], matrix.stamps[index + 1]);
            description.stamps.push_back({before.record, static_cast<double>(before.record) / rate + jumps});
            jumps += (after.clock - before.clock) / *perSecond - 1 / rate;
            description.stamps.push_back({after.record, static_cast<double>(after.record) / rate + jumps});
        }
    } else if (surveyed.likelyRate > 0 &&
               !timeUnitsPerSecond(surveyed.likelyRate, false, rate, matrix.sampleCount, 1 / surveyed.likelyRate)) {
        description.warnings << Tr::tr(
                                    "If the series that was left out is in seconds, the rate is %1 Hz and not %2 Hz.")
                                    .arg(surveyed.likelyRate, 0, 'g', 5)
                                    .arg(rate);
    }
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
    matrix.scan(
        [&](std::size_t series, double value) {
            if (matrix.series[series].isSignal)
                writer.add({&value, 1});
        },
        progress.part(0.7, 1));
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
