#include "engine/features/waveletpacket.h"

#include "engine/features/family.h"
#include "engine/features/featurestream.h"
#include "engine/features/preprocessing.h"
#include "engine/features/waveletparameters.h"

namespace ictoscope {
namespace {

QStringList packetFeatureNames(const Settings& settings)
{
    QStringList result;
    for (int packet = 0; packet < 1 << settings.integer("level"); ++packet)
        result << "log_rms_packet_" + QString::number(packet);
    return result;
}

Extractor makePacketExtractor(const Settings& settings, Hertz, std::size_t)
{
    return [wavelet = waveletOf(settings), level = settings.integer("level")](const TraceWindows& windows,
                                                                              std::span<float> rows) {
        packetMeanSquares(windows, wavelet, level, rows);
        for (float& value : rows)
            value = safeLog(value) / 2;
    };
}

} // namespace

FeatureFamily waveletPacketFamily()
{
    return {.key = "wavelet-packet",
            .defaults = {{"rate", "256"}, {"filter", "cut-off"}, {"window", "4"}, {"step", "4"}},
            .parameters = {waveletParameter("db4"), levelParameter()},
            .names = packetFeatureNames,
            .lowestRate = [](const Settings&) { return 50.0; },
            .makeExtractor = makePacketExtractor};
}

std::vector<Band> packetBands(const Settings& settings, Hertz recordedRate)
{
    const Settings all = settings.completed(featureParameters(settings));
    return packetBands(all.integer("level"), workingRate(all, recordedRate));
}

} // namespace ictoscope
