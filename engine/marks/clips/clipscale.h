#pragma once

#include "engine/recording/channel.h"

#include <span>

namespace ictoscope {

/// Gives a channel of floating-point values the scale that holds them in an EDF or BDF file, and then its samples.
class ClipScale {
public:
    /// Each of its values is shown first.
    void survey(std::span<const float> values, bool lacksSamples);
    /// Then it is given its scale. `notices` says what that changes.
    void applyTo(Channel& written, bool isBdf, QStringList& notices);
    /// And then its values come again, in order. `missing` counts from the first of them.
    void append(std::span<const float> values, std::span<const SampleRange> missing,
                std::vector<std::int32_t>& samples);

private:
    /// The values whose sizes have about one power of ten.
    struct Bin {
        std::int64_t count = 0;
        float largest = 0;
    };

    /// A few values that are thousands of times the rest would leave those no digits, and are clipped.
    double range(std::int64_t& clipped) const;

    std::array<Bin, 100> m_bins;
    bool m_lacksSamples = false;
    double m_gain = 1;
    double m_top = 1;
    std::optional<std::int32_t> m_last;
};

} // namespace ictoscope
