#include "engine/detection/verdicts.h"

#include "engine/core/error.h"
#include "engine/core/tr.h"
#include "engine/detection/detector.h"
#include "engine/detection/methods.h"

#include <QLocale>

namespace ictoscope {

std::vector<ChannelVerdict> verdictsByShare(const Scan& scan, Span span, double share)
{
    const std::size_t count = scan.channels.size();
    std::vector<std::size_t> usable(count);
    std::vector<std::size_t> ictal(count);
    std::vector<double> sums(count);
    const auto [first, end] = scan.windowsIn(span);
    for (std::size_t window = first; window < end; ++window) {
        for (std::size_t channel = 0; channel < count; ++channel) {
            const std::uint8_t level = scan.channelProbability[window * count + channel];
            usable[channel] += level != Scan::unusable ? 1 : 0;
            ictal[channel] += Scan::isIctal(level) ? 1 : 0;
            sums[channel] += level != Scan::unusable ? level : 0;
        }
    }
    std::vector<ChannelVerdict> verdicts;
    for (std::size_t channel = 0; channel < count; ++channel) {
        const double fraction =
            static_cast<double>(ictal[channel]) / std::max(1.0, static_cast<double>(usable[channel]));
        verdicts.push_back({scan.channels[static_cast<qsizetype>(channel)], fraction, fraction >= share,
                            usable[channel] > 0
                                ? std::optional(sums[channel] / static_cast<double>(usable[channel]) / Scan::certain)
                                : std::nullopt});
    }
    return verdicts;
}

std::vector<ChannelVerdict> channelVerdicts(const Model& model, const Scan& scan, Span span)
{
    const std::optional<double> share = scan.channels.isEmpty() ? std::nullopt : profileOf(model).ictalShare;
    return share ? verdictsByShare(scan, span, *share) : std::vector<ChannelVerdict>();
}

std::vector<ChannelVerdict> channelVerdicts(const Model& model, const Recording& recording, Span span,
                                            const QStringList& badChannels, const Progress& progress)
{
    const DetectorProfile profile = profileOf(model);
    if (!profile.ictalShare)
        throw Error(Tr::tr("This model of the method %1 judges all channels together, so it has no verdict by channel. "
                           "Use a model of %2 or %3.")
                        .arg(profile.title, methodOf("auto").title, methodOf("channel-dwt").title));
    const Scan windows = scan(model, recording, {.badChannels = badChannels, .span = span}, progress);
    if (windows.centres.empty())
        throw Error(
            Tr::tr("%1 has no whole window of %2 s in that span. Choose a longer span within the signal, which ends at "
                   "%3 s.")
                .arg(recording.fileName(),
                     model.recipe.settings.values().value("window", QString::number(windows.step)),
                     QLocale().toString(recording.duration(), 'g', 9)));
    return verdictsByShare(windows, allTime, *profile.ictalShare);
}

} // namespace ictoscope
