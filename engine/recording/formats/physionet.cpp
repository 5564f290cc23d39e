#include "engine/core/limits.h"
#include "engine/core/timetext.h"
#include "engine/core/tr.h"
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

/// What a header says of a signal's stored numbers.
struct WfdbStorage {
    int format = 16;
    /// Of all its samples, in 16 bits. Writers that do not count it put 0.
    std::int16_t checksum = 0;
};

/// A line for the record, then one for each signal.
Description fromWfdbHeader(QStringList lines, std::vector<WfdbStorage>& storage)
{
    static const QRegularExpression scale(R"(^([^(/]*)(?:\((-?\d+)\))?(?:/(.*))?$)");
    lines.removeIf([](const QString& line) { return line.trimmed().isEmpty() || line.trimmed().startsWith('#'); });
    const QStringList record = lines.value(0).simplified().split(' ');
    Description description{.rate = record.value(2, "250").section('/', 0, 0).toDouble()};
    description.samples.sampleCount = std::clamp<qint64>(record.value(3).toLongLong(), 0, qint64{1} << 50);
    if (const QDate date = QDate::fromString(record.value(5), "d/M/yyyy");
        date.isValid() && timeOfDayOf(record.value(4)))
        description.start = clockAt(date.startOfDay(Qt::UTC), *timeOfDayOf(record.value(4)));
    if (record.value(1).toInt() != lines.size() - 1)
        description.warnings << Tr::tr("The header counts %1 channels and lists %2. The samples fit %3, and are read "
                                       "so. Check the channels' names.")
                                    .arg(record.value(1).toInt())
                                    .arg(lines.size() - 1)
                                    .arg(lines.size() - 1);
    for (const QString& line : lines.mid(1, limits::signalCount + 1)) {
        const QStringList fields = line.simplified().split(' ');
        const QRegularExpressionMatch match = scale.match(fields.value(2));
        const double perUnit = match.captured(1).toDouble();
        storage.push_back({fields.value(1).section(QRegularExpression("\\D"), 0, 0).toInt(),
                           static_cast<std::int16_t>(fields.value(6).toInt())});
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

Description convertPhysioNet(const QString& path, SampleWriter& writer, const Progress& progress)
{
    const QString header = headerOf(path);
    std::vector<WfdbStorage> storage;
    Description description = header.endsWith("hea", Qt::CaseInsensitive) ? fromWfdbHeader(headerLines(header), storage)
                                                                          : fromInfo(headerLines(header));
    const MatFile file(path, progress.part(0, 0.3));
    const MatValue& values = file.find("val");
    const std::size_t count = description.channels.size();
    if (!values.isMatrix())
        throw senselessEntry(path, "val");
    if (values.rows != count)
        throw damagedRecording(path,
                               Tr::tr("it holds %1 channels, and its header describes %2").arg(values.rows).arg(count));
    storage.resize(count);
    std::vector<double> sums(count);
    const auto decode = [&](std::span<const double> stored) {
        std::vector<double> decoded;
        for (double value : stored) {
            const std::size_t channel = (writer.valueCount() + decoded.size()) % count;
            // Format 80 stores each sample plus 128. A format's lowest number stands for a missing sample.
            const int format = storage[channel].format;
            value -= format == 80 ? 128 : 0;
            sums[channel] += value;
            decoded.push_back(value == (format == 80 ? -128 : format == 32 ? -2'147'483'648.0 : -32'768) ? NAN : value);
        }
        writer.add(decoded);
    };
    values.readNumbers(decode, progress.part(0.3, 1));
    for (std::size_t channel = 0; channel < count; ++channel)
        if (storage[channel].checksum != 0 && std::remainder(sums[channel] - storage[channel].checksum, 65'536) != 0)
            description.warnings
                << Tr::tr("The samples of %1 fail the header's checksum, so they are damaged or another recording's.")
                       .arg(description.channels[channel].label);
    return description;
}

Description describePhysioNet(const QString& path, const Progress& progress)
{
    return converted(
        {path, headerOf(path)}, {}, [&](SampleWriter& writer) { return convertPhysioNet(path, writer, progress); },
        progress);
}

} // namespace

RecordingFormat physioNetFormat()
{
    return {{"mat"},
            {"hea", "info"},
            describePhysioNet,
            [](const QString& path) { return !headerOf(path).isEmpty(); },
            {"hea", "info"}};
}

} // namespace ictoscope
