#include "engine/analysis/onset/scalponset.h"
#include "engine/core/tr.h"

#include <QLocale>

namespace ictoscope {
namespace {

QStringList namesOf(std::span<const ScalpRegion> regions, const QStringList& all)
{
    QStringList names;
    for (const ScalpRegion region : regions)
        names << all[static_cast<int>(region)];
    return names;
}

} // namespace

QString sideKey(OnsetSide side)
{
    return QStringList{"left", "right", "both", "unclear"}.at(static_cast<int>(side));
}

QString sideTitle(OnsetSide side)
{
    return QStringList{Tr::tr("left"), Tr::tr("right"), Tr::tr("both sides"), Tr::tr("unclear")}.at(
        static_cast<int>(side));
}

QString regionKey(std::span<const ScalpRegion> regions)
{
    return regions.empty() ? "unclear"
                           : namesOf(regions, {"frontal", "temporal", "central", "parietal", "occipital"}).join(',');
}

QString regionTitle(std::span<const ScalpRegion> regions)
{
    const QStringList names = namesOf(
        regions, {Tr::tr("frontal"), Tr::tr("temporal"), Tr::tr("central"), Tr::tr("parietal"), Tr::tr("occipital")});
    return names.size() > 1 ? Tr::tr("%1 and %2").arg(names[0], names[1]) : names.value(0, Tr::tr("region unclear"));
}

QString ScalpOnset::place() const
{
    return side == OnsetSide::Unclear ? sideTitle(side) : sideTitle(side) + ", " + regionTitle(regions);
}

QString ScalpOnset::evidence() const
{
    if (!rhythm)
        return {};
    const auto decimal = [](double value) { return QLocale().toString(value, 'f', 1); };
    const int delay = qRound(rhythm->start - seizure.start);
    QStringList sentences{
        delay > 1 ? Tr::tr("The first sustained rhythm, of %1 Hz, begins %2 s after the marked onset.")
                        .arg(decimal(frequency))
                        .arg(delay)
                  : Tr::tr("A sustained rhythm of %1 Hz begins with the marked onset.").arg(decimal(frequency))};
    if (!leadingChannels.isEmpty())
        sentences << Tr::tr("It is largest in %1.").arg(leadingChannels.join(", "));
    if (side == OnsetSide::Right)
        sentences << Tr::tr("It is %1 times as large on the right as on the left.").arg(decimal(*rightOverLeft));
    if (side == OnsetSide::Left)
        sentences << Tr::tr("It is %1 times as large on the left as on the right.").arg(decimal(1 / *rightOverLeft));
    return sentences.join(' ');
}

QString sidesText(std::span<const ScalpOnset> seizures)
{
    const auto count = [&](OnsetSide side) {
        return QString::number(std::ranges::count(seizures, side, &ScalpOnset::side));
    };
    return Tr::tr(
               "Computed side of onset: left in %1, right in %2, both sides in %3 and unclear in %4 of the seizures.")
        .arg(count(OnsetSide::Left), count(OnsetSide::Right), count(OnsetSide::Both), count(OnsetSide::Unclear));
}

} // namespace ictoscope
