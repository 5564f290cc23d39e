#pragma once

#include "engine/analysis/baseline.h"

#include <optional>

namespace ictoscope {

enum class OnsetSide { Left, Right, Both, Unclear };
enum class ScalpRegion { Frontal, Temporal, Central, Parietal, Occipital };

/// The keys are the same in every language; the titles are translated, in lower case.
QString sideKey(OnsetSide side);
QString sideTitle(OnsetSide side);
QString regionKey(std::span<const ScalpRegion> regions);
QString regionTitle(std::span<const ScalpRegion> regions);

struct RhythmChannel {
    Derivation trace;
    /// By window, its strongest rhythm over its baseline, in dB; NaN where the signal is unusable.
    std::vector<float> strengthDb;
    /// In the first seconds of the sustained rhythm, at its frequency. The amplitude is from peak to peak.
    std::optional<double> amplitudeUv;
    std::optional<double> riseDb;
};

/// The first sustained rhythm of a seizure on the scalp, and where it is largest.
struct ScalpOnset {
    Span seizure;
    std::vector<Seconds> centres;        ///< Of the windows, a second apart.
    std::vector<RhythmChannel> channels; ///< In the montage's order.
    /// The seconds that were judged; none where there is no such rhythm.
    std::optional<Span> rhythm;
    Hertz frequency = 0;
    /// The amplitude on the right over that on the left, in electrodes that both sides have.
    std::optional<double> rightOverLeft;
    OnsetSide side = OnsetSide::Unclear;
    std::vector<ScalpRegion> regions; ///< One or two; none where that is unclear.
    /// The traces with the largest rhythm, largest first; none where the side is unclear.
    QStringList leadingChannels;
    /// Translated: why the side is unclear, or is to be doubted.
    QStringList doubts;

    /// Translated, such as "left, temporal" or "unclear".
    QString place() const;
    /// Translated sentences on the rhythm; empty where there is none.
    QString evidence() const;
};

/// Whether a recording's seizures are for scalpOnsetOf() rather than for recruitmentOf().
bool takesScalpAnalysis(const Recording& recording);

/// What scalpOnsetOf() compares with. Throws RecordingLost and Cancelled.
UsualLevels usualRhythms(const Baseline& baseline, const QStringList& badChannels, const Progress& progress = {});

/// Throws RecordingLost and Cancelled. Where there is no signal to analyse, the side is unclear.
ScalpOnset scalpOnsetOf(const Recording& recording, Span seizure, const UsualLevels& usual,
                        const QStringList& badChannels = {}, const Progress& progress = {});

/// Translated: how many of these seizures start on each side.
QString sidesText(std::span<const ScalpOnset> seizures);

} // namespace ictoscope
