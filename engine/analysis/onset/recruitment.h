#pragma once

#include "engine/analysis/baseline.h"
#include "engine/detection/scan.h"
#include "engine/features/energyratiofamily.h"
#include "engine/jobs/progress.h"
#include "engine/signal/electrodes/montage.h"

#include <optional>

namespace ictoscope {

/// The Page-Hinkley test runs on natural logarithms, so that one bias and threshold suit every channel and gain.
struct RecruitmentOptions {
    Seconds before = 15;  ///< Of signal before the marked onset, which sets each channel's level.
    Seconds after = 30;   ///< The most that is analysed after it; never past the seizure's end.
    double bias = 1;      ///< A window counts only by as much as it exceeds the mean so far by this.
    double threshold = 6; ///< The sum of those excesses at which a change is accepted.
    QStringList badChannels;
    Band slow = usualSlowBand;
    Band fast = usualFastBand;
    /// Sets each channel's level where there are under 3 s of signal before the onset or, with `prefersBaseline`,
    /// always.
    Baseline baseline;
    bool prefersBaseline = false;
};

/// Reads "12.4-97", with a decimal point or comma; none for anything else.
std::optional<Band> bandFromText(const QString& text);

struct RecruitedChannel {
    Derivation trace;
    /// When fast activity or energy began to rise, whichever came first; none where neither did.
    std::optional<Seconds> onset;
    /// After the earliest channel's onset; 0 where there is no onset.
    Seconds delay = 0;
    /// When the energy ratio began to rise. Many scalp seizures start with a slow rhythm, and have none.
    std::optional<Seconds> fastOnset;
    /// The epileptogenicity index (Bartolomei et al. 2008), 0 to 1; 0 without a fast onset.
    double index = 0;
    /// The model's mean over the analysed part of the seizure; none without a scan of this trace.
    std::optional<double> probability;
    /// By window, the energy in the fast band over that in the slow one; NaN where the signal is unusable.
    std::vector<float> energyRatio;
    /// The fast band's energy in the 5 s from the marked onset over its level before; none where that is unknown.
    std::optional<double> riseDb;
};

/// How one seizure spread.
struct Recruitment {
    Span seizure;
    /// Of the map's windows, which are 1 s long and `step` apart, but for gaps.
    std::vector<Seconds> centres;
    Seconds step = 0.25;
    /// Earliest first; then those that were never recruited, by probability and by their rise.
    std::vector<RecruitedChannel> channels;
    /// Translated reasons to distrust the result, such as too little signal before the onset.
    QStringList warnings;
};

/// Analyses the traces of bipolarWherePossible(). `scan` may be null. Throws Error where the seizure holds no EEG
/// signal to analyse, RecordingLost and Cancelled.
Recruitment recruitmentOf(const Recording& recording, Span seizure, const Scan* scan = nullptr,
                          const RecruitmentOptions& options = {}, const Progress& progress = {});

/// The index of the first value of a rise that the Page-Hinkley test accepts, at or after `earliest`. NaNs are skipped.
std::optional<std::size_t> pageHinkleyRise(std::span<const float> values, double bias, double threshold,
                                           std::size_t earliest = 0);

/// A channel counts as one of a seizure's onset channels up to this delay.
inline constexpr Seconds onsetChannelDelay = 1;

QStringList onsetChannels(const Recruitment& recruitment);

struct ChannelAgreement {
    Derivation trace;       ///< As in the first seizure that has it.
    int seizureCount = 0;   ///< Seizures in whose recording it is present.
    int recruitedCount = 0; ///< Of those, the ones that reached it.
    int onsetCount = 0;     ///< Of those, the ones of which it is an onset channel.
    std::optional<Seconds> medianDelay;
    double meanIndex = 0;
};

/// How alike the seizures of one patient begin.
struct OnsetAgreement {
    /// The most frequent onset channels first, then the earliest.
    std::vector<ChannelAgreement> channels;
    /// Over all pairs of seizures that have onset channels, the mean share of those that both have (Jaccard's index).
    /// None without such a pair.
    std::optional<double> overlap;
};

OnsetAgreement agreementOf(std::span<const Recruitment> seizures);

} // namespace ictoscope
