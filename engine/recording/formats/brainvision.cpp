#include "engine/core/limits.h"
#include "engine/core/tr.h"
#include "engine/recording/formats/converted.h"
#include "engine/recording/formats/textnumbers.h"

#include <QDir>
#include <QRegularExpression>

namespace ictoscope {
namespace {

constexpr auto common = "common infos";

/// Commas within a field are written as \1.
QStringList fieldsOf(const QString& entry)
{
    QStringList fields = entry.split(',').replaceInStrings("\\1", ",");
    std::ranges::transform(fields, fields.begin(), [](const QString& field) { return field.trimmed(); });
    return fields;
}

bool isOfVAmp(const QString& path)
{
    return path.endsWith(".ahdr", Qt::CaseInsensitive);
}

void readChannelList(const QString& path, const IniText& header, Description& description)
{
    QMap<QString, QString> entries;
    for (const auto& [key, value] : header.entries("channel infos"))
        entries[key.toLower()] = value;
    const auto count = static_cast<int>(header.number(common, "NumberOfChannels", 1, limits::signalCount));
    for (int number = 1; number <= count || entries.contains(QString("ch%1").arg(number)); ++number) {
        const QString key = QString("ch%1").arg(number);
        QStringList fields = fieldsOf(entries.value(key));
        // A resolution with a decimal comma falls into two fields.
        if (fields.size() > 3 && !std::isnan(numberOrNan(fields[2]) + numberOrNan(fields[3])))
            fields[2] += '.' + fields.takeAt(3);
        const double gain = fields.value(2).isEmpty() ? 1 : numberOrNan(fields[2]);
        if (!entries.contains(key) || std::isnan(gain))
            throw senselessEntry(path, QString("Ch%1").arg(number));
        description.channels.push_back(
            {fields[0], fields.value(3).isEmpty() ? "uV" : fields[3], gain, 0, fields.value(1)});
    }
    description.countedChannels = std::ssize(description.channels) > count ? count : 0;
}

void describeBinarySamples(const QString& path, const IniText& header, Description& description)
{
    using enum SampleFile::Encoding;
    static const QMap<QString, SampleFile::Encoding> encodings{
        {"INT_16", Int16}, {"UINT_16", Offset16}, {"INT_32", Int32}, {"IEEE_FLOAT_32", Float32}};
    constexpr auto binary = "binary infos";
    const QString encoding = header.text(binary, "BinaryFormat").toUpper();
    if (!encodings.contains(encoding))
        throw senselessEntry(path, "BinaryFormat");
    for (const char* key : {"SegmentHeaderSize", "ChannelOffset"})
        header.number(binary, key, 0, 0, 0);
    SampleFile& samples = description.samples;
    samples.encoding = encodings[encoding];
    samples.isBigEndian = header.text(binary, "UseBigEndianOrder").toUpper() == "YES";
    samples.blocks = {{0, std::llround(header.number(binary, "DataOffset", 0, 1e15, 0))}};
    description.trailerBytes = std::llround(header.number(binary, "TrailerSize", 0, 1e15, 0));
    // The V-Amp stores one channel more than it lists.
    samples.storedChannels = static_cast<int>(description.channels.size()) + (isOfVAmp(path) ? 1 : 0);
    for (Description::Signal& signal : description.channels)
        signal.offset = samples.encoding == Offset16 ? 32768 * signal.gain : 0;
}

/// A line holds one sample of each channel, or all of one channel.
Description convertTextSamples(const IniText& header, Description description, SampleWriter& writer,
                               const Progress& progress)
{
    constexpr auto ascii = "ascii infos";
    const QString path = description.samples.path;
    const bool isByChannel = description.samples.isByChannel;
    const auto linesSkipped = std::llround(header.number(ascii, "SkipLines", 0, 1e6, 0));
    const auto cellsSkipped = std::llround(header.number(ascii, "SkipColumns", 0, 1e6, 0));
    const bool hasDecimalComma = header.text(ascii, "DecimalSymbol") == ",";
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        throw damagedRecording(path, file.errorString());
    if (file.size() > limits::matrixTextBytes && isByChannel)
        throw damagedRecording(path, Tr::tr("it is too large to be read as text"));
    std::size_t width = isByChannel ? 0 : description.channels.size();
    std::size_t rows = 0;
    for (std::int64_t number = 1; !file.atEnd(); ++number) {
        progress.report(static_cast<double>(file.pos()) / static_cast<double>(file.size()));
        QByteArray line = file.readLine();
        const bool isEnded = line.endsWith('\n');
        line = line.replace("\xef\xbb\xbf", "").replace(';', ' ').simplified();
        if (number <= linesSkipped || line.isEmpty())
            continue;
        if (!hasDecimalComma && (!line.contains(' ') || line.contains(", ")) && width != 1)
            line = line.replace(',', ' ').simplified();
        // A name that heads a line may have blanks in it.
        if (const QByteArray label = isByChannel && rows < description.channels.size()
                                         ? description.channels[rows].label.toUtf8()
                                         : QByteArray();
            cellsSkipped == 1 && line.startsWith(label + ' '))
            line.replace(0, label.size(), "name");
        std::vector<double> values;
        for (const QByteArray& cell : line.split(' ').mid(cellsSkipped)) {
            const std::optional<double> value = sampleIn(cell);
            if (!value && (isEnded || isByChannel))
                throw damagedRecording(path, Tr::tr("its line %1 holds something that is no number").arg(number));
            values.push_back(value.value_or(NAN));
            progress.check();
        }
        width = width == 0 ? values.size() : width;
        if (!isEnded && values.size() <= width &&
            std::cmp_not_equal(isByChannel ? width : rows + 1, description.samples.sampleCount))
            description.warnings << Tr::tr("The last line of %1 has no end, so that file may have been cut short.")
                                        .arg(QFileInfo(path).fileName());
        if (!isEnded && !isByChannel && values.size() < width)
            break;
        if (values.size() != width)
            throw damagedRecording(
                path, Tr::tr("its line %1 holds %2 numbers and not %3").arg(number).arg(values.size()).arg(width));
        writer.add(values);
        ++rows;
    }
    if (writer.valueCount() == 0)
        throw damagedRecording(path, Tr::tr("it holds no samples"));
    if (isByChannel && rows != description.channels.size())
        throw damagedRecording(
            path,
            Tr::tr("it holds %1 channels, and its header describes %2").arg(rows).arg(description.channels.size()));
    return description;
}

/// Type, text, position, size, channel and perhaps a date. Commas that the writer has left in a text move the rest
/// along.
QStringList markerFieldsOf(const QString& entry, std::size_t channelCount)
{
    QStringList fields = entry.split(',');
    const auto isMoved = [&] {
        return std::isnan(numberOrNan(fields[2])) || (fields[2].startsWith(' ') && !fields[3].startsWith(' ')) ||
               numberOrNan(fields[4]) > static_cast<double>(channelCount);
    };
    while (fields.size() > 5 && !fields[5].isEmpty() && fields[5].size() < 14 && isMoved())
        fields[1] += "\\1" + fields.takeAt(2);
    return fieldsOf(fields.join(','));
}

void takeNewSegment(const QString& stamp, double sample, Description& description)
{
    const QDate date = QDate::fromString(stamp.left(8), "yyyyMMdd");
    const QTime time = QTime::fromString(stamp.mid(8, 6), "hhmmss");
    const bool isValid = date.isValid() && time.isValid();
    if (isValid && !description.start.isValid())
        description.start = date.startOfDay(Qt::UTC);
    const Seconds clock =
        static_cast<double>(description.start.secsTo({date, time, Qt::UTC})) + ("0." + stamp.mid(14, 6)).toDouble();
    description.stamps.push_back({std::llround(sample), isValid ? clock : NAN, true});
}

void readMarkers(const QString& path, const QString& samplesPath, Description& description)
{
    description.markerFile = QFileInfo(path).fileName();
    const IniText file(path);
    if (!headerLines(path).join(' ').contains("[Marker Infos]", Qt::CaseInsensitive))
        throw damagedRecording(path, Tr::tr("it has been cut short"));
    if (const QString named = file.text(common, "DataFile"); !named.startsWith('$') && !named.isEmpty())
        if (const QFileInfo theirs(QFileInfo(path).dir(), named); theirs.isFile() && theirs != QFileInfo(samplesPath))
            description.warnings
                << Tr::tr("%1 says that its markers are those of %2. Check that they are this recording's.")
                       .arg(description.markerFile, theirs.fileName());
    for (const QString& line : file.lines("marker infos")) {
        const QStringList marker =
            markerFieldsOf(line.section('=', line.contains('=') ? 1 : 0), description.channels.size());
        const double position = numberOrNan(marker.value(2));

        const double sample = isWithin(position, 0, 1e15) ? std::max(0.0, position - 1) : NAN;
        const QString& type = marker[0];
        const QString text = marker.value(1);
        if (type.compare("New Segment", Qt::CaseInsensitive) == 0 && !std::isnan(sample)) {
            takeNewSegment(marker.value(5), sample, description);
            continue;
        }
        const double size = marker.value(3).isEmpty() ? 0 : numberOrNan(marker[3]);
        const qint64 channel = marker.value(4).toLongLong();
        const QString label = type == "Comment" && !text.isEmpty() ? text
                              : text.isEmpty() || type.isEmpty()   ? type + text
                                                                   : type + '/' + text;
        description.markers.push_back({sample, size == 1 ? 0 : size,
                                       channel > 0 && channel <= std::ssize(description.channels)
                                           ? label + "@@" + description.channels[channel - 1].label
                                       : label.isEmpty() && std::isnan(sample) ? line
                                                                               : label});
    }
}

/// Markers that go with other samples than those that are read would put another recording's seizures here.
QString markerFileOf(const QString& path, const IniText& header, const QString& samplesPath, QStringList& warnings)
{
    QStringList doubts;
    const QString markers =
        dataFileOf(path, header.text(common, "MarkerFile"), isOfVAmp(path) ? "amrk" : "vmrk", doubts);
    const QString theirs = companionOf(markers, QFileInfo(samplesPath).suffix());
    if (!theirs.isEmpty() && QFileInfo(theirs) != QFileInfo(samplesPath))
        throw Error(Tr::tr("It names the file %1, which belongs to %2.")
                        .arg(QFileInfo(markers).fileName(), QFileInfo(theirs).fileName()));
    warnings << doubts;
    return markers;
}

Description describeBrainVision(const QString& path, const Progress& progress)
{
    const IniText header(path);
    const QString orientation = header.text(common, "DataOrientation").toUpper();
    if (!QStringList{"", "TIMEDOMAIN"}.contains(header.text(common, "DataType").toUpper()))
        throw Error(Tr::tr("%1 holds spectra rather than samples. Export it again as a time series.")
                        .arg(QDir::toNativeSeparators(path)));
    if (!QStringList{"", "MULTIPLEXED", "VECTORIZED"}.contains(orientation))
        throw senselessEntry(path, "DataOrientation");
    Description description{.rate = 1e6 / header.number(common, "SamplingInterval", 1, 1e9),
                            .samples = {.isByChannel = orientation == "VECTORIZED",
                                        .sampleCount = std::llround(header.number(common, "DataPoints", 0, 1e15, 0))}};
    readChannelList(path, header, description);
    const QString samplesPath = dataFileOf(path, header.text(common, "DataFile"), "eeg", description.warnings);
    description.samples.path = samplesPath;
    if (header.text(common, "DataFormat").toUpper() == "ASCII")
        description = converted(
            {path, samplesPath}, {},
            [&](SampleWriter& writer) { return convertTextSamples(header, description, writer, progress); }, progress);
    else
        describeBinarySamples(path, header, description);
    if (!(header.text(common, "MarkerFile") + companionOf(path, "vmrk") + companionOf(path, "amrk")).isEmpty()) {
        try {
            readMarkers(markerFileOf(path, header, samplesPath, description.warnings), samplesPath, description);
        } catch (const Error& error) {
            description.warnings << Tr::tr("Its markers, clock and gaps are unknown.") + ' ' + error.message();
        }
    }
    return description;
}

} // namespace

RecordingFormat brainVisionFormat()
{
    return {{"vhdr", "ahdr"},
            {"eeg", "dat", "vmrk", "amrk"},
            describeBrainVision,
            nullptr,
            {"vhdr", "ahdr", "vmrk", "amrk"}};
}

} // namespace ictoscope
