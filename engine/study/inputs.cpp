#include "engine/study/inputs.h"

#include "engine/core/tr.h"

#include <QDirIterator>
#include <QRegularExpression>

#include <filesystem>

namespace ictoscope {
namespace {

QStringList recordingPatterns()
{
    return {"*.edf", "*.bdf", "*.edf+", "*.bdf+"};
}

QString sortKey(const QString& name)
{
    static const QRegularExpression parts("(\\d+)|\\D+");
    QString key;
    for (const auto& part : parts.globalMatch(name.toLower()))
        key += part.hasCaptured(1) ? part.captured().rightJustified(20, '0') : part.captured();
    return key;
}

} // namespace

bool naturallyBefore(const QString& a, const QString& b)
{
    return std::pair(sortKey(a), a) < std::pair(sortKey(b), b);
}

QStringList recordingsInFolder(const QString& folder)
{
    QStringList paths;
    QDirIterator files(folder, recordingPatterns(), QDir::Files, QDirIterator::Subdirectories);
    while (files.hasNext())
        paths << files.next();
    std::ranges::sort(paths, naturallyBefore);
    return paths;
}

QStringList omissionsInFolder(const QString& folder)
{
    // Qt leaves both out without a word, so the folder is gone through again without it.
    namespace fs = std::filesystem;
    QStringList warnings;
    std::error_code failure;
    for (fs::recursive_directory_iterator entry(QDir(folder).filesystemPath(),
                                                fs::directory_options::skip_permission_denied, failure);
         !failure && entry != fs::end(entry); entry.increment(failure)) {
        const QFileInfo found(QString::fromUtf8(reinterpret_cast<const char*>(entry->path().u8string().c_str())));
        const QString shown = QDir::toNativeSeparators(found.filePath());
        if (found.fileName().startsWith('.') || found.fileName() == "lost+found")
            entry.disable_recursion_pending();
        else if (found.isDir() && !found.isReadable())
            warnings
                << Tr::tr("%1 cannot be read, so any recordings in it are left out. Check its permissions.").arg(shown);
        else if (shown.contains(QChar::ReplacementCharacter) && !found.exists() &&
                 QDir::match(recordingPatterns(), found.fileName()))
            warnings << Tr::tr("%1 is left out, because its path is not in UTF-8. Rename it.").arg(shown);
    }
    warnings.sort();
    return warnings;
}

} // namespace ictoscope
