#include "engine/recording/formats/converted.h"

#include "engine/core/files.h"
#include "engine/core/limits.h"
#include "engine/core/tr.h"
#include "engine/store/diskcache.h"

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
    transfer(description.rate, description.start, description.patient, description.warnings, description.samples.path);
    whole(description.samples.sampleCount);
    each(description.channels, [&](Description::Signal& one) { transfer(one.label, one.unit, one.gain, one.offset); });
    each(description.annotations, [&](Annotation& one) { transfer(one.onset, one.duration, one.text); });
    each(description.resumptions, [&](Description::Resumption& one) {
        whole(one.sample);
        transfer(one.time);
    });
    description.samples.encoding = SampleFile::Encoding::Float32;
}

/// Differs once a file has been changed, or another put in its place, even one of the same size and date.
QByteArray conversionStampOf(const QString& path)
{
    const QFileInfo info(path);
    QFile file(path);
    return QString("\n%1 %2 %3 %4\n")
               .arg(info.size())
               .arg(info.lastModified().toMSecsSinceEpoch())
               .arg(info.metadataChangeTime().toMSecsSinceEpoch())
               .arg(info.canonicalFilePath())
               .toUtf8() +
           (info.isFile() && file.open(QIODevice::ReadOnly) ? file.read(4096) : QByteArray());
}

/// Of a file of converted samples; empty where there is none. They are read in place, without checksums, and to go
/// through gigabytes at each opening would undo the cache.
QByteArray sealOfSamples(const QString& path)
{
    const QFileInfo file(path);
    return file.isFile() ? QString("%1 %2").arg(file.size()).arg(file.lastModified().toMSecsSinceEpoch()).toLatin1()
                         : QByteArray();
}

} // namespace

void SampleWriter::add(std::size_t channelCount, std::size_t sampleCount, const ValueAt& valueAt)
{
    if (!m_file)
        m_file.emplace(m_path);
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
        m_file->write(bytes);
    }
    m_sampleCount += static_cast<std::int64_t>(sampleCount);
}

bool SampleWriter::commit()
{
    if (m_file)
        m_file->commit();
    return m_file.has_value();
}

Description converted(const QStringList& paths, const QString& variant,
                      const std::function<Description(SampleWriter&)>& convert, const Progress& progress)
{
    QByteArray stamp = (ICTOSCOPE_VERSION + variant).toUtf8();
    for (const QString& path : paths)
        stamp += conversionStampOf(path);
    const DiskCache cache(Cached::Conversions);
    const QString stem = digestOf(stamp);
    const QString samplesPath = cache.pathOf(stem + ".samples");
    const std::shared_ptr<const CacheHold> hold = cache.hold(stem + ".samples");

    Description description;
    QByteArray seal; // Empty where the samples lie in a file of the recording's own.
    QDataStream kept(cache.read(stem + ".description").value_or(QByteArray()));
    transferAll(description, [&](auto&... values) { (kept >> ... >> values); });
    kept >> seal;
    if (kept.status() != QDataStream::Ok || (!seal.isEmpty() && seal != sealOfSamples(samplesPath))) {
        progress.describe(Tr::tr("Converting %1").arg(QFileInfo(paths[0]).fileName()));
        SampleWriter writer(samplesPath, progress);
        description = convert(writer);
        seal = writer.commit() ? sealOfSamples(samplesPath) : QByteArray();
        if (!seal.isEmpty())
            description.samples = {.sampleCount = writer.sampleCount()};
        QByteArray bytes;
        QDataStream stream(&bytes, QIODevice::WriteOnly);
        transferAll(description, [&](auto&... values) { (stream << ... << values); });
        stream << seal;
        // This also evicts for the samples, which are in the same folder by now.
        cache.write(stem + ".description", bytes);
    }
    if (!seal.isEmpty()) {
        description.samples.path = samplesPath;
        description.samples.cacheHold = hold;
    }
    return description;
}

} // namespace ictoscope
