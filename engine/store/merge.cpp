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
    const auto known = numberedLines(base);
    const auto own = numberedLines(ours);
    // A new line that ours goes on from is an earlier state of our own typing, or says nothing more.
    const auto isBegun = [&](const std::pair<QString, int>& line) {
        return !line.first.isEmpty() && std::ranges::count(known, line) + std::ranges::count(own, line) == 0 &&
               std::ranges::any_of(own, [&](const auto& our) {
                   return our.first.startsWith(line.first) && std::ranges::count(known, our) == 0;
               });
    };
    for (const auto& line : items(known, own, numberedLines(theirs)))
        if (!isBegun(line))
            lines << line.first;
    return lines.join('\n');
}

} // namespace ictoscope::merge
