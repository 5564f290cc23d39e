#pragma once

#include <QFileDevice>

#include <memory>

namespace ictoscope {

/// A file that is written piece by piece and takes its place whole, once the disk has confirmed it, or not at all. A
/// pipe or device is written to as it is. Everything throws Error with the system's cause.
class OutputFile {
public:
    /// Creates the folder.
    explicit OutputFile(const QString& path);

    void write(const QByteArray& bytes);
    void commit();

private:
    void require(bool succeeded) const;

    QString m_path;
    std::unique_ptr<QFileDevice> m_file;
};

/// Whether `path` names a pipe, a device or one of the program's own streams, which must not be replaced.
bool isStream(const QString& path);

/// Whether all that was written to an open file is on its disk. A network share reports a full disk no earlier than
/// this, and QSaveFile does not ask. On failure, errno has the cause.
bool reachesDisk(QFileDevice& file);

} // namespace ictoscope
