#include "engine/recording/formats/converted.h"

#include "engine/core/files.h"
#include "engine/core/limits.h"
#include "engine/core/tr.h"
#include "engine/store/cache.h"

#include <QDataStream>
#include <QFileInfo>
#include <QtEndian>

namespace ictoscope {
namespace {

/// Serves for writing and for reading, so that the two cannot differ.
template <typename Transfer>
void transferAll(Description& description, const Transfer& transfer)
{
    const auto each = [&](auto& list, const auto& transferOne) {
        auto count = static_cast<quint32>(list.size());
        transfer(count);
        list.resize(std::min<quint32>(count, limits::markCount + 1));
        std::ranges::for_each(list, transferOne);
    };
    const auto whole = [&](std::int64_t& value) {
        qint64 stored = value;
        transfer(stored);
        value = stored;
    };
    transfer(description.rate, description.start, description.patient, description.warnings, description.samples.path,
             description.samples.isByChannel);
    whole(description.samples.sampleCount);
    each(description.channels, [&](Description::Signal& one) { transfer(one.label, one.unit, one.gain, one.offset); });
    each(description.annotations, [&](Annotation& one) { transfer(one.onset, one.duration, one.text); });
    each(description.resumptions, [&](Description::Resumption& one) {
        whole(one.sample);
        transfer(one.time);
    });
    description.samples.encoding = SampleFile::Encoding::Float32;
}

} // namespace

void SampleWriter::add(std::size_t channelCount, std::size_t sampleCount, const ValueAt& valueAt)
{
    const std::size_t piece = std::max<std::size_t>(1, (1 << 18) / std::max<std::size_t>(1, channelCount));
    for (std::size_t first = 0; first < sampleCount; first += piece) {
        m_progress.report(static_cast<double>(first) / static_cast<double>(sampleCount));
        const std::size_t count = std::min(piece, sampleCount - first);
        QByteArray bytes(static_cast<qsizetype>(count * channelCount * sizeof(float)), Qt::Uninitialized);
        for (std::size_t cell = 0; cell < count * channelCount; ++cell) {
            const double value = valueAt(cell % channelCount, first + cell / channelCount);
            qToLittleEndian(std::abs(value) < 1e30 ? static_cast<float>(value) : NAN,
                            bytes.data() + cell * sizeof(float));
        }
        m_file.write(bytes);
    }
    m_sampleCount += static_cast<std::int64_t>(sampleCount);
}

Description converted(const QStringList& paths, const QString& variant,
                      const std::function<Description(SampleWriter&)>& convert, const Progress& progress)
{
    QString stamp = ICTOSCOPE_VERSION + variant;
    for (const QString& path : paths) {
        const QFileInfo file(path);
        stamp +=
            QString("\n%1 %2 ").arg(file.size()).arg(file.lastModified().toMSecsSinceEpoch()) + file.absoluteFilePath();
    }
    const QString folder = userCacheFolder() + "/converted";
    const QString stem = folder + '/' + digestOf(stamp.toUtf8());
    Description description;
    if (QFile kept(stem + ".description"); kept.open(QIODevice::ReadOnly)) {
        QDataStream stream(&kept);
        transferAll(description, [&](auto&... values) { (stream >> ... >> values); });
        if (stream.status() == QDataStream::Ok && stream.atEnd() && QFile::exists(description.samples.path))
            return description;
    }
    progress.describe(Tr::tr("Converting %1").arg(QFileInfo(paths[0]).fileName()));
    trimCache(folder, limits::convertedCacheBytes);
    OutputFile samples(stem + ".samples");
    SampleWriter writer(samples, progress);
    description = convert(writer);
    if (description.samples.path.isEmpty()) {
        samples.commit();
        description.samples = {.path = stem + ".samples", .sampleCount = writer.sampleCount()};
    }
    QByteArray bytes;
    QDataStream stream(&bytes, QIODevice::WriteOnly);
    transferAll(description, [&](auto&... values) { (stream << ... << values); });
    writeFileAtomically(stem + ".description", bytes);
    return description;
}

} // namespace ictoscope
