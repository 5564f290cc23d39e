#include "engine/store/cache.h"

#include <QDir>

namespace ictoscope {

void trimCache(const QString& folder, std::int64_t maximumBytes, std::int64_t leastFileBytes)
{
    std::int64_t bytes = 0;
    for (const QFileInfo& file : QDir(folder).entryInfoList(QDir::Files, QDir::Time)) {
        bytes += std::max<std::int64_t>(file.size(), leastFileBytes);
        if (bytes > maximumBytes)
            QFile::remove(file.filePath());
    }
}

} // namespace ictoscope
