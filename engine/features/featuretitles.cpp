#include "engine/features/featuretitles.h"

#include "engine/features/waveletpacket.h"

#include <QLocale>
#include <QRegularExpression>

#include <cmath>

namespace ictoscope {
namespace {

Hertz featureRate(const Settings& settings, Hertz recordedRate)
{
    return settings.number("rate") > 0 ? settings.number("rate") : recordedRate;
}

QString hertzText(Band band)
{
    const auto edge = [](Hertz frequency) { return QLocale().toString(frequency, 'g', frequency < 1000 ? 3 : 6); };
    return edge(band.low) + "–" + edge(band.high) + " Hz";
}

const QRegularExpression& waveletPart()
{
    static const QRegularExpression part(
        R"((?<=energy)_([ad])(\d+)|_packet_(\d+)|(?:(?<=mean_absolute)|(?<=mean_square)|(?<=deviation))_(\d)\b)");
    return part;
}

} // namespace

std::optional<Band> waveletBandOf(const QString& name, const Settings& settings, Hertz recordedRate)
{
    const QRegularExpressionMatch match = waveletPart().match(name);
    const Hertz rate = featureRate(settings, recordedRate);
    const auto among = [](const std::vector<Band>& bands, int index) {
        return index >= 0 && index < std::ssize(bands) ? std::optional(bands[index]) : std::nullopt;
    };
    if (match.hasCaptured(1)) {
        const Hertz middle = std::ldexp(rate, -1 - match.captured(2).toInt());
        return match.captured(1) == "a" ? Band{0, middle} : Band{middle, 2 * middle};
    }
    if (match.hasCaptured(3) && settings.text("features") == "wavelet-packet")
        return among(packetBands(settings, recordedRate), match.captured(3).toInt());
    if (match.hasCaptured(4) && settings.text("features") == "channel-dwt")
        return among(channelDwtBands(settings, rate), match.captured(4).toInt() - 1);
    return std::nullopt;
}

QString featureTitle(const QString& name, const Settings& settings, Hertz recordedRate)
{
    static const QRegularExpression ratio(R"((?<=ratio)_(\d)_(\d)\b)");
    static const QRegularExpression edges(R"((?:(?<=power)|(?<=share)|(?<=energy))_([\d.]+)_([\d.]+))");
    QString title = name;
    if (const std::optional<Band> band = waveletBandOf(name, settings, recordedRate)) {
        title.replace(waveletPart(), ' ' + hertzText(*band));
    } else if (const QRegularExpressionMatch match = ratio.match(name);
               match.hasMatch() && settings.text("features") == "channel-dwt") {
        const std::vector<Band> bands = channelDwtBands(settings, featureRate(settings, recordedRate));
        title.replace(ratio, ' ' + hertzText(bands.at(match.captured(1).toInt() - 1)).chopped(3) + " / " +
                                 hertzText(bands.at(match.captured(2).toInt() - 1)));
    } else if (const QRegularExpressionMatch stated = edges.match(name); stated.hasMatch()) {
        title.replace(edges, ' ' + hertzText({stated.captured(1).toDouble(), stated.captured(2).toDouble()}));
    }
    return title.replace('_', ' ');
}

Hertz eegRateOf(const Recording& recording)
{
    const auto eeg = std::ranges::find_if(recording.channels(), &Channel::isUsableEeg);
    return (eeg == recording.channels().end() ? recording.channels().front() : *eeg).rate;
}

} // namespace ictoscope
