#pragma once

#include <algorithm>

namespace ictoscope {

/// The log odds from which a general model's channel takes part in a seizure, beside leading channels of these log
/// odds. A focal rhythm shows faintly all over the scalp, so a channel must come near the leading ones, or be beyond
/// doubt.
inline float involvedFrom(float leadingLogOdds)
{
    constexpr float widestLag = 2;
    constexpr float beyondDoubt = 3;
    return std::min(leadingLogOdds - widestLag, beyondDoubt);
}

} // namespace ictoscope
