#include "engine/recording/formats/matrix.h"

#include "engine/core/files.h"
#include "engine/core/limits.h"
#include "engine/core/tr.h"
#include "engine/recording/formats/converted.h"
#include "engine/recording/formats/matlab/matfile.h"

#include <QDir>
#include <QStringDecoder>

namespace ictoscope {
namespace {

struct Matrix {
    std::size_t rows = 0;
    std::size_t columns = 0;
    std::function<double(std::size_t row, std::size_t column)> at;
    QStringList columnNames;
};

QByteArrayList cellsOf(QByteArray line, char separator)
{
    line = separator == ' ' ? line.simplified() : line.trimmed();
    if (separator != ',')
        line.replace(',', '.');
    if (line.endsWith(separator))
        line.chop(1);
    return line.replace('"', "").split(separator);
}

Matrix matrixOfText(const QString& path, const Progress& progress)
{
    QByteArray text = readFile(path, limits::matrixTextBytes);
    if (const auto encoding = QStringConverter::encodingForData(text))
        text = QString(QStringDecoder(*encoding)(text)).toUtf8();
    text.replace('\r', '\n');
    const auto values = std::make_shared<std::vector<double>>();
    Matrix matrix;
    char separator = 0;
    for (qsizetype start = 0, end = 0; start < text.size(); start = end + 1) {
        progress.check();
        end = text.indexOf('\n', start) < 0 ? text.size() : text.indexOf('\n', start);
        const QByteArray line = text.mid(start, end - start).trimmed();
        if (line.isEmpty() || line.startsWith('#') || line.startsWith('%'))
            continue;
        if (separator == 0)
            separator = line.contains(';') ? ';' : line.contains('\t') ? '\t' : line.contains(',') ? ',' : ' ';
        const QByteArrayList cells = cellsOf(line, separator);
        const bool isFirst = matrix.columns == 0;
        matrix.columns = isFirst ? cells.size() : matrix.columns;
        bool areNumbers = std::cmp_equal(cells.size(), matrix.columns);
        for (qsizetype column = 0; column < cells.size() && areNumbers; ++column)
            values->push_back(cells[column].trimmed().toDouble(&areNumbers));
        if (areNumbers) {
            ++matrix.rows;
        } else if (isFirst) {
            values->clear();
            for (const QByteArray& cell : cells)
                matrix.columnNames << decodeEdfText(cell).trimmed();
        } else {
            throw Error(Tr::tr("%1 is no bare matrix: its row %2 does not hold %3 numbers. Correct or remove that row.")
                            .arg(QDir::toNativeSeparators(path), QString::number(matrix.rows + 1),
                                 QString::number(matrix.columns)));
        }
    }
    matrix.at = [values, width = matrix.columns](std::size_t row, std::size_t column) {
        return (*values)[row * width + column];
    };
    return matrix;
}

/// The largest of its variables.
Matrix matrixOfMatlab(const QString& path, QStringList& warnings)
{
    const auto file = std::make_shared<MatFile>(path);
    MatValue largest = file->find("data").isNumeric() ? file->find("data") : MatValue();
    int candidates = 0;
    for (const MatValue& variable : file->variables()) {
        candidates += variable.isNumeric() && variable.count() > 1 ? 1 : 0;
        largest = variable.isNumeric() && variable.count() > largest.count() ? variable : largest;
    }
    if (candidates > 1)
        warnings << Tr::tr("Of its variables, only the largest, \"%1\", is read.").arg(largest.name());
    const std::size_t rows = largest.rows();
    return {rows, rows == 0 ? 0 : largest.count() / rows,
            [file, largest, rows](std::size_t row, std::size_t column) { return largest.at(column * rows + row); }};
}

/// Whether it rises by one even step, as far as rounded times can.
bool countsTime(const std::function<double(std::size_t)>& at, std::size_t count)
{
    const double step = (at(count - 1) - at(0)) / static_cast<double>(count - 1);
    return step > 0 && std::ranges::all_of(std::views::iota(std::size_t{0}, count), [&](std::size_t sample) {
               return std::abs(at(sample) - at(0) - step * static_cast<double>(sample)) < step / 2;
           });
}

Description convert(const QString& path, Hertz rate, const QString& unit, SampleWriter& writer,
                    const Progress& progress)
{
    Description description{.rate = rate};
    const Matrix matrix = path.endsWith(".mat", Qt::CaseInsensitive) ? matrixOfMatlab(path, description.warnings)
                                                                     : matrixOfText(path, progress);
    const bool isRowASample = matrix.rows >= matrix.columns || !matrix.columnNames.isEmpty();
    const auto [channelCount, sampleCount] =
        isRowASample ? std::pair(matrix.columns, matrix.rows) : std::pair(matrix.rows, matrix.columns);
    if (sampleCount < 2 || channelCount < 1 || channelCount > limits::signalCount)
        throw Error(Tr::tr("%1 holds no matrix of 1 to %2 channels. Check that it is the right file.")
                        .arg(QDir::toNativeSeparators(path), QString::number(limits::signalCount)));
    const auto at = [&](std::size_t channel, std::size_t sample) {
        return isRowASample ? matrix.at(sample, channel) : matrix.at(channel, sample);
    };
    const std::size_t first = channelCount > 1 && countsTime(std::bind_front(at, 0), sampleCount) ? 1 : 0;
    for (std::size_t channel = first; channel < channelCount; ++channel)
        description.channels.push_back(
            {matrix.columnNames.value(static_cast<qsizetype>(channel), QString("Ch%1").arg(channel - first + 1)),
             unit});
    if (first > 0)
        description.warnings << Tr::tr("Its first series only counts the time, and is left out.");
    writer.add(channelCount - first, sampleCount,
               [&](std::size_t channel, std::size_t sample) { return at(first + channel, sample); });
    return description;
}

} // namespace

RecordingPtr openMatrix(const QString& path, Hertz rate, const QString& unit, const Progress& progress)
{
    if (!isWithin(rate, 1e-3, limits::rateHz))
        throw UsageError(Tr::tr("The sampling rate must be above 0 and at most 1,000,000 Hz."));
    const auto read = [&](SampleWriter& writer) { return convert(path, rate, unit, writer, progress); };
    return Recording::of(path, converted({path}, QString::number(rate, 'g', 17) + unit, read, progress));
}

} // namespace ictoscope
