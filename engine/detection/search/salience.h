#pragma once

#include "engine/detection/search/bandhistogram.h"
#include "engine/features/featurestream.h"

#include <deque>

namespace ictoscope {

/// How much one row of the family "auto" looks like a seizure beside its trace's background: the rise in log power of
/// its three most raised bands, more for a rhythm, less for a lone transient and for muscle. Background gives under 1.
float salienceOf(std::span<const float> row, const BandLevels& background);

struct SalientWindow {
    Seconds centre = 0;
    float salience = 0; ///< Sustained over the windows around it, on the three leading traces.
    float octave = 0;   ///< The binary logarithm of the frequency at which the leading trace is raised.
    /// The rise in log power above 4 Hz, sustained likewise, on the three leading traces or strongly on one.
    float fastRise = 0;
};

/// Turns the features of one segment after another, in windows of 2 s, into one salience a window.
class SalienceTrack {
public:
    /// The background of each trace, which must outlive the track.
    explicit SalienceTrack(std::span<const BandLevels> background) : m_background(background) {}

    void add(const FeatureBlock& block);
    /// The windows added since the last call.
    std::vector<SalientWindow> finishSegment();

private:
    struct Pending {
        Seconds centre = 0;
        /// These are by trace, padded to fours.
        std::vector<float> salience;
        std::vector<float> fastRise;
        std::vector<float> octave;
    };
    /// Each trace's median over the windows around one.
    std::vector<float> sustainedAt(std::size_t middle, std::vector<float> Pending::* measure) const;
    void pool(std::size_t middle);

    std::span<const BandLevels> m_background;
    std::deque<Pending> m_recent;
    std::vector<SalientWindow> m_windows;
};

} // namespace ictoscope
