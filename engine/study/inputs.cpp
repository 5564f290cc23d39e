#include "engine/study/inputs.h"

#include <QDirIterator>
#include <QRegularExpression>

namespace ictoscope {
namespace {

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
    QDirIterator files(folder, {"*.edf", "*.bdf", "*.edf+", "*.bdf+"}, QDir::Files, QDirIterator::Subdirectories);
    while (files.hasNext())
        paths << files.next();
    std::ranges::sort(paths, naturallyBefore);
    return paths;
}

} // namespace ictoscope
