#pragma once

#include "engine/analysis/baseline.h"
#include "engine/detection/scan.h"
#include "engine/features/energyratiofamily.h"
#include "engine/jobs/progress.h"
#include "engine/signal/electrodes/montage.h"

#include <optional>

namespace ictoscope {

/// A person's word on when a channel joins a seizure, which outranks what is computed.
struct OnsetTick {
    QString channel;
    std::optional<Seconds> time; ///< None where it does not join.
};

/// The Page-Hinkley test runs on natural logarithms, so that one bias and threshold suit every channel and gain.
struct RecruitmentOptions {
    Seconds before = 15;                    ///< Of signal before the marked onset, which sets each channel's level.
    Seconds after = 30;                     ///< The most that is analysed after it; never past the seizure's end.
    double bias = usualOnsetBias;           ///< A window counts only by as much as it exceeds the mean so far by this.
    double threshold = usualOnsetThreshold; ///< The sum of those excesses at which a change is accepted.
    QStringList badChannels;
    Band slow = usualSlowBand;
    Band fast = usualFastBand;
    /// Sets each channel's level where there are under 3 s of signal before the onset or, with `prefersBaseline`,
    /// always.
    Baseline baseline;
    bool prefersBaseline = false;
    TraceChooser chooseTraces;
    /// A time for a contact holds for its pairs too, and the other way round, unless those have their own.
    std::vector<OnsetTick> ticks;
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
    /// By window, how far the fast or the whole energy stands above its baseline, whichever more; NaN where unknown.
    std::vector<float> changeDb;
    /// Whether a tick has set or removed its onset.
    bool isByPerson = false;
    /// Of its contact, or of either contact of a pair.
    ContactLabels labels;

    enum class Role { None, Onset, Involved };
    Role role() const;
};

/// How one seizure spread.
struct Recruitment {
    Span seizure;
    /// Of the map's windows, which are 1 s long and `step` apart, but for gaps.
    std::vector<Seconds> centres;
    Seconds step = 0.25;
    /// Earliest first; then those that were never recruited, by their rise. No model has a say in it.
    std::vector<RecruitedChannel> channels;
    /// Translated reasons to distrust the result, such as too little signal before the onset.
    QStringList warnings;
    QString montage; ///< Its title, for whoever has chosen the traces to fill in.
};

/// `scan` may be null. Throws Error where the seizure holds no EEG
/// signal to analyse, RecordingLost and Cancelled.
Recruitment recruitmentOf(const Recording& recording, Span seizure, const Scan* scan = nullptr,
                          const RecruitmentOptions& options = {}, const Progress& progress = {});

/// Gives each channel its probability.
void addScores(Recruitment& recruitment, const Scan& scan);

/// The index of the first value of a rise that the Page-Hinkley test accepts, at or after `earliest`. NaNs are skipped.
std::optional<std::size_t> pageHinkleyRise(std::span<const float> values, double bias, double threshold,
                                           std::size_t earliest = 0);

/// A channel counts as one of a seizure's onset channels up to this delay.
inline constexpr Seconds onsetChannelDelay = 1;

QStringList onsetChannels(const Recruitment& recruitment);
/// Those that join later.
QStringList involvedChannels(const Recruitment& recruitment);

/// How well an order of channels puts first those that clinicians have labelled.
struct RankingScore {
    int labelledCount = 0;
    int foundCount = 0; ///< The labelled ones among as many first channels as are labelled.
    /// The share of the pairs of a labelled and another channel in which the labelled one comes first: the area under
    /// the ROC curve, which is 0.5 by chance.
    double area = 0;
};

/// `ranked` has the labels of the channels in their order. None unless some are labelled and some are not.
std::optional<RankingScore> scoreRanking(std::span<const ContactLabels> ranked,
                                         std::optional<bool> ContactLabels::* label);
/// A translated sentence on the onset zone and one on the resection, as far as they are labelled.
QStringList rankingSentences(std::span<const ContactLabels> ranked);
/// Of a channel of a recording, or of a pair of them.
ContactLabels labelsOf(const Recording& recording, const Derivation& trace);

/// The labels of channels that have them, in their order.
template <typename Channels>
std::vector<ContactLabels> labelsIn(const Channels& channels)
{
    std::vector<ContactLabels> labels;
    labels.reserve(channels.size());
    for (const auto& channel : channels)
        labels.push_back(channel.labels);
    return labels;
}

struct ChannelAgreement {
    Derivation trace;       ///< As in the first seizure that has it.
    int seizureCount = 0;   ///< Seizures in whose recording it is present.
    int recruitedCount = 0; ///< Of those, the ones that reached it.
    int onsetCount = 0;     ///< Of those, the ones of which it is an onset channel.
    std::optional<Seconds> medianDelay;
    double meanIndex = 0;
    ContactLabels labels;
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
