#include "engine/study/flaggedtime.h"

#include "engine/core/spansets.h"

namespace ictoscope {

std::optional<FlaggedTime> excessivelyFlagged(std::span<const Detection> detections, std::span<const Mark> marks,
                                              Seconds signalDuration)
{
    constexpr Seconds aroundSeizure = 120;
    std::vector<Span> detected;
    for (const Detection& detection : detections)
        detected.push_back(detection.span);
    std::vector<Span> explained;
    for (const Mark& mark : marks)
        if (mark.isSeizure() || mark.type == marktype::rejected)
            explained.push_back(mark.span().widened(mark.isSeizure() ? aroundSeizure : 0));
    const std::vector<Span> rest = spans::without(detected, explained);
    const Seconds flagged = spans::duration(rest);
    if (flagged < std::clamp(signalDuration / 4, 90.0, 1800.0))
        return std::nullopt;
    return FlaggedTime{flagged / signalDuration, std::ranges::max(rest, {}, &Span::duration)};
}

} // namespace ictoscope
