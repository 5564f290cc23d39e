#include "engine/recording/samplepieces.h"

namespace ictoscope {

std::vector<Span> samplePieces(const Recording& recording, Seconds duration, Seconds stride)
{
    if (stride <= duration)
        return {allTime};
    std::vector<Span> pieces;
    Seconds untilNext = std::max(0.0, std::min(stride, recording.signalDuration()) - duration) / 2;
    for (const Segment& segment : recording.segments()) {
        for (; untilNext < segment.span.duration(); untilNext += stride)
            pieces.push_back(Span{0, duration}.shifted(segment.span.start + untilNext));
        untilNext -= segment.span.duration();
    }
    return pieces;
}

} // namespace ictoscope
