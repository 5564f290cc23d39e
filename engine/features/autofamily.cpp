#include "engine/features/autofamily.h"

namespace ictoscope {
namespace {

QStringList autoColumnNames(const Settings&)
{
    using namespace autofeatures;
    const QStringList present = bandNames("log_power", bands) << "spectral_entropy" << "log_kurtosis";
    QStringList names = present;
    for (const QString& name : present)
        names << "recent_" + name;
    return names + bandNames("log_share", std::span(bands).first(clinicalBandCount));
}

} // namespace

FeatureFamily autoFamily()
{
    using namespace autofeatures;
    return {.key = familyKey,
            .defaults = {{"window", "2"}, {"step", "1"}},
            .names = autoColumnNames,
            .lowestRate = [](const Settings&) { return 2 * bands[clinicalBandCount - 1].high; },
            .makeExtractor = [](const Settings&, Hertz rate, std::size_t length) -> Extractor {
                return std::bind_front(extractAutoRows, Periodogram(length, rate, Taper::Hann), rate);
            },
            .history = earlierWindows};
}

} // namespace ictoscope
