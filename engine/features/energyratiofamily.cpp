#include "engine/features/energyratiofamily.h"

namespace ictoscope {

FeatureFamily energyRatioFamily(Band slow, Band fast)
{
    const std::vector bands{slow, fast};
    return {.key = "energy-ratio",
            .defaults = {{"window", "1"}, {"step", "0.25"}},
            .names = [bands](const Settings&) { return bandNames("log_power", bands); },
            // The fast band ends at half the rate where that is lower; it must at least hold beta.
            .lowestRate = [fast](const Settings&) { return std::max(60.0, 2.5 * fast.low); },
            .makeExtractor = logPowerExtractor(bands)};
}

} // namespace ictoscope
