#include "engine/core/limits.h"
#include "engine/recording/formats/converted.h"
#include "engine/recording/formats/matlab/matfile.h"

#include <QRegularExpression>

namespace ictoscope {
namespace {

QString headerOf(const QString& path)
{
    const QString header = companionOf(path, "hea");
    return header.isEmpty() ? companionOf(path, "info") : header;
}

/// A stored value is `perUnit` times the physical one, plus `baseline`.
Description::Signal signalOfLine(const QString& label, const QString& unit, double perUnit, double baseline)
{
    return {label.trimmed(), unit, 1 / perUnit, -baseline / perUnit};
}

/// A line for the record, then one for each signal.
Description fromWfdbHeader(QStringList lines)
{
    static const QRegularExpression scale(R"(^([^(/]*)(?:\((-?\d+)\))?(?:/(.*))?$)");
    lines.removeIf([](const QString& line) { return line.trimmed().isEmpty() || line.trimmed().startsWith('#'); });
    const QStringList record = lines.value(0).simplified().split(' ');
    Description description{.rate = record.value(2, "250").section('/', 0, 0).toDouble()};
    if (const QDate date = QDate::fromString(record.value(5), "d/M/yyyy"); date.isValid())
        description.start = QDateTime(date, QTime::fromString(record.value(4).section('.', 0, 0), "h:m:s"), Qt::UTC);
    for (const QString& line : lines.mid(1, std::clamp(record.value(1).toInt(), 0, limits::signalCount + 1))) {
        const QStringList fields = line.simplified().split(' ');
        const QRegularExpressionMatch match = scale.match(fields.value(2));
        const double perUnit = match.captured(1).toDouble();
        // A gain of 0 says that the signal is not calibrated.
        description.channels.push_back(signalOfLine(
            fields.mid(8).join(' '),
            perUnit == 0           ? ""
            : match.hasCaptured(3) ? match.captured(3)
                                   : "mV",
            perUnit == 0 ? 1 : perUnit, (match.hasCaptured(2) ? match.captured(2) : fields.value(4)).toDouble()));
    }
    return description;
}

/// The description that PhysioNet's converter writes for people: the rate, and a table of row, signal, gain, base and
/// unit.
Description fromInfo(const QStringList& lines)
{
    static const QRegularExpression rate(R"(Sampling frequency: *([\d.]+))");
    Description description{.rate = rate.match(lines.join(' ')).captured(1).toDouble()};
    for (const QString& line : lines)
        if (const QStringList cells = line.split('\t');
            cells.size() >= 5 && cells[0].toInt() == std::ssize(description.channels) + 1)
            description.channels.push_back(
                signalOfLine(cells[1], cells[4].trimmed(), cells[2].toDouble(), cells[3].toDouble()));
    return description;
}

Description convertPhysioNet(const QString& path, SampleWriter& writer)
{
    constexpr double missingSample = -32768;
    const QString header = headerOf(path);
    Description description = header.endsWith("hea", Qt::CaseInsensitive) ? fromWfdbHeader(headerLines(header))
                                                                          : fromInfo(headerLines(header));
    const MatFile file(path);
    const MatValue values = file.find("val");
    const std::size_t count = description.channels.size();
    if (!values.isNumeric() || count == 0 || values.rows() != count)
        throw senselessEntry(path, "val");
    writer.add(count, values.count() / count, [&](std::size_t channel, std::size_t sample) {
        const double value = values.at(sample * count + channel);
        return value == missingSample ? NAN : value;
    });
    return description;
}

Description describePhysioNet(const QString& path, const Progress& progress)
{
    return converted({path, headerOf(path)}, {}, std::bind_front(convertPhysioNet, path), progress);
}

} // namespace

RecordingFormat physioNetFormat()
{
    return {{"mat"}, {"hea", "info"}, describePhysioNet, [](const QString& path) { return !headerOf(path).isEmpty(); }};
}

} // namespace ictoscope
