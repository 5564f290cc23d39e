#include "engine/core/warnings.h"

#include "engine/core/tr.h"

#include <QHash>
#include <QRegularExpression>

namespace ictoscope {
namespace {

constexpr qsizetype mostToldOneByOne = 4;
constexpr qsizetype mostExamples = 10;

const QRegularExpression& particulars()
{
    static const QRegularExpression pattern(R"re("[^"]*"|„[^“]*“|[^\s"]+\.[A-Za-z]\w{1,7}\b|\d[\d:.]*\d|\d)re");
    return pattern;
}

QStringList particularsOf(const QString& warning)
{
    QStringList found;
    for (const auto& match : particulars().globalMatch(warning))
        found << match.captured();
    return found;
}

/// The first particular in which each of the others differs from the first warning.
QString summaryOf(const QStringList& alike)
{
    const QStringList first = particularsOf(alike[0]);
    QStringList examples;
    for (qsizetype index = 1; index < alike.size() && examples.size() < mostExamples; ++index) {
        const QStringList own = particularsOf(alike[index]);
        const auto differing = std::ranges::mismatch(own, first).in1;
        if (differing != own.end() && !examples.contains(*differing))
            examples << differing->section('/', -1);
    }
    return alike[0] + ' ' +
           Tr::tr("The same holds for %1 more, such as %2.")
               .arg(QString::number(alike.size() - 1), examples.join(", "));
}

} // namespace

QStringList condensed(const QStringList& warnings)
{
    QStringList distinct = warnings;
    distinct.removeDuplicates();
    QStringList kinds;
    QHash<QString, QStringList> byKind;
    for (const QString& warning : std::as_const(distinct)) {
        kinds << QString(warning).remove(particulars());
        byKind[kinds.last()] << warning;
    }
    QStringList result;
    for (qsizetype index = 0; index < distinct.size(); ++index) {
        const QStringList& alike = byKind[kinds[index]];
        if (alike.size() <= mostToldOneByOne)
            result << distinct[index];
        else if (alike[0] == distinct[index])
            result << summaryOf(alike);
    }
    return result;
}

} // namespace ictoscope
