#include "engine/store/merge.h"

#include <QHash>

namespace ictoscope::merge {
namespace {

/// Each with the number of times that it has occurred, which tells equal lines apart.
std::vector<std::pair<QString, int>> numberedLines(const QString& text)
{
    std::vector<std::pair<QString, int>> lines;
    QHash<QString, int> counts;
    for (const QString& line : text.isEmpty() ? QStringList() : text.split('\n'))
        lines.emplace_back(line, ++counts[line]);
    return lines;
}

} // namespace

QString text(const QString& base, const QString& ours, const QString& theirs)
{
    if (!isContested(base, ours, theirs))
        return choice(base, ours, theirs);
    QStringList lines;
    for (const auto& line : items(numberedLines(base), numberedLines(ours), numberedLines(theirs)))
        lines << line.first;
    return lines.join('\n');
}

} // namespace ictoscope::merge
