#include "engine/recording/recordingid.h"

#include "engine/core/error.h"
#include "engine/core/files.h"
#include "engine/recording/recordreader.h"
#include <QLocale>
#include <set>

namespace ictoscope {

SampleSignature SampleSignature::of(const Recording& recording)
{
    if (recording.channels().empty())
        return {};
    return {recording.recordCount(), recording.duration(), digestOf(recording.fingerprint())};
}

bool SampleSignature::isOf(const Recording& recording) const
{
    if (recordCount < 1 || recordCount > recording.recordCount() || recording.channels().empty() ||
        std::abs(recording.recordStart(recordCount - 1) + recording.recordDuration() - duration) > 1e-3)
        return false;
    return digest == digestOf(recordCount == recording.recordCount()
                                  ? recording.fingerprint()
                                  : RecordReader(recording).fingerprint(recordCount));
}

bool SampleSignature::identifies(const Recording& recording) const
{
    constexpr std::size_t fewestByteValues = 8;
    try {
        if (!isOf(recording))
            return false;
        const QByteArray bytes = RecordReader(recording).fingerprint(recordCount);
        return std::set<char>(bytes.begin(), bytes.end()).size() >= fewestByteValues;
    } catch (const RecordingLost&) {
        return false;
    }
}

QString SampleSignature::text() const
{
    if (recordCount < 1)
        return {};
    return QStringList{QString::number(recordCount), QString::number(duration, 'g', QLocale::FloatingPointShortest),
                       digest}
        .join(' ');
}

SampleSignature SampleSignature::fromText(const QString& text)
{
    const QStringList parts = text.split(' ');
    const SampleSignature read{parts[0].toLongLong(), parts.value(1).toDouble(), parts.value(2)};
    return parts.size() == 3 && read.recordCount > 0 && std::isfinite(read.duration) ? read : SampleSignature();
}

} // namespace ictoscope
