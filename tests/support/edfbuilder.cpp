#include "tests/support/edfbuilder.h"

#include "engine/core/files.h"
#include "engine/core/random.h"

namespace ictoscope::test {
namespace {

QByteArray padded(const QByteArray& text, int length)
{
    return text.leftJustified(length, ' ', true);
}

QByteArray stamp(Seconds time)
{
    return (time < 0 ? "" : "+") + QByteArray::number(time, 'f', 6);
}

QByteArray headerOf(const EdfBuilder& edf, int annotationSamples)
{
    const int extra = annotationSamples > 0 ? 1 : 0;
    const auto count = edf.labels.size() + extra;
    QByteArray out =
        padded(edf.bdf ? "\xff"
                         "BIOSEMI"
                       : "0",
               8) +
        padded(edf.patient, 80) + padded(edf.recordingField, 80) + padded(edf.date, 8) + padded(edf.time, 8) +
        padded(QByteArray::number(256 * (count + 1)), 8) +
        padded(!extra ? "" : QByteArray(edf.bdf ? "BDF+" : "EDF+") + (edf.gapBeforeRecord.empty() ? "C" : "D"), 44) +
        padded(QByteArray::number(edf.recordCount), 8) + padded(QByteArray::number(edf.recordDuration), 8) +
        padded(QByteArray::number(count), 4);
    for (const QString& label : edf.labels)
        out += padded(label.toUtf8(), 16);
    out += padded(edf.bdf ? "BDF Annotations" : "EDF Annotations", 16).repeated(extra);
    const auto field = [&](const QByteArray& ofChannels, const QByteArray& ofAnnotations, int length) {
        out += padded(ofChannels, length).repeated(edf.labels.size()) + padded(ofAnnotations, length).repeated(extra);
    };
    field("", "", 80);
    field(edf.unit, "", 8);
    field(edf.physicalMinimum, "-1", 8);
    field(edf.physicalMaximum, "1", 8);
    field("-32768", edf.bdf ? "-8388608" : "-32768", 8);
    field("32767", edf.bdf ? "8388607" : "32767", 8);
    field("", "", 80);
    field(QByteArray::number(edf.samplesPerRecord), QByteArray::number(annotationSamples), 8);
    field("", "", 32);
    return out;
}

} // namespace

QByteArray EdfBuilder::bytes() const
{
    const int width = bdf ? 3 : 2;
    QByteArray listed;
    for (const Annotation& entry : annotations)
        listed += stamp(entry.onset) + '\x15' + QByteArray::number(entry.duration) + '\x14' + entry.text.toUtf8() +
                  '\x14' + '\0';
    const bool annotated = !annotations.empty() || !gapBeforeRecord.empty() || !rawAnnotationBytes.empty();
    const int annotationSamples = annotated ? 60 + static_cast<int>(listed.size()) / width : 0;
    QByteArray out = headerOf(*this, annotationSamples);
    const long largest = bdf ? 8388607 : 32767;
    Seconds lag = 0;
    for (int record = 0; record < recordCount; ++record) {
        lag += gapBeforeRecord.contains(record) ? gapBeforeRecord.at(record) : 0;
        const Seconds start = lag + record * recordDuration;
        for (int channel = 0; channel < labels.size(); ++channel) {
            for (int i = 0; i < samplesPerRecord; ++i) {
                const double value = signal(channel, start + i * recordDuration / samplesPerRecord);
                const long digital = std::clamp(std::lround(value * 10), -largest - 1, largest);
                for (int byte = 0; byte < width; ++byte)
                    out += static_cast<char>(digital >> (8 * byte));
            }
        }
        const QByteArray list = rawAnnotationBytes.contains(record)
                                    ? rawAnnotationBytes.at(record)
                                    : stamp(start) + "\x14\x14" + '\0' + (record == 0 ? listed : QByteArray());
        out += list.leftJustified(annotationSamples * width, '\0', true);
    }
    return out;
}

RecordingPtr EdfBuilder::write(const QString& path) const
{
    writeFileAtomically(path, bytes());
    return Recording::open(path);
}

double noiseAt(int channel, Seconds time, int seed)
{
    const std::uint64_t stream = Random(static_cast<std::uint64_t>(channel) * 100003 + seed).bits();
    return Random(Random(stream + std::llround(time * 1e6)).bits()).normal();
}

double sineAt(Hertz frequency, Seconds time)
{
    return std::sin(2 * std::numbers::pi * frequency * time);
}

} // namespace ictoscope::test
