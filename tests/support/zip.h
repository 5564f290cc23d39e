#pragma once

#include <QBuffer>
#include <QMap>

#include <quazip/quazipfile.h>

namespace ictoscope::test {

/// A zip archive of these contents by path.
inline QByteArray zipOf(const QMap<QString, QByteArray>& parts)
{
    QBuffer buffer;
    QuaZip zip(&buffer);
    zip.open(QuaZip::mdCreate);
    for (const auto& [path, bytes] : parts.asKeyValueRange()) {
        QuaZipFile file(&zip);
        file.open(QIODevice::WriteOnly, QuaZipNewInfo(path), nullptr, 0, Z_DEFLATED, 1);
        file.write(bytes);
    }
    zip.close();
    return buffer.data();
}

} // namespace ictoscope::test
