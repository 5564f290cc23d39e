#include "tests/support/recordingfiles.h"

#include "engine/core/files.h"

#include <QByteArrayList>
#include <QFile>
#include <QtEndian>

#include <matio.h>

namespace ictoscope::test {
namespace {

template <typename Word>
QByteArray bytesOf(Word value)
{
    QByteArray bytes(sizeof value, '\0');
    qToLittleEndian(value, bytes.data());
    return bytes;
}

template <typename Word>
QByteArray samplesAs(bool isByChannel = false, double gain = 1, int first = 0, int count = formatSampleCount)
{
    QByteArray bytes;
    for (int cell = 0; cell < 2 * count; ++cell)
        bytes += bytesOf(static_cast<Word>(gain * (isByChannel ? storedValue(cell / count, first + cell % count)
                                                               : storedValue(cell % 2, first + cell / 2))));
    return bytes;
}

/// MATLAB's level 5: every element has a tag of type and size, and is padded to 8 bytes.
namespace mat {

QByteArray element(qint32 type, const QByteArray& data)
{
    return bytesOf(type) + bytesOf(static_cast<qint32>(data.size())) + data +
           QByteArray((8 - data.size() % 8) % 8, '\0');
}

QByteArray array(const QByteArray& name, qint32 kind, qint32 rows, qint32 columns, const QByteArray& content)
{
    return element(14, element(6, bytesOf(kind) + bytesOf(0)) + element(5, bytesOf(rows) + bytesOf(columns)) +
                           element(1, name) + content);
}

QByteArray number(const QByteArray& name, double value)
{
    return array(name, 6, 1, 1, element(9, bytesOf(value)));
}

QByteArray text(const QByteArray& name, const QByteArray& value)
{
    QByteArray wide;
    for (const char letter : value)
        wide += QByteArray(1, letter) + '\0';
    return array(name, 4, 1, static_cast<qint32>(value.size()), element(4, wide));
}

QByteArray structs(const QByteArray& name, const QByteArrayList& fields, const QByteArrayList& values)
{
    QByteArray names;
    for (const QByteArray& field : fields)
        names += field.leftJustified(32, '\0');
    const QByteArray nameLength = bytesOf(qint16{5}) + bytesOf(qint16{4}) + bytesOf(32);
    return array(name, 2, 1, static_cast<qint32>(values.size() / fields.size()),
                 nameLength + element(1, names) + values.join());
}

QByteArray samples(const QByteArray& name, double gain, int first = 0, int count = formatSampleCount)
{
    return array(name, 6, 2, count, element(9, samplesAs<double>(false, gain, first, count)));
}

QByteArray file(const QByteArray& variables)
{
    return QByteArray("MATLAB 5.0 MAT-file").leftJustified(124) + bytesOf(qint16{0x100}) + "IM" + variables;
}

} // namespace mat

void place(QByteArray& file, qsizetype position, const QByteArray& bytes)
{
    file = file.leftJustified(std::max(file.size(), position + bytes.size()), '\0');
    file.replace(position, bytes.size(), bytes);
}

QByteArray nihonKohdenBlock(const char* clock, int first)
{
    QByteArray block(0x27 + 20, '\0');
    place(block, 0x14, QByteArray::fromHex(clock) + bytesOf(qint16{formatRate}) + bytesOf(50));
    place(block, 0x26, "\x02\x04");
    place(block, 0x27 + 10, "\x05");
    for (int sample = first; sample < first + 1000; ++sample)
        for (const int value : {storedValue(0, sample), storedValue(1, sample), 0})
            block += bytesOf(static_cast<quint16>(value + 32768));
    return block;
}

} // namespace

int storedValue(int channel, int sample)
{
    return (sample * 7 % 401 - 200) * (channel == 0 ? 1 : -3);
}

RecordingFiles brainVisionFiles(const QByteArray& encoding, bool isByChannel)
{
    return {
        {"r.vhdr", "Brain Vision Data Exchange Header File Version 1.0\r\n[Common "
                   "Infos]\r\nDataFile=r.eeg\r\nMarkerFile=r.vmrk\r\nDataFormat=BINARY\r\nDataOrientation=" +
                       QByteArray(isByChannel ? "VECTORIZED" : "MULTIPLEXED") +
                       "\r\nNumberOfChannels=2\r\nSamplingInterval=5000\r\n[Binary Infos]\r\nBinaryFormat=" + encoding +
                       "\r\n[Channel Infos]\r\n; a comment\r\nCh1=C3,,0.5,\xb5V\r\nCh2=C4,,0.0005,mV\r\n"},
        {"r.vmrk", "[Marker Infos]\nMk1=New "
                   "Segment,,1,1,0,20200302101112000000\nMk2=Comment,onset,201,1,0\nMk3=Comment,offset,601,1,0\n"
                   "Mk4=New Segment,,1001,1,0,20200302101217000000\n"},
        {"r.eeg", encoding == "INT_16"   ? samplesAs<qint16>(isByChannel)
                  : encoding == "INT_32" ? samplesAs<qint32>(isByChannel)
                                         : samplesAs<float>(isByChannel)}};
}

RecordingFiles brainVisionTextFiles(bool isByChannel)
{
    RecordingFiles files = brainVisionFiles("INT_16", isByChannel);
    files["r.vhdr"].replace("DataFormat=BINARY", "DataFormat=ASCII\r\nDataPoints=2000");
    files["r.vhdr"] += isByChannel ? "[ASCII Infos]\r\nDecimalSymbol=.\r\nSkipLines=0\r\nSkipColumns=1\r\n"
                                   : "[ASCII Infos]\r\nDecimalSymbol=,\r\nSkipLines=1\r\nSkipColumns=0\r\n";
    QByteArray text = isByChannel ? "" : "C3 C4\r\n";
    for (int row = 0; row < (isByChannel ? 2 : formatSampleCount); ++row) {
        text += isByChannel ? "C" + QByteArray::number(3 + row) : "";
        for (int column = 0; column < (isByChannel ? formatSampleCount : 2); ++column)
            text += "  " + QByteArray::number(isByChannel ? storedValue(row, column) : storedValue(column, row)) +
                    (isByChannel ? ".0" : ",0");
        text += "\r\n";
    }
    files["r.eeg"] = text;
    return files;
}

RecordingFiles vAmpFiles()
{
    const RecordingFiles plain = brainVisionFiles();
    QByteArray samples;
    for (qsizetype at = 0; at < plain["r.eeg"].size(); at += 4)
        samples += plain["r.eeg"].mid(at, 4) + bytesOf(qint16{999});
    return {{"r.ahdr", plain["r.vhdr"].replace("r.vmrk", "r.amrk")}, {"r.amrk", plain["r.vmrk"]}, {"r.eeg", samples}};
}

RecordingFiles micromedFiles(int sampleBytes)
{
    const qint32 zero = sampleBytes == 2 ? 32768 : 1 << 21;
    QByteArray file("* MICROMED  Brain-Quick file *");
    place(file, 64, QByteArray("Secret").leftJustified(42));
    place(file, 128, QByteArray::fromHex("0203780a0b0c"));
    place(file, 138,
          bytesOf(0x4000) + bytesOf(qint16{2}) + bytesOf(static_cast<qint16>(2 * sampleBytes)) +
              bytesOf(qint16{formatRate}) + bytesOf(static_cast<qint16>(sampleBytes)));
    place(file, 175, "\x04");
    const QByteArrayList areas{"ORDER",    "LABCOD",  "NOTE",    "FLAGS",  "TRONCA",  "IMPED_B", "IMPED_E", "MONTAGE",
                               "COMPRESS", "AVERAGE", "HISTORY", "DVIDEO", "EVENT A", "EVENT B", "TRIGGER"};
    const auto placeOf = [&](const char* area) { return static_cast<qint32>(1024 * (1 + areas.indexOf(area))); };
    for (qsizetype index = 0; index < areas.size(); ++index)
        place(file, 176 + 16 * index,
              areas[index].leftJustified(8) + bytesOf(placeOf(areas[index])) + bytesOf(index == 1 ? 1024 : 528));
    // The channels are the electrodes 5 and 2.
    place(file, placeOf("ORDER"), bytesOf(qint16{5}) + bytesOf(qint16{2}));
    for (const auto& [electrode, label] : {std::pair(5, "C3"), {2, "C4"}, {1, "Fp1"}, {4, "Fp2"}}) {
        const qsizetype at = placeOf("LABCOD") + 128 * electrode;
        place(file, at + 2,
              QByteArray(label).leftJustified(6, '\0') + QByteArray("G2").leftJustified(6, '\0') + bytesOf(0) +
                  bytesOf(2 * zero - 1) + bytesOf(zero) + bytesOf(-zero / 2) + bytesOf(zero / 2));
        place(file, at + 44, bytesOf(qint16{1}));
    }
    place(file, placeOf("NOTE"), bytesOf(200) + QByteArray("onset").leftJustified(40, '\0') + bytesOf(600) + "offset");
    place(file, placeOf("TRONCA"), bytesOf(0) + bytesOf(0) + bytesOf(65 * formatRate) + bytesOf(1000));
    place(file, placeOf("TRIGGER"), bytesOf(400) + bytesOf(qint16{7}) + QByteArray(522, '\xff'));
    file = file.leftJustified(0x4000, '\0');
    for (int cell = 0; cell < 2 * formatSampleCount; ++cell)
        file += bytesOf(zero + storedValue(cell % 2, cell / 2)).left(sampleBytes);
    return {{"r.TRC", file}};
}

QByteArray packedMatlab(const QByteArray& file)
{
    QByteArray packed = file.left(128);
    for (qsizetype at = 128, size = 0; at < file.size(); at += size) {
        size = 8 + qFromLittleEndian<qint32>(file.data() + at + 4);
        // Qt puts the length before zlib's stream.
        const QByteArray stream = qCompress(file.mid(at, size)).mid(4);
        packed += bytesOf(15) + bytesOf(static_cast<qint32>(stream.size())) + stream;
    }
    return packed;
}

void writeHdf5Eeglab(const QString& path)
{
    const auto numbers = [](std::vector<double> values, std::size_t rows) {
        std::array sizes{rows, values.size() / rows};
        return Mat_VarCreate(nullptr, MAT_C_DOUBLE, MAT_T_DOUBLE, 2, sizes.data(), values.data(), 0);
    };
    const auto text = [](std::string letters) {
        std::array<std::size_t, 2> sizes{1, letters.size()};
        return Mat_VarCreate(nullptr, MAT_C_CHAR, MAT_T_UINT8, 2, sizes.data(), letters.data(), 0);
    };
    const auto structs = [](const char* name, std::vector<const char*> keys, const std::vector<matvar_t*>& values) {
        std::array<std::size_t, 2> sizes{1, values.size() / keys.size()};
        matvar_t* all = Mat_VarCreateStruct(name, 2, sizes.data(), keys.data(), static_cast<unsigned>(keys.size()));
        for (std::size_t index = 0; index < values.size(); ++index)
            Mat_VarSetStructFieldByIndex(all, index % keys.size(), index / keys.size(), values[index]);
        return all;
    };
    std::vector<double> samples(std::size_t{2} * formatSampleCount);
    for (int cell = 0; cell < 2 * formatSampleCount; ++cell)
        samples[cell] = 0.5 * storedValue(cell % 2, cell / 2);
    matvar_t* eeg = structs(
        "EEG", {"nbchan", "pnts", "srate", "data", "chanlocs", "event"},
        {numbers({2}, 1), numbers({formatSampleCount}, 1), numbers({formatRate}, 1), numbers(samples, 2),
         structs(nullptr, {"labels"}, {text("C3"), text("C4")}),
         structs(nullptr, {"type", "latency"}, {text("onset"), numbers({201}, 1), text("offset"), numbers({601}, 1)})});
    mat_t* file = Mat_CreateVer(QFile::encodeName(path).constData(), nullptr, MAT_FT_MAT73);
    Mat_VarWrite(file, eeg, MAT_COMPRESSION_ZLIB);
    Mat_VarFree(eeg);
    Mat_Close(file);
}

RecordingFiles persystFiles()
{
    return {{"r.lay", "[FileInfo]\nFile=C:\\eeg\\r.dat\nFileType=Interleaved\nSamplingRate=200\nHeaderLength="
                      "0\nCalibration=0.5\nWaveformCount=2\nDataType=0\n"
                      "[Patient]\nFirst=Secret\nTestDate=2020.03.02\nTestTime=10.11.12\n[ChannelMap]\nC3=1\nC4=2\n["
                      "SampleTimes]\n0=36672\n1000=36737\n"
                      "[Comments]\n1.000,0.000,0,100,onset\n3.000,0.000,0,100,offset\n"},
            {"r.dat", samplesAs<qint16>()}};
}

RecordingFiles nihonKohdenFiles()
{
    QByteArray signal("EEG-1100C V01.00");
    QByteArray log = signal;
    place(signal, 0x91, "\x01" + bytesOf(0x400));
    place(signal, 0x400 + 17, "\x02" + bytesOf(0x1800));
    place(signal, 0x400 + 38, bytesOf(0x4000));
    place(signal, 0x1800, nihonKohdenBlock("200302101112", 0));
    place(signal, 0x4000, nihonKohdenBlock("200302101217", 1000));
    place(log, 0x91, "\x01" + bytesOf(0x400));
    place(log, 0x412, "\x02");
    place(log, 0x414,
          QByteArray("onset").leftJustified(20, '\0') + QByteArray("000001(200302101113)").leftJustified(25, '\0') +
              QByteArray("offset").leftJustified(20, '\0') +
              QByteArray("000003(200302101115)").leftJustified(25, '\0'));
    return {{"r.EEG", signal}, {"r.LOG", log}, {"r.21E", "[ELECTRODE]\r\n0004=C3\r\n0005=C4\r\n"}};
}

RecordingFiles epilepsiaeFiles()
{
    return {{"r.head", "start_ts=2020-03-02 "
                       "10:11:12.000\nnum_samples=2000\nsample_freq=200\nconversion_factor=0.5\nnum_channels=2\nelec_"
                       "names=[C3,C4]\nsample_bytes=2\n"},
            {"r.data", samplesAs<qint16>()}};
}

RecordingFiles eeglabFiles(bool hasSamplesInside)
{
    using namespace mat;
    const QByteArray variables = number("nbchan", 2) + number("pnts", formatSampleCount) + number("trials", 1) +
                                 text("subject", "Secret") + number("srate", formatRate) +
                                 structs("chanlocs", {"labels"}, {text({}, "C3"), text({}, "C4")}) +
                                 structs("event", {"type", "latency"},
                                         {text({}, "onset"), number({}, 201), text({}, "offset"), number({}, 601)});
    if (hasSamplesInside)
        return {{"r.set", file(samples("data", 0.5) + variables)}};
    return {{"r.set", file(variables + text("data", "r.fdt"))}, {"r.fdt", samplesAs<float>(false, 0.5)}};
}

RecordingFiles physioNetFiles()
{
    return {{"r.mat", mat::file(mat::samples("val", 1))},
            {"r.hea", "r 2 200 2000\nr.mat 16+24 2/uV 16 0 0 0 0 C3\nr.mat 16+24 2000/mV 16 0 0 0 0 C4\n"}};
}

RecordingFiles kaggleFiles()
{
    using namespace mat;
    RecordingFiles files;
    for (int clip = 0; clip < 10; ++clip)
        files[QString("Dog_1_ictal_segment_%1.mat").arg(clip + 1)] =
            file(samples("data", 0.5, clip * formatRate, formatRate) + number("freq", formatRate) +
                 number("latency", clip) + structs("channels", {"C3", "C4"}, {text({}, "C3"), text({}, "C4")}));
    return files;
}

RecordingFiles matrixFiles()
{
    return {{"r.mat", mat::file(mat::samples("signal", 0.5))}};
}

void writeFiles(const RecordingFiles& files, const QString& folder)
{
    for (const auto& [name, bytes] : files.asKeyValueRange())
        writeFileAtomically(folder + '/' + name, bytes);
}

} // namespace ictoscope::test
