#include "engine/core/error.h"
#include "engine/core/tr.h"
#include "engine/detection/auto/autorows.h"
#include "engine/detection/auto/guard.h"
#include "engine/detection/general/builtin.h"
#include "engine/detection/general/generalscores.h"
#include "engine/detection/general/involvement.h"
#include "engine/detection/methods.h"
#include "engine/detection/model.h"
#include "engine/detection/pipeline/rowstream.h"
#include "engine/detection/pipeline/stages.h"
#include "engine/detection/pipeline/traces.h"

#include <QLocale>

namespace ictoscope {
namespace {

/// The mean of each channel's usable decision values within `reach` windows. Among many channels some are high by
/// chance in any half second, so pooling them as they are would raise events all the time.
std::vector<float> smoothed(const std::vector<float>& decisions, const RowBlock& block, std::size_t reach)
{
    const std::size_t channels = block.rowsPerWindow;
    std::vector<double> sums(decisions.size() + channels);
    std::vector<double> counts(sums.size());
    for (std::size_t row = 0; row < decisions.size(); ++row) {
        sums[row + channels] = sums[row] + (block.usable[row] != 0 ? decisions[row] : 0);
        counts[row + channels] = counts[row] + block.usable[row];
    }
    std::vector<float> means(decisions.size());
    for (std::size_t row = 0; row < decisions.size(); ++row) {
        const std::size_t window = row / channels;
        const std::size_t first = row - std::min(window, reach) * channels;
        const std::size_t end = row + std::min(block.centres.size() - window, reach + 1) * channels;
        means[row] = static_cast<float>((sums[end] - sums[first]) / std::max(1.0, counts[end] - counts[first]));
    }
    return means;
}

/// Turns rows into the windows of a scan.
class Scorer {
public:
    Scorer(const Model& model, const Recording& recording, const QStringList& badChannels, Span span)
        : m_learner(model.fitted->learner), m_guard(model.fitted->guard.get()),
          m_layout(RowLayout::of(model.recipe.settings)),
          m_choice(chooseTraces(recording, model.recipe.settings, model.fitted->channels, badChannels)),
          m_pooling(poolingOf(model.recipe.settings, *model.fitted))
    {
        if (const QString problem = placementProblem(model, recording); !problem.isEmpty())
            throw Error(problem);
        if (!m_choice.problem.isEmpty())
            throw Error(m_choice.problem);
        if (m_guard) {
            m_guardChannels = guardChannelCount(*model.fitted);
            m_guardMargin = static_cast<float>(model.recipe.settings.number("guard-margin"));
            if (const Model* general = m_guard->general();
                general && ratesSuit(general->recipe.settings, recording, m_choice.traces))
                m_general.emplace(general->fitted->learner, general->recipe.settings, recording, m_choice.traces, span);
        }
        if (m_layout.arrangement == RowLayout::Arrangement::PerChannel) {
            m_channels = m_choice.names();
            m_picksLeadingChannels = isGeneral(model);
            m_channelOffset = model.recipe.settings.number("channel-offset");
            if (m_layout.isCutIntoPieces)
                m_reach = std::lround(model.recipe.settings.number("segment-smoothing") / 2 / m_layout.step());
        }
    }

    const RowLayout& layout() const { return m_layout; }
    const std::vector<Derivation>& traces() const { return m_choice.traces; }
    Scan emptyScan() const { return {.channels = m_channels, .step = m_layout.step()}; }

    std::optional<FeatureCompanion> companion(const Progress& progress)
    {
        return m_general ? std::optional(m_general->asCompanion(progress)) : std::nullopt;
    }

    /// Blocks come in time order.
    Scan score(const RowBlock& block, const Progress& progress)
    {
        const std::vector<float> decisions = m_learner.decide(block.rows, progress);
        const std::vector<float> pooled = m_reach > 0 ? smoothed(decisions, block, m_reach) : decisions;
        const Guard::Opinion guarded = m_guard ? m_guard->review(block, decisions, m_general ? &*m_general : nullptr,
                                                                 m_guardChannels, m_guardMargin, progress)
                                               : Guard::Opinion{decisions};
        Scan windows = emptyScan();
        windows.centres = block.centres;
        windows.knownAt = block.knownAt;
        std::vector<float> votes;
        for (std::size_t first = 0; first < decisions.size(); first += block.rowsPerWindow) {
            votes.clear();
            for (std::size_t row = first; row < first + block.rowsPerWindow; ++row)
                if (block.usable[row] != 0)
                    votes.push_back(pooled[row]);
            const float least = leastIctalAmong(votes);
            for (std::size_t row = first; row < first + block.rowsPerWindow && !m_channels.isEmpty(); ++row)
                windows.channelProbability.push_back(block.usable[row] != 0 ? tint(guarded.channels[row] - least)
                                                                            : Scan::unusable);
            const float own = votes.empty() ? Scan::noVote : probability(m_pooling(votes));
            windows.probability.push_back(
                m_guard ? std::min(own, probability(guarded.windows[first / block.rowsPerWindow])) : own);
            if (m_guard)
                windows.unguarded.push_back(own);
        }
        return windows;
    }

private:
    /// The decision value from which a channel is ictal, beside these of the same window.
    float leastIctalAmong(std::span<float> votes) const
    {
        if (!m_picksLeadingChannels || votes.empty())
            return 0;
        const auto perUnit = static_cast<float>(m_learner.logOddsPerUnit);
        return std::max(0.0F, involvedFrom(perUnit * meanOfHighest(votes, 3)) / perUnit);
    }

    /// Never quite 0 or 1, so that the score can be had back from it.
    float probability(double score) const
    {
        return static_cast<float>(sigmoid(std::clamp(m_learner.logOddsPerUnit * score, -30.0, 16.0)));
    }

    /// Above half of Scan::certain exactly where the channel is called ictal.
    std::uint8_t tint(float decision) const
    {
        const double moved = decision + m_channelOffset;
        const int level = static_cast<int>(std::lrint(Scan::certain * probability(moved)));
        constexpr int half = Scan::certain / 2;
        return static_cast<std::uint8_t>(moved > 0 ? std::max(level, half + 1) : std::min(level, half));
    }

    const Learner& m_learner;
    const Guard* m_guard;
    RowLayout m_layout;
    TraceChoice m_choice;
    Pooling m_pooling;
    QStringList m_channels;
    bool m_picksLeadingChannels = false;
    double m_channelOffset = 0;
    std::size_t m_guardChannels = 0;
    float m_guardMargin = 0;
    std::optional<GeneralScores> m_general;
    std::size_t m_reach = 0; ///< Of the smoothing, in windows. A block is then one piece of the signal.
};

} // namespace

QString fitProblem(const Model& model, const Recording& recording, const QStringList& badChannels)
{
    if (QString problem = placementProblem(model, recording); !problem.isEmpty())
        return problem;
    return chooseTraces(recording, model.recipe.settings, model.fitted->channels, badChannels).problem;
}

Scan scan(const Model& model, const Recording& recording, const ScanOptions& options, const Progress& progress)
{
    Scorer scorer(model, recording, options.badChannels, options.span);
    Scan result = scorer.emptyScan();
    Span span = options.span;
    const Scan& earlier = options.resumeFrom;
    if (!earlier.centres.empty() && earlier.channels == result.channels && earlier.step == result.step &&
        earlier.unguarded.empty() == !model.fitted->guard && earlier.knownAt.back() <= recording.duration() + 1e-3) {
        // The last windows may have been cut short by what was then the file's end, so they are scored again.
        const auto settled =
            std::ranges::lower_bound(earlier.knownAt, earlier.knownAt.back()) - earlier.knownAt.begin();
        span.start = earlier.centres[settled] - scorer.layout().window / 2;
        result = earlier;
        result.keepFirst(settled);
    }
    const std::optional<FeatureCompanion> own = scorer.companion(progress);
    streamRows(
        recording, scorer.traces(), model.recipe.settings, span, options.useCache ? Caching::On : Caching::Off,
        progress,
        [&](const RowBlock& block) {
            const Scan more = scorer.score(block, progress);
            result.append(more);
            if (options.onWindows)
                options.onWindows(more);
        },
        own ? &*own : options.companion);
    result.complete = true;
    return result;
}

std::vector<ChannelVerdict> channelVerdicts(const Model& model, const Recording& recording, Span span,
                                            const QStringList& badChannels, const Progress& progress)
{
    const Settings& settings = model.recipe.settings;
    if (RowLayout::of(settings).arrangement != RowLayout::Arrangement::PerChannel)
        throw Error(
            Tr::tr("This model of the method %1 judges all channels together, so it has no verdict by channel. "
                   "Use a model of %2 or %3.")
                .arg(methodOf(model.recipe.method).title, methodOf("auto").title, methodOf("channel-dwt").title));
    const Scan windows = scan(model, recording, {.badChannels = badChannels, .span = span}, progress);
    if (windows.centres.empty())
        throw Error(
            Tr::tr("%1 has no whole window of %2 s in that span. Choose a longer span within the signal, which ends at "
                   "%3 s.")
                .arg(recording.fileName(), settings.text("window"), QLocale().toString(recording.duration(), 'g', 9)));
    return channelVerdicts(model, windows, allTime);
}

} // namespace ictoscope
