#include "widgets/panels/map/onsetmaps.h"

#include "engine/core/quantile.h"
#include "engine/core/tr.h"

#include <QLocale>

#include <cmath>

namespace ictoscope {

MapPicture delayMap(const Recruitment& seizure, const QString& title)
{
    MapPicture map{.title = seizure.warnings.isEmpty() ? title : Tr::tr("%1 (uncertain)").arg(title),
                   .unit = Tr::tr("s after the first"),
                   .colours = MapPicture::Colours::EarlyIsStrong,
                   .highest = 2,
                   .ringText = Tr::tr("Onset contacts are ringed.")};
    for (const RecruitedChannel& channel : seizure.channels) {
        map.values.points.push_back({channel.trace.name, channel.trace.contacts,
                                     channel.onset ? static_cast<float>(channel.delay) : NAN,
                                     channel.role() == RecruitedChannel::Role::Onset});
        map.highest = std::max(map.highest, std::ceil(channel.delay));
    }
    return map;
}

std::vector<MapPicture> delayMaps(std::span<const Recruitment> seizures, const QStringList& titles)
{
    std::vector<MapPicture> maps;
    double longest = 0;
    for (qsizetype index = 0; const Recruitment& seizure : seizures)
        longest = std::max(longest, maps.emplace_back(delayMap(seizure, titles.value(index++))).highest);
    for (MapPicture& map : maps)
        map.highest = longest;
    return maps;
}

MapPicture agreementMap(const OnsetAgreement& agreement, const QString& title)
{
    MapPicture map{.title = title,
                   .unit = Tr::tr("% start there"),
                   .highest = 100,
                   .ringText = Tr::tr("Ringed contacts start at least half of the seizures.")};
    for (const ChannelAgreement& channel : agreement.channels)
        map.values.points.push_back(
            {channel.trace.name, channel.trace.contacts,
             channel.recruitedCount > 0 ? static_cast<float>(100.0 * channel.onsetCount / channel.seizureCount) : NAN,
             2 * channel.onsetCount >= channel.seizureCount});
    return map;
}

double highestChangeDb(const Recruitment& seizure)
{
    std::vector<float> changes;
    for (const RecruitedChannel& channel : seizure.channels)
        changes.insert(changes.end(), channel.changeDb.begin(), channel.changeDb.end());
    return std::fmax(20, 5 * std::ceil(percentile(std::move(changes), 0.99) / 5));
}

std::vector<MapPicture> spreadFrames(const Recruitment& seizure, int count)
{
    const Seconds first = std::clamp(seizure.channels.front().onset.value_or(seizure.seizure.start),
                                     seizure.centres.front(), seizure.centres.back());
    const Seconds longestDelay = std::ranges::max(seizure.channels, {}, &RecruitedChannel::delay).delay;
    // Long enough for the last channel to join, as far as there is signal.
    const Seconds covered = std::min(std::max(longestDelay, 5.0), seizure.centres.back() - first);
    const double steps = covered / std::max(1, count - 1) / seizure.step;
    const Seconds step =
        seizure.step * std::max(1.0, first + std::ceil(steps) * seizure.step * (count - 1) <= seizure.centres.back()
                                         ? std::ceil(steps)
                                         : std::floor(steps));
    const double highest = highestChangeDb(seizure);
    std::vector<MapPicture> frames;
    for (int frame = 0; frame < count && first + frame * step <= seizure.centres.back() + 1e-6; ++frame) {
        // The last frame has every channel that joins.
        const Seconds time = first + (frame + 1 == count ? std::max(frame * step, covered) : frame * step);
        const auto window =
            std::ranges::min_element(seizure.centres, {}, [&](Seconds centre) { return std::abs(centre - time); }) -
            seizure.centres.begin();
        MapPicture map{.title = Tr::tr("%1 s").arg('+' + QLocale().toString(std::round(100 * (time - first)) / 100)),
                       .unit = Tr::tr("dB over the baseline"),
                       .highest = highest,
                       .ringText = Tr::tr("Ringed contacts have joined by then.")};
        for (const RecruitedChannel& channel : seizure.channels)
            map.values.points.push_back({channel.trace.name, channel.trace.contacts, channel.changeDb[window],
                                         channel.onset && *channel.onset <= time + 1e-6});
        frames.push_back(std::move(map));
    }
    return frames;
}

} // namespace ictoscope
