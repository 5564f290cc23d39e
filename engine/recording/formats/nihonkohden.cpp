#include "engine/core/tr.h"
#include "engine/recording/edfheader.h"
#include "engine/recording/formats/binaryfile.h"
#include "engine/recording/formats/format.h"

#include <QDir>
#include <QRegularExpression>

namespace ictoscope {
namespace {

/// Each of the recording's binary files starts with a table of the addresses of its blocks.
class BlockFile : public BinaryFile {
public:
    using BinaryFile::BinaryFile;

    qint64 blockCount() { return number(0x91, 1); }
    qint64 blockAddress(qint64 block) { return number(0x92 + 20 * block, 4); }
};

QDateTime clockOf(const QString& digits)
{
    const QDate date = QDate::fromString((digits.left(2).toInt() < 85 ? "20" : "19") + digits.left(6), "yyyyMMdd");
    const QTime time = QTime::fromString(digits.mid(6, 6), "hhmmss");
    return date.isValid() && time.isValid() ? QDateTime(date, time, Qt::UTC) : QDateTime();
}

Seconds secondsOnClock(const Description& description, const QDateTime& clock)
{
    return clock.isValid() && description.start.isValid() ? static_cast<double>(description.start.secsTo(clock)) : NAN;
}

/// By an input's code. The .21E file holds the names that the department has given them.
QMap<int, QString> inputNames(const QString& path)
{
    const QStringList usual =
        QString("Fp1 Fp2 F3 F4 C3 C4 P3 P4 O1 O2 F7 F8 T3 T4 T5 T6 Fz Cz Pz E PG1 PG2 A1 A2 T1 T2").split(' ');
    QMap<int, QString> names{{74, "BN1"}, {75, "BN2"}, {76, "Mark1"}, {77, "Mark2"}};
    for (int code = 0; code < 255; ++code) {
        if (code < 37 || code >= 100)
            names[code] = usual.value(code, QString("X%1").arg(code < 37 ? code - 25 : code - 88));
        else if (code >= 42 && code < 74)
            names[code] = QString("DC%1").arg(code - 41, 2, 10, QChar('0'));
    }
    if (const QString table = companionOf(path, "21e"); !table.isEmpty()) {
        const IniText own(table);
        for (const char* section : {"electrode", "reference"})
            for (const auto& [code, name] : own.entries(section))
                if (!name.isEmpty())
                    names[code.toInt()] = name;
    }
    return names;
}

Description::Signal signalOf(int code, const QString& label)
{
    const bool isDirectCurrent = (code >= 42 && code < 74) || code == 76 || code == 77;
    const auto [lowest, highest] = isDirectCurrent ? std::pair(-12002.9, 12002.56) : std::pair(-3200.0, 3199.902);
    const double gain = (highest - lowest) / 65535;
    return {label, isDirectCurrent ? "mV" : "uV", gain, lowest + 32768 * gain};
}

/// Each block of samples has a header of its own, and after each sample of all inputs a word of marks.
void addBlock(const QString& path, BlockFile& file, qint64 address, QByteArray& codes, Description& description)
{
    const qint64 inputCount = file.number(address + 0x26, 1);
    const auto rate = static_cast<double>(file.number(address + 0x1a, 2) & 0x3fff);
    const QDateTime clock = clockOf(QString::fromLatin1(file.bytes(address + 0x14, 6).toHex()));
    QByteArray ownCodes;
    for (qint64 input = 0; input < inputCount; ++input)
        ownCodes += file.bytes(address + 0x27 + 10 * input, 1);
    SampleFile& samples = description.samples;
    if (samples.blocks.empty())
        std::tie(codes, description.rate) = std::pair(ownCodes, rate);
    if (!description.start.isValid())
        description.start = clock;
    if (ownCodes != codes || rate != description.rate || rate == 0)
        throw Error(Tr::tr("%1 changes its inputs or its sampling rate part of the way through. Export each part as "
                           "EDF+ from the recorder's own review program.")
                        .arg(QDir::toNativeSeparators(path)));
    if (!samples.blocks.empty() &&
        samples.blocks.back().byte + (samples.sampleCount - samples.blocks.back().firstSample) * 2 * (inputCount + 1) >
            address)
        throw damagedRecording(path, Tr::tr("its blocks of samples run into each other"));
    description.stamps.push_back({samples.sampleCount, secondsOnClock(description, clock), true});
    samples.blocks.push_back({samples.sampleCount, address + 0x27 + 10 * inputCount});
    samples.sampleCount += std::llround(static_cast<double>(file.number(address + 0x1c, 4)) * rate / 10);
}

/// An entry has 20 characters of text, the time recorded and the clock, in whole seconds. Each block has a second one,
/// 22 places on in the table, with 20 more characters and the fraction of the second. A long log uses those places for
/// more entries instead.
void readLog(const QString& path, Description& description)
{
    constexpr qint64 entryBytes = 45;
    constexpr qint64 toSecondBlock = 22;
    static const QRegularExpression sixDigits("^\\d{6}$");
    description.markerFile = QFileInfo(path).fileName();
    BlockFile log(path);
    const auto countOf = [&](qint64 block) { return log.number(log.blockAddress(block) + 0x12, 1); };
    const auto entryOf = [&](qint64 block, qint64 entry) {
        return log.blockAddress(block) + 0x14 + entry * entryBytes;
    };
    const auto holdsEntries = [&](qint64 block) {
        return block < log.blockCount() && (block < toSecondBlock || log.bytes(entryOf(block, 0) + 26, 1) == "(");
    };
    for (qint64 block = 0; block < log.blockCount(); ++block) {
        const qint64 second = block + toSecondBlock;
        const bool goesOn = block < toSecondBlock && log.blockAddress(second) != 0 && !holdsEntries(second) &&
                            countOf(second) == countOf(block);
        for (qint64 entry = 0; holdsEntries(block) && entry < countOf(block); ++entry) {
            const qint64 at = entryOf(block, entry);
            const QByteArray more = goesOn ? log.bytes(entryOf(second, entry), 30) : QByteArray();
            const Seconds fraction = ("0." + more.mid(24, 6)).toDouble();
            const QString elapsed = log.text(at + 20, 6);
            const Seconds recorded =
                !elapsed.contains(sixDigits)
                    ? NAN
                    : 3600.0 * elapsed.left(2).toInt() + 60 * elapsed.mid(2, 2).toInt() + elapsed.mid(4, 2).toInt();
            description.markers.push_back(
                {(recorded + fraction) * description.rate, 0,
                 decodeEdfText((log.bytes(at, 20) + more.left(20)).split('\0')[0]).simplified(),
                 secondsOnClock(description, clockOf(log.text(at + 27, 12))) + fraction, fraction});
        }
    }
}

bool recognises(const QString& path)
{
    static const QRegularExpression device("^(EEG-\\d{4}|QI-403A|DAE-2100D).{0,4} V\\d\\d\\.\\d\\d");
    QFile file(path);
    return QFileInfo(path).isFile() && file.open(QIODevice::ReadOnly) &&
           QString::fromLatin1(file.read(16)).contains(device);
}

Description describeNihonKohden(const QString& path, const Progress&)
{
    BlockFile file(path);
    if (file.text(0, 16).startsWith("EEG-1200A"))
        throw Error(Tr::tr("%1 is in Nihon Kohden's newer format EEG-1200A, which Ictoscope does not read. Export it "
                           "as EDF+ from the recorder's own review program.")
                        .arg(QDir::toNativeSeparators(path)));
    Description description{.samples = {.path = path, .encoding = SampleFile::Encoding::Offset16, .blocks = {}},
                            .clockKind = {.resolution = 1}};
    QByteArray codes;
    for (qint64 control = 0; control < file.blockCount(); ++control)
        for (qint64 block = 0; block < file.number(file.blockAddress(control) + 17, 1); ++block)
            addBlock(path, file, file.number(file.blockAddress(control) + 18 + 20 * block, 4), codes, description);
    if (description.samples.sampleCount == 0)
        throw damagedRecording(path, Tr::tr("it holds no samples"));
    const QMap<int, QString> names = inputNames(path);
    for (const char byte : std::as_const(codes)) {
        const int code = static_cast<std::uint8_t>(byte);
        description.channels.push_back(signalOf(code, names.value(code, "-")));
    }
    description.samples.storedChannels = static_cast<int>(codes.size()) + 1;
    if (const QString table = companionOf(path, "21e"); table.isEmpty() || IniText(table).lines("electrode").isEmpty())
        description.warnings << Tr::tr("Its .21E file is missing, so the channels have the recorder's usual names. "
                                       "They may be wrong, also in their side.");
    try {
        readLog(dataFileOf(path, "log"), description);
        if (const QString patient = companionOf(path, "pnt"); !patient.isEmpty())
            description.patient =
                (BlockFile(patient).text(0x604, 10) + ' ' + BlockFile(patient).text(0x62e, 20)).trimmed();
    } catch (const Error& error) {
        description.warnings << Tr::tr("Its notes may be missing.") + ' ' + error.message();
    }
    return description;
}

} // namespace

RecordingFormat nihonKohdenFormat()
{
    return {{"eeg"}, {"21e", "pnt", "log"}, describeNihonKohden, recognises, {"21e"}};
}

} // namespace ictoscope
