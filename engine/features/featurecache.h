#pragma once

#include "engine/features/featurestream.h"
#include "engine/store/diskcache.h"

namespace ictoscope {

/// Blocks of features on disk. The files hold numbers only, under digests for names.
class FeatureCache {
public:
    /// In the user's cache folder, with the usual bound.
    FeatureCache();
    /// Beyond `maximumBytes`, what was used longest ago goes first.
    FeatureCache(QString folder, std::int64_t maximumBytes);

    /// The same blocks as extractFeatures gives. A folder that cannot be written only costs time.
    void extract(const Recording& recording, std::span<const Derivation> traces, const Settings& settings, Span span,
                 const Progress& progress, const std::function<void(const FeatureBlock&)>& consume) const;

private:
    DiskCache m_cache;
};

/// FeatureCache().extract()
void extractFeaturesCached(const Recording& recording, std::span<const Derivation> traces, const Settings& settings,
                           Span span, const Progress& progress,
                           const std::function<void(const FeatureBlock&)>& consume);

} // namespace ictoscope
