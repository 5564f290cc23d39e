#include "engine/core/folders.h"

#include <QDir>
#include <QSet>

#include <deque>
#include <filesystem>

namespace ictoscope {

void walkFolder(const QString& folder, const std::function<bool(const QFileInfo&)>& visit)
{
    // Qt leaves out what it cannot read or name without a word.
    namespace fs = std::filesystem;
    const QString top = QFileInfo(folder).canonicalFilePath() + '/';
    QSet<QString> seen;
    std::deque<QString> waiting{folder};
    while (!waiting.empty()) {
        const QDir current(waiting.front());
        waiting.pop_front();
        const QString place = current.canonicalPath();
        if (seen.contains(place) || (!seen.isEmpty() && top.startsWith(place.endsWith('/') ? place : place + '/')))
            continue;
        seen << place;
        std::vector<QFileInfo> entries;
        std::error_code failure;
        for (fs::directory_iterator entry(current.filesystemPath(), failure); !failure && entry != fs::end(entry);
             entry.increment(failure))
            entries.emplace_back(current.filePath(
                QString::fromUtf8(reinterpret_cast<const char*>(entry->path().filename().u8string().c_str()))));
        std::ranges::sort(entries, {}, &QFileInfo::filePath);
        for (const QFileInfo& found : entries)
            if (!found.fileName().startsWith('.') && found.fileName() != "lost+found" && visit(found) && found.isDir())
                found.isSymLink() ? waiting.push_back(found.filePath()) : waiting.push_front(found.filePath());
    }
}

} // namespace ictoscope
