#pragma once

#include <QString>

#include <vector>

namespace ictoscope {

/// Files that are written under scratch names beside their places and then take those places together. What has not
/// been committed is removed on destruction.
class StagedFiles {
public:
    StagedFiles() = default;
    StagedFiles(const StagedFiles&) = delete;
    StagedFiles& operator=(const StagedFiles&) = delete;
    ~StagedFiles();

    /// The scratch name to write instead of `path`. Creates the folder.
    QString stage(const QString& path);
    void commit();

private:
    std::vector<std::pair<QString, QString>> m_scratchAndFinal;
};

/// Throws Error where `path` is the recording at `recordingPath`, under whatever name or link.
void refuseToOverwrite(const QString& path, const QString& recordingPath);

} // namespace ictoscope
