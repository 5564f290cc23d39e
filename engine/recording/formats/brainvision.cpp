#include "engine/core/limits.h"
#include "engine/core/tr.h"
#include "engine/recording/formats/format.h"

#include <QDir>

namespace ictoscope {
namespace {

constexpr auto common = "common infos";

/// Commas within a field are written as \1.
QStringList fieldsOf(const QString& entry)
{
    return entry.split(',').replaceInStrings("\\1", ",");
}

SampleFile samplesOf(const QString& path, const IniText& header)
{
    using enum SampleFile::Encoding;
    static const QMap<QString, SampleFile::Encoding> encodings{
        {"INT_16", Int16}, {"UINT_16", Offset16}, {"INT_32", Int32}, {"IEEE_FLOAT_32", Float32}};
    if (header.text(common, "DataFormat").toUpper() == "ASCII" ||
        header.text(common, "DataType").toUpper().startsWith("FREQ"))
        throw Error(
            Tr::tr("%1 holds text or spectra rather than binary samples. Export it again as a binary time series.")
                .arg(QDir::toNativeSeparators(path)));
    const QString encoding = header.text("binary infos", "BinaryFormat").toUpper();
    const QString orientation = header.text(common, "DataOrientation").toUpper();
    if (!encodings.contains(encoding))
        throw senselessEntry(path, "BinaryFormat");
    if (!QStringList{"", "MULTIPLEXED", "VECTORIZED"}.contains(orientation))
        throw senselessEntry(path, "DataOrientation");
    return {.path = dataFileOf(path, header.text(common, "DataFile").replace("$b", QFileInfo(path).completeBaseName()),
                               "eeg"),
            .encoding = encodings[encoding],
            .isBigEndian = header.text("binary infos", "UseBigEndianOrder").toUpper() == "YES",
            .isByChannel = orientation == "VECTORIZED",
            .sampleCount = std::llround(header.number(common, "DataPoints", 0, 1e15, 0)),
            .blocks = {{0, std::llround(header.number("binary infos", "DataOffset", 0, 1e15, 0))}}};
}

void readChannels(const QString& path, const IniText& header, Description& description)
{
    QMap<QString, QString> entries;
    for (const auto& [key, value] : header.entries("channel infos"))
        entries[key.toLower()] = value;
    const auto count = std::lround(header.number(common, "NumberOfChannels", 1, limits::signalCount));
    for (int number = 1; number <= count; ++number) {
        const QString key = QString("ch%1").arg(number);
        const QStringList fields = fieldsOf(entries.value(key));
        bool isNumber = true;
        const double gain = fields.value(2).trimmed().isEmpty() ? 1 : fields[2].toDouble(&isNumber);
        if (!entries.contains(key) || !isNumber)
            throw senselessEntry(path, QString("Ch%1").arg(number));
        description.channels.push_back(
            {fields[0].trimmed(), fields.value(3).trimmed().isEmpty() ? "uV" : fields[3].trimmed(), gain,
             description.samples.encoding == SampleFile::Encoding::Offset16 ? 32768 * gain : 0});
    }
}

void readMarkers(const QString& path, Description& description)
{
    std::vector<QStringList> markers;
    for (const auto& [key, value] : IniText(path).entries("marker infos"))
        markers.push_back(fieldsOf(value));
    const auto sampleOf = [](const QStringList& marker) {
        return std::clamp<std::int64_t>(marker.value(2).toLongLong(), 1, std::int64_t{1} << 50) - 1;
    };
    std::ranges::stable_sort(markers, {}, sampleOf);
    std::optional<std::pair<QDateTime, Seconds>> firstClock;
    for (const QStringList& marker : markers) {
        const std::int64_t sample = sampleOf(marker);
        const QString type = marker[0].trimmed();
        const QString text = marker.value(1).trimmed();
        if (type == "New Segment") {
            const QString stamp = marker.value(5).trimmed();
            const QDateTime clock(QDate::fromString(stamp.left(8), "yyyyMMdd"),
                                  QTime::fromString(stamp.mid(8, 6), "hhmmss"), Qt::UTC);
            const Seconds fraction = ("0." + stamp.mid(14, 6)).toDouble();
            if (!clock.date().isValid())
                continue;
            if (!firstClock)
                firstClock = {clock, fraction - static_cast<double>(sample) / description.rate};
            description.resumeAt(sample,
                                 static_cast<double>(firstClock->first.secsTo(clock)) + fraction - firstClock->second);
            continue;
        }
        const qint64 length = marker.value(3).toLongLong();
        const qint64 channel = marker.value(4).toLongLong();
        const QString label = type == "Comment" && !text.isEmpty() ? text
                              : text.isEmpty() || type.isEmpty()   ? type + text
                                                                   : type + '/' + text;
        description.annotations.push_back({description.timeOf(static_cast<double>(sample)),
                                           length > 1 ? static_cast<double>(length) / description.rate : 0,
                                           channel > 0 && channel <= std::ssize(description.channels)
                                               ? label + "@@" + description.channels[channel - 1].label
                                               : label});
    }
    if (firstClock && std::abs(firstClock->second) < limits::recordingSeconds)
        description.start = firstClock->first.addMSecs(std::llround(1000 * firstClock->second));
}

Description describeBrainVision(const QString& path, const Progress&)
{
    const IniText header(path);
    Description description{.rate = 1e6 / header.number(common, "SamplingInterval", 1, 1e9),
                            .samples = samplesOf(path, header)};
    readChannels(path, header, description);
    if (const QString named = header.text(common, "MarkerFile");
        !named.isEmpty() || !companionOf(path, "vmrk").isEmpty()) {
        try {
            readMarkers(dataFileOf(path, named, "vmrk"), description);
        } catch (const Error& error) {
            description.warnings << Tr::tr("Its markers, clock and gaps are unknown.") + ' ' + error.message();
        }
    }
    return description;
}

} // namespace

RecordingFormat brainVisionFormat()
{
    return {{"vhdr"}, {"eeg", "dat", "vmrk"}, describeBrainVision};
}

} // namespace ictoscope
