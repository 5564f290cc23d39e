#include "engine/recording/formats/converted.h"

#include "engine/core/files.h"
#include "engine/core/limits.h"
#include "engine/core/tr.h"
#include "engine/store/diskcache.h"

#include <QCryptographicHash>
#include <QDataStream>
#include <QDir>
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
             description.samples.isByChannel, description.statedDuration);
    whole(description.samples.sampleCount);
    each(description.channels, [&](Description::Signal& one) {
        transfer(one.label, one.unit, one.gain, one.offset, one.reference, one.type);
    });
    each(description.markers, [&](Description::Marker& one) { transfer(one.sample, one.sampleCount, one.text); });
    each(description.stamps, [&](ClockStamp& one) {
        whole(one.record);
        transfer(one.clock, one.isJoin);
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

/// Hides or shows a description, which holds the patient's name and notes. The key comes from the first bytes, dates
/// and place of the recording's own files, so the cache alone gives nothing away.
QByteArray masked(QByteArray bytes, const QByteArray& stamp)
{
    const QByteArray key = QCryptographicHash::hash("description" + stamp, QCryptographicHash::Sha256);
    QByteArray pad;
    for (qsizetype index = 0; index < bytes.size(); ++index) {
        if (index % key.size() == 0)
            pad = QCryptographicHash::hash(key + QByteArray::number(index), QCryptographicHash::Sha256);
        bytes[index] = static_cast<char>(bytes[index] ^ pad[index % key.size()]);
    }
    return bytes;
}

/// Older releases kept names readable, under another ending.
void removeReadableDescriptions(const QDir& folder)
{
    for (const QString& name : folder.entryList({"*.description"}, QDir::Files, QDir::Unsorted))
        QFile::remove(folder.filePath(name));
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

void SampleWriter::add(std::span<const double> values)
{
    m_valueCount += std::ssize(values);
    if (m_valueCount * std::int64_t{sizeof(float)} > limits::matlabBytes)
        throw Error(
            Tr::tr("The recording holds more than %1 MiB of samples. Save it in several parts, or export it as EDF.")
                .arg(limits::matlabBytes / limits::mebibyte));
    qsizetype at = m_waiting.size();
    m_waiting.resize(at + static_cast<qsizetype>(values.size() * sizeof(float)));
    for (char* bytes = m_waiting.data(); const double value : values)
        qToLittleEndian(std::abs(value) < 1e30 ? static_cast<float>(value) : NAN, bytes + std::exchange(at, at + 4));
    if (m_waiting.size() >= limits::mebibyte)
        flush();
}

void SampleWriter::flush()
{
    if (!m_file)
        m_file.emplace(m_path);
    m_file->write(std::exchange(m_waiting, {}));
}

bool SampleWriter::commit()
{
    if (m_valueCount == 0)
        return false;
    flush();
    m_file->commit();
    return true;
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
    const auto take = [&](const QByteArray& bytes) {
        QDataStream kept(bytes);
        transferAll(description, [&](auto&... values) { (kept >> ... >> values); });
        kept >> seal;
        return kept.status() == QDataStream::Ok;
    };
    if (!take(masked(cache.read(stem + ".about").value_or(QByteArray()), stamp)) ||
        (!seal.isEmpty() && seal != sealOfSamples(samplesPath))) {
        progress.describe(Tr::tr("Converting %1").arg(QFileInfo(paths[0]).fileName()));
        SampleWriter writer(samplesPath);
        Description made = convert(writer);
        QByteArray bytes;
        QDataStream stream(&bytes, QIODevice::WriteOnly);
        transferAll(made, [&](auto&... values) { (stream << ... << values); });
        stream << (writer.commit() ? sealOfSamples(samplesPath) : QByteArray());
        removeReadableDescriptions(QFileInfo(samplesPath).dir());
        // This also evicts for the samples, which are in the same folder by now.
        cache.write(stem + ".about", masked(bytes, stamp));
        take(bytes);
    }
    if (!seal.isEmpty()) {
        description.samples.path = samplesPath;
        description.samples.cacheHold = hold;
    }
    return description;
}

} // namespace ictoscope
