#pragma once

#include "engine/features/autofamily.h"

#include <cstdint>

namespace ictoscope {

using BandLevels = std::array<float, autofeatures::bands.size()>;

/// The distribution of each band's log power over any number of rows of the family "auto", in constant memory.
class BandHistogram {
public:
    void add(std::span<const float> row);
    bool isEmpty() const { return m_rowCount == 0; }
    /// For each band, the log power below which `share` of the rows lie, to within a tenth.
    BandLevels quantile(double share) const;

private:
    static constexpr float lowest = -28;
    static constexpr float binWidth = 0.1F;
    static constexpr std::size_t binCount = 560;

    std::vector<std::uint32_t> m_counts = std::vector<std::uint32_t>(autofeatures::bands.size() * binCount);
    std::uint64_t m_rowCount = 0;
};

} // namespace ictoscope
