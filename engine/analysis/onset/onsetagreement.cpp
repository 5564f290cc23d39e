#include "engine/analysis/onset/recruitment.h"
#include "engine/core/quantile.h"

#include <QSet>

namespace ictoscope {
namespace {

QSet<QString> onsetKeys(const Recruitment& seizure)
{
    QSet<QString> keys;
    for (const QString& name : onsetChannels(seizure))
        keys << channelKey(name, seizure.channels.front().trace.naming);
    return keys;
}

std::optional<double> meanOverlap(std::vector<QSet<QString>> sets)
{
    std::erase_if(sets, [](const QSet<QString>& set) { return set.isEmpty(); });
    double sum = 0;
    int pairs = 0;
    for (std::size_t a = 0; a < sets.size(); ++a)
        for (std::size_t b = 0; b < a; ++b, ++pairs)
            sum += static_cast<double>((sets[a] & sets[b]).size()) / static_cast<double>((sets[a] | sets[b]).size());
    return pairs > 0 ? std::optional(sum / pairs) : std::nullopt;
}

} // namespace

OnsetAgreement agreementOf(std::span<const Recruitment> seizures)
{
    OnsetAgreement agreement;
    std::map<QString, std::size_t> places;
    std::vector<std::vector<Seconds>> delays;
    std::vector<QSet<QString>> onsets;
    for (const Recruitment& seizure : seizures) {
        onsets.push_back(onsetKeys(seizure));
        for (const RecruitedChannel& channel : seizure.channels) {
            const auto [place, isNew] = places.try_emplace(channel.trace.key(), places.size());
            if (isNew) {
                agreement.channels.push_back({.trace = channel.trace, .labels = channel.labels});
                delays.emplace_back();
            }
            ChannelAgreement& tally = agreement.channels[place->second];
            ++tally.seizureCount;
            tally.onsetCount += onsets.back().contains(place->first) ? 1 : 0;
            tally.meanIndex += (channel.index - tally.meanIndex) / tally.seizureCount;
            if (channel.onset) {
                ++tally.recruitedCount;
                delays[place->second].push_back(channel.delay);
            }
        }
    }
    for (std::size_t place = 0; place < delays.size(); ++place)
        agreement.channels[place].medianDelay =
            delays[place].empty() ? std::nullopt : std::optional(median(delays[place]));
    std::ranges::stable_sort(agreement.channels, {}, [](const ChannelAgreement& channel) {
        return std::tuple(-channel.onsetCount, channel.medianDelay.value_or(allTime.end), -channel.meanIndex);
    });
    agreement.overlap = meanOverlap(std::move(onsets));
    return agreement;
}

} // namespace ictoscope
