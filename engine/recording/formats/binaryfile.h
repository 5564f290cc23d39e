#pragma once

#include <QFile>

namespace ictoscope {

/// Reads the fields of a recorder's binary file. Each read throws Error where the file ends before it.
class BinaryFile {
public:
    explicit BinaryFile(const QString& path);

    QByteArray bytes(qint64 position, qint64 count);
    /// Up to its first NUL, and trimmed.
    QString text(qint64 position, qint64 count);
    /// Unsigned and little-endian.
    qint64 number(qint64 position, int byteCount);

private:
    QFile m_file;
};

} // namespace ictoscope
