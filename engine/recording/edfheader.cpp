#include "engine/recording/edfheader.h"

#include "engine/core/error.h"
#include "engine/core/limits.h"
#include "engine/core/tr.h"

#include <QDir>
#include <QRegularExpression>
#include <QSet>
#include <QStringDecoder>

#include <cmath>
#include <optional>

namespace ictoscope {
namespace {

QByteArray fieldAt(const QByteArray& header, qsizetype position, qsizetype length)
{
    return header.mid(position, length).replace('\0', ' ').trimmed();
}

std::optional<double> numberIn(QByteArray field)
{
    bool valid = false;
    const double number = field.replace(',', '.').toDouble(&valid);
    return valid && std::isfinite(number) ? std::optional(number) : std::nullopt;
}

Error senselessField(const QString& path, const QString& name, const QByteArray& field)
{
    static const QRegularExpression unprintable("[^\\x20-\\x7e]");
    return Error(Tr::tr("%1 is not a readable EDF or BDF file: its header gives \"%2\" as the %3. Export the recording "
                        "again as EDF, EDF+ or BDF.")
                     .arg(QDir::toNativeSeparators(path), QString::fromLatin1(field).replace(unprintable, "?"), name));
}

Error pastLimit(const QString& path, const QString& what, double limit)
{
    return Error(Tr::tr("%1 cannot be opened: its %2 is above the limit of %3. Export it again with less in it.")
                     .arg(QDir::toNativeSeparators(path), what, QString::number(limit, 'f', 0)));
}

/// Microvolts in one `unit`; nothing where it is not a voltage.
std::optional<double> microvoltsPer(const QByteArray& unit)
{
    if (!unit.endsWith('V') && !unit.endsWith('v'))
        return std::nullopt;
    const QByteArray prefix = unit.chopped(1).trimmed();
    // The micro sign in Latin-1, UTF-8 (sign and Greek letter), Shift-JIS and code page 437.
    for (const char* micro : {"u", "U", "\xb5", "\xc2\xb5", "\xce\xbc", "\x83\xca", "\xe6", "micro"})
        if (prefix == micro)
            return 1;
    if (prefix.isEmpty())
        return 1e6;
    if (prefix.toLower() == "m")
        return 1e3;
    if (prefix.toLower() == "n")
        return 1e-3;
    return std::nullopt;
}

std::vector<int> numbersIn(const QByteArray& field)
{
    static const QRegularExpression digits("\\d+");
    std::vector<int> numbers;
    for (const auto& match : digits.globalMatch(QString::fromLatin1(field)))
        numbers.push_back(match.captured().toInt());
    return numbers;
}

QDate longDateIn(const QString& recordingField)
{
    static const QRegularExpression pattern("^Startdate (\\d\\d?)-([A-Za-z]{3})-(\\d{4})");
    const auto match = pattern.match(recordingField);
    const qsizetype month =
        QString("JAN FEB MAR APR MAY JUN JUL AUG SEP OCT NOV DEC").split(' ').indexOf(match.captured(2).toUpper());
    return {match.captured(3).toInt(), static_cast<int>(month) + 1, match.captured(1).toInt()};
}

void readStart(const QByteArray& bytes, EdfHeader& header)
{
    const std::vector<int> day = numbersIn(fieldAt(bytes, 168, 8));
    const std::vector<int> time = numbersIn(fieldAt(bytes, 176, 8));
    QDate date = day.size() == 3 ? QDate(day[2] + (day[2] > 99    ? 0
                                                   : day[2] >= 85 ? 1900
                                                                  : 2000),
                                         day[1], day[0])
                                 : QDate();
    if (const QDate longDate = longDateIn(header.recordingField); longDate.isValid()) {
        if (!date.isValid() || date.toString("ddMMyy") == longDate.toString("ddMMyy"))
            date = longDate;
        else
            header.warnings << Tr::tr("The header gives two start dates, %1 and %2; the first is used.")
                                   .arg(date.toString(Qt::ISODate), longDate.toString(Qt::ISODate));
    }
    const QTime clock = time.size() == 3 ? QTime(time[0], time[1], time[2]) : QTime();
    if (date.isValid() && clock.isValid())
        header.start = QDateTime(date, clock, Qt::UTC);
    else
        header.warnings << Tr::tr("The header gives no valid start date and time; times are shown as elapsed time.");
}

/// The signal part of the header, which stores each field for all signals before the next field.
struct SignalFields {
    const QByteArray& bytes;
    qsizetype count;
    qsizetype index;

    QByteArray at(qsizetype bytesBefore, qsizetype length) const
    {
        return fieldAt(bytes, EdfHeader::fixedBytes + bytesBefore * count + index * length, length);
    }
};

Channel readChannel(const SignalFields& fields, const QString& path)
{
    Channel channel;
    channel.label = decodeEdfText(fields.at(0, 16));
    channel.transducer = decodeEdfText(fields.at(16, 80));
    channel.prefiltering = decodeEdfText(fields.at(136, 80));
    const auto number = [&](qsizetype bytesBefore, const QString& name) {
        const QByteArray field = fields.at(bytesBefore, 8);
        if (const auto value = numberIn(field))
            return *value;
        if (!field.isEmpty())
            throw senselessField(path, name.arg(fields.index + 1), field);
        channel.usable = false;
        return 0.0;
    };
    channel.physicalMinimum = number(104, Tr::tr("physical minimum of signal %1"));
    channel.physicalMaximum = number(112, Tr::tr("physical maximum of signal %1"));
    channel.digitalMinimum = number(120, Tr::tr("digital minimum of signal %1"));
    channel.digitalMaximum = number(128, Tr::tr("digital maximum of signal %1"));

    const QByteArray unit = fields.at(96, 8);
    const auto microvolts = microvoltsPer(unit);
    channel.storedUnit = decodeEdfText(unit);
    channel.unit = microvolts ? "uV" : channel.storedUnit;

    const double scale = microvolts.value_or(1);
    const double gain =
        scale * (channel.physicalMaximum - channel.physicalMinimum) / (channel.digitalMaximum - channel.digitalMinimum);
    const double offset = scale * channel.physicalMinimum - gain * channel.digitalMinimum;
    // The bounds keep every sample finite in single precision.
    channel.usable = channel.usable && gain != 0 && std::abs(gain) < 1e20 && std::abs(offset) < 1e30;
    if (channel.usable) {
        channel.gain = gain;
        channel.offset = offset;
    }
    return channel;
}

} // namespace

void nameAndCheckChannels(EdfHeader& header)
{
    keepOwnReferences(header.channels);
    QSet<QString> taken;
    QStringList unusable;
    QStringList uncalibrated;
    for (Channel& channel : header.channels) {
        channel.name = channel.fullLabel();
        for (int copy = 2; taken.contains(channel.name); ++copy)
            channel.name = channel.fullLabel() + '#' + QString::number(copy);
        taken << channel.name;
        if (!channel.usable)
            unusable << channel.name;
        else if (channel.kind == ChannelKind::Eeg && !channel.isVoltage())
            uncalibrated << channel.name;
    }
    const auto few = [](const QStringList& names) {
        return names.mid(0, 8).join(", ") + (names.size() > 8 ? ", …" : "");
    };
    if (!unusable.isEmpty())
        header.warnings << Tr::tr("These channels have no scale and are not used: %1.").arg(few(unusable));
    if (!uncalibrated.isEmpty())
        header.warnings
            << Tr::tr("These channels have no unit of voltage and are shown uncalibrated: %1.").arg(few(uncalibrated));
}

std::optional<double> microvoltsPerUnit(const QString& unit)
{
    return microvoltsPer(unit.toUtf8());
}

QString decodeEdfText(QByteArrayView bytes)
{
    QStringDecoder utf8(QStringDecoder::Utf8, QStringDecoder::Flag::Stateless);
    const QString text = utf8(bytes);
    return utf8.hasError() ? QString::fromLatin1(bytes) : text;
}

std::int64_t edfHeaderBytes(const QByteArray& fixedPart, const QString& path)
{
    if (fixedPart.size() < EdfHeader::fixedBytes)
        throw Error(Tr::tr("%1 is too short to be an EDF or BDF file. Copy or export it again.")
                        .arg(QDir::toNativeSeparators(path)));
    const QByteArray field = fieldAt(fixedPart, 252, 4);
    const int count = field.toInt();
    if (count < 1)
        throw senselessField(path, Tr::tr("number of signals"), field);
    if (count > limits::signalCount)
        throw pastLimit(path, Tr::tr("number of signals"), limits::signalCount);
    return EdfHeader::fixedBytes * (count + 1);
}

EdfHeader parseEdfHeader(const QByteArray& bytes, const QString& path)
{
    EdfHeader header;
    header.headerBytes = edfHeaderBytes(bytes, path);
    if (bytes.size() < header.headerBytes)
        throw Error(Tr::tr("%1 ends within its header. Copy or export it again.").arg(QDir::toNativeSeparators(path)));
    header.bytesPerSample = bytes[0] == '\xff' ? 3 : 2;
    header.patientField = decodeEdfText(fieldAt(bytes, 8, 80));
    header.recordingField = decodeEdfText(fieldAt(bytes, 88, 80));
    readStart(bytes, header);
    header.statedRecordCount = fieldAt(bytes, 236, 8).toLongLong();
    const QByteArray durationField = fieldAt(bytes, 244, 8);
    header.recordDuration = numberIn(durationField).value_or(-1);

    const qsizetype count = header.headerBytes / EdfHeader::fixedBytes - 1;
    for (qsizetype index = 0; index < count; ++index) {
        const SignalFields fields{bytes, count, index};
        const double samples = numberIn(fields.at(216, 8)).value_or(0);
        if (samples < 1 || samples != std::floor(samples))
            throw senselessField(path, Tr::tr("samples per record of signal %1").arg(index + 1), fields.at(216, 8));
        if (static_cast<double>(header.recordBytes) + samples * header.bytesPerSample > limits::recordBytes)
            throw pastLimit(path, Tr::tr("record size in bytes"), limits::recordBytes);
        const std::int64_t byteCount = static_cast<std::int64_t>(samples) * header.bytesPerSample;
        if (const QByteArray label = fields.at(0, 16).toLower();
            label == "edf annotations" || label == "bdf annotations") {
            header.annotationSignals.push_back({header.recordBytes, byteCount});
        } else {
            Channel channel = readChannel(fields, path);
            if (header.recordDuration <= 0 || header.recordDuration > limits::recordingSeconds)
                throw senselessField(path, Tr::tr("record duration"), durationField);
            channel.samplesPerRecord = static_cast<int>(samples);
            channel.rate = samples / header.recordDuration;
            channel.byteInRecord = header.recordBytes;
            if (channel.rate > limits::rateHz)
                throw pastLimit(path, Tr::tr("sampling rate in Hz"), limits::rateHz);
            header.channels.push_back(std::move(channel));
        }
        header.recordBytes += byteCount;
    }
    if (const QByteArray entry = bytes.mid(EdfHeader::fixedBytes + 216 * count, 8); entry.endsWith(' '))
        header.indentBytes = entry.indexOf(entry.trimmed());
    if (fieldAt(bytes, 184, 8).toLongLong() != header.headerBytes)
        header.warnings << Tr::tr("The header misstates its own length; the length that follows from the number of "
                                  "signals is used.");
    assignKinds(header.channels);
    nameAndCheckChannels(header);
    return header;
}

} // namespace ictoscope
