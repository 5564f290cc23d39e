#include "engine/detection/search/bandhistogram.h"

namespace ictoscope {

void BandHistogram::add(std::span<const float> row)
{
    for (std::size_t band = 0; band < autofeatures::bands.size(); ++band) {
        const float bin = std::clamp((row[band] - lowest) / binWidth, 0.0F, static_cast<float>(binCount - 1));
        ++m_counts[band * binCount + static_cast<std::size_t>(bin)];
    }
    ++m_rowCount;
}

BandLevels BandHistogram::quantile(double share) const
{
    BandLevels levels{};
    for (std::size_t band = 0; band < levels.size(); ++band) {
        double left = share * static_cast<double>(m_rowCount);
        std::size_t bin = 0;
        for (; bin + 1 < binCount && m_counts[band * binCount + bin] < left; ++bin)
            left -= m_counts[band * binCount + bin];
        levels[band] = lowest + (static_cast<float>(bin) + 0.5F) * binWidth;
    }
    return levels;
}

} // namespace ictoscope
